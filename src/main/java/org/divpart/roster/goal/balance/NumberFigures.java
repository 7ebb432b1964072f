package org.divpart.roster.goal.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.goal.FinalGrouping;
import org.divpart.roster.goal.proportions.ShareCount;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.objective.Standing;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/** The figures of the numeric columns, counted afresh from the rows. */
final class NumberFigures {
  /** An outlier lies at least this many SDs from the mean. */
  private static final double OUTLYING = 2;

  private final List<NumberColumn> numbers;
  private final FinalGrouping outcome;
  private final List<Figures> rows = new ArrayList<>();

  /** Where the mean gap is widest: the column, its values in that section, and the group. */
  private int worstColumn = -1;

  private @Nullable Measurement worstValues;
  private int worstGroup;
  private double worstMean;
  private double widest;

  NumberFigures(List<NumberColumn> numbers, FinalGrouping outcome) {
    this.numbers = numbers;
    this.outcome = outcome;
    IntStream.range(0, numbers.size()).forEach(this::addRow);
  }

  private void addRow(int index) {
    List<Measurement.Moments> parts = new ArrayList<>();
    for (FinalGrouping.Part part : outcome.sections()) {
      Measurement own = part.input(BalanceGoal.class).numbers().get(index).values();
      Measurement.Moments moments = own.byGroup(part.rows());
      parts.add(moments);
      if (moments.meanGap() > widest + Tolerances.EQUAL_GAPS) {
        widest = moments.meanGap();
        worstColumn = index;
        worstValues = own;
        worstGroup = part.groups()[moments.worstGroup()];
        worstMean = moments.means()[moments.worstGroup()];
      }
    }
    Measurement whole = numbers.get(index).values();
    rows.add(
        Figures.of(
            Figure.text("name", numbers.get(index).name()).headed("number").unprinted(),
            Figure.whole("missing", whole.members() - whole.present()).headed("missing"),
            Figure.real("mean", whole.mean()).headed("mean"),
            Figure.real("sd", whole.sd()).headed("SD"),
            Figure.fine("mean_gap", most(parts.stream(), Measurement.Moments::meanGap))
                .headed("mean gap"),
            Figure.fine("sd_gap", most(parts.stream(), Measurement.Moments::sdGap))
                .headed("SD gap"),
            Figure.reals(
                "group_means",
                outcome.byGroup(parts.stream().map(Measurement.Moments::means).toList())),
            Figure.reals(
                "group_sds",
                outcome.byGroup(parts.stream().map(Measurement.Moments::sds).toList()))));
  }

  private static <T> double most(Stream<T> things, ToDoubleFunction<T> figure) {
    return things.mapToDouble(figure).max().orElse(0);
  }

  /**
   * The member of the worst group who lies far out, and further than all of the group's gap amounts
   * to; or −1.
   */
  private int outlier() {
    if (worstValues == null) {
      return -1;
    }
    Measurement whole = numbers.get(worstColumn).values();
    double direction = Math.signum(worstMean - worstValues.mean());
    int furthest = -1;
    double score = 0;
    int present = 0;
    for (int row = 0; row < whole.members(); row++) {
      if (outcome.groupOfRow()[row] == worstGroup && !whole.isMissing(row)) {
        present++;
        double own = direction * worstValues.scoreOf(whole.value(row));
        furthest = own > score ? row : furthest;
        score = Math.max(score, own);
      }
    }
    return widest >= Gaps.CLOSE && score >= Math.max(OUTLYING, widest * present) ? furthest : -1;
  }

  private double missingGap(FinalGrouping.Part part) {
    return part.input(BalanceGoal.class)
        .missing()
        .map(members -> ShareCount.of(members, part.rows(), part.shares()).fit().gap())
        .orElse(0.0);
  }

  List<Figure> list() {
    double meanGap = most(outcome.standingsOf(BalanceGoal.class), Standing::value);
    double bound = most(outcome.standingsOf(BalanceGoal.class), Standing::anyBound);
    int outlier = outlier();
    return Stream.of(
            Figure.real("mean_gap", meanGap),
            Figure.real("sd_gap", most(rows.stream(), row -> row.real("sd_gap"))),
            Figure.real("mean_gap_bound", GapBound.beside(bound, meanGap)),
            Figure.real("missing_gap", most(outcome.sections().stream(), this::missingGap)),
            Figure.text("worst_number", worstColumn < 0 ? null : numbers.get(worstColumn).name()),
            Figure.whole(
                    "outlier", outlier < 0 ? outlier : outcome.naming().row().applyAsInt(outlier))
                .unprinted(),
            Figure.text(
                "outlier_name", outlier < 0 ? null : outcome.naming().member().apply(outlier)),
            Figure.rows("by_number", rows))
        .map(figure -> figure.printedIf(figure.printed() && !numbers.isEmpty()))
        .toList();
  }
}
