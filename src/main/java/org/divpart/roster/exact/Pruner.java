package org.divpart.roster.exact;

/**
 * What one goal or rule tells the {@link ExactSearch}. Each method may answer false only where no
 * grouping that it would accept is lost; the defaults cut nothing.
 *
 * <p>The search takes units of one kind to be interchangeable, and groups with the same limits too
 * unless a pruner tells them apart. It also remembers the remainders that failed, so an answer must
 * not depend on the groups before. A goal that is a sum over the groups gives each a cost instead,
 * and all of them a budget.
 */
public interface Pruner {
  long NO_BUDGET = Long.MAX_VALUE;

  /** Whether it matters to it which group is which. */
  default boolean tellsGroupsApart() {
    return false;
  }

  /** How much of a group a unit of a kind fills. Backtracking places the bulkiest first. */
  default double bulk(int kind) {
    return 0;
  }

  /** Whether members without any label may fill the open groups in any way. */
  default boolean ignoresPlainMembers() {
    return false;
  }

  /** Whether the members who are not yet placed may fill the open groups. */
  default boolean restMayWork(PartialGroup placed, OpenGroups open) {
    return true;
  }

  /** Whether {@link #mayGrow} is to be asked about this feature's labels. */
  default boolean watches(int feature) {
    return false;
  }

  /** Whether a group whose count of a label has just risen may still be completed. */
  default boolean mayGrow(PartialGroup group, int feature, int label) {
    return true;
  }

  /** Whether a group will do as it stands. */
  default boolean accepts(PartialGroup group) {
    return true;
  }

  /** What the groups' costs may add up to. */
  default long budget() {
    return NO_BUDGET;
  }

  /** The cost of a group that it accepts; never negative. */
  default long cost(PartialGroup group) {
    return 0;
  }

  /** For one that is not pairwise: a cost that the group will have, whoever else joins it. */
  default long sunkCost(PartialGroup group) {
    return 0;
  }

  /** The costs of any two groupings differ by a multiple of this. */
  default int costStep() {
    return 1;
  }

  /**
   * Whether a group costs at least what its units cost alone, plus what each two of them cost
   * beyond that as a pair. That part, which may be negative, must be the same in every group.
   */
  default boolean isPairwise() {
    return false;
  }
}
