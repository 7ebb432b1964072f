/** The settings to begin with, and those that outlive another reading of the file. */
import type { Table } from "../core/protocol.ts";
import { FRESH, NO_LOCKS, type Settings, type Sizes } from "./settings.ts";
import type { Use } from "./uses.ts";

/** Up to here a list is a class or a course, to be put into teams of four; a longer one, into a few large parts. */
const MOST_MEMBERS_FOR_TEAMS = 1000;
const PARTS_OF_A_LONG_LIST = 10;

export function namesItsGroups(uses: Record<string, Use>): boolean {
  return Object.values(uses).some((use) => use === "previous" || use === "choice");
}

function sizesFor(members: number, uses: Record<string, Use>): Sizes {
  const way = namesItsGroups(uses) ? "file" : members > MOST_MEMBERS_FOR_TEAMS ? "count" : "size";
  const size = Math.max(1, Math.min(FRESH.sizes.size, Math.floor(members / 2)));
  return {
    ...FRESH.sizes,
    way,
    size,
    count: way === "count" ? PARTS_OF_A_LONG_LIST : Math.round(members / size),
  };
}

function hasTheSameColumns(one: Table, other: Table): boolean {
  const titles = (table: Table): string =>
    JSON.stringify([table.sheet, table.columns.map((column) => column.title)]);
  return titles(one) === titles(other);
}

export function settingsFor(table: Table, before: Table | null, settings: Settings): Settings {
  const rows = new Set(before?.sheet === table.sheet ? table.rows : []);
  const kept = {
    ...settings,
    locks: NO_LOCKS,
    pairs: settings.pairs.filter((pair) => pair.rows.every((row) => rows.has(row))),
  };
  if (before && hasTheSameColumns(before, table)) {
    // A correction can change what a column seems to be for. The user's own choices stand.
    const uses = table.columns.map(({ letter, use }, place) => [
      letter,
      settings.uses[letter] === before.columns[place]?.use ? use : settings.uses[letter],
    ]);
    return { ...kept, uses: Object.fromEntries(uses) };
  }
  const uses = Object.fromEntries(table.columns.map((column) => [column.letter, column.use]));
  return { ...kept, uses, quotas: [], sizes: sizesFor(table.rows.length, uses) };
}
