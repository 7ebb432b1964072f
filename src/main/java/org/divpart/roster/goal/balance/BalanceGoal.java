package org.divpart.roster.goal.balance;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.divpart.roster.goal.FinalGrouping;
import org.divpart.roster.goal.Goal;
import org.divpart.roster.goal.GoalInput;
import org.divpart.roster.goal.GoalReport;
import org.divpart.roster.goal.Scale;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.goal.proportions.Proportions;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.model.MemberSets;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Standing;
import org.divpart.schema.Figure;
import org.divpart.support.Prose;

/**
 * Every group should have the whole's mean and SD in some numeric columns; see {@link Balance}.
 *
 * @param name its name
 * @param numbers the columns
 */
public record BalanceGoal(String name, List<NumberColumn> numbers) implements Goal, GoalInput {
  /** A difference of a fifth of an SD is what Cohen calls a small effect. */
  private static final Scale SCALE = new Scale(false, false, 0, 0.2);

  public BalanceGoal(List<NumberColumn> numbers) {
    this("balance", numbers);
  }

  @Override
  public List<Goal> goals() {
    return numbers.isEmpty() ? List.of() : List.of(this);
  }

  @Override
  public BalanceGoal among(int[] rows) {
    return new BalanceGoal(name, numbers.stream().map(column -> column.among(rows)).toList());
  }

  @Override
  public int width() {
    return numbers.size();
  }

  @Override
  public Scale scale() {
    return SCALE;
  }

  @Override
  public List<String> columns() {
    return numbers.stream().map(NumberColumn::source).distinct().toList();
  }

  private List<Measurement> values() {
    return numbers.stream().map(NumberColumn::values).toList();
  }

  @Override
  public Goal narrowed(String other, Predicate<String> columns) {
    return new BalanceGoal(
        other, numbers.stream().filter(column -> columns.test(column.source())).toList());
  }

  /** The members who lack a number are spread evenly, so that no group's mean rests on too few. */
  @Override
  public List<Criterion> preparations(Setting setting) {
    return missing()
        .<Criterion>map(
            members ->
                Proportions.asPreparation(List.of(members), setting.rules(), setting.limits()))
        .stream()
        .toList();
  }

  Optional<MemberSets> missing() {
    List<int[]> missing =
        values().stream()
            .filter(column -> column.present() < column.members())
            .map(column -> IntStream.range(0, column.members()).filter(column::isMissing).toArray())
            .toList();
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of(new MemberSets(numbers.get(0).values().members(), missing));
  }

  @Override
  public Criterion criterion(Setting setting) {
    return new Balance(values(), setting);
  }

  @Override
  public List<Figure> figures(FinalGrouping outcome) {
    return new NumberFigures(numbers, outcome).list();
  }

  private Set<String> names() {
    return numbers.stream().map(NumberColumn::name).collect(Collectors.toSet());
  }

  /** The widest SD gap among its own columns. */
  private String sdGap(GoalReport report) {
    Set<String> own = names();
    return Prose.gap(
        report.figures().rows("by_number").stream()
            .filter(row -> own.contains(row.name()))
            .mapToDouble(row -> row.real("sd_gap"))
            .max()
            .orElse(0));
  }

  @Override
  public String state(GoalReport report) {
    double missingGap = report.figures().real("missing_gap");
    boolean someLack = values().stream().anyMatch(each -> each.present() < each.members());
    String missing =
        "The members who lack a number come first: their share gap is "
            + Prose.decimal(missingGap)
            + (missingGap < 1 ? ", which is perfect. " : ". ");
    return (someLack ? missing : "")
        + "The mean gap is "
        + Prose.gap(report.value())
        + ", and the SD gap "
        + sdGap(report)
        + ".";
  }

  @Override
  public String noneBetter() {
    return "No grouping is more alike in average and spread";
  }

  @Override
  public List<String> words(GoalReport report) {
    return List.of(
        state(report)
            + claim(report)
            + report.beside(best -> Prose.gap(best.value()) + " and " + sdGap(best))
            + cause(report));
  }

  /** Where the widest gap is, if it is wide enough to matter and that is not plain. */
  private String cause(GoalReport report) {
    String column = report.figures().text("worst_number").orElse("");
    Optional<String> outlier = report.figures().text("outlier_name");
    if (report.value() < Gaps.CLOSE
        || !names().contains(column)
        || (numbers.size() == 1 && outlier.isEmpty())) {
      return "";
    }
    return " The mean gap is widest in '"
        + column
        + "'"
        + outlier.map(member -> ", where " + member + " lies far from the rest.").orElse(".");
  }

  private static String claim(GoalReport report) {
    Standing standing = report.standing();
    if (report.isProved()) {
      return " " + report.proof();
    }
    if (standing.value() <= standing.bound() && report.keepsRules()) {
      String among = standing.value() <= standing.anyBound() ? "" : report.among();
      return " That mean gap is the least possible" + among + " (proved).";
    }
    double bound = Math.floor(1000 * standing.anyBound()) / 1000;
    return bound == 0 ? "" : " No grouping has a mean gap below " + Prose.gap(bound) + ".";
  }
}
