/** Turns the settings into entries of the core's table of options, which are all that it is told. */
import type { Column, Entry, NamedBytes, Request } from "../core/protocol.ts";
import { GOAL_IDS, GOALS, type GoalId } from "./goals.ts";
import { hasLocks } from "./locks.ts";
import type { Roster } from "./roster.ts";
import { rulesFile } from "./rulesFile.ts";
import type { Reading, Sizes } from "./settings.ts";
import { NAMING_USES, OPTION_OF_USE, type Use } from "./uses.ts";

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

function namedGroups({ named }: Sizes, members: number): Entry[] {
  const hasSizes = named.some(({ least, most }) => least !== null || most !== null);
  return named.flatMap(({ name, least, most }) => [
    ["group_names", name.trim()],
    ...(hasSizes ? [["sizes", `${least ?? 1}-${most ?? members}`]] : []),
  ]);
}

function range(least: number, most: number): Entry[] {
  return [
    ["min_size", `${least}`],
    ["max_size", `${most}`],
  ];
}

function chosenSizes(roster: Roster): Entry[] {
  const sizes = roster.settings.sizes;
  switch (sizes.way) {
    case "size":
      return [["group_size", `${sizes.size}`]];
    case "count":
      return [["groups", `${sizes.count}`]];
    case "range":
      return range(sizes.least, sizes.most);
    case "named":
      return [
        ...namedGroups(sizes, roster.size),
        ["may_close", `${sizes.mayClose && !roster.hasRounds}`],
      ];
    case "file":
      return [];
  }
}

/** The sizes that the groups had when they were locked, as far as the core can be told them. */
function sizeArguments(roster: Roster): Entry[] {
  const { locks } = roster.settings;
  const open = locks.sizes.filter(({ size }) => size > 0);
  const losesAChoice = open.length < locks.sizes.length && roster.columns("choice").length > 0;
  if (!hasLocks(locks) || roster.hasRounds || losesAChoice) {
    return chosenSizes(roster);
  }
  const sizes = open.map(({ size }) => size);
  return [
    ["group_names", ...open.map(({ name }) => name)],
    ...(roster.columns("section").length === 0
      ? [["sizes", ...sizes.map(String)]]
      : range(Math.min(...sizes), Math.max(...sizes))),
  ];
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

function priorityArguments(roster: Roster): Entry[] {
  const goals = roster.goals();
  const nameOf = (id: GoalId): string =>
    id === "mirror" && !keepsProportions(roster) ? "tags" : (GOALS[id].names[0] ?? id);
  const isDefault = GOAL_IDS.filter((id) => goals.includes(id)).every(
    (id, place) => id === goals[place],
  );
  const { enough } = roster.settings;
  return [
    ...(isDefault ? [] : [["priority", ...goals.map(nameOf)]]),
    ...goals
      .filter((id) => enough[id] !== undefined)
      .map((id) => ["enough", nameOf(id), `${enough[id]}`]),
  ];
}

/** The core needs the names only to find those whom a cell names, and absences only for rounds. */
function columnArguments(roster: Roster): Entry[] {
  const uses = (Object.keys(OPTION_OF_USE) as Use[]).filter(
    (use) => !["name", "mix", "tags"].includes(use) && (use !== "absent" || roster.hasRounds),
  );
  const ids = roster.columns("name").slice(0, Math.min(1, roster.columns(...NAMING_USES).length));
  return [
    ...uses.flatMap((use) => listed(OPTION_OF_USE[use] ?? use, roster.columns(use))),
    ...listed("id", ids),
  ];
}

export function groupsRequest(
  file: NamedBytes,
  roster: Roster,
): Required<Pick<Request, "arguments" | "files">> {
  const rules = rulesFile(roster);
  const { seed, quotas, rounds, rotate } = roster.settings;
  return {
    files: [file, ...rules],
    arguments: [
      ...fileArguments(file, roster),
      ...(roster.hasRounds
        ? [
            ["rounds", `${rounds}`],
            ["rotate", `${rotate}`],
          ]
        : []),
      ...sizeArguments(roster),
      ...categoryArguments(roster),
      ...columnArguments(roster),
      ...priorityArguments(roster),
      ...quotas.map(({ kind, letter, label, count }) => [
        kind,
        roster.column(letter)?.argument ?? letter,
        label,
        ...(kind === "never-alone" ? [] : [`${count}`]),
      ]),
      ...rules.map(({ name }) => ["rules", name]),
      ...(seed === 0 ? [] : [["seed", `${seed}`]]),
    ],
  };
}
