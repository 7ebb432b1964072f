/** Turns the settings into entries of the core's table of options, which are all that it is told. */
import type { Column, Entry, NamedBytes, Request } from "../core/protocol.ts";
import { GOAL_IDS, GOALS, type GoalId, ONLY_THE_BEST } from "./goals.ts";
import { keyOf, placesOf, type Roster } from "./roster.ts";
import type { Reading } from "./settings.ts";
import { groupsBesideLocks, sizeEntries } from "./sizes.ts";
import { CHOOSING_USES, NAMING_USES, OPTION_OF_USE, type Use } from "./uses.ts";

function listed(option: string, columns: Column[]): Entry[] {
  return columns.map((column) => [option, column.argument]);
}

export function readingArguments(file: NamedBytes, reading: Reading): Entry[] {
  const options = Object.entries(reading).filter(([, value]) => value);
  const valuesOf = (name: string, value: string): string[] =>
    name === "skip-rows" || name === "missing" ? value.split(",") : [value];
  return [
    ["file", file.name],
    ...options.map(([name, value]) => [name, ...valuesOf(name, `${value}`)]),
  ];
}

/** The columns that are named steer the core's guesses, so those that they could mislead are spelt out. */
export function fileArguments(file: NamedBytes, { table, settings }: Roster): Entry[] {
  const byLetter = table.columns.some((column) => column.argument === column.letter);
  const reading = { ...settings.reading, "no-header": !table.hasHeader };
  if (table.sheets.length > 1) {
    reading.sheet = table.sheet;
  }
  if (byLetter) {
    reading["header-row"] = String(table.headerRow);
    reading.delimiter = table.delimiter.replace("\t", "tab");
  }
  return readingArguments(file, reading);
}

/** The core keeps either the diversity or the proportions of --by, and always the proportions of --tags. */
function keepsProportions(roster: Roster): boolean {
  return roster.columns("mix").length === 0 && roster.columns("mirror").length > 0;
}

function categoryArguments(roster: Roster): Entry[] {
  return keepsProportions(roster)
    ? [
        ...listed("by", roster.columns("mirror")),
        ["keep", "proportions"],
        ...listed("tags", roster.columns("tags")),
      ]
    : [...listed("by", roster.columns("mix")), ...listed("tags", roster.columns("mirror", "tags"))];
}

function priorityArguments(roster: Roster, asked: GoalId[]): Entry[] {
  const nameOf = (id: GoalId): string =>
    id === "mirror" && !keepsProportions(roster) ? "tags" : (GOALS[id].names[0] ?? id);
  const isDefault = GOAL_IDS.filter((id) => asked.includes(id)).every(
    (id, place) => id === asked[place],
  );
  // Unless it is told otherwise, the core has the usual level for weights.
  const levelOf = (id: GoalId): number | undefined =>
    roster.levelOf(id) ?? (id === "weights" && id !== asked.at(-1) ? ONLY_THE_BEST : undefined);
  return [
    ...(isDefault ? [] : [["priority", ...asked.map(nameOf)]]),
    ...asked
      .filter((id) => levelOf(id) !== undefined)
      .map((id) => ["enough", nameOf(id), `${levelOf(id)}`]),
  ];
}

/** Absences count only in rounds. */
function columnArguments(roster: Roster): Entry[] {
  const uses = (Object.keys(OPTION_OF_USE) as Use[]).filter(
    (use) => !["name", "mix", "tags"].includes(use) && (use !== "absent" || roster.hasRounds),
  );
  return [
    ...uses.flatMap((use) => listed(OPTION_OF_USE[use] ?? use, roster.columns(use))),
    ...listed("homogeneous", roster.columns("matchCodes")),
  ];
}

/**
 * The core needs the names only to find those whom a cell names. It takes a column of the file only
 * if that alone tells all members apart, so the page gives it any other names itself.
 */
function ids(roster: Roster): { arguments: Entry[]; columns: Entry[] } {
  const naming = roster.columns(...NAMING_USES);
  const found = naming.find((column) => column.namesBy.length > 0);
  const columns = found ? roster.lettered(found.namesBy) : roster.columns("name");
  if (naming.length === 0 || columns.length === 0) {
    return { arguments: [], columns: [] };
  }
  const names = roster.joined(columns);
  return columns.length === 1 && placesOf(names.map(keyOf)).size === roster.size
    ? { arguments: listed("id", columns), columns: [] }
    : { arguments: [], columns: [["id", ...names]] };
}

function ruleArguments(roster: Roster): Entry[] {
  const { quotas, pairs } = roster.settings;
  return [
    ...quotas.map(({ kind, letter, label, count }) => [
      kind,
      roster.column(letter)?.argument ?? letter,
      label,
      ...(kind === "never-alone" ? [] : [`${count}`]),
    ]),
    ...pairs.map((pair) => ["rule", pair.kind, ...pair.rows.map((row) => `row ${row}`)]),
  ];
}

export type GroupsRequest = Required<Pick<Request, "arguments" | "files" | "columns">>;

/** What groups are measured by. Any earlier rounds are each member's groups in those. */
export function measuringRequest(
  file: NamedBytes,
  roster: Roster,
  earlier: string[][] = [],
): GroupsRequest {
  const names = ids(roster);
  const goals = roster.goals();
  const meetsAnew = earlier.length > 0 || goals.includes("repeats");
  const asked = roster.settings.order.filter((id) =>
    id === "repeats" ? meetsAnew : goals.includes(id),
  );
  return {
    files: [file],
    arguments: [
      ...fileArguments(file, roster),
      ...categoryArguments(roster),
      ...columnArguments(roster),
      ...names.arguments,
      ...priorityArguments(roster, asked),
      ...ruleArguments(roster),
    ],
    columns: [
      ...names.columns,
      ...roster.settings.present.map((_, round) => ["previous", ...roster.present(round)]),
      ...earlier.map((groups) => ["avoid", ...groups]),
    ],
  };
}

/** What groups are made by, but for the locks, which follow the groups on the screen. */
export function makingRequest(
  file: NamedBytes,
  roster: Roster,
  earlier: string[][] = [],
): GroupsRequest {
  const request = measuringRequest(file, roster, earlier);
  const { seed, rounds, rotate, sizes } = roster.settings;
  const mayLackAChoice =
    roster.columns(...CHOOSING_USES).length > 0 &&
    (sizes.way === "named" || roster.present().length > 0);
  request.arguments.push(
    ...(roster.hasRounds
      ? [
          ["rounds", `${rounds}`],
          ["rotate", `${rotate}`],
        ]
      : []),
    ...sizeEntries(roster),
    ...(mayLackAChoice ? [["ignore_unlisted"]] : []),
    ...(seed === 0 ? [] : [["seed", `${seed}`]]),
  );
  return request;
}

/** Adds the locks, which hold only in a single round. */
export function withLocks(entries: Entry[], roster: Roster): Entry[] {
  if (roster.hasRounds) {
    return entries;
  }
  const { groupOfRow, groups } = roster.settings.locks;
  const count = groupsBesideLocks(roster);
  return [
    ...entries.map((entry) =>
      count && entry[0] === "group_size" ? ["groups", `${count}`] : entry,
    ),
    ...Object.entries(groupOfRow).map(([row, name]) => ["rule", "locked", `row ${row}`, name]),
    ...groups.map((name) => ["locked_groups", name]),
  ];
}
