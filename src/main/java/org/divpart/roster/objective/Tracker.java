package org.divpart.roster.objective;

import java.util.List;
import java.util.Optional;
import org.divpart.roster.search.Demands;

/** One criterion's running figures for one grouping, and the demands that it makes of that. */
public interface Tracker {
  /** The criterion's value, as the grouping now stands. */
  Value value();

  /** Demands that the grouping meets, and that no grouping with a worse value does. */
  List<Demands> hold();

  /** How many things it improves, one after another: the means and then the SDs, for instance. */
  default int steps() {
    return 1;
  }

  /**
   * The share of the usual patience that a step deserves. Under 1 it is <em>slight</em>: few would
   * notice its gains.
   */
  default double importance(int step) {
    return 1;
  }

  /**
   * What to pursue next, from the grouping as it stands; nothing if this step has no more to gain.
   *
   * @param ambition how far towards the bound to set a threshold, from 0 to 1
   */
  Optional<Aim> aim(Task task, int step, double ambition);

  /** Asks the exact search for better groupings, and says whether this step has none left. */
  boolean prove(Task task, int step);

  /** Where nothing is proved, seeks gains by solving a few groups at a time. */
  default void regroup(Task task, long patience) {}

  /** Stops following the grouping. */
  default void stop() {}
}
