package org.divpart.roster.goal.pairs;

import java.util.List;

/**
 * Pairs of members who would like to share a group, and pairs who would like not to.
 *
 * @param with the first kind, each as its two rows
 * @param notWith the second kind
 */
public record Wishes(List<int[]> with, List<int[]> notWith) {
  public static final Wishes NONE = new Wishes(List.of(), List.of());

  public int count() {
    return with.size() + notWith.size();
  }
}
