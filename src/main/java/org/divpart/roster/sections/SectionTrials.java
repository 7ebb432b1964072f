package org.divpart.roster.sections;

import java.util.List;
import java.util.Optional;
import org.divpart.roster.feasibility.Feasibility;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.PlainConflicts;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.jspecify.annotations.Nullable;

/** Tries whether a section can keep its rules in groups of some sizes, with no regard to goals. */
final class SectionTrials {
  /** Of the effort that is left, what one trial may take. */
  private static final double SHARE_FOR_A_TRIAL = 0.1;

  private final int[] sectionOfGroup;
  private final List<Section> sections;
  private final Effort effort;
  private @Nullable Conflict first;
  private int refusals;

  /**
   * Gives each section the groups that its members are pinned to.
   *
   * @throws Conflict if a rule puts members of two sections in one group
   */
  SectionTrials(Sections whole, int groups, Effort effort) {
    sectionOfGroup = whole.ofPinnedGroups(groups);
    sections = whole.withGroups(sectionOfGroup);
    this.effort = effort;
  }

  /** The section of each pinned group; the others are {@link Sections#OPEN}. */
  int[] ofPinnedGroups() {
    return sectionOfGroup.clone();
  }

  /** A section whose only groups so far are the pinned ones. */
  Section section(int index) {
    return sections.get(index);
  }

  /**
   * False only if the rules are proved impossible in these groups, of which the pinned come first.
   *
   * @throws Conflict if no groups at all could keep them
   */
  boolean mayWork(int index, SizeLimits limits) {
    Section section = sections.get(index);
    if (section.rules().isEmpty()) {
      return true;
    }
    effort.spend(RosterWork.makeRuledUnits(limits.members()));
    RuleSet rules = new RuleSet(limits.members(), section.rules());
    if (section.groups().length > limits.groups()) {
      return refuse(
          section,
          Conflict.impossible(
              "pins or locks name "
                  + section.groups().length
                  + " groups, but there are only "
                  + limits.groups()));
    }
    try {
      PlainConflicts.refuseWhateverTheSizes(rules, limits.members(), section.naming());
    } catch (Conflict conflict) {
      throw conflict.in(section.name());
    }
    try {
      SplitMix random = new SplitMix(1);
      Units units = rules.units(List.of(), random);
      Feasibility search = new Feasibility(units, rules, section.naming(), random, effort);
      effort.withShare(SHARE_FOR_A_TRIAL, () -> search.within(limits));
      return true;
    } catch (Conflict conflict) {
      return !conflict.isProved() || refuse(section, conflict);
    }
  }

  private boolean refuse(Section section, Conflict conflict) {
    first = first == null ? conflict.in(section.name()) : first;
    refusals++;
    return false;
  }

  /** Why no way to share the groups works, after all were tried; nothing if no rule is to blame. */
  Optional<Conflict> conflict() {
    String others = refusals > 1 ? "; no other sharing of the groups among sections works" : "";
    return Optional.ofNullable(first).map(each -> new Conflict(each.getMessage() + others, true));
  }

  /** Counts some work of the search for a sharing, and ends that search if none is left. */
  void spend(long work) {
    if (!effort.spend(work)) {
      throw new Conflict(
          "none found within the limit: there may be a way to share the groups among the sections that keeps every rule, so try a longer time limit",
          false);
    }
  }
}
