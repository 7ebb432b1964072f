package org.divpart;

import java.util.List;
import java.util.stream.Stream;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.Prose;

/** Several rounds of groups, planned together so that as few pairs as can be meet again. */
public final class Schedule {
  private final Figures figures;

  /** For divpart's own front ends. */
  public Schedule(Figures figures) {
    this.figures = figures;
  }

  /** Every figure by its name in the JSON and in C. */
  public Figures figures() {
    return figures;
  }

  /**
   * Each round. An absent member's group is −1, and its repeats are those of the rounds before it.
   */
  public List<Assignment> rounds() {
    List<Figure> record = Stream.of("version", "seed", "options").map(figures::get).toList();
    return figures.rows("rounds").stream().map(round -> new Assignment(round.and(record))).toList();
  }

  /** The pairs who share a group, once for each earlier round in which they did. */
  public long repeats() {
    return figures.whole("repeats");
  }

  /** The repeats that no schedule with these sizes avoids. */
  public long repeatsBound() {
    return figures.whole("repeats_bound");
  }

  /** What it was made with. */
  public Provenance provenance() {
    return Provenance.in(figures);
  }

  /** Whether the repeats are proved to be the fewest. */
  public boolean optimal() {
    return figures.flag("optimal");
  }

  /** In how many rounds the pair that meets most does. */
  public int mostMeetings() {
    return (int) figures.whole("most_meetings");
  }

  /**
   * The largest distance of a member's turns in a group from their share; below 1 it is perfect.
   * NaN unless the groups rotate.
   */
  public double turnGap() {
    return figures.real("turn_gap");
  }

  @Override
  public String toString() {
    return Prose.fill(
        "Schedule[rounds=%s, repeats=%s, repeatsBound=%s]",
        figures.rows("rounds").size(), repeats(), repeatsBound());
  }
}
