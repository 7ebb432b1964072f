package org.divpart.roster.rule;

import java.util.stream.Stream;
import org.divpart.roster.model.Bonds;
import org.divpart.roster.model.Recount;

/**
 * A kind of hard rule. It is kept either by construction, through its {@link Bonds}, or by the
 * searches, if it is a {@link CountConstraint}. Every kind is listed in {@link Constraints}.
 */
public interface Constraint {
  /** What users call it. */
  String keyword();

  /** One of its rules in words. */
  String describe(Rule rule, Naming naming);

  /** Where a grouping breaks a rule, in words that name the group and the members. */
  Stream<String> breachesIn(Rule rule, Recount rows, Naming naming);

  /** Whether its rules have a {@link Rule#group}. */
  default boolean namesAGroup() {
    return false;
  }

  /** A rule with fewer members demands nothing. */
  default int leastMembers() {
    return 1;
  }

  default boolean demandsAnything(Rule rule) {
    return rule.members().length >= leastMembers();
  }

  /** Says what a rule settles before any search. */
  default void bind(Rule rule, Bonds bonds) {}

  /** Throws a {@link Conflict} if it takes no search to see that a rule cannot be kept. */
  default void refusePlainConflict(Rule rule, PlainConflicts known) {}

  /** Whether a rule on its own can be kept once the plain conflicts are ruled out. */
  default boolean hasOnlyPlainConflicts() {
    return false;
  }

  /** A bound on how many groups can hold one of a rule's members. */
  default int mostGroupsReached(Rule rule) {
    return rule.members().length;
  }
}
