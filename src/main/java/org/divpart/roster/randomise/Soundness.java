package org.divpart.roster.randomise;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.rule.Naming;
import org.divpart.schema.Figure;
import org.divpart.support.Effort;
import org.divpart.support.Prose;
import org.divpart.support.SplitMix;

/** Whether a design leaves enough to chance for a randomisation test to mean something. */
final class Soundness {
  static final double LEVEL = 0.05;

  /** As in cvcrand: a pair should share an arm in a quarter to three quarters of the draws. */
  private static final double LEAST_TOGETHER = 0.25;

  private static final int MOST_UNITS_FOR_PAIRS = 100;
  private static final int DRAWS_FOR_PAIRS = 1_000;
  private static final double MOST_WORK_FOR_PAIRS = 1e10;
  private static final int PAIRS_NAMED = 3;

  /** A larger count would be no double. */
  private static final double LARGEST_LOG = 690;

  private final double count;
  private final double leastP;

  /** Two leading rows for each pair. */
  private final int[] pairs;

  Soundness(Acceptable design, SplitMix random, Effort effort) {
    Space space = design.space;
    count = Math.max(1, Math.floor(StrictMath.exp(Math.min(LARGEST_LOG, design.logCount)) + 0.5));
    leastP = Math.min(1, mirrorImages(space) / count);
    boolean checksPairs =
        space.arms == 2
            && space.isSymmetric()
            && space.units() <= MOST_UNITS_FOR_PAIRS
            && design.share < 1
            && (!design.listed.isEmpty()
                || DRAWS_FOR_PAIRS * space.workPerDraw() / design.share <= MOST_WORK_FOR_PAIRS);
    pairs = checksPairs ? boundPairs(design, random, effort) : new int[0];
  }

  /** Arms that are alike can trade places: two in a test, and any others without its seeing it. */
  private static double mirrorImages(Space space) {
    return space.isSymmetric()
        ? IntStream.rangeClosed(1, space.arms)
            .asDoubleStream()
            .reduce(1, (product, factor) -> Math.min(Double.MAX_VALUE, product * factor))
        : 1;
  }

  private static int[] boundPairs(Acceptable design, SplitMix random, Effort effort) {
    Space space = design.space;
    PlainDraws plain = new PlainDraws(space, Double.POSITIVE_INFINITY, random, effort);
    Supplier<int[]> byChance =
        () -> {
          plain.next();
          return plain.assignment.clone();
        };
    double[][] alone = together(Stream.generate(byChance).limit(DRAWS_FOR_PAIRS).toList());
    double[][] balanced =
        together(
            design.listed.isEmpty()
                ? Stream.generate(design.draws(random, effort)).limit(DRAWS_FOR_PAIRS).toList()
                : design.listed);
    IntStream.Builder pairs = IntStream.builder();
    for (int unit = 0; unit < alone.length; unit++) {
      for (int other = unit + 1; other < alone.length; other++) {
        if (isExtreme(balanced[unit][other]) && !isExtreme(alone[unit][other])) {
          pairs.add(space.rowsOf[unit][0]).add(space.rowsOf[other][0]);
        }
      }
    }
    return pairs.build().toArray();
  }

  private static boolean isExtreme(double share) {
    return share < LEAST_TOGETHER || share > 1 - LEAST_TOGETHER;
  }

  /** By pair of units, the share of the assignments in which they share one of two arms. */
  private static double[][] together(List<int[]> assignments) {
    List<BitSet> inSecond = Stream.generate(BitSet::new).limit(assignments.get(0).length).toList();
    for (int draw = 0; draw < assignments.size(); draw++) {
      for (int unit = 0; unit < inSecond.size(); unit++) {
        inSecond.get(unit).set(draw, assignments.get(draw)[unit] == 1);
      }
    }
    return inSecond.stream()
        .map(
            own ->
                inSecond.stream()
                    .mapToDouble(
                        other -> {
                          BitSet differ = (BitSet) own.clone();
                          differ.xor(other);
                          return 1 - (double) differ.cardinality() / assignments.size();
                        })
                    .toArray())
        .toArray(double[][]::new);
  }

  List<Figure> figures() {
    return List.of(
        Figure.flag("sound", leastP <= LEVEL && pairs.length == 0),
        Figure.real("acceptable", count),
        Figure.real("least_p_value", leastP),
        Figure.members("bound_pairs", pairs));
  }

  String words(boolean isExact) {
    String many =
        count < 1e9
            ? Prose.counted((long) count, "assignment")
            : "10^"
                + (int) StrictMath.log10(count)
                + (count >= StrictMath.exp(LARGEST_LOG - 1) ? " or more" : "")
                + " assignments";
    return (isExact ? "" : "About ")
        + many
        + (count == 1 ? " is" : " are")
        + " acceptable, so a test can give a p-value "
        + (leastP < 1e-6
            ? "as small as its draws allow."
            : "as small as " + Prose.significant(leastP) + ".");
  }

  List<String> warnings(Naming naming) {
    List<String> warnings = new ArrayList<>();
    if (leastP > LEVEL) {
      warnings.add(
          "Too few assignments are acceptable for a test to reach "
              + LEVEL
              + "; accept a larger share, or use fewer strata.");
    }
    if (pairs.length > 0) {
      String named =
          IntStream.range(0, Math.min(PAIRS_NAMED, pairs.length / 2))
              .mapToObj(pair -> naming.members(pairs[2 * pair], pairs[2 * pair + 1]))
              .collect(Collectors.joining("; "));
      warnings.add(
          "The balance ties "
              + Prose.counted(pairs.length / 2, "pair")
              + " to one arm in over 75% or under 25% of draws ("
              + named
              + (pairs.length > 2 * PAIRS_NAMED ? "; ..." : "")
              + "); accept a larger share.");
    }
    return warnings;
  }
}
