/** Takes up saved work again: with its own groups, counted afresh. */
import { inspected, recounted, solved } from "./answers.ts";
import type { Job } from "./job.ts";
import { bare, groupNames } from "./rounds.ts";
import type { Saved } from "./saved.ts";
import { requestOf, unread, type Work } from "./work.ts";

/** The release that saved the work may have judged a doubtful header otherwise, as the number of members shows. */
async function readAsItWas(saved: Saved, unopened: Work, job: Job): Promise<Work> {
  const work = await inspected(unopened, job);
  const { table, settings } = work;
  const members = saved.groups?.rounds[0]?.length;
  if (!table || members !== table.rows.length + (table.hasHeader ? 1 : -1)) {
    return work;
  }
  const reading = {
    ...settings.reading,
    "header-row": `${table.headerRow}`,
    "no-header": table.hasHeader,
  };
  return inspected(unread(saved.file, { ...settings, reading }), job);
}

export async function resumed(saved: Saved, unopened: Work, job: Job): Promise<Work> {
  const work = await readAsItWas(saved, unopened, job);
  if (!saved.groups || !work.table) {
    return solved(work, job);
  }
  const { names, rounds, areSolved } = saved.groups;
  const members = work.table.rows.length;
  if (
    rounds.some(
      (groupOf) => groupOf.length !== members || groupOf.some((group) => group >= names.length),
    )
  ) {
    const text = "The saved groups do not fit the saved table. “Regroup” makes new ones.";
    return { ...work, needsASearch: false, problem: { place: "table", text } };
  }
  const areOlder = saved.groups.areOlder || rounds.length !== work.settings.rounds;
  const madeFor = areOlder ? "" : requestOf(work);
  const shown = {
    answer: bare(names, rounds),
    notes: [],
    madeFor,
    countedFor: "",
    search: null,
    isByHand: !areSolved && !areOlder && rounds.length === 1,
  };
  const kept = await recounted({ ...work, shown, needsASearch: false }, job);
  if (!kept.shown || !(areSolved || areOlder)) {
    return kept;
  }
  job.show(kept);
  // Only a search gives the proofs, which hold if it finds the saved groups again, or says why it has none.
  const again = await solved(kept, job, false);
  const found = again.shown?.answer ?? shown.answer;
  if (again.problem) {
    return again.problem.isAStop ? kept : { ...again, shown: { ...kept.shown, madeFor: "" } };
  }
  if (JSON.stringify(groupNames(found)) === JSON.stringify(groupNames(shown.answer))) {
    return again;
  }
  // Format 1 does not say whether its groups are older, but another number of them shows it.
  return found.groups.length === names.length
    ? kept
    : { ...kept, shown: { ...kept.shown, madeFor: "" } };
}
