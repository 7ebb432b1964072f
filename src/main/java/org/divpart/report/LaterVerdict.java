package org.divpart.report;

import org.divpart.Assignment;
import org.divpart.GoalSummary;
import org.jspecify.annotations.Nullable;

/** A sentence or two on the goals that follow the categories: numbers, repeats and wishes. */
final class LaterVerdict {
  private LaterVerdict() {}

  /** For a grouping that someone had, it also says what assign reaches. */
  static String of(
      GoalSummary goal,
      Assignment shown,
      @Nullable GoalSummary reached,
      @Nullable Assignment best) {
    boolean isFirst = shown.goals().get(0).name().equals(goal.name());
    String among = isFirst ? "" : " without losing in an earlier goal";
    long value = Math.round(goal.value());
    String bound = Words.number(Math.round(goal.bound()));
    String beside =
        reached == null || best == null || goal.optimal()
            ? ""
            : " With the same sizes, assign reaches "
                + (goal.name().equals("balance")
                    ? Words.gap(best.meanGap()) + " and " + Words.gap(best.sdGap())
                    : Words.number(Math.round(reached.value())))
                + ".";
    String proved = "That is the best possible" + among + " (proved).";
    return switch (goal.name()) {
          case "balance" -> balance(goal, shown, among, proved);
          case "repeats" ->
              value == 0
                  ? "No two members have been together before."
                  : Words.counted(value, "pair")
                      + (value == 1 ? " meets" : " meet")
                      + " again. "
                      + (goal.optimal()
                          ? proved
                          : "That is not proved to be the fewest; the bound is " + bound + ".");
          default ->
              shown.unmetWishes().isEmpty()
                  ? "Every wish is met."
                  : "Wishes met: "
                      + Words.number(value)
                      + " of "
                      + Words.number(value + shown.unmetWishes().size())
                      + ". "
                      + (goal.optimal()
                          ? proved
                          : "That is not proved to be the most; the bound is " + bound + ".");
        }
        + beside;
  }

  private static String balance(GoalSummary goal, Assignment shown, String among, String proved) {
    boolean someLack = shown.byNumber().stream().anyMatch(column -> column.missing() > 0);
    String gaps =
        (someLack
                ? "The members who lack a number come first: their share gap is "
                    + Words.decimal(shown.missingGap())
                    + (shown.missingGap() < 1 ? ", which is perfect. " : ". ")
                : "")
            + "The mean gap is "
            + Words.gap(goal.value())
            + ", and the SD gap "
            + Words.gap(shown.sdGap())
            + ". ";
    if (goal.optimal()) {
      return gaps + proved;
    }
    if (goal.value() <= goal.bound() && shown.brokenRules().isEmpty()) {
      return gaps
          + "That mean gap is the least possible"
          + (goal.value() <= shown.meanGapBound() ? "" : among)
          + " (proved).";
    }
    double bound = Math.floor(1000 * shown.meanGapBound()) / 1000;
    return bound == 0
        ? gaps.strip()
        : gaps + "No grouping has a mean gap below " + Words.gap(bound) + ".";
  }
}
