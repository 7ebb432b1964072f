package org.divpart.request;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.divpart.Divpart;
import org.divpart.Randomisation;
import org.divpart.schema.Figure;
import org.divpart.support.Refusal;

/** A trial's draw, with any further draws or the test that the request asks for. */
record TrialDraw(Reading reading) {
  private static final double DEFAULT_ACCEPT = 0.1;

  Result result() {
    Request asked = reading.asked;
    double accept = asked.one(Option.ACCEPT).map(entry -> entry.real(0)).orElse(DEFAULT_ACCEPT);
    Randomisation design =
        Divpart.randomise(
            reading.built,
            reading.groups.names.count(),
            accept,
            reading.rules.build(),
            reading.options);
    Optional<Integer> draws = asked.one(Option.DRAWS).map(entry -> entry.count(0));
    List<Figure> more = List.of();
    if (asked.has(Option.OUTCOME)) {
      asked.one(Option.GROUPING).ifPresent(arms -> requireTheSameArms(design, arms));
      double[] outcome = reading.source.numbers(reading.required(Option.OUTCOME)).values();
      int[] arms = compared();
      more =
          design
              .test(outcome, arms[0], arms[1], draws.orElse(Randomisation.DEFAULT_DRAWS))
              .figures()
              .list();
    } else if (draws.isPresent()) {
      more =
          List.of(
              Figure.wholes(
                      "draws",
                      design.draws(draws.get()).stream().flatMapToInt(Arrays::stream).toArray())
                  .unprinted());
    }
    return new Result(reading, design.figures().and(more), design);
  }

  /** A test of another draw than the one that was used would be silently wrong. */
  private void requireTheSameArms(Randomisation design, Entry arms) {
    if (!Arrays.equals(design.groups(), reading.groups.in(arms, unknown -> {}))) {
      throw new Refusal(
          "the arms in %q are not those that this seed draws; give the rows, in their order, and the options of the draw. This input's hash is %s",
          reading.source.title(arms.at()), design.inputHash());
    }
  }

  private int[] compared() {
    GroupNames arms = reading.groups.names;
    List<String> names = reading.asked.texts(Option.COMPARE);
    if (names.isEmpty() && arms.count() == 2) {
      return new int[] {0, 1};
    }
    if (names.size() != 2) {
      throw new Refusal(
          "a test takes two arms; give --compare two such as %q and %q",
          arms.nameOf(0), arms.nameOf(1));
    }
    for (String name : names) {
      if (arms.find(name) < 0) {
        throw new Refusal("--compare names %s", arms.unknown(name));
      }
    }
    return names.stream().mapToInt(arms::find).toArray();
  }
}
