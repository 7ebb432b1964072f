/** Puts the core's messages into the page's own words, and finds the control that they concern. */
import type { Fault } from "../core/protocol.ts";
import type { Roster } from "./roster.ts";

export type Place =
  "start" | "table" | "sizes" | "goals" | "columns" | "rules" | "download" | "canvas";

export interface Problem {
  place: Place;
  text: string;
}

/** The core writes a member or a group by number, between two reserved code points; see Mentions.java. */
const MENTION = /\ufdd0([mg])(\d+)\ufdd1/g;

/** The user's own text, which the core puts in quotes. */
const QUOTED = /((?<![\p{L}\d])'.*?'(?![\p{L}\d]))/su;

const REWORDINGS: [RegExp, string][] = [
  [/if it is a heading, give --header-row (\d+)/, "if it is a heading, set “Header row” to $1"],
  [/give --no-header/, "tick “There is no header”"],
  [/name its encoding(, as in --encoding windows-1251| with --encoding)/, "choose its “Encoding”"],
  [/with --dates dmy or --dates mdy/, "under “Dates”"],
  [/with --decimal point or --decimal comma/, "under “Decimal mark”"],
  [/, or another --group-column/, ""],
  [/; --(exact-labels|verbatim|count-tags|json) [^.]*/, ""],
  [
    /; to keep the rows of one id in one group, give --together in place of --id/,
    "; friends and wishes need names that all differ",
  ],
  [
    /--[a-z-]+ names members, so --id must say which column holds their ids/,
    "a column names other members, so another must be used as “Names”",
  ],
  [
    /say which column holds one, as in --export canvas:login_id=email/,
    "choose the column that holds one",
  ],
  [
    /give either the number of --groups or a --group-size/,
    "no column names the groups, so choose their size or their number",
  ],
  [/\. --groups names them, with their sizes/, ". “Named groups” gives each its own size"],
  [/; --groups can name them/, "; choose “Groups from the file” or “Named groups”"],
  [
    /; it must be a number, or names such as .*/,
    "; give two or more names, with no comma or = in any",
  ],
  [/^enough is/, "“Close enough” is"],
  [/--groups is (?=-?\d)/, "the number of groups is "],
  [/--groups\b/, "the list of groups"],
  [/--group-size\b/, "the group size"],
  [/--(by|balance|tags)\b/, "its use"],
  [/--header-row\b/, "“Header row”"],
  [/--skip-rows\b/, "“Leave out rows”"],
  [/--sheet\b/, "“Sheet”"],
  [/--table\b/, "“Excel table”"],
  [/--missing\b/, "“Cells that mean no value”"],
  [/--delimiter\b/, "“Delimiter”"],
  [/--encoding\b/, "“Encoding”"],
  [/--decimal( comma)?\b/, "“Decimal mark”"],
  [/--dates( dmy| mdy)?\b/, "“Dates”"],
  [/--tag-separator\b/, "“Separator within a cell”"],
  [/--([a-z]+(?:-[a-z]+)*)/g, "“$1”"],
];

const PLACES: [RegExp, Place][] = [
  [/^(--)?(enough|priority)\b/, "goals"],
  [/rules file|--at-(least|most)|--never-alone|^no member has/, "rules"],
  [/--group|\bsizes?\b|\bgroups\b|\brounds\b/, "sizes"],
];

export function mentioned(text: string, kind: "m" | "g"): number[] {
  return [...text.matchAll(MENTION)]
    .filter((found) => found[1] === kind)
    .map((found) => Number(found[2]));
}

export function withNames(text: string, roster: Roster | null, groups: string[] = []): string {
  return text.replace(
    MENTION,
    (_, kind: string, number: string) =>
      (kind === "m" ? roster?.nameOf(Number(number)) : groups[Number(number)]) ?? "",
  );
}

export function inPageWords(message: string, roster: Roster | null): string {
  const own = message
    .split(QUOTED)
    .map((part, place) =>
      place % 2 === 1
        ? part
        : REWORDINGS.reduce((text, [from, to]) => text.replace(from, to), part),
    )
    .join("");
  return withNames(
    own.charAt(0).toUpperCase() + own.slice(1) + (/[.?]$/.test(own) ? "" : "."),
    roster,
  );
}

/** That a letter was taken for its column is no news, since the page chose the letter. */
export function notesInPageWords(notes: string[], roster: Roster | null): string[] {
  return notes
    .filter((note) => !/^'[A-Z]+' was taken to mean column/.test(note))
    .map((note) => inPageWords(note, roster));
}

export function problemOf(fault: Fault, roster: Roster | null, place?: Place): Problem {
  switch (fault.kind) {
    case "stopped":
      return { place: place ?? "sizes", text: "It was stopped before it had an answer." };
    case "bug":
      return {
        place: place ?? "sizes",
        text: `This ran out of memory, or met a fault in divpart (${fault.message}). Your work is kept.`,
      };
    case "rules":
      return { place: "rules", text: inPageWords(fault.message, roster) };
    case "input":
      return {
        place: place ?? PLACES.find(([sign]) => sign.test(fault.message))?.[1] ?? "columns",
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
