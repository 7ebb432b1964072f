package org.divpart.roster.goal.placement;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.goal.FinalGrouping;
import org.divpart.roster.goal.GoalReport;
import org.divpart.roster.goal.Scale;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.objective.Criterion;
import org.divpart.schema.Figure;
import org.divpart.support.Prose;

/**
 * As few members as can be should get none of their choices, then their last, and so on. Its figure
 * is the worst choice that anyone gets, from 1; none of theirs counts as one more than the last.
 *
 * @param rankings the choices
 */
public record ChoicesGoal(Rankings rankings) implements PlacementGoal {
  private static final Scale SCALE = new Scale(false, false, 1, 1);

  @Override
  public String name() {
    return "choices";
  }

  @Override
  public ChoicesGoal among(int[] rows) {
    return new ChoicesGoal(rankings.among(rows));
  }

  @Override
  public ChoicesGoal inGroups(int[] groups) {
    return new ChoicesGoal(rankings.inGroups(groups));
  }

  @Override
  public Scale scale() {
    return SCALE;
  }

  @Override
  public Criterion criterion(Setting setting) {
    return new Placements(rankings, false, setting);
  }

  /** By member: the choice that they got, from 1; 0 if they made none. */
  private int[] choicesGot(FinalGrouping outcome) {
    return IntStream.range(0, goals().isEmpty() ? 0 : rankings.members())
        .map(row -> rankings.namedAny(row) ? 1 + rankings.rank(row, outcome.groupOfRow()[row]) : 0)
        .toArray();
  }

  @Override
  public List<Figure> figures(FinalGrouping outcome) {
    boolean asked = !goals().isEmpty();
    return List.of(
        Figure.wholes("choice_counts", asked ? rankings.counts(outcome.groupOfRow()) : new int[0])
            .printedIf(asked),
        Figure.byMember("choice_ranks", choicesGot(outcome)).printedIf(asked));
  }

  @Override
  public Stream<String> remarks(FinalGrouping outcome) {
    int[] got = choicesGot(outcome);
    return IntStream.range(0, got.length)
        .filter(row -> got[row] > rankings.last())
        .mapToObj(row -> outcome.naming().member().apply(row) + " gets none of their choices");
  }

  private static String counts(GoalReport report) {
    int[] counts = report.figures().wholes("choice_counts");
    return IntStream.range(0, counts.length)
        .filter(rank -> counts[rank] > 0)
        .mapToObj(
            rank ->
                Prose.number(counts[rank])
                    + (counts[rank] == 1 ? " gets " : " get ")
                    + (rank + 1 < counts.length
                        ? "their " + Prose.ordinal(rank + 1)
                        : "none of theirs"))
        .collect(Collectors.joining(", "));
  }

  @Override
  public String state(GoalReport report) {
    return report.value() == 1
        ? "Everyone who chose gets their first choice."
        : "Choices: " + counts(report) + ".";
  }

  @Override
  public List<String> words(GoalReport report) {
    int bound = (int) report.standing().bound();
    String open =
        " That is not proved to be the best"
            + (bound == 1
                ? "."
                : "; someone must get "
                    + (bound > rankings.last()
                        ? "none of theirs."
                        : "their " + Prose.ordinal(bound) + " or worse."));
    return List.of(
        state(report)
            + (report.value() == 1 ? "" : report.isProved() ? " " + report.proof() : open)
            + report.beside(ChoicesGoal::counts));
  }
}
