/** What passes between the page and the Java core. The classes in web/java write these shapes. */

export interface NamedBytes {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export interface Column {
  letter: string;
  title: string;
  /** What to call it in an argument. */
  argument: string;
  /** The columns in which its answers name other members, if they do. */
  namesBy: string[];
  /** Its categories or tags; none if they are too many to choose from. */
  labels: string[];
  cells: string[];
}

/** Shapes.java tells them. */
export type Shape =
  | "addresses"
  | "ids"
  | "classmates"
  | "times"
  | "ranks"
  | "choices"
  | "groups"
  | "rounds"
  | "lists"
  | "categories"
  | "numbers"
  | "other";

/** The columns that answer one question. */
export interface Field {
  shape: Shape;
  /** What the headings of a grid share, or empty. */
  question: string;
  letters: string[];
}

export interface Table {
  sheets: string[];
  sheet: string;
  delimiter: string;
  headerRow: number;
  hasHeader: boolean;
  /** The cells of that row, if it could be either a header or a member. */
  doubtfulHeader: string[];
  hasCanvasIds: boolean;
  /** Each member's row in the file. */
  rows: number[];
  columns: Column[];
  fields: Field[];
  /** The letters of each way to name the members, from the likeliest. */
  names: string[][];
  areNamesSure: boolean;
}

export interface Line {
  goal: string;
  reached: string;
  verdict: string;
  /** The first that differs says which of two groupings is better. */
  figures: number[];
}

export interface Round {
  /** By member; -1 for one who is absent. */
  groupOf: number[];
  lines: Line[];
  makeUp: { column: string; byGroup: string[] }[];
  times: string[][];
  broken: { text: string; members: number[]; groups: string[] }[];
  remarks: { member: number; text: string }[];
  /** The members who leave their present groups. */
  moved: number[];
  trades: { short: string; spare: string; enough: number }[];
}

export interface Answer {
  groups: string[];
  rounds: Round[];
  /** The line on the repeats of all rounds, if there are several. */
  ofSchedule: Line[];
  /** Whether every goal is proved, or close enough. */
  isProved: boolean;
}

export interface Results {
  inspect: Table;
  solve: Answer;
  recount: Answer;
  write: object;
  /** The arguments, as a shell would take them. */
  quote: { line: string };
  split: { report: string };
}

export type Verb = keyof Results;

/** An option's keyword in the core's table, and then its values. */
export type Entry = string[];

export interface Request<V extends Verb = Verb> {
  verb: V;
  arguments: Entry[];
  files?: NamedBytes[];
  /** Columns that the file lacks: an option's keyword, and then each member's cell. */
  columns?: Entry[];
  /** The name of a file to send back. */
  output?: string;
}

export interface Fault {
  kind: "input" | "rules" | "stopped" | "bug";
  message: string;
  /** The keyword of the option that it concerns, or empty. */
  option: string;
}

/** Its text has marks in place of members and options; see words.ts. */
export interface Note {
  text: string;
  option: string;
  members: number[];
  rulePassedOver: boolean;
}

export type Reply<V extends Verb = Verb> = {
  notes: Note[];
  output?: Uint8Array<ArrayBuffer>;
} & ({ result: Results[V]; fault?: undefined } | { result?: undefined; fault: Fault });

export type ToWorker = { packedCore: string } | Request;

export function failure(kind: Fault["kind"], message: string): Reply<never> {
  return { notes: [], fault: { kind, message, option: "" } };
}
