package org.divpart.roster.constraints;

/**
 * A hard rule.
 *
 * @param kind what it demands
 * @param members the rows that it binds, rising and distinct
 * @param group for a pin, the group
 * @param name for a category that is never alone, what to call it
 */
public record Rule(Kind kind, int[] members, int group, String name) {
  /** What a rule demands of its members. */
  public enum Kind {
    TOGETHER,
    APART,
    PINNED,
    NEVER_ALONE
  }
}
