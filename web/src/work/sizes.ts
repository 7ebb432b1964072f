/** What the chosen sizes ask of the core, and of each group. */
import type { Entry } from "../core/protocol.ts";
import { keyOf, placesOf, type Roster } from "./roster.ts";
import { FRESH, type Sizes } from "./settings.ts";

/** Up to here a list is a class or a course, to be put into teams of four; a longer one, into a few large parts. */
const MOST_MEMBERS_FOR_TEAMS = 1000;
const PARTS_OF_A_LONG_LIST = 10;

export const WAYS: Record<Sizes["way"], string> = {
  size: "Groups of a size",
  count: "A number of groups",
  range: "A range of sizes",
  named: "Named groups",
  file: "The file's groups, evenly",
  present: "The present groups",
};

export function firstSizes(members: number): Sizes {
  const way = members > MOST_MEMBERS_FOR_TEAMS ? "count" : "size";
  const size = Math.max(1, Math.min(FRESH.sizes.size, Math.floor(members / 2)));
  const count = way === "count" ? PARTS_OF_A_LONG_LIST : Math.round(members / size);
  return { ...FRESH.sizes, way, size, count };
}

/** A group whose name is blank goes by its number. */
export function namesOf({ named }: Sizes): string[] {
  return named.map(({ name }, place) => name.trim() || `${place + 1}`);
}

function range(least: number, most: number): Entry[] {
  return [
    ["min_size", `${least}`],
    ["max_size", `${most}`],
  ];
}

function hasWeights(roster: Roster): boolean {
  return roster.columns("weights").length > 0;
}

/** Groups that each have a size of their own have that share of the weight, when they are counted too. */
export function shareEntries(roster: Roster, groupOfMember: string[]): Entry[] {
  const { sizes } = roster.settings;
  const sizeOf = new Map(namesOf(sizes).map((name, place) => [name, sizes.named[place]?.least]));
  const groups = [...new Set(groupOfMember)];
  const areExact = sizes.way === "named" && sizes.named.every(({ least, most }) => least === most);
  return hasWeights(roster) && areExact && groups.every((name) => sizeOf.get(name))
    ? [
        ["group_order", ...groups],
        ["sizes", ...groups.map((name) => `${sizeOf.get(name)}`)],
      ]
    : [];
}

/** Present groups keep their number while the chosen sizes allow that, so that few must move. */
export function sizeEntries(roster: Roster): Entry[] {
  const { sizes } = roster.settings;
  const present = [...placesOf(roster.present().map(keyOf)).values()].map((own) => own.length);
  const mean = roster.size / present.length;
  switch (sizes.way) {
    case "size": {
      // Weights would set the sizes free.
      const near = hasWeights(roster) ? range(Math.max(1, sizes.size - 1), sizes.size + 1) : [];
      return Math.abs(mean - sizes.size) < 1 ? near : [["group_size", `${sizes.size}`]];
    }
    case "count":
      return [["groups", `${sizes.count}`]];
    case "range": {
      const fewest = Math.ceil(roster.size / sizes.most);
      const count = Math.max(
        fewest,
        Math.min(present.length, Math.floor(roster.size / sizes.least)),
      );
      return [
        ...range(sizes.least, sizes.most),
        ...(present.length > 0 ? [["groups", `${count}`]] : []),
      ];
    }
    case "named": {
      const hasSizes = sizes.named.some(({ least, most }) => least !== null || most !== null);
      const ranges = sizes.named.map(
        ({ least, most }) => `${least ?? 1}-${most ?? Math.max(roster.size, least ?? 1)}`,
      );
      return [
        ["group_names", ...namesOf(sizes)],
        ...(hasSizes || sizes.mayClose ? [["sizes", ...ranges]] : []),
        ["may_close", `${sizes.mayClose && !roster.hasRounds}`],
      ];
    }
    case "file":
      return [];
    case "present":
      return present.length === 0
        ? []
        : range(Math.min(...present), Math.max(...present, Math.ceil(mean)));
  }
}

/**
 * Locked groups may have any size, so the chosen size says only how many others there are. Nothing
 * if they have that size too, and the core's own count holds.
 */
export function groupsBesideLocks(roster: Roster): number | undefined {
  const { sizes, locks } = roster.settings;
  const groupOf = roster.table.rows.map((row) => locks.groupOfRow[row] ?? "");
  const locked = placesOf(groupOf.map((name) => (locks.groups.includes(name) ? name : "")));
  const haveTheSize = [...locked.values()].every(({ length }) => length === sizes.size);
  if (sizes.way !== "size" || haveTheSize || roster.present().length > 0) {
    return undefined;
  }
  const sections = roster
    .joined(roster.columns("section"))
    .map((cell, member) => (locked.has(groupOf[member] ?? "") ? "" : `in ${keyOf(cell)}`));
  const groupsFor = (members: number): number =>
    Math.max(
      1,
      Math.min(Math.round(members / sizes.size), Math.floor(members / Math.min(2, sizes.size))),
    );
  return [...placesOf(sections).values()].reduce(
    (sum, { length }) => sum + groupsFor(length),
    locked.size,
  );
}

/** The limit that a group's size breaks, as in "at most 5", or nothing. */
export function limitBroken(sizes: Sizes, name: string, size: number): string | undefined {
  const named = sizes.way === "named" ? sizes.named[namesOf(sizes).indexOf(name)] : undefined;
  const { least, most } = (sizes.way === "range" ? sizes : named) ?? { least: null, most: null };
  const isClosed = size === 0 && (sizes.way === "range" || sizes.mayClose);
  if (!isClosed && least !== null && size < least) {
    return `at least ${least}`;
  }
  return most !== null && size > most ? `at most ${most}` : undefined;
}
