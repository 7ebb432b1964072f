package org.divpart.roster.objective;

import java.util.Arrays;
import org.divpart.support.Tolerances;

/**
 * A value that is better the lower its first cost is, then its second, and so on.
 *
 * @param costs the costs
 */
public record Costs(double... costs) implements Value {
  public double get(int index) {
    return costs[index];
  }

  @Override
  public int compare(Value other) {
    double[] others = ((Costs) other).costs;
    for (int i = 0; i < costs.length; i++) {
      if (Math.abs(costs[i] - others[i]) > Tolerances.EQUAL_COSTS * Math.min(costs[i], others[i])) {
        return costs[i] < others[i] ? 1 : -1;
      }
    }
    return 0;
  }

  @Override
  public String toString() {
    return Arrays.toString(costs);
  }
}
