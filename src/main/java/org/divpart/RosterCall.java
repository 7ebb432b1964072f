package org.divpart;

import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.run.RosterRun;
import org.divpart.roster.run.ScheduleRun;
import org.divpart.roster.run.SizeRule;
import org.divpart.schema.Figures;
import org.divpart.support.Effort;
import org.divpart.support.Prose;

/** What {@code assign}, {@code schedule} or {@code score} was asked, on its way to the engine. */
record RosterCall(Goals goals, Rules rules, Options options) {
  /** Refuses the goals of a schedule. */
  RosterCall withoutRounds() {
    if (goals.rota().rounds() > 0) {
      throw new IllegalArgumentException("the goals have rounds, which only a schedule plans");
    }
    return this;
  }

  /** What it may spend if there is no time limit. */
  long defaultWork() {
    return goals.rota().rounds() > 0
        ? ScheduleRun.defaultWork(goals.list(), goals.rota(), rules.sections())
        : RosterRun.defaultWork(goals.list(), rules.sections());
  }

  Effort start() {
    return options.start(defaultWork());
  }

  RosterCall withSizes(Sizes sizes) {
    return new RosterCall(goals, rules, options.withSizes(sizes));
  }

  /** Under weights, only sizes that were asked for in members bind. */
  private SizeRule sizes() {
    SizeRule asked = options.sizesOfRoster();
    // Sections refuse a share for each group, and know that by its giving way.
    boolean isRefused = asked.listsGroups() && rules.sections() != null;
    return goals.list().hasWeights() && !asked.isBinding() && asked.range() == null && !isRefused
        ? asked.freed()
        : asked;
  }

  Figures assign(int groups, Effort effort) {
    SizeRule sizes = sizes();
    // Bad sizes are named before a pin to no group.
    sizes.limitsOf().apply(goals.members(), groups);
    RosterRun run = run(groups, true, effort);
    Sizes evenIfItCanBe = Sizes.evenWithin(1, goals.members());
    Iterator<Sizes> instead =
        !options.sizes().orElse(evenIfItCanBe).equals(evenIfItCanBe)
            ? Collections.emptyIterator()
            : LockedSizes.around(run.rules(), goals.members(), groups, rules.sections() != null);
    while (true) {
      try {
        return recorded(run.assign(sizes, groups, rules.sections()), groups);
      } catch (Conflict conflict) {
        if (!conflict.isProved() || !instead.hasNext()) {
          throw conflict;
        }
        sizes = instead.next().rule(true);
      }
    }
  }

  /** Takes any groupings that are known to keep the rules and the sizes, by who is absent. */
  Figures schedule(int groups, Map<BitSet, int[]> known, Effort effort) {
    ScheduleRun rounds =
        new ScheduleRun(run(groups, true, effort), goals.rota(), sizes(), groups, rules.sections());
    return recorded(rounds.plan(known), groups);
  }

  /** The figures of the given grouping, and then those of the best with its sizes. */
  List<Figures> score(int[] groupOfRow, int groups, Effort effort) {
    return run(groups, false, effort).score(groupOfRow, groups, rules.sections()).stream()
        .map(each -> recorded(each, groups))
        .toList();
  }

  private RosterRun run(int groups, boolean choicesMustBeThere, Effort effort) {
    List<String> names = goals.groupNames(groups, choicesMustBeThere);
    return new RosterRun(
        goals.list().withShares(options.sizes().map(Sizes::proportions).orElse(new double[0])),
        rules.checkedFor(goals.members(), groups),
        rules.naming().withGroupNames(names),
        options.measureOfRoster(),
        options.seed(),
        effort);
  }

  /** Adds what the figures were made with. */
  Figures recorded(Figures figures, int groups) {
    return Provenance.add(figures, options, inWords(groups));
  }

  String inWords(int groups) {
    return Stream.of(Prose.counted(groups, "group"), goals.inWords(), rules.inWords())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
