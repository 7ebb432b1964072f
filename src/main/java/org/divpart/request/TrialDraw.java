package org.divpart.request;

import java.util.Arrays;
import java.util.List;
import org.divpart.Divpart;
import org.divpart.Randomisation;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.Refusal;

/** A trial's draw, with any further draws or the test that the request asks for. */
public record TrialDraw(Reading reading) {
  private static final double DEFAULT_ACCEPT = 0.1;

  Result result() {
    Request asked = reading.asked;
    double accept = asked.real(Option.ACCEPT, DEFAULT_ACCEPT);
    int count = reading.groups.names.count();
    Randomisation design =
        Divpart.randomise(reading.built, count, accept, reading.rules.build(), reading.options);
    int draws =
        asked.one(Option.DRAWS).map(entry -> entry.count(0)).orElse(Randomisation.DEFAULT_DRAWS);
    Figures figures = design.figures();
    if (asked.has(Option.OUTCOME)) {
      requireTheSameArms(design);
      double[] outcome = reading.source.numbers(reading.required(Option.OUTCOME)).values();
      int[] arms = compared();
      figures = figures.and(design.test(outcome, arms[0], arms[1], draws).figures().list());
    } else if (asked.has(Option.DRAWS)) {
      figures = figures.and(furtherDraws(design, draws));
    }
    return new Result(reading, figures, design);
  }

  /** The draws as one figure, one after another. */
  public static Figure furtherDraws(Randomisation design, int count) {
    List<int[]> draws = design.draws(count);
    int members = design.groups().length;
    int[] all = new int[draws.size() * members];
    Arrays.setAll(all, at -> draws.get(at / members)[at % members]);
    return Figure.wholes("draws", all).unprinted();
  }

  /** A test of another draw than the one that was used would be silently wrong. */
  private void requireTheSameArms(Randomisation design) {
    if (design.provenance().seed() != reading.options.seed()) {
      throw Refusal.of("--outcome tests the draw that was made, so it needs that draw's --seed");
    }
    Entry arms = reading.asked.one(Option.GROUPING).orElse(null);
    // Python tests through the design that it holds, and compares the arms itself.
    if (arms == null && reading.notes.frontEnd != FrontEnd.PYTHON) {
      reading.notes.add(
          "There is no column of arms to check the draw against, so compare the input's hash with that in your record.");
    } else if (arms != null
        && !Arrays.equals(design.groups(), reading.groups.in(arms, unknown -> {}))) {
      throw Refusal.of(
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
      throw Refusal.of(
          "a test takes two arms; give --compare two such as %q and %q",
          arms.nameOf(0), arms.nameOf(1));
    }
    for (String name : names) {
      if (arms.find(name) < 0) {
        throw Refusal.of("--compare names %s", arms.unknown(name));
      }
    }
    return names.stream().mapToInt(arms::find).toArray();
  }
}
