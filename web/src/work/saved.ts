/**
 * The saved work: one JSON file with the user's own file, the settings and the groups. Every later
 * release must open it, so a change to its shape takes a new version and a migration here.
 */
import * as v from "valibot";
import type { NamedBytes } from "../core/protocol.ts";
import { fromBase64, stemOf, textFile, toBase64 } from "./bytes.ts";
import { ONLY_THE_BEST } from "./goals.ts";
import { SETTINGS } from "./settings.ts";
import { hasVerdicts, isOlder, type Work } from "./work.ts";

const FORMAT = "divpart work";
const VERSION = 2;

const SAVED = v.object({
  file: v.object({ name: v.string(), base64: v.pipe(v.string(), v.transform(fromBase64)) }),
  settings: SETTINGS,
  /** The groups themselves are kept, since a later release may find others that are as good. */
  groups: v.nullable(
    v.object({
      names: v.array(v.string()),
      rounds: v.array(v.array(v.pipe(v.number(), v.integer()))),
      areSolved: v.boolean(),
      areOlder: v.boolean(),
    }),
  ),
});

export type Saved = Omit<v.InferOutput<typeof SAVED>, "file"> & { file: NamedBytes };

export function save(work: Work): NamedBytes {
  const { file, settings, shown } = work;
  const groups = shown && {
    names: shown.answer.groups,
    rounds: shown.answer.rounds.map((round) => round.groupOf),
    areSolved: hasVerdicts(work) && !shown.search?.isDraft,
    areOlder: isOlder(work),
  };
  const saved = {
    format: FORMAT,
    version: VERSION,
    file: { name: file.name, base64: toBase64(file.bytes) },
    settings,
    groups,
  };
  return textFile(`${stemOf(file.name)}.divpart`, JSON.stringify(saved));
}

export function isSaved(file: NamedBytes): boolean {
  const head = new TextDecoder().decode(file.bytes.subarray(0, 100));
  return file.name.endsWith(".divpart") || (head.startsWith("{") && head.includes(`"${FORMAT}"`));
}

/** The parts of format 1 that have changed. */
const FORMAT_1 = v.looseObject({
  settings: v.looseObject({
    enough: v.looseObject({}),
    locks: v.object({
      groupOfRow: v.record(v.string(), v.string()),
      sizes: v.array(v.object({ name: v.string(), size: v.number() })),
    }),
  }),
  groups: v.nullable(v.looseObject({})),
});

/** There, balance had no usual level, and a group was locked if all its members were. */
function fromFormat1(json: unknown): unknown {
  const { settings, groups, ...others } = v.parse(FORMAT_1, json);
  const { groupOfRow, sizes } = settings.locks;
  const held = Object.values(groupOfRow);
  const locked = sizes.filter(
    ({ name, size }) => size > 0 && held.filter((each) => each === name).length === size,
  );
  return {
    ...others,
    groups: groups && { ...groups, areOlder: false },
    settings: {
      ...settings,
      enough: { balance: ONLY_THE_BEST, ...settings.enough },
      locks: { groupOfRow, groups: locked.map(({ name }) => name) },
      present: [],
      confirmed: { names: true, namesakes: [] },
    },
  };
}

/** The work, or else why it cannot be opened. */
export function restore(file: NamedBytes): Saved | string {
  try {
    const json = JSON.parse(new TextDecoder().decode(file.bytes));
    if (json.version > VERSION) {
      return `${file.name} was saved by a later divpart. Open it with the newest page.`;
    }
    const saved = v.parse(SAVED, json.version === 1 ? fromFormat1(json) : json);
    return { ...saved, file: { name: saved.file.name, bytes: saved.file.base64 } };
  } catch {
    return `${file.name} is not whole, or is not work that this page saved.`;
  }
}
