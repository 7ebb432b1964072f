package org.divpart.cli;

import java.io.IOException;
import org.divpart.Goals;
import org.divpart.Rules;
import org.divpart.table.columns.GroupNames;
import org.divpart.table.columns.RosterFile;

/**
 * A roster that has been read, with what the options ask of it.
 *
 * @param roster the file
 * @param groups the groups to make
 * @param goals its goals so far
 * @param rules its rules
 */
record RosterRequest(RosterFile roster, GroupNames groups, Goals.Builder goals, Rules rules) {
  /** Reads the rows of a roster whose goals have been prepared. */
  static RosterRequest read(
      RosterFile roster,
      GoalOptions columns,
      RuleOptions ruleOptions,
      GroupOptions groupOptions,
      Console console)
      throws IOException {
    ruleOptions.prepare(roster, console);
    Goals.Builder goals = columns.read(roster, console);
    GroupNames groups =
        groupOptions.groups(roster, columns.teams, ruleOptions.sections(roster), console);
    columns.teams.addTo(
        goals,
        roster,
        groups,
        console,
        fault -> {
          throw new IllegalArgumentException(fault);
        });
    return new RosterRequest(
        roster, groups, goals, ruleOptions.rules(roster, goals, groups, console));
  }
}
