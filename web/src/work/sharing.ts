/** The ways out: the user's file with its groups, the file for Canvas, and the command. */
import type { Core } from "../core/client.ts";
import type { NamedBytes } from "../core/protocol.ts";
import { download, stemOf } from "./bytes.ts";
import { fileArguments, groupsRequest } from "./command.ts";
import { locksFor } from "./locks.ts";
import { PASTED } from "./opening.ts";
import { Roster } from "./roster.ts";
import { FRESH } from "./settings.ts";
import type { Store } from "./store.ts";
import { notesInPageWords, problemOf } from "./words.ts";
import type { Shown } from "./work.ts";

/** Of the same kind as the input. What was pasted becomes a workbook, which any spreadsheet opens rightly. */
function outputName(file: NamedBytes, roster: Roster, rounds: number): string {
  const ending = /\.(csv|tsv|txt|xlsm)$/i.exec(file.name)?.[1] ?? "";
  const keepsMacros = ending.toLowerCase() === "xlsm" && rounds === 1;
  const isWorkbook = roster.table.sheets.length > 0 || file.name === PASTED;
  return `${stemOf(file.name)}-groups.${isWorkbook ? (keepsMacros ? "xlsm" : "xlsx") : /^(csv|tsv|txt)$/i.test(ending) ? ending : "csv"}`;
}

/** Canvas is the value of --export, or null for the user's own file. Returns any notes. */
export async function downloadGroups(
  store: Store,
  file: NamedBytes,
  roster: Roster,
  { answer }: Shown,
  canvas: string | null,
): Promise<string[]> {
  const rounds = answer.rounds.length;
  const output =
    canvas === null ? outputName(file, roster, rounds) : `${stemOf(file.name)}-canvas.csv`;
  store.settle();
  const work = store.work;
  const reply = await store.core.run({
    verb: "write",
    arguments: [
      ...fileArguments(file, roster),
      ["output", output],
      ...(canvas === null ? [] : [["export", canvas]]),
      ...(rounds > 1 ? [["rounds", `${rounds}`]] : []),
    ],
    files: [file],
    groups: answer.rounds.flatMap((round) =>
      round.groupOf.map((group) => answer.groups[group] ?? ""),
    ),
    output,
  });
  if (reply.output) {
    download({ name: output, bytes: reply.output });
    store.kept = work;
  }
  store.tell(
    reply.fault ? problemOf(reply.fault, roster, canvas === null ? "download" : "canvas") : null,
  );
  return notesInPageWords(reply.notes, roster).filter((note) => !work?.tableNotes.includes(note));
}

export interface Command {
  text: string;
  /** The files that it reads, and that the user does not have yet. */
  needs: NamedBytes[];
}

/** Groups that no search gives are had by pinning every member. */
async function pinningAll(
  core: Core,
  file: NamedBytes,
  roster: Roster,
  { answer }: Shown,
): Promise<NonNullable<Shown["command"]>> {
  const locks = locksFor(roster, answer, () => true);
  const request = groupsRequest(
    file,
    new Roster(roster.table, { ...FRESH, reading: roster.settings.reading, locks }),
  );
  return {
    line: (await core.run({ verb: "quote", arguments: request.arguments })).line,
    rules: request.files.slice(1),
  };
}

/** Null for rounds that no search gives. */
export async function commandFor(
  core: Core,
  file: NamedBytes,
  roster: Roster,
  shown: Shown,
): Promise<Command | null> {
  const rounds = shown.answer.rounds.length;
  if (!shown.command && rounds > 1) {
    return null;
  }
  const { line, rules } = shown.command ?? (await pinningAll(core, file, roster, shown));
  const output = await core.run({
    verb: "quote",
    arguments: [["output", outputName(file, roster, rounds)]],
  });
  return {
    text: `divpart ${rounds > 1 ? "schedule" : "assign"} ${line} ${output.line}`,
    needs: file.name === PASTED ? [file, ...rules] : rules,
  };
}
