/** Turns the settings into the command line's arguments, which are all that the core is told. */
import type { Column, NamedBytes, Request } from "../core/protocol.ts";
import { GOAL_IDS, GOALS, type GoalId } from "./goals.ts";
import { hasLocks } from "./locks.ts";
import type { Roster } from "./roster.ts";
import { rulesFile } from "./rulesFile.ts";
import type { Reading, Sizes } from "./settings.ts";
import { NAMING_USES, type Use } from "./uses.ts";

const OPTION_OF_USE: [Use, string][] = [
  ["balance", "balance"],
  ["times", "available"],
  ["friends", "friends"],
  ["ratherWith", "rather-with"],
  ["ratherNotWith", "rather-not-with"],
  ["neverWith", "never-with"],
  ["choice", "choices"],
  ["section", "within"],
  ["previous", "previous"],
  ["avoid", "avoid"],
];

function listed(option: string, columns: Column[]): string[] {
  return columns.length === 0
    ? []
    : [`--${option}=${columns.map((column) => column.argument).join(",")}`];
}

export function readingArguments(file: NamedBytes, reading: Reading): string[] {
  const options = Object.entries(reading).filter(([, value]) => value);
  return [
    file.name,
    ...options.map(([name, value]) => (value === true ? `--${name}` : `--${name}=${value}`)),
  ];
}

/** The columns that are named steer the core's guesses, so those that they could mislead are spelt out. */
export function fileArguments(file: NamedBytes, { table, settings }: Roster): string[] {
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

function namedGroups({ named }: Sizes, members: number): string {
  const hasSizes = named.some(({ least, most }) => least !== null || most !== null);
  return named
    .map(({ name, least, most }) => (hasSizes ? `${name}=${least ?? 1}-${most ?? members}` : name))
    .join(",");
}

function chosenSizes(roster: Roster): string[] {
  const sizes = roster.settings.sizes;
  switch (sizes.way) {
    case "size":
      return [`--group-size=${sizes.size}`];
    case "count":
      return [`--groups=${sizes.count}`];
    case "range":
      return [`--min-size=${sizes.least}`, `--max-size=${sizes.most}`];
    case "named":
      return [
        `--groups=${namedGroups(sizes, roster.size)}`,
        ...(sizes.mayClose && !roster.hasRounds ? ["--may-close"] : []),
      ];
    case "file":
      return [];
  }
}

/** The sizes that the groups had when they were locked, as far as the core can be told them. */
function sizeArguments(roster: Roster): string[] {
  const { locks } = roster.settings;
  const open = locks.sizes.filter(({ size }) => size > 0);
  const losesAChoice = open.length < locks.sizes.length && roster.columns("choice").length > 0;
  if (
    !hasLocks(locks) ||
    roster.hasRounds ||
    losesAChoice ||
    open.some(({ name }) => /[,=]/.test(name))
  ) {
    return chosenSizes(roster);
  }
  if (roster.columns("section").length === 0) {
    return [`--groups=${open.map(({ name, size }) => `${name}=${size}`).join(",")}`];
  }
  const sizes = open.map(({ size }) => size);
  const areNumbers = open.every(({ name }, place) => name === String(place + 1));
  const names = open.map(({ name }) => name).join(",");
  const groups = areNumbers
    ? [`--groups=${open.length}`]
    : /\p{L}/u.test(names)
      ? [`--groups=${names}`]
      : [];
  return groups.length === 0 && roster.columns("previous").length === 0
    ? chosenSizes(roster)
    : [...groups, `--min-size=${Math.min(...sizes)}`, `--max-size=${Math.max(...sizes)}`];
}

/** The core keeps either the diversity or the proportions of --by, and always the proportions of --tags. */
function keepsProportions(roster: Roster): boolean {
  return roster.columns("mix").length === 0 && roster.columns("mirror").length > 0;
}

function categoryArguments(roster: Roster): string[] {
  return keepsProportions(roster)
    ? [
        ...listed("by", roster.columns("mirror")),
        "--keep=proportions",
        ...listed("tags", roster.columns("tags")),
      ]
    : [...listed("by", roster.columns("mix")), ...listed("tags", roster.columns("mirror", "tags"))];
}

function priorityArguments(roster: Roster): string[] {
  const goals = roster.goals();
  const nameOf = (id: GoalId): string =>
    id === "mirror" && !keepsProportions(roster) ? "tags" : (GOALS[id].names[0] ?? id);
  const isDefault = GOAL_IDS.filter((id) => goals.includes(id)).every(
    (id, place) => id === goals[place],
  );
  const { enough } = roster.settings;
  return [
    ...(isDefault ? [] : [`--priority=${goals.map(nameOf).join(",")}`]),
    ...goals
      .filter((id) => enough[id] !== undefined)
      .map((id) => `--enough=${nameOf(id)}=${enough[id]}`),
  ];
}

/** The core needs the names only to find those whom a cell names. */
function idArguments(roster: Roster): string[] {
  return roster.columns(...NAMING_USES).length === 0
    ? []
    : listed("id", roster.columns("name").slice(0, 1));
}

function ruleArguments(roster: Roster): string[] {
  return [
    ...roster
      .columns("together", "apart")
      .map((column) => `--${roster.useOf(column)}=${column.argument}`),
    ...roster.settings.quotas.map(
      ({ kind, letter, label, count }) =>
        `--${kind}=${roster.column(letter)?.argument}=${label}${kind === "never-alone" ? "" : `:${count}`}`,
    ),
  ];
}

function roundArguments(roster: Roster): string[] {
  const { rounds, rotate } = roster.settings;
  return roster.hasRounds
    ? [
        `--rounds=${rounds}`,
        ...(rotate ? ["--rotate"] : []),
        ...listed("absent", roster.columns("absent")),
      ]
    : [];
}

export function groupsRequest(
  file: NamedBytes,
  roster: Roster,
): Required<Pick<Request, "arguments" | "files">> {
  const rules = rulesFile(roster);
  const { seed } = roster.settings;
  return {
    files: [file, ...rules],
    arguments: [
      ...fileArguments(file, roster),
      ...roundArguments(roster),
      ...sizeArguments(roster),
      ...categoryArguments(roster),
      ...OPTION_OF_USE.flatMap(([use, option]) => listed(option, roster.columns(use))),
      ...idArguments(roster),
      ...priorityArguments(roster),
      ...ruleArguments(roster),
      ...rules.map(({ name }) => `--rules=${name}`),
      ...(seed === 0 ? [] : [`--seed=${seed}`]),
    ],
  };
}
