/** Reads a later copy of the open list, so that as much as can be of the work carries over. */
import { inspected } from "./answers.ts";
import { carried, Match } from "./carrying.ts";
import { placedFirst } from "./goals.ts";
import type { Job } from "./job.ts";
import { sameRows } from "./matching.ts";
import type { Roster } from "./roster.ts";
import { groupNames } from "./rounds.ts";
import { FRESH, type Reading } from "./settings.ts";
import { rosterOf, unread, type Work } from "./work.ts";

/** The later list, which has no match if it cannot be read. */
interface Later {
  found: Work;
  match: Match | null;
}

function readAs({ file }: Work, reading: Reading, job: Job): Promise<Work> {
  return inspected(unread(file, { ...FRESH, reading }), job);
}

function matched(before: Roster, found: Work): Later {
  return { found, match: found.table && new Match(before, found, false) };
}

/** Each member or column that is found again counts for a reading, and each stranger against it. */
function fit({ match }: Later): number {
  if (!match) {
    return Number.NEGATIVE_INFINITY;
  }
  const strangers = match.stayers > 0 ? match.now.size - match.stayers : 0;
  return match.stayers + match.columns.size - strangers;
}

/** Rows that the user left out may stand elsewhere now, so they are found by their cells. */
async function leftOutAgain(old: Work, before: Roster, later: Later, job: Job): Promise<Later> {
  const whole = rosterOf(await readAs(old, { ...old.settings.reading, "skip-rows": "" }, job));
  const members = new Set(before.table.rows);
  const rows =
    whole && later.match
      ? sameRows(
          whole,
          whole.table.rows.filter((row) => !members.has(row)),
          later.match.now,
        )
      : [];
  const reading = { ...later.found.settings.reading, "skip-rows": rows.join(",") };
  return rows.length === 0 ? later : matched(before, await readAs(later.found, reading, job));
}

/** It is read as a new file would be, and as the old one was. The way that fits better wins. */
export async function readLater(old: Work, before: Roster, plain: Work, job: Job): Promise<Later> {
  const asBefore = { ...old.settings.reading, "skip-rows": "" };
  const { missing, decimal, dates, "tag-separator": separator } = asBefore;
  const asNew = { ...plain.settings.reading, missing, decimal, dates, "tag-separator": separator };
  let later = matched(before, await readAs(plain, asNew, job));
  if (JSON.stringify(asBefore) !== JSON.stringify(asNew)) {
    const other = matched(before, await readAs(plain, asBefore, job));
    later = fit(other) > fit(later) ? other : later;
  }
  return old.settings.reading["skip-rows"] ? leftOutAgain(old, before, later, job) : later;
}

function onRowsLeftOut({ before, now }: Match): string[] {
  const rows = now.settings.reading["skip-rows"];
  const remark = rows
    ? `What you left out is still left out where it is unchanged: “Leave out rows” is now ${rows}.`
    : "None of the rows that you left out was found unchanged, so all rows are read.";
  return before.settings.reading["skip-rows"] ? [remark] : [];
}

/** The groups on the screen become the present ones, from which as few as can be move. */
export function updated(old: Work, found: Work, match: Match): Work {
  const { before, now, members } = match;
  const present = (old.shown ? groupNames(old.shown.answer) : []).map((names) =>
    match.regrouped(Object.fromEntries(names.map((name, member) => [before.rowOf(member), name]))),
  );
  const [work, remarks] = carried(old, found, match, {
    present,
    order: placedFirst(old.settings.order, "moves"),
  });
  const stayers = new Set(members);
  return {
    ...work,
    listChange: {
      left: before.names.filter((_, member) => members[member] === -1),
      joined: [...now.table.rows.keys()].filter((member) => !stayers.has(member)),
      remarks: [...remarks, ...onRowsLeftOut(match)],
    },
  };
}
