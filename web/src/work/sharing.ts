/** The ways out: the user's file with its groups, the file for Canvas, and the command. */
import type { Core } from "../core/client.ts";
import type { Entry, NamedBytes, Note } from "../core/protocol.ts";
import { ownNotes } from "./answers.ts";
import { download, stemOf, textFile } from "./bytes.ts";
import { membersByGroup } from "./locks.ts";
import { PASTED } from "./pasted.ts";
import { fileArguments, makingRequest, withLocks } from "./request.ts";
import { Roster } from "./roster.ts";
import { groupNames } from "./rounds.ts";
import type { Store } from "./store.ts";
import { problemOf } from "./words.ts";
import { isOlder, rosterOf, type Shown, type Work } from "./work.ts";

export const RULES_FILE = "divpart-rules";

/** Of the same kind as the input. What was pasted becomes a workbook, which any spreadsheet opens rightly. */
function outputName(file: NamedBytes, roster: Roster, rounds: number, what = "groups"): string {
  const ending = /\.(csv|tsv|txt|xlsm)$/i.exec(file.name)?.[1] ?? "";
  const keepsMacros = ending.toLowerCase() === "xlsm" && rounds === 1 && roster.table.hasHeader;
  const isWorkbook = roster.table.sheets.length > 0 || file.name === PASTED;
  return `${stemOf(file.name)}-${what}.${isWorkbook ? (keepsMacros ? "xlsm" : "xlsx") : /^(csv|tsv|txt)$/i.test(ending) ? ending : "csv"}`;
}

/** Canvas is the value of --export, or null for the user's own file. Returns any notes. */
export async function downloadGroups(store: Store, canvas: string | null): Promise<Note[]> {
  const work = await store.settled();
  const roster = work && rosterOf(work);
  if (!work?.shown || !roster) {
    return [];
  }
  const { file, shown } = work;
  const rounds = shown.answer.rounds.length;
  const age = isOlder(work) ? "older-" : "";
  const output =
    canvas === null
      ? outputName(file, roster, rounds, `${age}groups`)
      : `${stemOf(file.name)}-${age}canvas.csv`;
  const reply = await store.core.run({
    verb: "write",
    arguments: [
      ...fileArguments(
        file,
        new Roster(roster.table, {
          ...work.settings,
          reading: work.readAs ?? work.settings.reading,
        }),
      ),
      ["output", output],
      ...(canvas === null ? [] : [["export", canvas]]),
      ...(rounds > 1 ? [["rounds", `${rounds}`]] : []),
    ],
    files: [file],
    columns: groupNames(shown.answer).map((names) => ["grouping", ...names]),
    output,
  });
  if (reply.output) {
    download({ name: output, bytes: reply.output });
  }
  store.tell(
    reply.fault ? problemOf(reply.fault, roster, canvas === null ? "download" : "canvas") : null,
  );
  return ownNotes(reply.notes, work);
}

export interface Command {
  text: string;
  /** The files that it reads, and that the user does not have yet. */
  needs: NamedBytes[];
}

/**
 * A browser gives a second download of one name another, and a command would then read the first.
 * So the name has a hash of the content, by FNV-1a.
 */
function namedByContent(stem: string, ending: string, { bytes }: NamedBytes): NamedBytes {
  const hash = bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  return { name: `${stem}-${(hash >>> 0).toString(36)}.${ending}`, bytes };
}

function rulesFile(rules: Entry[]): NamedBytes {
  const lines = rules.map(
    ([, ...cells]) => `${cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(",")}\n`,
  );
  return namedByContent(RULES_FILE, "csv", textFile("", lines.join("")));
}

/** Groups that no search of the file alone gives are had by pinning every member. */
function pinningAll(file: NamedBytes, roster: Roster, { answer }: Shown): Entry[] {
  const members = membersByGroup(answer.rounds[0]?.groupOf ?? [], answer.groups.length);
  return [
    ...fileArguments(file, roster),
    ...answer.groups.flatMap((name, group) => {
      const own = members[group] ?? [];
      const pins = own.map((member) => ["rule", "pinned", `row ${roster.rowOf(member)}`, name]);
      return own.length === 0 ? [] : [["group_names", name], ["sizes", `${own.length}`], ...pins];
    }),
  ];
}

/** Null for groups that no command gives: older ones, and rounds that no whole search made. */
export async function commandFor(
  core: Core,
  work: Work,
  roster: Roster,
  shown: Shown,
): Promise<Command | null> {
  const isPasted = work.file.name === PASTED;
  const file = isPasted ? namedByContent(stemOf(PASTED), "txt", work.file) : work.file;
  const rounds = shown.answer.rounds.length;
  const request = makingRequest(file, roster);
  const search = request.columns.length === 0 && !shown.search?.isDraft ? shown.search : null;
  if (isOlder(work) || (!search && rounds > 1)) {
    return null;
  }
  const entries = search
    ? withLocks(
        request.arguments,
        new Roster(roster.table, { ...work.settings, locks: search.locks }),
      )
    : pinningAll(file, roster, shown);
  const rules = entries.filter(([option]) => option === "rule");
  const files = rules.length === 0 ? [] : [rulesFile(rules)];
  const reply = await core.run({
    verb: "quote",
    arguments: [
      ...entries.filter(([option]) => option !== "rule"),
      ...files.map(({ name }) => ["rules", name]),
      ["output", outputName(work.file, roster, rounds)],
    ],
  });
  return reply.fault
    ? null
    : {
        text: `divpart ${rounds > 1 ? "schedule" : "assign"} ${reply.result.line}`,
        needs: isPasted ? [file, ...files] : files,
      };
}
