/** One state of the user's work. None is ever changed, so undoing is going back to an earlier one. */
import type { Answer, NamedBytes, Note, Table } from "../core/protocol.ts";
import { includes } from "./locks.ts";
import { makingRequest } from "./request.ts";
import { Roster } from "./roster.ts";
import type { Locks, Reading, Settings } from "./settings.ts";
import type { Problem } from "./words.ts";

export interface Shown {
  answer: Answer;
  notes: Note[];
  /** The `requestOf` the work for which the groups were made. */
  madeFor: string;
  /** That for which their figures and broken rules were counted. */
  countedFor: string;
  /** The search that gave just these groups. There is none after a change by hand. */
  search: { locks: Locks; isDraft: boolean } | null;
  isByHand?: boolean;
}

/** What the last step did. */
export interface News {
  words: string[];
  /** The groups before it, as the present settings count them. */
  before: Answer | null;
  isAnUndo?: true;
}

/** How another list differs from the one that it replaced. */
export interface ListChange {
  left: string[];
  joined: number[];
  /** On each setting that no longer applies. */
  remarks: string[];
}

export interface Work {
  file: NamedBytes;
  settings: Settings;
  table: Table | null;
  /** How the table was read, which lags behind the settings until it has been read again. */
  readAs: Reading | null;
  tableNotes: Note[];
  shown: Shown | null;
  needsASearch: boolean;
  problem: Problem | null;
  news: News | null;
  listChange: ListChange | null;
  /** Whether it is as it was opened, and no groups were taken away, so that there is nothing to keep. */
  isUntouched?: boolean;
}

export function unread(file: NamedBytes, settings: Settings): Work {
  const nothingYet = {
    table: null,
    readAs: null,
    shown: null,
    problem: null,
    news: null,
    listChange: null,
  };
  return { ...nothingYet, file, settings, tableNotes: [], needsASearch: true };
}

const rosters = new WeakMap<Settings, Roster>();
const requests = new WeakMap<Roster, string>();

export function rosterOf({ table, settings }: Work): Roster | null {
  if (table && rosters.get(settings)?.table !== table) {
    rosters.set(settings, new Roster(table, settings));
  }
  return table && (rosters.get(settings) ?? null);
}

/** Equal for two states whose settings ask for the same groups. */
export function requestOf(work: Work): string {
  const roster = rosterOf(work);
  if (roster && !requests.has(roster)) {
    const request = makingRequest(work.file, roster);
    requests.set(roster, JSON.stringify([request.arguments, request.columns]));
  }
  return (roster && requests.get(roster)) ?? "";
}

/** Whether the groups were made for other settings. It is worked out, so that no step can forget it. */
export function isOlder(work: Work): boolean {
  return work.shown !== null && work.shown.madeFor !== requestOf(work);
}

export function isCounted(work: Work): boolean {
  return work.shown === null || work.shown.countedFor === requestOf(work);
}

/** What a search said of better groups still holds under more locks, but not under fewer. */
export function hasVerdicts(work: Work): boolean {
  const search = work.shown?.search;
  return !!search && !isOlder(work) && includes(work.settings.locks, search.locks);
}
