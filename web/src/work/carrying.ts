/** Carries the settings and the groups from one table to the next, and says what no longer applies. */
import type { Column } from "../core/protocol.ts";
import { withConsequences } from "./consequences.ts";
import { locksOf } from "./locks.ts";
import { matchColumns, matchMembers } from "./matching.ts";
import { keyOf, Roster } from "./roster.ts";
import { bare } from "./rounds.ts";
import { pairInWords, quotaInWords } from "./rules.ts";
import { FRESH, type Settings } from "./settings.ts";
import { firstSizes } from "./sizes.ts";
import { nameOfUse, type Use } from "./uses.ts";
import { groupTitle } from "./words.ts";
import { rosterOf, type Shown, type Work } from "./work.ts";

/** A new table's only use is that of its names. All others wait for the user's word. */
function guessedNames({ table }: Work): Record<string, Use> {
  return Object.fromEntries((table?.names[0] ?? []).map((letter) => [letter, "name"]));
}

/** Work that has just been read, with no settings from any other. */
export function begun(work: Work): Work {
  const sizes = firstSizes(work.table?.rows.length ?? 0);
  return {
    ...work,
    isUntouched: true,
    settings: { ...work.settings, sizes, uses: guessedNames(work) },
  };
}

/** The old members and columns among the new. */
export class Match {
  readonly before: Roster;
  readonly now: Roster;
  readonly columns: Map<string, Column>;
  /** For each old member the new one, or -1. */
  readonly members: number[];
  readonly #rows: Map<number, number | undefined>;

  /** In another reading of the same sheet, a row is still the same member. */
  constructor(before: Roster, found: Work, isTheSameSheet: boolean) {
    const table = found.table ?? before.table;
    this.before = before;
    this.columns =
      isTheSameSheet &&
      table.delimiter === before.table.delimiter &&
      table.headerRow === before.table.headerRow
        ? new Map(table.columns.map((column) => [column.letter, column]))
        : matchColumns(before, new Roster(table, found.settings));
    const kept = Object.entries(before.settings.uses).flatMap(([letter, use]) => {
      const column = this.columns.get(letter);
      return column ? [[column.letter, use] as const] : [];
    });
    const keepsNames =
      before.columns("name").length > 0 &&
      before.columns("name").every(({ letter }) => this.columns.has(letter));
    const uses = keepsNames
      ? Object.fromEntries(kept)
      : { ...Object.fromEntries(kept.filter(([, use]) => use !== "name")), ...guessedNames(found) };
    const confirmed = { names: keepsNames && before.settings.confirmed.names, namesakes: [] };
    this.now = new Roster(table, {
      ...before.settings,
      reading: found.settings.reading,
      uses,
      confirmed,
    });
    const places = new Map(table.rows.map((row, member) => [row, member]));
    this.members = isTheSameSheet
      ? before.table.rows.map((row) => places.get(row) ?? -1)
      : matchMembers(before, this.now, this.columns);
    this.#rows = new Map(
      before.table.rows.map((row, member) => [row, table.rows[this.members[member] ?? -1]]),
    );
  }

  get stayers(): number {
    return this.members.filter((member) => member >= 0).length;
  }

  rowFor(row: number): number | undefined {
    return this.#rows.get(row);
  }

  /** The same groups under the new rows. */
  regrouped(groupOfRow: Record<string, string>): Record<string, string> {
    return Object.fromEntries(
      Object.entries(groupOfRow).flatMap(([row, name]) => {
        const now = this.rowFor(Number(row));
        return now === undefined || name === "" ? [] : [[now, name]];
      }),
    );
  }
}

function carriedRules(match: Match, remarks: string[]): Partial<Settings> {
  const { before, columns } = match;
  const { pairs, quotas, locks, present, confirmed } = before.settings;
  const drop = (rule: string, why: string): [] => {
    remarks.push(`The rule “${rule}” no longer applies: ${why}.`);
    return [];
  };
  for (const [row, name] of Object.entries(locks.groupOfRow)) {
    if (match.rowFor(Number(row)) === undefined) {
      drop(
        `${before.nameOf(before.table.rows.indexOf(Number(row)))} is locked in ${groupTitle(name)}`,
        "they left",
      );
    }
  }
  return {
    pairs: pairs.flatMap((pair) => {
      const [one, other] = pair.rows.map((row) => match.rowFor(row));
      return one === undefined || other === undefined
        ? drop(pairInWords(before, pair), "one of them left")
        : [{ ...pair, rows: [one, other] as [number, number] }];
    }),
    quotas: quotas.flatMap((quota) => {
      const column = columns.get(quota.letter);
      const isHeld = column?.cells.some((cell) => keyOf(cell).includes(keyOf(quota.label)));
      return column && isHeld
        ? [{ ...quota, letter: column.letter }]
        : drop(quotaInWords(before, quota), column ? "no one has that now" : "its column is gone");
    }),
    locks: locksOf(match.regrouped(locks.groupOfRow), locks.groups),
    present: present.map((groupOfRow) => match.regrouped(groupOfRow)),
    confirmed: {
      ...match.now.settings.confirmed,
      namesakes: confirmed.namesakes.flatMap((row) => match.rowFor(row) ?? []),
    },
  };
}

function lostColumns({ before, columns }: Match): string[] {
  return before.table.columns
    .filter(
      (column) => !columns.has(column.letter) && !["ignore", "name"].includes(before.useOf(column)),
    )
    .map(
      (column) =>
        `The column “${column.title}” is gone, and with it ${nameOfUse(before.useOf(column))}.`,
    );
}

/** They stay in sight, as older ones, until there are new ones. */
function carriedGroups(shown: Shown | null, { now, members }: Match): Shown | null {
  const oldMembers = new Map(members.map((member, was) => [member, was]));
  const rounds = (shown?.answer.rounds ?? []).map(({ groupOf }) =>
    now.table.rows.map((_, member) => groupOf[oldMembers.get(member) ?? -1] ?? -1),
  );
  return shown && rounds.every((groupOf) => groupOf.some((group) => group >= 0))
    ? {
        answer: bare(shown.answer.groups, rounds),
        notes: [],
        madeFor: "",
        countedFor: "",
        search: null,
      }
    : null;
}

/** The old work on the table that was found, with any changes, and a remark on all that it lost. */
export function carried(
  old: Work,
  found: Work,
  match: Match,
  changes: Partial<Settings> = {},
): [Work, string[]] {
  const remarks = lostColumns(match);
  const asked = { ...match.now.settings, ...carriedRules(match, remarks), ...changes };
  const present = asked.present.every((each) => Object.keys(each).length > 0) ? asked.present : [];
  const now = new Roster(match.now.table, { ...asked, present });
  const { settings, said } = withConsequences(match.before, now, old.shown?.answer.groups ?? []);
  return [
    { ...found, settings, shown: carriedGroups(old.shown, match), needsASearch: true },
    [...remarks, ...said],
  ];
}

/** Work after its file has been read for the first time, or in another way. */
export function reread(old: Work, found: Work): Work {
  const before = rosterOf(old);
  if (!before) {
    const isSavedWork = old.settings.uses !== FRESH.uses;
    return isSavedWork ? found : begun(found);
  }
  const match = new Match(before, found, before.table.sheet === found.table?.sheet);
  const [work, remarks] = carried(old, found, match);
  const joined = (old.listChange?.joined ?? []).map((member) => match.members[member] ?? -1);
  return {
    ...work,
    news: { words: [...(old.news?.words ?? []), ...remarks], before: null },
    listChange: old.listChange && {
      ...old.listChange,
      joined: joined.filter((member) => member >= 0),
    },
  };
}
