package org.divpart.roster.goal.categories;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.divpart.index.Diversity;
import org.divpart.roster.goal.FinalGrouping;
import org.divpart.roster.goal.Goal;
import org.divpart.roster.goal.GoalInput;
import org.divpart.roster.goal.diversity.DiversityGoal;
import org.divpart.roster.goal.diversity.Retentions;
import org.divpart.roster.goal.diversity.Tabulation;
import org.divpart.roster.goal.proportions.Proportions;
import org.divpart.roster.goal.proportions.ProportionsGoal;
import org.divpart.roster.goal.proportions.ShareCount;
import org.divpart.roster.goal.proportions.ShareFit;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.LabelledColumn;
import org.divpart.roster.model.MemberSets;
import org.divpart.roster.model.Named;
import org.divpart.roster.rule.Constraints;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.rule.Rule;
import org.divpart.schema.Figure;

/**
 * A roster's attributes and tags. Whatever the order of goals, they decide how the sizes give way
 * and what the shares are.
 *
 * @param attributes the attributes
 * @param inProportion whether those are to be in proportion, and not diverse
 * @param tags the columns of tags
 * @param hasWeights whether the members have weights
 */
public record CategoryInput(
    List<LabelledColumn> attributes,
    boolean inProportion,
    List<Named<MemberSets>> tags,
    boolean hasWeights)
    implements GoalInput {
  /** Attributes without names, for a search whose figures no one reads. */
  public static CategoryInput unnamed(List<Column> columns, boolean inProportion) {
    return new CategoryInput(
        columns.stream().map(each -> new LabelledColumn("", List.of(), -1, each)).toList(),
        inProportion,
        List.of(),
        false);
  }

  public boolean isEmpty() {
    return width() == 0;
  }

  /** Whether the attributes are to be diverse. */
  public boolean forDiversity() {
    return !inProportion && !attributes.isEmpty();
  }

  public List<Column> columns() {
    return attributes.stream().map(LabelledColumn::column).toList();
  }

  /** The attributes, and then the tags. */
  public List<Feature> features() {
    return Stream.<Feature>concat(columns().stream(), Named.columns(tags).stream()).toList();
  }

  /** Whether the goal of weights shares the categories out, so that none counts their members. */
  public boolean areWeighed() {
    return hasWeights && !forDiversity();
  }

  /** Those that are to be in proportion: the tags, and the attributes unless those are diverse. */
  public List<Named<Feature>> shared() {
    List<Named<Feature>> shared = new ArrayList<>();
    if (!forDiversity()) {
      attributes.forEach(each -> shared.add(new Named<>(each.name(), each.column())));
    }
    tags.forEach(each -> shared.add(new Named<>(each.name(), each.column())));
    return shared;
  }

  @Override
  public List<Goal> goals() {
    List<Goal> goals = new ArrayList<>();
    if (forDiversity()) {
      goals.add(
          new DiversityGoal(
              "diversity",
              attributes.stream().map(each -> new Named<>(each.name(), each.column())).toList()));
    }
    if (!shared().isEmpty() && !areWeighed()) {
      goals.add(new ProportionsGoal(inProportion ? "proportions" : "tags", shared()));
    }
    return goals;
  }

  @Override
  public CategoryInput among(int[] rows) {
    return new CategoryInput(
        attributes.stream().map(each -> each.among(rows)).toList(),
        inProportion,
        Named.map(tags, each -> each.among(rows)).stream()
            .filter(each -> each.column().categories() > 0)
            .toList(),
        hasWeights);
  }

  @Override
  public int width() {
    return attributes.size() + tags.size();
  }

  @Override
  public List<String> warnings(Naming naming) {
    return AttributeWarnings.about(attributes);
  }

  @Override
  public List<Figure> figures(FinalGrouping outcome) {
    CategoryFigures figures = new CategoryFigures(this, outcome.chosen());
    List<FinalGrouping.Part> parts = outcome.sections();
    for (int index = 0; index < attributes.size(); index++) {
      countAttribute(index, outcome, figures);
    }
    for (Named<MemberSets> column : tags) {
      List<ShareFit> fits = new ArrayList<>();
      for (FinalGrouping.Part part : parts) {
        Named.only(part.input(CategoryInput.class).tags, column.name()::equals)
            .forEach(
                own -> fits.add(ShareCount.of(own.column(), part.rows(), part.shares()).fit()));
      }
      figures.addTags(column.name(), column.column().categories(), fits);
    }
    for (FinalGrouping.Part part : parts) {
      if (part.retentionBound() instanceof Retentions bound) {
        figures.limitRetention(bound.least());
      }
      List<Feature> own = part.input(CategoryInput.class).features();
      part.limits()
          .shares()
          .ifPresent(planned -> figures.limitShareGap(Proportions.leastGap(own, planned)));
    }
    // Only the first goal's bound holds for every grouping.
    outcome.standings().entrySet().stream()
        .limit(1)
        .filter(first -> first.getKey().goal() instanceof ProportionsGoal)
        .forEach(first -> figures.limitShareGap(first.getValue().bound()));
    return figures.list();
  }

  /** Whether a quota or a minority is made up of whole categories of an attribute. */
  private static boolean countsCategories(Rule rule, LabelledColumn attribute) {
    Column column = attribute.column();
    return List.of(Constraints.NEVER_ALONE, Constraints.AT_LEAST, Constraints.AT_MOST)
            .contains(rule.kind())
        && rule.members().length
            == Arrays.stream(rule.members())
                .map(row -> column.labels()[row])
                .distinct()
                .mapToLong(label -> column.counts()[label])
                .sum();
  }

  /** Measures it in each section against that section, and reports the worst. */
  private void countAttribute(int index, FinalGrouping outcome, CategoryFigures figures) {
    List<Tabulation> counted = new ArrayList<>();
    List<Diversity> bounds = new ArrayList<>();
    double shareGap = 0;
    int worst = 0;
    // Proportions would depart from the shares too, where a rule is the cause.
    boolean isRuled =
        outcome.rules().stream().anyMatch(rule -> countsCategories(rule, attributes.get(index)));
    for (FinalGrouping.Part part : outcome.sections()) {
      LabelledColumn own = part.input(CategoryInput.class).attributes.get(index);
      Tabulation tabulation = Tabulation.of(own.column(), part.rows(), part.measure());
      counted.add(tabulation);
      worst =
          counted.get(worst).retention().exceeds(tabulation.retention())
              ? counted.size() - 1
              : worst;
      bounds.add(((Retentions) Objects.requireNonNull(part.retentionBound())).of(index));
      ShareCount shares = ShareCount.of(own.column(), part.rows(), part.shares());
      shareGap = Math.max(shareGap, shares.fit().gap());
      figures.addEmptyPairs(shares.fit().emptyPairs());
      if (!isRuled) {
        shares.missing().ifPresent(cell -> figures.noteAbsence(own, cell));
        shares.furthest().ifPresent(cell -> figures.noteGap(own, cell, shares.fit().gap()));
      }
    }
    Tabulation ofWorst = counted.get(worst);
    LabelledColumn attribute = attributes.get(index);
    figures.addAttribute(
        attribute,
        attribute.missing(),
        new Tabulation(
            outcome.byGroup(counted.stream().map(Tabulation::diversities).toList()),
            outcome.sections().get(worst).groups()[ofWorst.worstGroup()],
            ofWorst.least(),
            ofWorst.whole()),
        bounds.stream().reduce(Diversity::min).orElseThrow(),
        shareGap);
  }
}
