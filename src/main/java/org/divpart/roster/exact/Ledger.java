package org.divpart.roster.exact;

import java.util.Arrays;
import java.util.List;
import org.divpart.roster.model.Features;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.support.Effort;

/** The counts of an exact search, and what its pruners make of them. */
final class Ledger {
  /** Each further member of a block counts for as much as a rule, and a pin for more than all. */
  private static final double DIFFICULTY_PER_TIED_MEMBER = 100;

  private static final double DIFFICULTY_OF_A_PIN = 1e12;

  private final Units units;
  private final Features features;
  private final Pruner[] pruners;
  private final Effort effort;

  /** By feature and label: the members not yet in a group. */
  private final long[][] rest;

  /** The pruners that have a budget, and what is left of each one's. */
  private final Pruner[] budgeted;

  private final long[] budgets;

  Ledger(Units units, List<Pruner> pruners, Effort effort) {
    this.units = units;
    this.pruners = pruners.toArray(Pruner[]::new);
    this.effort = effort;
    features = units.features();
    budgeted =
        pruners.stream()
            .filter(pruner -> pruner.budget() != Pruner.NO_BUDGET)
            .toArray(Pruner[]::new);
    budgets = Arrays.stream(budgeted).mapToLong(Pruner::budget).toArray();
    rest = new long[features.size()][];
    Arrays.setAll(rest, feature -> new long[features.categories(feature)]);
    for (int kind = 0; kind < units.kinds(); kind++) {
      for (int entry = features.start(kind); entry < features.end(kind); entry++) {
        rest[features.feature(entry)][features.label(entry)] +=
            (long) units.copies(kind) * features.count(entry);
      }
    }
  }

  double difficulty(int kind) {
    double difficulty =
        DIFFICULTY_PER_TIED_MEMBER * (units.size(kind) - 1)
            + (units.pin(kind) >= 0 ? DIFFICULTY_OF_A_PIN : 0);
    for (int entry = features.start(kind); entry < features.end(kind); entry++) {
      for (Pruner pruner : pruners) {
        difficulty += pruner.difficulty(features.feature(entry), features.label(entry));
      }
    }
    return difficulty;
  }

  /** Whether single members of this kind can go anywhere, as far as every pruner is concerned. */
  boolean isFiller(int kind) {
    return features.start(kind) == features.end(kind)
        && difficulty(kind) == 0
        && Arrays.stream(pruners).allMatch(Pruner::ignoresPlainMembers);
  }

  long[] budgets() {
    return budgets;
  }

  /**
   * Pays for a complete group or, with a sign of −1, takes that back; false if a budget is spent.
   */
  boolean pay(PartialGroup group, int sign) {
    boolean affordable = true;
    for (int i = 0; i < budgets.length; i++) {
      budgets[i] -= sign * budgeted[i].cost(group);
      affordable &= budgets[i] >= 0;
    }
    return affordable;
  }

  boolean restMayWork(OpenGroups open, int members) {
    for (Pruner pruner : pruners) {
      if (!pruner.restMayWork(rest, members, open)) {
        return false;
      }
    }
    return true;
  }

  PartialGroup open(int group, int mostMembers) {
    for (long[] ofFeature : rest) {
      effort.spend(RosterWork.openGroup(ofFeature.length));
    }
    return new PartialGroup(units).as(group, Math.max(1, mostMembers));
  }

  /** Adds units, or takes them back; false if no further unit could then save the group. */
  boolean add(PartialGroup group, int kind, int copies) {
    group.add(kind, copies);
    boolean hopeful = true;
    for (int entry = features.start(kind); entry < features.end(kind); entry++) {
      int feature = features.feature(entry);
      int label = features.label(entry);
      rest[feature][label] -= (long) copies * features.count(entry);
      if (hopeful && copies > 0) {
        effort.spend(RosterWork.growGroup(rest[feature].length));
        for (int i = 0; i < pruners.length && hopeful; i++) {
          hopeful = !pruners[i].watches(feature) || pruners[i].mayGrow(group, feature, label);
        }
      }
    }
    return hopeful;
  }

  boolean accepts(PartialGroup group) {
    for (Pruner pruner : pruners) {
      if (!pruner.accepts(group)) {
        return false;
      }
    }
    return true;
  }
}
