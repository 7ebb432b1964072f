package org.divpart.figures;

import java.util.List;
import org.divpart.Assignment;
import org.divpart.AttributeSummary;
import org.divpart.Partition;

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

  public static List<Figure> of(Assignment assignment) {
    return List.of(
        Figure.flag("optimal", assignment.optimal()),
        Figure.share("retention", assignment.retention()),
        Figure.fraction("retention_exact", assignment.retentionExact()),
        Figure.share("upper_bound", assignment.upperBound()),
        Figure.rows("by_attribute", assignment.byAttribute(), Figures::of),
        Figure.wholes("sizes", assignment.sizes()),
        Figure.groups("groups", assignment.members(), assignment::groupOf),
        Figure.texts("warnings", assignment.warnings()).unprinted());
  }

  private static List<Figure> of(AttributeSummary summary) {
    return List.of(
        Figure.text("name", summary.name()).headed("attribute").unprinted(),
        Figure.whole("categories", summary.categories()).headed("categories"),
        Figure.whole("missing", summary.missing()).headed("missing"),
        Figure.share("retention", summary.retention()).headed("retention"),
        Figure.fraction("retention_exact", summary.retentionExact()),
        Figure.group("worst_group", summary.worstGroup()).headed("worst group"),
        Figure.share("upper_bound", summary.upperBound()).headed("at most"),
        Figure.real("diversity", summary.diversity()),
        Figure.real("min_diversity", summary.minDiversity()),
        Figure.reals("group_diversities", summary.groupDiversities()).unprinted());
  }
}
