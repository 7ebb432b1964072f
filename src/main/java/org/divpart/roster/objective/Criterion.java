package org.divpart.roster.objective;

import java.util.List;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.Units;
import org.jspecify.annotations.Nullable;

/**
 * One goal, for one roster and its size limits. The default bound and pruner claim nothing, so a
 * new criterion can lose a proof but cannot fake one.
 */
public interface Criterion {
  /** What it counts. Members who agree in all of these are interchangeable to it. */
  List<? extends Feature> features();

  /** The value of a grouping, counted afresh from the rows. A closed group counts in nothing. */
  Value value(Recount rows);

  /** Starts following a grouping whose units have this criterion's features. */
  Tracker track(Grouping grouping);

  /** A value that no grouping within the limits and the rules beats. */
  default Value bound() {
    return Value.UNBOUNDED;
  }

  /**
   * Pruners that keep every grouping that is as good as a value, given a bound that none beats.
   * Without a bound they may keep fewer, so as to let no worse one by: such serve to find a gain in
   * a later goal, but not to prove it.
   */
  default List<Pruner> holding(Units units, Value reached, @Nullable Value bound) {
    return List.of();
  }

  /** The figure of a value or a bound, for the listener who hears of progress. */
  default double figure(Value value) {
    return ((Costs) value).get(0);
  }

  /** Whether the answer lists it among its goals. No proof may rest on one that is not listed. */
  default boolean isGoal() {
    return false;
  }

  /** What chooses among the groupings that are equal in it, before any later goal does. */
  default List<Criterion> safeguards() {
    return List.of();
  }

  /** What chooses among the groupings that are equal in it, once all goals are settled. */
  default List<Criterion> tieBreaks() {
    return List.of();
  }

  /** The same, for what is settled before the sizes are evened out. */
  default List<Criterion> firstTieBreaks() {
    return List.of();
  }

  /** The same, for what is settled after all the ties of the sizes and the categories. */
  default List<Criterion> lastTieBreaks() {
    return List.of();
  }

  /** A goal's figure, beside the bound that its search proved, if any. */
  default Standing standing(Recount rows, @Nullable Value bound) {
    throw new UnsupportedOperationException("a tie-break has no standing");
  }

  /**
   * The same goal, to which all groupings that reach this level of its figure are equally good. Its
   * bounds are still those of the figure itself.
   */
  default Criterion upTo(double enough) {
    throw new UnsupportedOperationException("a tie-break has no level");
  }
}
