/** The ways in: a file, pasted text, and saved work. */
import type { NamedBytes } from "../core/protocol.ts";
import { bare, inspected, type Job, reviewed, solved } from "./answers.ts";
import { textFile } from "./bytes.ts";
import { isSaved, restore, type Saved } from "./saved.ts";
import { FRESH, type Reading, type Settings } from "./settings.ts";
import type { Store } from "./store.ts";
import { settingsFor } from "./suggested.ts";
import type { Work } from "./work.ts";

export const PASTED = "pasted.txt";

const MOST_MEGABYTES = 100;

function unread(file: NamedBytes, settings: Settings): Work {
  return {
    file,
    settings,
    table: null,
    readAs: null,
    tableNotes: [],
    shown: null,
    isStale: true,
    problem: null,
  };
}

/** Reads the table, as the work's settings say, and makes groups at once. */
export function read(store: Store, work: Work): Promise<void> {
  return store.step({ ...work, isStale: true, problem: null }, async (job) => {
    const found = await inspected(work, job);
    if (found.problem || !found.table) {
      return found;
    }
    const suggested = { ...found, settings: settingsFor(found.table, work.table, work.settings) };
    job.show(suggested);
    return solved(suggested, job);
  });
}

export function openTable(
  store: Store,
  file: NamedBytes,
  reading: Partial<Reading> = {},
): Promise<void> {
  return read(store, unread(file, { ...FRESH, reading: { ...FRESH.reading, ...reading } }));
}

/** Names may stand one to a line, even as "Moss, Ada", or all in one line. Anything else is read as a file is. */
export function openPasted(store: Store, text: string): Promise<void> {
  const trimmed = text.trim();
  const list = /[\n\t]/.test(trimmed) ? text : trimmed.split(/\s*[,;]\s*/).join("\n");
  const isList = list.split(/\r?\n/).every((line) => /^[^,;|\t]*(, [^,;|\t]*)?$/.test(line));
  return openTable(store, textFile(PASTED, list), isList ? { delimiter: "tab" } : {});
}

async function resumed(saved: Saved, job: Job): Promise<Work> {
  const work = await inspected(unread(saved.file, saved.settings), job);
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
    return {
      ...work,
      problem: {
        place: "table",
        text: "The saved groups do not fit the saved table. “Regroup” makes new ones.",
      },
    };
  }
  const kept = await reviewed({ ...work, isStale: false }, bare(names, rounds), job);
  if (!areSolved) {
    return kept;
  }
  job.show(kept);
  // Only a search gives the proofs and the command, and they hold only if it finds the saved groups again.
  const again = await solved(kept, job, false);
  const found = again.shown?.answer;
  const isSame =
    JSON.stringify([found?.groups, found?.rounds.map((round) => round.groupOf)]) ===
    JSON.stringify([names, rounds]);
  return isSame && !again.problem ? again : kept;
}

export async function openFile(store: Store, chosen: File): Promise<void> {
  const refuse = (text: string): void => store.tell({ place: "start", text });
  if (chosen.size > MOST_MEGABYTES * 2 ** 20) {
    return refuse(
      `${chosen.name} is larger than this page's limit of ${MOST_MEGABYTES} MB. The divpart command takes larger files.`,
    );
  }
  const content = await chosen.arrayBuffer().catch(() => null);
  if (!content) {
    return refuse(`${chosen.name} cannot be read. If it is a folder, choose a file in it.`);
  }
  // The name is also an argument, which must not look like an option.
  const file = { name: chosen.name.replace(/^-|[/\\]/g, "_"), bytes: new Uint8Array(content) };
  if (!isSaved(file)) {
    return openTable(store, file);
  }
  const saved = restore(file);
  if (typeof saved === "string") {
    return refuse(saved);
  }
  await store.step(unread(saved.file, saved.settings), (job) => resumed(saved, job));
  store.kept = store.work;
}
