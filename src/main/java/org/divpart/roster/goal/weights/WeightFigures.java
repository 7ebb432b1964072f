package org.divpart.roster.goal.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.goal.FinalGrouping;
import org.divpart.roster.model.Blocks;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.model.Named;
import org.divpart.roster.model.Recount;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.Prose;

/** The figures of the weights, counted afresh from the rows. */
final class WeightFigures {
  /** By column, from the overall total: the widest gap in any section. */
  private final Map<String, Double> gaps = new LinkedHashMap<>();

  private final List<double[]> totals = new ArrayList<>();

  /** What each group's total would be if it had just its share. */
  private final List<double[]> targets = new ArrayList<>();

  private final FinalGrouping outcome;

  WeightFigures(WeightsGoal goal, FinalGrouping outcome) {
    this.outcome = outcome;
    if (goal.weights() != null) {
      goal.columns().forEach(column -> gaps.put(column, 0.0));
      outcome.sections().forEach(this::countTotals);
    }
  }

  private void countTotals(FinalGrouping.Part part) {
    WeightsGoal own = part.input(WeightsGoal.class);
    Recount rows = part.rows();
    Named<Feature> everyone = own.features().get(0);
    Loads loads = loadsOf(part, everyone);
    double[][] counted = loads.totalsIn(rows);
    gaps.merge(everyone.name(), loads.figure(counted, rows.sizes()), Math::max);
    double[] shares = loads.sharesAt(rows.sizes());
    Arrays.setAll(
        shares, group -> rows.sizes()[group] == 0 ? 0 : shares[group] * loads.ofEveryone[0]);
    totals.add(Arrays.stream(counted).mapToDouble(ofGroup -> ofGroup[0]).toArray());
    targets.add(shares);
  }

  private void countCategories(FinalGrouping.Part part) {
    for (Named<Feature> column : part.input(WeightsGoal.class).categories().shared()) {
      gaps.merge(column.name(), loadsOf(part, column).figureOf(part.rows()), Math::max);
    }
  }

  private static Loads loadsOf(FinalGrouping.Part part, Named<Feature> column) {
    return part.input(WeightsGoal.class)
        .loads(List.of(column.column()), part.limits(), new Blocks(0, List.of()));
  }

  /** A group that closes, and so is in no section, has none. */
  private double[] byGroup(List<double[]> ofSections) {
    return gaps.isEmpty()
        ? new double[0]
        : Arrays.stream(outcome.byGroup(ofSections))
            .map(each -> Double.isNaN(each) ? 0 : each)
            .toArray();
  }

  List<Figure> list() {
    if (!gaps.isEmpty()) {
      outcome.sections().forEach(this::countCategories);
    }
    double[] ofGroups = byGroup(totals);
    List<Figures> rows = new ArrayList<>();
    gaps.forEach(
        (column, gap) ->
            rows.add(
                Figures.of(
                    Figure.text("name", column).headed("weighed").unprinted(),
                    Figure.share("weight_gap", gap).headed("weight gap"),
                    Figure.text(
                            "words", rows.isEmpty() ? ofTotals(ofGroups, gap) : ofCategories(gap))
                        .unprinted())));
    return Stream.of(
            Figure.real("weight_gap", gaps.values().stream().reduce(0.0, Math::max)),
            Figure.reals("group_weights", ofGroups),
            Figure.reals("weight_shares", byGroup(targets)),
            Figure.rows("by_weights", rows))
        .map(figure -> figure.printedIf(!gaps.isEmpty()))
        .toList();
  }

  /** A clause on each member who is by themselves too heavy for their group. */
  Stream<String> ofTheHeavy(Measurement weights) {
    double[] shares = byGroup(targets);
    int[] groupOfRow = outcome.groupOfRow();
    return IntStream.range(0, groupOfRow.length)
        .filter(
            row -> weights.value(row) > shares[groupOfRow[row]] * (1 + WeightsGoal.CLOSE_ENOUGH))
        .mapToObj(
            row ->
                Prose.fill(
                    "%s alone has %s, where the group's share is %s",
                    outcome.naming().member().apply(row),
                    Prose.total(weights.value(row)),
                    Prose.total(shares[groupOfRow[row]])));
  }

  private String ofTotals(double[] ofGroups, double gap) {
    DoubleSummaryStatistics range =
        outcome.openGroups().mapToDouble(group -> ofGroups[group]).summaryStatistics();
    String least = Prose.total(range.getMin());
    String most = Prose.total(range.getMax());
    return least.equals(most)
        ? "each group has " + least + " in all"
        : Prose.fill(
            "the groups have from %s to %s in all, each %s its share%s",
            least,
            most,
            gap == 0 ? "just" : "within " + Prose.smallPercentUp(gap) + " of",
            outcome.sections().size() > 1 ? " of its own section" : "");
  }

  private String ofCategories(double gap) {
    return Prose.fill(
        "each group has its share of each value's %s%s",
        gaps.keySet().iterator().next(),
        gap == 0 ? "" : ", to within " + Prose.smallPercentUp(gap) + " of a group's total");
  }
}
