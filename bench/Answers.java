import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.Assignment;
import org.divpart.Attribute;
import org.divpart.Divpart;
import org.divpart.GoalSummary;
import org.divpart.Goals;
import org.divpart.InfeasibleException;
import org.divpart.Keep;
import org.divpart.Numbers;
import org.divpart.Options;
import org.divpart.Partition;
import org.divpart.Rules;
import org.divpart.Sizes;
import org.divpart.Tags;

/**
 * Prints the answers to seeded rosters and populations, one to a line: its name, what is proved,
 * its figures, a hash of its groups, and its time. `make bench-page` checks that WebAssembly prints
 * the same as the JVM.
 */
public final class Answers {
  private static final int ROSTERS = 400;
  private static final int ROSTERS_WITH_EVERY_GOAL = 300;
  private static final int POPULATIONS = 200;
  private static final int[] MOST_MEMBERS = {12, 24, 24, 40, 60, 120, 400, 3_000};
  private static final double[] ORDERS = {2, 2, 2, 2, 2, 2, 1, 0, 0.5, 6, Double.POSITIVE_INFINITY};

  private Answers() {}

  public static void main(String[] arguments) {
    print("roster", ROSTERS, seed -> roster(seed, false));
    print("goals", ROSTERS_WITH_EVERY_GOAL, seed -> roster(seed, true));
    print("population", POPULATIONS, Answers::population);
  }

  private static void print(String name, int count, IntFunction<String> answer) {
    for (int seed = 0; seed < count; seed++) {
      long start = System.nanoTime();
      String line;
      try {
        line = answer.apply(seed);
      } catch (InfeasibleException refusal) {
        line = (refusal.proved() ? "impossible" : "") + " | [] | none";
      } catch (RuntimeException fault) {
        line = " | [] | " + fault;
      }
      long millis = (System.nanoTime() - start) / 1_000_000;
      System.out.println(name + " " + seed + " | " + line + " | " + millis);
    }
  }

  private static String roster(int seed, boolean everyGoal) {
    Random random = new Random(seed * 7919L + (everyGoal ? 1 : 0));
    int most = MOST_MEMBERS[seed % MOST_MEMBERS.length];
    int members = most / 2 + random.nextInt(most / 2);
    int groups = 2 + random.nextInt(random.nextBoolean() ? members / 4 : 3);
    List<Attribute> attributes = new ArrayList<>();
    for (int count = 1 + random.nextInt(4); attributes.size() < count; ) {
      attributes.add(column("a" + attributes.size(), members, 2 + random.nextInt(7), random));
    }
    Options options = options(random, members, groups).withSeed(seed);
    Rules.Builder rules = rules(random, attributes.get(0), groups);
    Goals goals = everyGoal ? goals(random, attributes) : Goals.builder().by(attributes).build();
    if (everyGoal && options.sizes().isEmpty() && random.nextInt(6) == 0) {
      rules.within(column("section", members, 2, random));
    }
    return describe(Divpart.assign(goals, groups, rules.build(), options));
  }

  private static Attribute column(String name, int members, int categories, Random random) {
    int[] codes = new int[members];
    Arrays.setAll(codes, row -> random.nextInt(1 + random.nextInt(categories)));
    return Attribute.ofCodes(name, codes, Collections.nCopies(categories, "c"));
  }

  private static Goals goals(Random random, List<Attribute> attributes) {
    int members = attributes.get(0).members();
    Goals.Builder goals = Goals.builder().members(members);
    goals.keep(random.nextInt(3) == 0 ? Keep.PROPORTIONS : Keep.DIVERSITY);
    int asked = 1 + random.nextInt(15);
    if (random.nextInt(4) > 0) {
      goals.by(attributes.subList(0, Math.min(2, attributes.size())));
    }
    if ((asked & 1) > 0) {
      Supplier<List<Integer>> tags =
          () -> random.ints(1 + random.nextInt(2), 0, 6).boxed().toList();
      goals.tags(Tags.of("tags", Stream.generate(tags).limit(members).toList()));
    }
    for (int left = (asked & 2) > 0 ? 1 + random.nextInt(3) : 0; left > 0; left--) {
      double[] values =
          random.doubles(members).map(value -> Math.rint(400 * value * value)).toArray();
      random
          .ints(random.nextInt(4) == 0 ? 3 : 0, 0, members)
          .forEach(row -> values[row] = Double.NaN);
      goals.balance(Numbers.of("x" + left, values));
    }
    for (int left = (asked & 4) > 0 ? 1 + random.nextInt(2) : 0; left > 0; left--) {
      goals.avoid(random.ints(members, 0, 1 + members / 4).toArray());
    }
    for (int row = 0; (asked & 8) > 0 && row < members; row += 1 + random.nextInt(2)) {
      int other = (row + 1 + random.nextInt(members - 1)) % members;
      if (random.nextInt(5) == 0) {
        goals.ratherNotWith(row, other);
      } else {
        goals.ratherWith(row, other);
      }
    }
    return goals.build();
  }

  private static String describe(Assignment answer) {
    List<Double> figures =
        new ArrayList<>(List.of(answer.sdGap(), answer.shareGap(), (double) answer.emptyPairs()));
    answer.goals().forEach(goal -> figures.add(goal.value()));
    answer.byAttribute().forEach(attribute -> figures.add(attribute.retention()));
    String proved =
        answer.goals().stream()
            .filter(GoalSummary::optimal)
            .map(GoalSummary::name)
            .collect(Collectors.joining(" "));
    return proved + " | " + figures + " | " + Arrays.hashCode(answer.groups());
  }

  private static Rules.Builder rules(Random random, Attribute first, int groups) {
    Rules.Builder rules = Rules.builder();
    for (int left = random.nextBoolean() ? 0 : 1 + random.nextInt(6); left > 0; left--) {
      int[] some =
          random.ints(0, first.members()).distinct().limit(2 + random.nextInt(2)).toArray();
      int[] alike =
          IntStream.range(0, first.members())
              .filter(row -> first.categoryOf(row) == first.categoryOf(some[0]))
              .toArray();
      switch (random.nextInt(4)) {
        case 0 -> rules.together(some);
        case 1 -> rules.apart(some);
        case 2 -> rules.pinned(some[0], random.nextInt(groups));
        default -> rules.neverAlone("alike", alike);
      }
    }
    return rules;
  }

  private static Options options(Random random, long members, int groups) {
    Options options = Options.defaults().withOrder(ORDERS[random.nextInt(ORDERS.length)]);
    long mean = members / groups;
    long[] listed = new long[groups];
    Arrays.fill(listed, mean - mean / 3);
    listed[0] += members - groups * listed[0];
    return switch (random.nextInt(12)) {
      case 0 -> options.withSizes(Sizes.free());
      case 1 -> options.withSizes(Sizes.between(Math.max(1, mean - 1), mean + 2));
      case 2 -> options.withSizes(Sizes.exactly(listed));
      case 3, 4 -> options.withSizes(Sizes.even());
      default -> options;
    };
  }

  private static String population(int seed) {
    Random random = new Random(seed * 7919L);
    int types = 2 + random.nextInt(seed % 10 == 0 ? 40 : 6);
    long[] counts = random.longs(types, 6, seed % 3 == 0 ? 5_000 : 60).toArray();
    int groups = 2 + random.nextInt(9);
    Partition answer =
        Divpart.partition(counts, groups, options(random, Arrays.stream(counts).sum(), groups));
    return String.join(
        " | ",
        answer.optimal() ? "diversity" : "",
        "[" + answer.minDiversity() + "]",
        String.valueOf(answer.runs().hashCode()));
  }
}
