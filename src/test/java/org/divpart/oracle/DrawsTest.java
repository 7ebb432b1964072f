package org.divpart.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.spi.ToolProvider;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.divpart.Goals;
import org.divpart.Keep;
import org.divpart.Options;
import org.divpart.Rules;
import org.divpart.Sizes;
import org.divpart.oracle.Case.Operation;
import org.divpart.oracle.Case.SizeRule;
import org.junit.jupiter.api.Test;

/** The oracle must draw every option that the API has, and each with every other. */
class DrawsTest {
  /** As many as {@link CombinationsTest} checks by default. */
  private static final int CASES = 4_000;

  /** A roster refuses this one, since each attribute has its own. */
  private static final String ONLY_FOR_COUNTS = "withSimilarity";

  private static final Map<String, Predicate<Case>> OPTIONS =
      Map.ofEntries(
          Map.entry("no attribute", asked -> asked.attributes.isEmpty()),
          Map.entry("proportions", asked -> asked.proportions),
          Map.entry("order", asked -> asked.order != 2),
          Map.entry(
              "similarity",
              asked -> asked.attributes.stream().anyMatch(each -> each.similarity() != null)),
          Map.entry(
              "missing labels",
              asked ->
                  asked.attributes.stream()
                      .flatMapToInt(each -> Arrays.stream(each.labels()))
                      .anyMatch(label -> label == Case.NO_LABEL)),
          Map.entry("groups of one", asked -> asked.members() < 2L * asked.groups),
          Map.entry("stopped", asked -> asked.stop != Case.Stop.NEVER),
          Map.entry("tags", asked -> !asked.tags.isEmpty()),
          Map.entry("balance", asked -> !asked.numbers.isEmpty()),
          Map.entry(
              "missing numbers", asked -> Goal.searched(asked).size() > Goal.listed(asked).size()),
          Map.entry("weights", asked -> asked.weights != null),
          Map.entry("homogeneous", asked -> !asked.traits.isEmpty()),
          Map.entry("priority", asked -> !asked.priority.isEmpty()),
          Map.entry("enough", asked -> !asked.enough.isEmpty()),
          Map.entry("avoid", asked -> !asked.earlierRounds.isEmpty()),
          Map.entry("wishes", asked -> !asked.wishes.isEmpty()),
          Map.entry("together", asked -> !asked.together.isEmpty()),
          Map.entry("apart", asked -> !asked.apart.isEmpty()),
          Map.entry("never alone", asked -> !asked.neverAlone.isEmpty()),
          Map.entry("pinned", asked -> !asked.pins.isEmpty()),
          Map.entry("quotas", asked -> !asked.quotas.isEmpty()),
          Map.entry("friends", asked -> !asked.friends.isEmpty()),
          Map.entry("available", asked -> !asked.available.isEmpty()),
          Map.entry("choices", asked -> !asked.choices.isEmpty()),
          Map.entry("ties", asked -> !asked.ties.isEmpty()),
          Map.entry("never free", asked -> asked.neverFree.length > 0),
          Map.entry("previous", asked -> asked.previous != null),
          Map.entry("may close", asked -> asked.mayClose),
          Map.entry("within", asked -> asked.within != null));

  /** The pairs that no request can have. */
  private static final Set<String> EXCLUDED =
      Set.of(
          "missing labels + no attribute",
          "no attribute + similarity",
          "DEFAULT + may close",
          "EVEN + may close",
          "FREE + may close",
          "LISTED + may close",
          "SHARES + may close",
          "SCORE + may close",
          "SHARES + within");

  @Test
  void everyOptionOfTheApiIsCalled() {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    String calls = Calls.class.getResource("Calls.class").toString();
    assertEquals(0, ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", "-p", calls));
    Stream<String> methods =
        Stream.of(Goals.Builder.class, Rules.Builder.class, Options.class, Sizes.class)
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .filter(method -> Modifier.isPublic(method.getModifiers()))
            .filter(method -> method.getReturnType() == method.getDeclaringClass())
            .filter(method -> !method.getName().equals(ONLY_FOR_COUNTS))
            .map(DrawsTest::asListed);
    Stream<String> keeps = Arrays.stream(Keep.values()).map(keep -> "org/divpart/Keep." + keep);
    assertEquals(
        List.of(),
        Stream.concat(methods, keeps).filter(each -> !listing.toString().contains(each)).toList());
  }

  private static String asListed(Method method) {
    MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
    return method.getDeclaringClass().getName().replace('.', '/')
        + "."
        + method.getName()
        + ":"
        + type.toMethodDescriptorString();
  }

  @Test
  void everyOptionIsDrawnWithEveryOther() {
    Set<String> undrawn = new TreeSet<>(pairsOf(OPTIONS.keySet().stream()));
    for (SizeRule rule : SizeRule.values()) {
      OPTIONS.keySet().forEach(option -> undrawn.add(rule + " + " + option));
    }
    OPTIONS.keySet().forEach(option -> undrawn.add(Operation.SCORE + " + " + option));
    for (Case asked : LongStream.range(0, CASES).mapToObj(Case::new).toList()) {
      Stream<String> own = OPTIONS.keySet().stream().filter(name -> OPTIONS.get(name).test(asked));
      undrawn.removeAll(
          pairsOf(Stream.concat(own, Stream.of(asked.sizeRule.name(), asked.operation.name()))));
    }
    assertEquals(new TreeSet<>(EXCLUDED), undrawn);
  }

  private static Set<String> pairsOf(Stream<String> names) {
    List<String> sorted = names.sorted().toList();
    Set<String> pairs = new HashSet<>();
    for (int second = 0; second < sorted.size(); second++) {
      for (int first = 0; first < second; first++) {
        pairs.add(sorted.get(first) + " + " + sorted.get(second));
      }
    }
    return pairs;
  }
}
