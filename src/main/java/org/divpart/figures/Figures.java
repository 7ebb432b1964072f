package org.divpart.figures;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.Assignment;
import org.divpart.AttributeSummary;
import org.divpart.GoalSummary;
import org.divpart.NumberSummary;
import org.divpart.Partition;
import org.divpart.Plan;
import org.divpart.Quality;
import org.divpart.Run;
import org.divpart.TagSummary;

/** Declares every result that leaves the Java API, once for all of the ways out. */
public final class Figures {
  private Figures() {}

  /** All but the runs, which the ways out each lay out in their own way. */
  public static List<Figure> of(Partition partition) {
    return List.of(
        Figure.flag("optimal", partition.optimal()),
        Figure.real("diversity", partition.diversity()),
        Figure.real("min_diversity", partition.minDiversity()),
        Figure.fraction("min_diversity_exact", partition.minDiversityExact()),
        Figure.real("upper_bound", partition.upperBound()),
        Figure.real("epsilon", partition.epsilon()),
        Figure.whole("types", partition.types()).unprinted(),
        Figure.whole("groups", partition.groups()).unprinted());
  }

  /** The runs as flat arrays. A run's types and counts are those from its start up to the next. */
  public static List<Figure> ofRuns(List<Run> runs) {
    long[] repeats = new long[runs.size()];
    long[] sizes = new long[runs.size()];
    double[] diversities = new double[runs.size()];
    int[] starts = new int[runs.size() + 1];
    for (int i = 0; i < runs.size(); i++) {
      repeats[i] = runs.get(i).repeat();
      sizes[i] = runs.get(i).size();
      diversities[i] = runs.get(i).diversity();
      starts[i + 1] = Math.addExact(starts[i], runs.get(i).typesPresent().length);
    }
    int[] types = new int[starts[runs.size()]];
    long[] counts = new long[types.length];
    for (int i = 0; i < runs.size(); i++) {
      System.arraycopy(runs.get(i).typesPresent(), 0, types, starts[i], starts[i + 1] - starts[i]);
      System.arraycopy(
          runs.get(i).countsPresent(), 0, counts, starts[i], starts[i + 1] - starts[i]);
    }
    return List.of(
        Figure.longs("run_repeats", repeats),
        Figure.longs("run_sizes", sizes),
        Figure.reals("run_diversities", diversities),
        Figure.wholes("run_starts", starts),
        Figure.wholes("run_types", types),
        Figure.longs("run_counts", counts));
  }

  public static List<Figure> of(Assignment assignment) {
    List<String> asked = assignment.goals().stream().map(GoalSummary::name).toList();
    boolean hasNumbers = asked.contains("balance");
    int[] unmet =
        assignment.unmetWishes().stream()
            .flatMapToInt(
                wish -> IntStream.of(wish.member(), wish.other(), wish.together() ? 1 : 0))
            .toArray();
    return with(
        assignment,
        Figure.whole("group_count", assignment.sizes().length).unprinted(),
        Figure.real("mean_gap", assignment.meanGap()).printedIf(hasNumbers),
        Figure.real("sd_gap", assignment.sdGap()).printedIf(hasNumbers),
        Figure.real("mean_gap_bound", assignment.meanGapBound()).printedIf(hasNumbers),
        Figure.real("missing_gap", assignment.missingGap()).printedIf(hasNumbers),
        Figure.whole("repeats", assignment.repeats()).printedIf(asked.contains("repeats")),
        Figure.whole("wishes_met", assignment.wishesMet()).printedIf(asked.contains("wishes")),
        Figure.wholes("unmet_wishes", unmet).unprinted(),
        Figure.whole("unmet_wish_count", assignment.unmetWishes().size()).unprinted(),
        Figure.texts("broken_rules", assignment.brokenRules())
            .printedIf(!assignment.brokenRules().isEmpty()),
        Figure.rows("by_tags", assignment.byTags(), Figures::of),
        Figure.rows("by_number", assignment.byNumber(), Figures::of).printedIf(hasNumbers),
        Figure.wholes("sizes", assignment.sizes()),
        Figure.groups("groups", assignment.members(), assignment::groupOf),
        Figure.texts("warnings", assignment.warnings()).unprinted());
  }

  /** The counts are row after row. */
  public static List<Figure> of(Plan plan) {
    long[] counts =
        IntStream.range(0, plan.rows())
            .mapToObj(plan::counts)
            .flatMapToLong(Arrays::stream)
            .toArray();
    return with(
        plan,
        Figure.whole("rows", plan.rows()).unprinted(),
        Figure.whole("group_count", plan.sizes().length).unprinted(),
        Figure.longs("group_sizes", plan.sizes()).unprinted(),
        Figure.longs("counts", counts).unprinted());
  }

  private static List<Figure> with(Quality quality, Figure... own) {
    boolean forDiversity = quality.goals().get(0).name().equals("diversity");
    Stream<Figure> shared =
        Stream.of(
            Figure.flag("optimal", quality.optimal()),
            Figure.share("retention", quality.retention()),
            Figure.fraction("retention_exact", quality.retentionExact()),
            Figure.share("upper_bound", quality.upperBound()),
            Figure.real("share_gap", quality.shareGap()),
            Figure.real("share_gap_bound", quality.shareGapBound()),
            Figure.whole("empty_pairs", quality.emptyPairs()),
            Figure.text("departure", quality.departure().orElse(null)),
            Figure.rows("goals", quality.goals(), Figures::of),
            Figure.rows("by_attribute", quality.byAttribute(), each -> of(each, forDiversity)));
    return Stream.concat(shared, Stream.of(own)).toList();
  }

  private static List<Figure> of(GoalSummary goal) {
    return List.of(
        Figure.text("name", goal.name()).unprinted(),
        Figure.real("value", goal.value()),
        Figure.real("bound", goal.bound()),
        Figure.flag("optimal", goal.optimal()));
  }

  private static List<Figure> of(NumberSummary summary) {
    return List.of(
        Figure.text("name", summary.name()).headed("number").unprinted(),
        Figure.whole("missing", summary.missing()).headed("missing"),
        Figure.real("mean", summary.mean()).headed("mean"),
        Figure.real("sd", summary.sd()).headed("SD"),
        Figure.fine("mean_gap", summary.meanGap()).headed("mean gap"),
        Figure.fine("sd_gap", summary.sdGap()).headed("SD gap"),
        Figure.reals("group_means", summary.groupMeans()),
        Figure.reals("group_sds", summary.groupSds()));
  }

  private static List<Figure> of(TagSummary summary) {
    return List.of(
        Figure.text("name", summary.name()).headed("tags").unprinted(),
        Figure.whole("categories", summary.categories()).headed("categories"),
        Figure.real("share_gap", summary.shareGap()).headed("share gap"),
        Figure.whole("empty_pairs", summary.emptyPairs()).headed("absences from a group"));
  }

  private static List<Figure> of(AttributeSummary summary, boolean forDiversity) {
    return List.of(
        Figure.text("name", summary.name()).headed("attribute").unprinted(),
        Figure.whole("categories", summary.categories()).headed("categories"),
        Figure.whole("missing", summary.missingMembers()).headed("missing"),
        Figure.share("retention", summary.retention()).headed("retention"),
        Figure.fraction("retention_exact", summary.retentionExact()),
        Figure.group("worst_group", summary.worstGroup()).headed(forDiversity ? "worst group" : ""),
        Figure.share("upper_bound", summary.upperBound()).headed(forDiversity ? "at most" : ""),
        Figure.real("share_gap", summary.shareGap()).headed("share gap"),
        Figure.real("diversity", summary.diversity()),
        Figure.real("min_diversity", summary.minDiversity()),
        Figure.reals("group_diversities", summary.groupDiversities()).unprinted());
  }
}
