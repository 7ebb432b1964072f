/** The ways in: a file, pasted text, saved work, and a later copy of the open list. */
import type { NamedBytes } from "../core/protocol.ts";
import { finished, inspected, recounted, solved } from "./answers.ts";
import { begun, carried } from "./carrying.ts";
import type { Job } from "./job.ts";
import { bare, groupNames } from "./rounds.ts";
import { isSaved, restore, type Saved } from "./saved.ts";
import { FRESH, type Reading } from "./settings.ts";
import { RULES_FILE } from "./sharing.ts";
import type { Store } from "./store.ts";
import { readLater } from "./updating.ts";
import { requestOf, rosterOf, unread, type Work } from "./work.ts";

const MOST_MEGABYTES = 100;

/** What to do with the open work. Unless the user has said, it is updated if the members are mostly its own. */
export type Intent = "afresh" | "update" | "either";

function areTheSame(one: NamedBytes, other: NamedBytes): boolean {
  return (
    one.bytes.length === other.bytes.length &&
    one.bytes.every((byte, place) => byte === other.bytes[place])
  );
}

export function openTable(
  store: Store,
  file: NamedBytes,
  reading: Partial<Reading>,
  intent: Intent,
): Promise<void> {
  const plain = unread(file, { ...FRESH, reading: { ...FRESH.reading, ...reading } });
  const old = store.work;
  const before = old && rosterOf(old);
  if (
    !old ||
    !before ||
    intent === "afresh" ||
    (intent === "either" && (old.isUntouched || areTheSame(old.file, file)))
  ) {
    return store.step(plain);
  }
  return store.step(old, async (waiting, job) => {
    const { found, match } = await readLater(old, before, plain, job);
    if (intent === "update" && !match) {
      if (store.work === waiting) {
        store.undo();
        store.tell({ place: "start", text: `${file.name} was not taken. ${found.problem?.text}` });
      }
      return old;
    }
    const isUpdate =
      match && (intent === "update" || 2 * match.stayers > Math.max(before.size, match.now.size));
    const work = isUpdate ? carried(old, found, match, true) : plain;
    job.show(work);
    return finished(work, job);
  });
}

/** Takes the file of the open work as if nothing had been open. */
export function startAfresh(store: Store, work: Work): Promise<void> {
  return store.step(
    begun({
      ...unread(work.file, { ...FRESH, reading: work.settings.reading }),
      table: work.table,
      readAs: work.readAs,
      tableNotes: work.tableNotes,
    }),
  );
}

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

async function resumed(saved: Saved, unopened: Work, job: Job): Promise<Work> {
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

export async function openFile(store: Store, chosen: File, intent: Intent): Promise<void> {
  const refuse = (text: string): void => store.tell({ place: "start", text });
  if (chosen.size > MOST_MEGABYTES * 2 ** 20) {
    return refuse(
      `${chosen.name} is larger than this page's limit of ${MOST_MEGABYTES} MB. The divpart command takes larger files.`,
    );
  }
  if (chosen.name.startsWith(RULES_FILE)) {
    return refuse(
      `${chosen.name} holds the rules for a command, and no members. Open your list or your saved work.`,
    );
  }
  const content = await chosen.arrayBuffer().catch(() => null);
  if (!content) {
    return refuse(`${chosen.name} cannot be read. If it is a folder, choose a file in it.`);
  }
  // The name is also an argument, which must not look like an option.
  const file = { name: chosen.name.replace(/^-|[/\\]/g, "_"), bytes: new Uint8Array(content) };
  if (!isSaved(file)) {
    return openTable(store, file, {}, intent);
  }
  const saved = restore(file);
  if (typeof saved === "string" || intent === "update") {
    return refuse(
      typeof saved === "string"
        ? saved
        : `${file.name} is saved work. Open it first, and then update it with the new list.`,
    );
  }
  const work = unread(saved.file, saved.settings);
  const opening = store.step(work, (given, job) => resumed(saved, given, job));
  store.keep(work);
  await opening;
}
