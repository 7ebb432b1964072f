/** One state of the user's work. None is ever changed, so undoing is going back to an earlier one. */
import type { Answer, Line, NamedBytes, Table } from "../core/protocol.ts";
import type { Reading, Settings } from "./settings.ts";
import type { Problem } from "./words.ts";

export interface Shown {
  answer: Answer;
  notes: string[];
  /** What gives the same groups; null if they were changed by hand, or are a draft. */
  command: { line: string; rules: NamedBytes[] } | null;
  /** False for groups that were only measured, so that no search says whether better ones exist. */
  wasSearched: boolean;
  /** The last change by hand, and the goals' lines before it. */
  change: { words: string; before: Line[] } | null;
}

export interface Work {
  file: NamedBytes;
  settings: Settings;
  table: Table | null;
  /** How the table was read, which lags behind the settings until it has been read again. */
  readAs: Reading | null;
  tableNotes: string[];
  shown: Shown | null;
  /** Whether the settings have changed since the groups were made. */
  isStale: boolean;
  problem: Problem | null;
}
