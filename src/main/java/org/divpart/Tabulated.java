package org.divpart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.roster.Answer;
import org.divpart.roster.Keeping;
import org.divpart.roster.goal.diversity.Tabulation;
import org.divpart.roster.goal.proportions.Proportions;
import org.divpart.roster.goal.proportions.ShareCount;
import org.divpart.roster.goal.proportions.ShareFit;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;

/** An answer's figures, counted afresh from the rows. */
final class Tabulated {
  /** A count this many members from its share is worth telling the user about. */
  static final double NOTABLE_GAP = 2;

  private final Goals asked;
  private final Answer answer;
  private final int[] sizes;
  private final List<AttributeSummary> byAttribute = new ArrayList<>();
  private final List<TagSummary> byTags = new ArrayList<>();
  private final List<GoalSummary> goals = new ArrayList<>();
  private final Diversity retentionBound;
  private final double shareGapBound;
  private final double missingGap;
  private Diversity retention = Diversity.exact(1, 1);
  private ShareFit fit = new ShareFit(0, 0, 1);
  private String leftOut = "";
  private String farOff = "";

  /** Only an answer that the diversity goal chose is told to depart from the proportions. */
  Tabulated(Goals asked, Answer answer, Measure measure, boolean chosen) {
    this.asked = asked;
    this.answer = answer;
    SizeLimits limits = answer.objective().limits();
    Recount rows = new Recount(answer.groupOfRow(), limits.groups());
    sizes =
        asked.attributes().isEmpty()
            ? rows.sizes()
            : rows.sizesBy(asked.attributes().get(0).column());
    Shares shares = limits.shares().orElseGet(() -> Shares.ofGroups(sizes));
    Keeping keeping = asked.keeping();
    for (Attribute attribute : asked.attributes()) {
      Tabulation tabulation = Tabulation.of(attribute.column(), rows, measure);
      ShareCount counted = count(attribute.column(), rows, shares);
      Diversity bound = Objects.requireNonNull(answer.retentionBound()).of(byAttribute.size());
      if (byAttribute.isEmpty() || Diversity.order(tabulation.retention(), retention) < 0) {
        retention = tabulation.retention();
      }
      byAttribute.add(new AttributeSummary(attribute, tabulation, bound, counted.fit().gap()));
      if (chosen && keeping.diversity()) {
        noteDepartures(attribute, counted);
      }
    }
    for (Tags tags : asked.tags()) {
      ShareFit ofTags = count(tags.sets(), rows, shares).fit();
      byTags.add(
          new TagSummary(tags.name(), tags.labels().size(), ofTags.gap(), ofTags.emptyPairs()));
    }
    missingGap =
        keeping
            .later()
            .missing()
            .map(members -> ShareCount.of(members, rows, shares).fit().gap())
            .orElse(0.0);
    retentionBound = answer.retentionBound() == null ? retention : answer.retentionBound().least();
    if (keeping.diversity()) {
      goals.add(Tally.ofDiversity(retention, retentionBound));
    }
    answer
        .standings(rows)
        .forEach(
            each ->
                goals.add(new GoalSummary(each.goal(), each.value(), each.bound(), each.proved())));
    shareGapBound =
        keeping.diversity() || keeping.categories().isEmpty()
            ? limits
                .shares()
                .map(planned -> Proportions.leastGap(keeping.categories(), planned))
                .orElse(0.0)
            : goals.get(0).bound();
  }

  private ShareCount count(Feature feature, Recount rows, Shares shares) {
    ShareCount counted = ShareCount.of(feature, rows, shares);
    fit = fit.and(counted.fit());
    return counted;
  }

  private void noteDepartures(Attribute attribute, ShareCount counted) {
    if (leftOut.isEmpty()) {
      leftOut = counted.missing().map(cell -> describe(attribute, cell)).orElse("");
    }
    if (counted.fit().gap() >= NOTABLE_GAP && counted.fit().scaledGap() == fit.scaledGap()) {
      farOff = describe(attribute, counted.furthest().orElseThrow());
    }
  }

  static String describe(Attribute attribute, ShareCount.Cell cell) {
    String share =
        BigDecimal.valueOf(cell.share())
            .setScale(1, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString();
    return "A group has "
        + (cell.count() == 0 ? "no one" : cell.count())
        + " with "
        + attribute.name()
        + " = "
        + attribute.categories().get(cell.label())
        + ", where its share is "
        + share
        + ".";
  }

  Tally tally() {
    int[] groupOfRow = answer.groupOfRow();
    return new Tally(
        sizes,
        retention,
        retentionBound,
        fit.gap(),
        shareGapBound,
        fit.emptyPairs(),
        answer.meanGapBound(),
        missingGap,
        List.copyOf(goals),
        List.copyOf(byAttribute),
        List.copyOf(byTags),
        asked.numbers().stream()
            .map(
                each ->
                    new NumberSummary(
                        each, each.measurement().byGroup(row -> groupOfRow[row], sizes.length)))
            .toList(),
        Tally.unmet(asked, groupOfRow),
        leftOut.isEmpty() ? farOff : leftOut,
        answer.note());
  }
}
