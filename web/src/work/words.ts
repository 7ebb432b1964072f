/** Puts the core's messages into the page's own words, and finds the control that they concern. */
import type { Fault, Note } from "../core/protocol.ts";
import type { Roster } from "./roster.ts";
import { nameOfUse, OPTION_OF_USE, USES, type Use } from "./uses.ts";

export type Place =
  "start" | "table" | "sizes" | "goals" | "columns" | "rules" | "download" | "canvas";

export interface Problem {
  place: Place;
  text: string;
  isAStop?: true;
}

/** The core writes a member or an option between two reserved code points; see Notes.java. */
const MEMBER = /\ufdd0m(\d+)\ufdd1/g;
const OPTION = /\ufdd0o(\w+)\ufdd1/g;
/** A clause from its semicolon on, if it is advice on an option. */
const ADVICE = /; [^;.']*\ufdd0o\w+\ufdd1[^;.]*/g;

/** What the page calls each option that it has a control for, and where that is. */
const CONTROLS: Record<string, [words: string, place: Place]> = {
  groups: ["the number or the list of groups", "sizes"],
  group_size: ["the group size", "sizes"],
  group_names: ["the list of groups", "sizes"],
  sizes: ["the list of sizes", "sizes"],
  min_size: ["the least size", "sizes"],
  max_size: ["the greatest size", "sizes"],
  may_close: ["letting groups close", "sizes"],
  rounds: ["the number of rounds", "sizes"],
  priority: ["the order of the goals", "goals"],
  enough: ["“Close enough”", "goals"],
  at_least: ["“At least”", "rules"],
  at_most: ["“At most”", "rules"],
  never_alone: ["“Never alone”", "rules"],
  rule: ["a rule", "rules"],
  locked_groups: ["a lock", "rules"],
  sheet: ["“Sheet”", "columns"],
  table: ["“Excel table”", "columns"],
  header_row: ["“Header row”", "columns"],
  no_header: ["“There is no header”", "columns"],
  skip_rows: ["“Leave out rows”", "columns"],
  missing: ["“Cells that mean no value”", "columns"],
  delimiter: ["“Delimiter”", "columns"],
  encoding: ["“Encoding”", "columns"],
  decimal: ["“Decimal mark”", "columns"],
  dates: ["“Dates”", "columns"],
  tag_separator: ["“Separator within a cell”", "columns"],
};

/** An option that takes columns goes by the use that asks for it. */
function wordsFor(option: string): string | undefined {
  const use = (Object.keys(USES) as Use[]).find((each) => OPTION_OF_USE[each] === option);
  return CONTROLS[option]?.[0] ?? (use && nameOfUse(use));
}

export function withNames(text: string, roster: Roster | null): string {
  return text.replace(MEMBER, (_, member: string) => roster?.nameOf(Number(member)) ?? "");
}

/** The same text, for a list in which its members have other places. */
export function renumbered(text: string, placeOf: (member: number) => number): string {
  return text.replace(MEMBER, (mark, member: string) =>
    mark.replace(member, `${placeOf(Number(member))}`),
  );
}

/** Advice on an option that the page does not offer is left out. */
export function inPageWords(message: string, roster: Roster | null): string {
  const own = message
    .replace(ADVICE, (advice) =>
      [...advice.matchAll(OPTION)].every(([, option]) => wordsFor(option ?? "")) ? advice : "",
    )
    .replace(OPTION, (_, option: string) => wordsFor(option) ?? `“${option}”`);
  return withNames(
    own.charAt(0).toUpperCase() + own.slice(1) + (/[.?]$/.test(own) ? "" : "."),
    roster,
  );
}

export function noteInPageWords({ text, rulePassedOver }: Note, roster: Roster | null): string {
  return (rulePassedOver ? "A rule was passed over. " : "") + inPageWords(text, roster);
}

export function problemOf(fault: Fault, roster: Roster | null, place?: Place): Problem {
  switch (fault.kind) {
    case "stopped":
      return {
        place: place ?? "sizes",
        text: "It was stopped before it had an answer.",
        isAStop: true,
      };
    case "bug":
      return {
        place: place ?? "sizes",
        text: `This ran out of memory, or met a fault in divpart (${fault.message}). Your work is kept.`,
      };
    case "rules":
      return { place: "rules", text: inPageWords(fault.message, roster) };
    case "input":
      return {
        place: place ?? CONTROLS[fault.option]?.[1] ?? (fault.option ? "columns" : "sizes"),
        text: inPageWords(fault.message, roster),
      };
  }
}

export function groupTitle(name: string): string {
  return /^\d+$/.test(name) ? `Group ${name}` : name;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Orders names as people do, with "Team 2" before "Team 10". */
export const byName = new Intl.Collator(undefined, { numeric: true }).compare;
