/** What passes between the page and the Java core. The classes in web/java write these shapes. */
import type { Use } from "../work/uses.ts";

export interface NamedBytes {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export interface Column {
  letter: string;
  title: string;
  /** What to call it in an argument. */
  argument: string;
  /** The use that the core suggests. */
  use: Use;
  isUnique: boolean;
  /** Its categories or tags; none if they are too many to choose from. */
  labels: string[];
  cells: string[];
}

export interface Table {
  sheets: string[];
  sheet: string;
  delimiter: string;
  headerRow: number;
  hasHeader: boolean;
  /** Each member's row in the file. */
  rows: number[];
  columns: Column[];
}

export interface Line {
  goal: string;
  reached: string;
  verdict: string;
  value: number;
}

export interface Round {
  /** By member; -1 for one who is absent. */
  groupOf: number[];
  lines: Line[];
  makeUp: { column: string; byGroup: string[] }[];
  times: string[][];
  broken: { text: string; members: number[]; groups: string[] }[];
  remarks: string[];
  trades: { short: string; spare: string; enough: number }[];
}

export interface Answer {
  groups: string[];
  rounds: Round[];
  ofSchedule: string[];
}

export interface Results {
  inspect: Table;
  solve: Answer;
  review: Answer;
  write: object;
  quote: object;
  split: { report: string };
}

export type Verb = keyof Results;

/** An option's keyword in the core's table, and then its values. */
export type Entry = string[];

export interface Request<V extends Verb = Verb> {
  verb: V;
  arguments: Entry[];
  files?: NamedBytes[];
  /** Each member's group, round after round. */
  groups?: string[];
  /** The name of a file to send back. */
  output?: string;
}

export interface Fault {
  kind: "input" | "rules" | "stopped" | "bug";
  message: string;
  /** The keyword of the option that it concerns, or empty. */
  option: string;
}

export type Reply<V extends Verb = Verb> = {
  notes: string[];
  /** The arguments, as a shell would take them. */
  line: string;

  output?: Uint8Array<ArrayBuffer>;
} & ({ result: Results[V]; fault?: undefined } | { result?: undefined; fault: Fault });

export type ToWorker = { packedCore: string } | Request;

export function failure(kind: Fault["kind"], message: string): Reply<never> {
  return { notes: [], line: "", fault: { kind, message, option: "" } };
}
