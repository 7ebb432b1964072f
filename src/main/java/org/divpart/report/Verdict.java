package org.divpart.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.divpart.Assignment;
import org.divpart.GoalSummary;
import org.divpart.Plan;
import org.divpart.Quality;
import org.divpart.Score;
import org.divpart.Wish;
import org.jspecify.annotations.Nullable;

/** How good a grouping is, goal by goal, in sentences. */
public final class Verdict {
  private Verdict() {}

  private static final int MAX_LISTED = 12;

  public static List<String> of(Assignment assignment) {
    return sentences(assignment, null);
  }

  public static List<String> of(Plan plan) {
    GoalSummary goal = plan.goals().get(0);
    List<String> sentences =
        new ArrayList<>(
            goal.name().equals("diversity") ? diversity(goal) : proportions(goal, null, true));
    addDeparture(plan, sentences);
    return sentences;
  }

  private static void addDeparture(Quality shown, List<String> sentences) {
    shown
        .departure()
        .ifPresent(line -> sentences.add(line + " To mirror the whole, use --keep proportions."));
  }

  /** For a grouping that someone already had. */
  public static List<String> of(Score score) {
    return sentences(score.given(), score.best());
  }

  /**
   * The rules that are broken and the wishes that are not met, a line for each of the first few.
   */
  public static List<String> shortfalls(Assignment shown, IntFunction<String> memberName) {
    List<String> lines = firstFew(shown.brokenRules(), rule -> "Broken: " + rule + ".");
    lines.addAll(
        firstFew(shown.unmetWishes(), wish -> "Not met: " + words(wish, memberName) + "."));
    return lines;
  }

  public static String words(Wish wish, IntFunction<String> memberName) {
    return memberName.apply(wish.member())
        + (wish.together() ? " would rather be with " : " would rather not be with ")
        + memberName.apply(wish.other());
  }

  private static <T> List<String> firstFew(List<T> all, Function<T, String> line) {
    List<String> lines = new ArrayList<>(all.stream().limit(MAX_LISTED).map(line).toList());
    if (all.size() > MAX_LISTED) {
      lines.add("And " + Words.number(all.size() - MAX_LISTED) + " more, which --json lists.");
    }
    return lines;
  }

  /** What the figures in the tables mean. */
  public static List<String> key(Assignment assignment) {
    List<String> key = new ArrayList<>();
    if (!assignment.byAttribute().isEmpty()) {
      key.add("Retention is the diversity of the worst group, as a share of the whole's.");
    }
    if (assignment.byAttribute().size() + assignment.byTags().size() > 0) {
      key.add(
          "The share gap is how many members a group is from its share of a category, at worst.");
    }
    if (!assignment.byNumber().isEmpty()) {
      key.add(
          "The mean gap and SD gap are how far a group is from the whole, at worst, in standard deviations.");
    }
    return key;
  }

  private static List<String> sentences(Assignment shown, @Nullable Assignment best) {
    List<String> sentences = new ArrayList<>();
    for (int i = 0; i < shown.goals().size(); i++) {
      GoalSummary goal = shown.goals().get(i);
      GoalSummary reached = best == null ? null : best.goals().get(i);
      sentences.addAll(
          switch (goal.name()) {
            case "diversity" -> reached == null ? diversity(goal) : diversity(goal, reached);
            case "proportions", "tags" -> proportions(goal, reached, i == 0);
            case "balance", "repeats", "wishes" ->
                List.of(LaterVerdict.of(goal, shown, reached, best));
            default ->
                throw new IllegalStateException("there are no words for the goal " + goal.name());
          });
    }
    addDeparture(shown, sentences);
    return sentences;
  }

  private static List<String> diversity(GoalSummary goal) {
    return List.of(
        "At worst, a group keeps " + Words.percent(goal.value()) + " of an attribute's diversity.",
        goal.optimal()
            ? "That is the best possible (proved optimal)."
            : "That is not proved to be the best: a better grouping could keep at most "
                + Words.percent(goal.bound())
                + ", a gain of "
                + Words.smallPercent(goal.bound() / goal.value() - 1)
                + ".");
  }

  private static List<String> diversity(GoalSummary given, GoalSummary best) {
    return List.of(
        "At worst, one of these groups keeps "
            + Words.percent(given.value())
            + " of an attribute's diversity.",
        given.optimal()
            ? "That is the best possible with these sizes (proved optimal)."
            : "With the same sizes, assign reaches "
                + Words.percent(best.value())
                + (best.optimal()
                    ? ", which is the best possible."
                    : ", and no grouping can exceed " + Words.percent(best.bound()) + "."));
  }

  private static List<String> proportions(
      GoalSummary goal, @Nullable GoalSummary best, boolean first) {
    String gap =
        (goal.name().equals("tags") ? "The tags' share gap is " : "The share gap is ")
            + Words.decimal(goal.value());
    if (goal.value() < 1) {
      return List.of(gap + ", which is perfect: every count is its share, rounded up or down.");
    }
    String where = first ? "" : " that keeps this diversity";
    String impossible = goal.bound() >= 1 ? "No grouping" + where + " is perfect (below 1)" : "";
    if (goal.optimal()) {
      return List.of(gap + ".", impossible + ", and this is the best of them (proved optimal).");
    }
    return List.of(
        gap
            + (best == null
                ? "."
                : ". With the same sizes, assign reaches " + Words.decimal(best.value()) + "."),
        impossible.isEmpty()
            ? "It is not known whether a grouping" + where + " is perfect (below 1)."
            : impossible
                + " or below "
                + Words.decimalDown(goal.bound())
                + "; this one is not proved to be the best.");
  }
}
