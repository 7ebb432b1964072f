package org.divpart.cli;

import org.divpart.Assignment;
import org.divpart.Divpart;
import org.divpart.Goals;
import org.divpart.Options;
import org.divpart.Rules;
import org.divpart.Schedule;
import org.divpart.table.columns.GroupNames;

/**
 * What the options ask of a roster that has been read.
 *
 * @param groups the groups to make
 * @param asFit whether their number is only what the sizes suggest, and the core is to choose it
 * @param goals its goals so far
 * @param rules its rules so far
 * @param options the sizes, the seed and the effort
 */
record RosterRequest(
    GroupNames groups, boolean asFit, Goals.Builder goals, Rules.Builder rules, Options options) {
  Assignment assign(Goals built, Console console) {
    Assignment assignment =
        console.solve(
            () ->
                asFit
                    ? Divpart.assign(built, rules.build(), options)
                    : Divpart.assign(built, groups.count(), rules.build(), options));
    assignment.warnings().forEach(console::note);
    return assignment;
  }

  Schedule schedule(Goals built, Console console) {
    Schedule schedule =
        console.solve(
            () ->
                asFit
                    ? Divpart.schedule(built, rules.build(), options)
                    : Divpart.schedule(built, groups.count(), rules.build(), options));
    schedule.figures().texts("warnings").forEach(console::note);
    return schedule;
  }

  /** What a table says of a member's group; nothing for one who is absent. */
  String cell(int group) {
    return group < 0 ? "" : groups.nameOf(group);
  }
}
