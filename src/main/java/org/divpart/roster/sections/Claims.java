package org.divpart.roster.sections;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Which sections want which groups.
 *
 * @param list the claims, from the strongest
 * @param areStanding whether the sections hold those groups now, and should keep them if they can
 */
public record Claims(List<Claim> list, boolean areStanding) {
  public static final Claims NONE = new Claims(List.of(), false);

  record Claim(int group, int section) {}

  /** From the group that each member wants, or −1. */
  public static Claims of(Sections sections, int[] groupOfRow, int groups, boolean areStanding) {
    Map<Claim, Integer> strengths = new LinkedHashMap<>();
    for (int row = 0; row < groupOfRow.length; row++) {
      if (groupOfRow[row] >= 0 && groupOfRow[row] < groups) {
        strengths.merge(
            new Claim(groupOfRow[row], sections.column().labels()[row]), 1, Integer::sum);
      }
    }
    return new Claims(
        strengths.entrySet().stream()
            .sorted(Map.Entry.<Claim, Integer>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList(),
        areStanding);
  }

  /** How many groups each section holds now, if that accounts for all of them. */
  Optional<int[]> standingCounts(int sections, int groups) {
    int[] counts = new int[sections];
    BitSet held = new BitSet();
    for (Claim claim : list) {
      counts[claim.section] += held.get(claim.group) ? 0 : 1;
      held.set(claim.group);
    }
    return areStanding && held.cardinality() == groups ? Optional.of(counts) : Optional.empty();
  }
}
