/** Finds the members and the columns of one list in another. */
import type { Column } from "../core/protocol.ts";
import { keyOf, placesOf, type Roster } from "./roster.ts";

/** "Moss, Ada" is "Ada Moss". The apostrophe that guards a cell in a download goes too. */
function nameKey(name: string): string {
  return keyOf(name).replace(/^'/, "").split(/[ ,]+/).sort().join(" ");
}

/** For each old letter the new column: that of the same heading or, if a heading is gone, of its very cells. */
export function matchColumns(before: Roster, now: Roster): Map<string, Column> {
  const found = new Map<string, Column>();
  const free = new Set(now.table.columns);
  const hasMostCells = (old: Column, fresh: Column): boolean => {
    const [known, own] = [new Set(old.cells), new Set(fresh.cells)];
    return 2 * [...own].filter((cell) => known.has(cell)).length > Math.max(known.size, own.size);
  };
  const lacksHeadings = !before.table.hasHeader || !now.table.hasHeader;
  for (const fits of [
    (old: Column, fresh: Column) => keyOf(old.title) === keyOf(fresh.title),
    // Answers may be alike under a question that means the opposite, so only names and addresses are known by them.
    (old: Column, fresh: Column) =>
      (lacksHeadings || before.useOf(old) === "name" || before.shaped("addresses").includes(old)) &&
      hasMostCells(old, fresh),
  ]) {
    for (const old of before.table.columns.filter(({ letter }) => !found.has(letter))) {
      const fresh = [...free].find((each) => fits(old, each));
      if (fresh) {
        found.set(old.letter, fresh);
        free.delete(fresh);
      }
    }
  }
  return found;
}

/**
 * For each old member the new one, or -1. Addresses and ids are tried first, then names, and last
 * all cells. A text counts only if one member on each side has it, of those still unmatched.
 */
export function matchMembers(before: Roster, now: Roster, columns: Map<string, Column>): number[] {
  const shared = before.table.columns.filter(({ letter }) => columns.has(letter));
  const keysIn = (old: Column[]): [string[], string[]] => [
    before.joined(old).map(keyOf),
    now.joined(old.flatMap(({ letter }) => columns.get(letter) ?? [])).map(keyOf),
  ];
  const names = (roster: Roster): string[] => roster.joined(roster.columns("name")).map(nameKey);
  const ids = before.shaped("addresses", "ids").filter((column) => shared.includes(column));
  const matches = before.table.rows.map(() => -1);
  for (const [old, fresh] of [
    ...ids.map((column) => keysIn([column])),
    [names(before), names(now)],
  ] as [string[], string[]][]) {
    const taken = new Set(matches);
    const places = placesOf(fresh.map((key, member) => (taken.has(member) ? "" : key)));
    for (const [key, own] of placesOf(
      old.map((key, member) => (matches[member] === -1 ? key : "")),
    )) {
      const others = places.get(key) ?? [];
      if (own.length === 1 && others.length === 1) {
        matches[own[0] ?? -1] = others[0] ?? -1;
      }
    }
  }
  // Namesakes are told apart by all their cells, or else by the order of their rows.
  const taken = new Set(matches);
  const [old, fresh] = keysIn(shared);
  const places = placesOf(fresh.map((key, member) => (taken.has(member) ? "" : key)));
  return matches.map((match, member) =>
    match >= 0 ? match : (places.get(old[member] ?? "")?.shift() ?? -1),
  );
}

/** The rows of a later list that hold, in the columns that both have, just what some earlier rows did. */
export function sameRows(before: Roster, rows: number[], now: Roster): number[] {
  const columns = matchColumns(before, now);
  const old = before.joined(before.lettered([...columns.keys()]));
  const places = placesOf(now.joined([...columns.values()]));
  return rows.flatMap((row) => {
    const member = places.get(old[before.table.rows.indexOf(row)] ?? "")?.shift();
    return member === undefined ? [] : now.rowOf(member);
  });
}

/** Each set of members who may be one person: they share an address, an id or a whole name. */
export function possibleCopies(roster: Roster): number[][] {
  const ids = roster.shaped("addresses", "ids");
  const names = roster
    .joined(roster.columns("name"))
    .map((name) => (ids.length === 0 || name.includes(" ") ? nameKey(name) : ""));
  const seen = new Set<number>();
  return [...ids.map((column) => column.cells.map(keyOf)), names]
    .flatMap((keys) => [...placesOf(keys).values()])
    .filter((members) => {
      const isNew = members.length > 1 && !members.some((member) => seen.has(member));
      for (const member of isNew ? members : []) {
        seen.add(member);
      }
      return isNew;
    });
}
