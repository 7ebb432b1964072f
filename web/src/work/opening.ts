/** The ways in: a file, pasted text, saved work, and a later copy of the open list. */
import type { NamedBytes } from "../core/protocol.ts";
import { finished } from "./answers.ts";
import { begun } from "./carrying.ts";
import { resumed } from "./resuming.ts";
import { isSaved, restore } from "./saved.ts";
import { FRESH, type Reading } from "./settings.ts";
import { RULES_FILE } from "./sharing.ts";
import type { Store } from "./store.ts";
import { readLater, updated } from "./updating.ts";
import { rosterOf, unread, type Work } from "./work.ts";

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
    const work = isUpdate ? updated(old, found, match) : plain;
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
