package org.divpart.roster.goal.weights;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.goal.FinalGrouping;
import org.divpart.roster.goal.Goal;
import org.divpart.roster.goal.Scale;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.goal.balance.NumberColumn;
import org.divpart.roster.goal.categories.CategoryInput;
import org.divpart.roster.goal.totals.FormulaCriterion;
import org.divpart.roster.goal.totals.FormulaGoal;
import org.divpart.roster.model.Blocks;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Named;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.objective.Criterion;
import org.divpart.schema.Figure;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Every group should have its share of the members' weight, overall and in each category; see
 * {@link Loads}. The column of weights stands for the overall total among its columns.
 *
 * @param name its name
 * @param weights each member's weight, or null if there are none
 * @param categories the attributes and tags whose weights are shared out too
 * @param isOwn which columns belong to this goal
 * @param shares what the groups' shares are in proportion to; empty if they are equal
 */
public record WeightsGoal(
    String name,
    @Nullable NumberColumn weights,
    CategoryInput categories,
    Predicate<String> isOwn,
    double[] shares)
    implements FormulaGoal {
  /** Totals within 1% of their shares are equal enough for most purposes. */
  static final double CLOSE_ENOUGH = 0.01;

  private static final Scale SCALE = new Scale(false, false, 0, CLOSE_ENOUGH);

  /** Attributes that are to be diverse still count members, and so do the tags beside them. */
  public static WeightsGoal of(@Nullable NumberColumn weights, CategoryInput all) {
    CategoryInput own = all.areWeighed() ? all : CategoryInput.unnamed(List.of(), false);
    return new WeightsGoal("weights", weights, own, column -> true, new double[0]);
  }

  /** Refuses weights that are missing or negative, or that add up to nothing or too much. */
  public static NumberColumn checked(List<NumberColumn> columns, IntFunction<String> memberName) {
    NumberColumn column = columns.get(0);
    if (columns.size() > 1) {
      throw Refusal.of(
          "%q has %s columns; weights must be one number for each member",
          column.source(), columns.size());
    }
    double sum = 0;
    for (int row = 0; row < column.values().members(); row++) {
      double weight = column.values().value(row);
      if (!(weight >= 0)) {
        throw Refusal.of(
            "the weight of %s in %q is %s; every weight must be 0 or more",
            memberName.apply(row), column.name(), weight < 0 ? Prose.plain(weight) : "missing");
      }
      sum += weight;
    }
    if (sum == 0 || Double.isInfinite(sum)) {
      throw Refusal.of(
          "the weights in %q add up to %s; their total must be finite and above 0",
          column.name(), Prose.significant(sum));
    }
    return column;
  }

  public WeightsGoal withShares(double[] inProportionTo) {
    return new WeightsGoal(name, weights, categories, isOwn, inProportionTo);
  }

  @Override
  public List<Goal> goals() {
    return weights == null ? List.of() : List.of(this);
  }

  @Override
  public WeightsGoal among(int[] rows) {
    return weights == null
        ? this
        : new WeightsGoal(name, weights.among(rows), categories.among(rows), isOwn, shares);
  }

  @Override
  public WeightsGoal inGroups(int[] groups) {
    return shares.length == 0
        ? this
        : withShares(Arrays.stream(groups).mapToDouble(group -> shares[group]).toArray());
  }

  @Override
  public IntStream namedGroups() {
    return IntStream.range(0, Arrays.stream(shares).distinct().count() > 1 ? shares.length : 0);
  }

  @Override
  public int width() {
    return goals().size();
  }

  @Override
  public Scale scale() {
    return SCALE;
  }

  @Override
  public OptionalDouble enoughIfFollowed() {
    return OptionalDouble.of(CLOSE_ENOUGH);
  }

  @Override
  public List<String> columns() {
    return Stream.concat(
            Stream.of(Objects.requireNonNull(weights).name()),
            Named.names(categories.shared()).stream())
        .filter(isOwn)
        .distinct()
        .toList();
  }

  @Override
  public Goal narrowed(String other, Predicate<String> columns) {
    return new WeightsGoal(other, weights, categories, columns, shares);
  }

  /** First a category that everyone is in, for the overall total. */
  List<Named<Feature>> features() {
    NumberColumn column = Objects.requireNonNull(weights);
    int members = column.values().members();
    Feature everyone = new Column(new int[members], new long[] {members});
    return Stream.concat(
            Stream.of(new Named<>(column.name(), everyone)), categories.shared().stream())
        .toList();
  }

  Loads loads(List<Feature> features, SizeLimits limits, Blocks blocks) {
    double sum = Arrays.stream(shares).sum();
    double[] fractions = new double[shares.length == 0 ? limits.groups() : shares.length];
    Arrays.setAll(
        fractions, group -> shares.length == 0 ? 1.0 / fractions.length : shares[group] / sum);
    return new Loads(Objects.requireNonNull(weights).values(), features, fractions, limits, blocks);
  }

  @Override
  public Criterion criterion(Setting setting) {
    List<Feature> own = Named.columns(Named.only(features(), isOwn));
    SizeLimits limits = setting.limits();
    return new FormulaCriterion(loads(own, limits, setting.rules().blocks()));
  }

  @Override
  public List<Figure> figures(FinalGrouping outcome) {
    return new WeightFigures(this, outcome).list();
  }

  @Override
  public Stream<String> remarks(FinalGrouping outcome) {
    return weights == null
        ? Stream.of()
        : new WeightFigures(this, outcome).ofTheHeavy(weights.values());
  }

  @Override
  public String figureName() {
    return "weight gap";
  }

  @Override
  public String noneBetter() {
    return "No grouping is nearer to its shares";
  }
}
