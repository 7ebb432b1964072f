package org.divpart.roster.criteria.diversity;

import java.util.Arrays;
import org.divpart.index.Diversity;

/**
 * A grouping that keeps every rule.
 *
 * @param groupOfUnit the group of each unit
 * @param retentions the retention of each attribute
 */
public record Candidate(int[] groupOfUnit, Diversity[] retentions) {
  public Diversity least() {
    return rising(retentions)[0];
  }

  /**
   * Positive if this has the greater least retention or, that being equal, the greater next one.
   */
  public int compare(Diversity[] others) {
    return Arrays.compare(rising(retentions), rising(others), Diversity::compare);
  }

  private static Diversity[] rising(Diversity[] categories) {
    Diversity[] sorted = categories.clone();
    Arrays.sort(sorted, Diversity::order);
    return sorted;
  }
}
