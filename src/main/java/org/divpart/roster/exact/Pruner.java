package org.divpart.roster.exact;

/**
 * What one goal or rule tells the {@link ExactSearch}. Each method may answer false only where no
 * grouping that it would accept is lost; the defaults cut nothing.
 *
 * <p>The search takes units of one kind, and groups with the same limits, to be interchangeable. It
 * also remembers the remainders that failed, so an answer must not depend on the groups before.
 */
public interface Pruner {
  Pruner NONE = new Pruner() {};

  /** How hard it is to place a unit that has this label. The hardest units are placed first. */
  default double difficulty(int feature, int label) {
    return 0;
  }

  /** Whether members without any label may fill the open groups in any way. */
  default boolean ignoresPlainMembers() {
    return false;
  }

  /** Whether the members left, whose counts are by feature and label, may fill the open groups. */
  default boolean restMayWork(long[][] rest, int members, OpenGroups open) {
    return true;
  }

  /** Whether a group whose count of a label has just risen may still be completed. */
  default boolean mayGrow(PartialGroup group, int feature, int label) {
    return true;
  }

  /** Whether a group will do as it stands. */
  default boolean accepts(PartialGroup group) {
    return true;
  }
}
