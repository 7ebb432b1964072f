package org.divpart.roster.goal.categories;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.divpart.index.Diversity;
import org.divpart.roster.goal.diversity.Retention;
import org.divpart.roster.goal.diversity.Tabulation;
import org.divpart.roster.goal.proportions.ShareCount;
import org.divpart.roster.goal.proportions.ShareFit;
import org.divpart.roster.model.LabelledColumn;
import org.divpart.roster.objective.Standing;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.jspecify.annotations.Nullable;

/** Gathers the figures of the attributes and tags, for a roster or for a plan. */
public final class CategoryFigures {
  /** A count this many members from its share is worth telling the user about. */
  private static final double NOTABLE_GAP = 2;

  private final boolean forDiversity;
  private final boolean notesDepartures;
  private final List<Figures> byAttribute = new ArrayList<>();
  private final List<Figures> byTags = new ArrayList<>();
  private Diversity retention = Diversity.exact(1, 1);
  private @Nullable Diversity retentionBound;
  private double shareGap;
  private double shareGapBound;
  private long emptyPairs;
  private @Nullable String leftOut;
  private @Nullable String farOff;
  private double widestNoted = NOTABLE_GAP;

  /** Only a grouping that was chosen for diversity is told to depart from the proportions. */
  public CategoryFigures(CategoryInput input, boolean chosen) {
    forDiversity = input.forDiversity();
    notesDepartures = chosen && forDiversity;
  }

  public void addAttribute(
      LabelledColumn attribute, long missing, Tabulation counted, Diversity bound, double gap) {
    Diversity own = counted.retention();
    retention = byAttribute.isEmpty() || Diversity.order(own, retention) < 0 ? own : retention;
    limitRetention(bound);
    shareGap = Math.max(shareGap, gap);
    byAttribute.add(
        Figures.of(
            Figure.text("name", attribute.name()).headed("attribute").unprinted(),
            Figure.whole("categories", attribute.categories().size()).headed("categories"),
            Figure.whole("missing", missing).headed("missing"),
            Figure.share("retention", own.asRetention()).headed("retention"),
            Figure.text("retention_exact", own.asFraction()),
            Figure.group("worst_group", counted.worstGroup())
                .headed(forDiversity ? "worst group" : ""),
            Figure.share("upper_bound", Retention.standing(own, bound, bound).bound())
                .headed(forDiversity ? "at most" : ""),
            Figure.real("share_gap", gap).headed("share gap"),
            Figure.real("diversity", counted.whole().rounded()),
            Figure.real("min_diversity", counted.least().rounded()),
            Figure.reals("group_diversities", counted.diversities()).unprinted()));
  }

  void addTags(String name, int categories, List<ShareFit> ofSections) {
    double gap = ofSections.stream().mapToDouble(ShareFit::gap).max().orElseThrow();
    long empty = ofSections.stream().mapToLong(ShareFit::emptyPairs).sum();
    shareGap = Math.max(shareGap, gap);
    emptyPairs += empty;
    byTags.add(
        Figures.of(
            Figure.text("name", name).headed("tags").unprinted(),
            Figure.whole("categories", categories).headed("categories"),
            Figure.real("share_gap", gap).headed("share gap"),
            Figure.whole("empty_pairs", empty).headed("absences from a group")));
  }

  public void addEmptyPairs(long count) {
    emptyPairs += count;
  }

  void limitRetention(Diversity bound) {
    retentionBound = retentionBound == null ? bound : retentionBound.min(bound);
  }

  public void limitShareGap(double bound) {
    shareGapBound = Math.max(shareGapBound, bound);
  }

  /** Hears of a group that lacks a category though its share is at least 1. */
  public void noteAbsence(LabelledColumn attribute, ShareCount.Cell cell) {
    leftOut = leftOut == null && notesDepartures ? describe(attribute, cell) : leftOut;
  }

  public void noteGap(LabelledColumn attribute, ShareCount.Cell cell, double gap) {
    if (gap >= widestNoted && notesDepartures) {
      widestNoted = gap;
      farOff = describe(attribute, cell);
    }
  }

  private static String describe(LabelledColumn attribute, ShareCount.Cell cell) {
    BigDecimal share = BigDecimal.valueOf(cell.share()).setScale(1, RoundingMode.HALF_UP);
    return "A group has "
        + (cell.count() == 0 ? "no one" : cell.count())
        + " with "
        + attribute.name()
        + " = "
        + attribute.categories().get(cell.label())
        + ", where its share is "
        + share.stripTrailingZeros().toPlainString()
        + ".";
  }

  /** The least retention, beside the least of the bounds. */
  public Standing ofDiversity() {
    Diversity bound = retentionBound == null ? retention : retentionBound;
    return Retention.standing(retention, bound, bound);
  }

  /** The share gap, proved only if it is perfect. */
  public Standing ofProportions() {
    return new Standing(shareGap, shareGapBound, shareGapBound, shareGap < 1);
  }

  public List<Figure> list() {
    Standing least = ofDiversity();
    return List.of(
        Figure.share("retention", least.value()),
        Figure.text("retention_exact", retention.asFraction()),
        Figure.share("upper_bound", least.bound()),
        Figure.real("share_gap", shareGap),
        Figure.real("share_gap_bound", shareGapBound),
        Figure.whole("empty_pairs", emptyPairs),
        Figure.text("departure", leftOut == null ? farOff : leftOut),
        Figure.rows("by_attribute", byAttribute),
        Figure.rows("by_tags", byTags));
  }
}
