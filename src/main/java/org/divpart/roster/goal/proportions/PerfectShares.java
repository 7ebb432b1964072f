package org.divpart.roster.goal.proportions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.index.Counts;
import org.divpart.index.Measure;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Shares;
import org.divpart.solver.construct.Dealing;
import org.divpart.solver.model.EqualParts;
import org.divpart.support.Argsort;
import org.divpart.support.SplitMix;

/**
 * Perfect proportions without search, in which every member's chance of a group is its share.
 *
 * <p>One attribute is rounded between the classes of groups and dealt in turn within each. Two are
 * a table that is halved again and again by {@link ControlledRounding}, which keeps both attributes
 * and their combinations within one of their shares: de Werra's balanced edge colouring. That takes
 * about the combinations times the logarithm of the groups.
 *
 * @param column the attribute, or the combinations of the two
 * @param parts each group's counts of that, from small groups to large
 */
public record PerfectShares(Column column, List<EqualParts> parts) {
  /** Halving keeps uneven shares exact only if it is done once. */
  public static boolean applyTo(List<Column> columns, Shares shares) {
    return columns.size() == 1
        || (columns.size() == 2 && (shares.isEven() || shares.groups() == 2));
  }

  public static PerfectShares of(List<Column> columns, Shares shares, SplitMix random) {
    if (columns.size() == 1) {
      return new PerfectShares(
          columns.get(0), EqualParts.merged(dealt(columns.get(0).counts(), shares, random)));
    }
    Column combined = Column.combining(columns);
    Halving halving = new Halving(columns, combined, shares, random);
    halving.split(
        IntStream.range(0, combined.categories()).toArray(), combined.counts(), 0, shares.groups());
    return new PerfectShares(combined, EqualParts.merged(halving.parts));
  }

  private static List<EqualParts> dealt(long[] counts, Shares shares, SplitMix random) {
    int[] shuffled = random.permutation(counts.length);
    long[] inThatOrder = Arrays.stream(shuffled).mapToLong(label -> counts[label]).toArray();
    if (shares.isEven()) {
      // Every order of dealing is perfect, so the one that keeps more diversity is taken.
      int[] commonestFirst =
          Arrays.stream(Argsort.falling(inThatOrder)).map(place -> shuffled[place]).toArray();
      List<EqualParts> sorted =
          dealt(
              Arrays.stream(commonestFirst).mapToLong(label -> counts[label]).toArray(),
              commonestFirst,
              shares.groups());
      List<EqualParts> asGiven = Dealing.inTurn(counts, shares.groups());
      return EqualParts.least(asGiven, Measure.SIMPSON)
              .exceeds(EqualParts.least(sorted, Measure.SIMPSON))
          ? asGiven
          : sorted;
    }
    long[] rounded = ControlledRounding.betweenClasses(inThatOrder, shares, random);
    List<EqualParts> parts = new ArrayList<>();
    for (int each = 0; each < shares.classes(); each++) {
      long[] ofClass =
          Arrays.copyOfRange(rounded, each * counts.length, (each + 1) * counts.length);
      parts.addAll(dealt(ofClass, shuffled, shares.groupsInClass(each)));
    }
    return parts;
  }

  private static List<EqualParts> dealt(long[] counts, int[] labels, int groups) {
    return Dealing.inTurn(counts, groups).stream().map(part -> part.renamed(labels)).toList();
  }

  private static final class Halving {
    private final Shares shares;
    private final SplitMix random;

    /** By attribute and combination. */
    private final int[][] labels;

    /** By attribute and label: one more than its line in the table being rounded, or 0. */
    private final int[][] lines;

    private final List<EqualParts> parts = new ArrayList<>();

    Halving(List<Column> columns, Column combined, Shares shares, SplitMix random) {
      this.shares = shares;
      this.random = random;
      labels = new int[2][combined.categories()];
      lines =
          new int[][] {new int[columns.get(0).categories()], new int[columns.get(1).categories()]};
      for (int attribute = 0; attribute < 2; attribute++) {
        int[] ofRow = columns.get(attribute).labels();
        for (int row = 0; row < ofRow.length; row++) {
          labels[attribute][combined.labels()[row]] = ofRow[row];
        }
      }
    }

    /** Shares these members among a range of groups. The depth is the logarithm of the range. */
    void split(int[] combinations, long[] counts, int from, int to) {
      if (to - from == 1) {
        parts.add(new EqualParts(1, combinations, counts));
        return;
      }
      int middle = from + (to - from) / 2;
      long weight = shares.isEven() ? middle - from : shares.weight(from);
      long[] numerators = Arrays.stream(counts).map(count -> count * weight).toArray();
      long[] first =
          ControlledRounding.round(
              linesOf(0, combinations),
              linesOf(1, combinations),
              numerators,
              shares.isEven() ? to - from : shares.total(),
              random);
      splitPresent(combinations, first, from, middle);
      splitPresent(combinations, Counts.plus(counts, -1, first), middle, to);
    }

    private void splitPresent(int[] combinations, long[] counts, int from, int to) {
      EqualParts present = EqualParts.of(1, counts);
      Arrays.setAll(present.types(), place -> combinations[present.types()[place]]);
      split(present.types(), present.counts(), from, to);
    }

    /** Numbers the labels that are present from 0, so that a small table stays small. */
    private int[] linesOf(int attribute, int[] combinations) {
      int[] numbered = new int[combinations.length];
      int[] lineOfLabel = lines[attribute];
      for (int place = 0, count = 0; place < numbered.length; place++) {
        int label = labels[attribute][combinations[place]];
        lineOfLabel[label] = lineOfLabel[label] == 0 ? ++count : lineOfLabel[label];
        numbered[place] = lineOfLabel[label] - 1;
      }
      for (int combination : combinations) {
        lineOfLabel[labels[attribute][combination]] = 0;
      }
      return numbered;
    }
  }
}
