package org.divpart.roster.model;

/**
 * One attribute of a roster. The arrays are shared and never changed.
 *
 * @param labels each member's label, numbered from 0 in order of first appearance
 * @param counts the members with each label, all positive
 */
public record Column(int[] labels, long[] counts) {
  public int categories() {
    return counts.length;
  }
}
