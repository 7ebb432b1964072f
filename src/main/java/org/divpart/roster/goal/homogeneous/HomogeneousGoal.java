package org.divpart.roster.goal.homogeneous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.divpart.roster.goal.FinalGrouping;
import org.divpart.roster.goal.Goal;
import org.divpart.roster.goal.Scale;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.goal.totals.FormulaCriterion;
import org.divpart.roster.goal.totals.FormulaGoal;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.rule.Naming;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.Prose;

/**
 * The members of each group should be alike in some columns; see {@link Spread}.
 *
 * @param name its name
 * @param traits the columns
 */
public record HomogeneousGoal(String name, List<Trait> traits) implements FormulaGoal {
  /** With a quarter of the variation left, a group's SD is half of the whole's. */
  private static final Scale SCALE = new Scale(false, false, 0, 0.25);

  /** Each group's values are put into words for up to so many groups and columns together. */
  private static final int MOST_TOLD = 20_000;

  public HomogeneousGoal(List<Trait> traits) {
    this("homogeneous", traits);
  }

  @Override
  public List<Goal> goals() {
    return traits.isEmpty() ? List.of() : List.of(this);
  }

  @Override
  public HomogeneousGoal among(int[] rows) {
    return new HomogeneousGoal(name, traits.stream().map(trait -> trait.among(rows)).toList());
  }

  @Override
  public int width() {
    return traits.size();
  }

  @Override
  public Scale scale() {
    return SCALE;
  }

  @Override
  public List<String> columns() {
    return traits.stream().map(Trait::source).distinct().toList();
  }

  @Override
  public Goal narrowed(String other, Predicate<String> columns) {
    return new HomogeneousGoal(
        other, traits.stream().filter(trait -> columns.test(trait.source())).toList());
  }

  @Override
  public Criterion criterion(Setting setting) {
    return new FormulaCriterion(new Spread(traits, setting.limits()));
  }

  @Override
  public List<Figure> figures(FinalGrouping outcome) {
    List<int[]> groups = traits.isEmpty() ? List.of() : outcome.rowsByGroup();
    List<int[]> open = groups.stream().filter(rows -> rows.length > 0).toList();
    boolean tellsGroups = (long) groups.size() * traits.size() <= MOST_TOLD;
    double[] sumOfSection = new double[outcome.sections().size()];
    List<Figures> rows = new ArrayList<>();
    for (int index = 0; index < traits.size(); index++) {
      double worst = 0;
      for (int section = 0; section < sumOfSection.length; section++) {
        FinalGrouping.Part part = outcome.sections().get(section);
        Trait own = part.input(HomogeneousGoal.class).traits.get(index);
        double spread = new Spread(List.of(own), part.limits()).figureOf(part.rows());
        sumOfSection[section] += spread;
        worst = Math.max(worst, spread);
      }
      Trait trait = traits.get(index);
      long missing = missingIn(trait, IntStream.range(0, trait.members()));
      rows.add(
          Figures.of(
              Figure.text("name", trait.name()).headed("alike in").unprinted(),
              Figure.text("kind", trait instanceof NumberTrait ? "number" : "category")
                  .headed("as a"),
              Figure.whole("missing", missing).headed("missing"),
              Figure.share("spread", worst).headed("spread"),
              Figure.text("words", trait.describe(open)).unprinted(),
              Figure.texts(
                      "group_values",
                      groups.stream()
                          .filter(own -> tellsGroups)
                          .map(own -> valuesOf(trait, own))
                          .toList())
                  .unprinted()));
    }
    double spread = Arrays.stream(sumOfSection).max().orElseThrow() / Math.max(1, traits.size());
    return List.of(
        Figure.real("spread", spread).printedIf(!rows.isEmpty()),
        Figure.rows("by_homogeneous", rows).printedIf(!rows.isEmpty()));
  }

  private static String valuesOf(Trait trait, int[] rows) {
    long missing = missingIn(trait, Arrays.stream(rows));
    String values = trait.valuesOf(rows);
    return missing == 0
        ? values
        : (values.isEmpty() ? "" : values + "; ") + missing + " with no value";
  }

  private static long missingIn(Trait trait, IntStream rows) {
    return rows.filter(row -> trait.axis(row) == Trait.MISSING).count();
  }

  @Override
  public List<String> warnings(Naming naming) {
    return traits.stream()
        .filter(trait -> trait.axes() == trait.members() && trait.axes() > 1)
        .map(
            trait ->
                Prose.fill(
                    "No two members have the same value in %q, so no group can be alike in it.",
                    trait.name()))
        .toList();
  }

  @Override
  public String figureName() {
    return "spread within the groups";
  }

  @Override
  public String noneBetter() {
    return "No grouping has members more alike";
  }
}
