package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.List;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.Prose;

/**
 * A schedule's figures and words.
 *
 * @param rounds the figures of each round, whose repeats are those of the rounds before it
 * @param repeats the sum of those
 * @param bound the repeats that no schedule avoids
 * @param mostMeetings how often the pair that meets most does
 * @param turnGap the largest distance of a member's turns in a group from their share, or NaN
 */
record ScheduleReport(
    List<Figures> rounds, long repeats, long bound, int mostMeetings, double turnGap) {
  Figures figures() {
    boolean rotates = !Double.isNaN(turnGap);
    List<String> words = new ArrayList<>();
    if (rotates) {
      words.add(
          turnGap < 1
              ? "Everyone has their share of turns in each group, to within one."
              : "At worst, a member is "
                  + Prose.decimal(turnGap)
                  + " turns from their share of a group.");
    }
    words.add(ofRepeats());
    return Figures.of(
        Figure.flag("optimal", repeats <= bound),
        Figure.whole("repeats", repeats),
        Figure.whole("repeats_bound", bound),
        Figure.whole("most_meetings", mostMeetings),
        Figure.real("turn_gap", turnGap).printedIf(rotates),
        Figure.rows("rounds", rounds),
        Figure.texts("words", words).unprinted(),
        Figure.texts(
                "warnings",
                rounds.stream()
                    .flatMap(round -> round.texts("warnings").stream())
                    .distinct()
                    .toList())
            .unprinted());
  }

  private String ofRepeats() {
    if (repeats == 0) {
      return "No two members meet twice.";
    }
    return "There "
        + (repeats == 1 ? "is " : "are ")
        + Prose.counted(repeats, "repeat")
        + ", and no pair meets more than "
        + (mostMeetings == 1 ? "once" : mostMeetings == 2 ? "twice" : mostMeetings + " times")
        + " in these rounds. "
        + (repeats <= bound
            ? "That is the fewest possible (proved)."
            : "That is not proved to be the fewest; the bound is " + Prose.number(bound) + ".");
  }
}
