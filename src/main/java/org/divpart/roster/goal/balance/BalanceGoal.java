package org.divpart.roster.goal.balance;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.goal.FinalGrouping;
import org.divpart.roster.goal.Goal;
import org.divpart.roster.goal.GoalInput;
import org.divpart.roster.goal.GoalReport;
import org.divpart.roster.goal.Scale;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.goal.proportions.Proportions;
import org.divpart.roster.goal.proportions.ShareCount;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.model.MemberSets;
import org.divpart.roster.model.Named;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Standing;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.schema.Prose;

/**
 * Every group should have the whole's mean and SD in some numeric columns; see {@link Balance}.
 *
 * @param name its name
 * @param numbers the columns
 */
public record BalanceGoal(String name, List<Named<Measurement>> numbers)
    implements Goal, GoalInput {
  /** A difference of a fifth of an SD is what Cohen calls a small effect. */
  private static final Scale SCALE = new Scale(false, false, 0, 0.2);

  public BalanceGoal(List<Named<Measurement>> numbers) {
    this("balance", numbers);
  }

  @Override
  public List<Goal> goals() {
    return numbers.isEmpty() ? List.of() : List.of(this);
  }

  @Override
  public BalanceGoal among(int[] rows) {
    return new BalanceGoal(name, Named.map(numbers, column -> column.among(rows)));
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
    return Named.names(numbers);
  }

  @Override
  public Goal narrowed(String other, Predicate<String> columns) {
    return new BalanceGoal(other, Named.only(numbers, columns));
  }

  /** The members who lack a number are spread evenly, so that no group's mean rests on too few. */
  @Override
  public List<Criterion> preparations(Setting setting) {
    return missing()
        .<Criterion>map(
            members -> Proportions.asTieBreak(List.of(members), setting.rules(), setting.limits()))
        .stream()
        .toList();
  }

  private Optional<MemberSets> missing() {
    List<int[]> missing =
        Named.columns(numbers).stream()
            .filter(column -> column.present() < column.members())
            .map(column -> IntStream.range(0, column.members()).filter(column::isMissing).toArray())
            .toList();
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of(new MemberSets(numbers.get(0).column().members(), missing));
  }

  @Override
  public Criterion criterion(Setting setting) {
    return new Balance(Named.columns(numbers), setting.categories(), setting.limits());
  }

  @Override
  public List<Figure> figures(FinalGrouping outcome) {
    List<Figures> rows = IntStream.range(0, width()).mapToObj(each -> row(each, outcome)).toList();
    double meanGap =
        outcome.standingsOf(BalanceGoal.class).mapToDouble(Standing::value).max().orElse(0);
    double bound =
        outcome.standingsOf(BalanceGoal.class).mapToDouble(Standing::anyBound).max().orElse(0);
    double missingGap = 0;
    for (FinalGrouping.Part part : outcome.sections()) {
      Optional<MemberSets> own = part.input(BalanceGoal.class).missing();
      if (own.isPresent()) {
        missingGap =
            Math.max(missingGap, ShareCount.of(own.get(), part.rows(), part.shares()).fit().gap());
      }
    }
    return Stream.of(
            Figure.real("mean_gap", meanGap),
            Figure.real("sd_gap", sdGap(rows)),
            Figure.real("mean_gap_bound", GapBound.beside(bound, meanGap)),
            Figure.real("missing_gap", missingGap),
            Figure.rows("by_number", rows))
        .map(figure -> figure.printedIf(!numbers.isEmpty()))
        .toList();
  }

  private Figures row(int index, FinalGrouping outcome) {
    Measurement whole = numbers.get(index).column();
    List<Measurement.Moments> parts =
        outcome.sections().stream()
            .map(
                part ->
                    part.input(BalanceGoal.class)
                        .numbers
                        .get(index)
                        .column()
                        .byGroup(part.rows()::groupOf, part.groups().length))
            .toList();
    return Figures.of(
        Figure.text("name", numbers.get(index).name()).headed("number").unprinted(),
        Figure.whole("missing", whole.members() - whole.present()).headed("missing"),
        Figure.real("mean", whole.mean()).headed("mean"),
        Figure.real("sd", whole.sd()).headed("SD"),
        Figure.fine("mean_gap", most(parts, Measurement.Moments::meanGap)).headed("mean gap"),
        Figure.fine("sd_gap", most(parts, Measurement.Moments::sdGap)).headed("SD gap"),
        Figure.reals(
            "group_means",
            outcome.byGroup(parts.stream().map(Measurement.Moments::means).toList())),
        Figure.reals(
            "group_sds", outcome.byGroup(parts.stream().map(Measurement.Moments::sds).toList())));
  }

  private static <T> double most(List<T> things, ToDoubleFunction<T> figure) {
    return things.stream().mapToDouble(figure).max().orElse(0);
  }

  /** The widest SD gap among its own columns. */
  private double sdGap(List<Figures> byNumber) {
    Set<String> own = Set.copyOf(columns());
    return most(byNumber, row -> own.contains(row.name()) ? row.real("sd_gap") : 0);
  }

  private String sdGap(GoalReport report) {
    return Prose.gap(sdGap(report.figures().rows("by_number")));
  }

  @Override
  public String state(GoalReport report) {
    double missingGap = report.figures().real("missing_gap");
    boolean someLack =
        Named.columns(numbers).stream().anyMatch(each -> each.present() < each.members());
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
  public List<String> words(GoalReport report) {
    return List.of(
        state(report)
            + claim(report)
            + report.beside(best -> Prose.gap(best.value()) + " and " + sdGap(best)));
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
