/** Carries the settings and the groups from one table to the next, and says what no longer applies. */
import type { Column } from "../core/protocol.ts";
import { withConsequences } from "./consequences.ts";
import { placedFirst } from "./goals.ts";
import { locksOf } from "./locks.ts";
import { matchColumns, matchMembers } from "./matching.ts";
import { keyOf, Roster } from "./roster.ts";
import { bare, groupNames } from "./rounds.ts";
import { pairInWords, quotaInWords } from "./rules.ts";
import { FRESH, type Settings } from "./settings.ts";
import { firstSizes } from "./sizes.ts";
import { nameOfUse, type Use } from "./uses.ts";
import { groupTitle } from "./words.ts";
import { rosterOf, type Work } from "./work.ts";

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
      : matchMembers(before, this.now);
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

/** The groups on the screen become the present ones, from which as few as can be move. */
function keptGroups(old: Work, match: Match): Settings["present"] {
  return (old.shown ? groupNames(old.shown.answer) : []).map((names) =>
    match.regrouped(
      Object.fromEntries(names.map((name, member) => [match.before.rowOf(member), name])),
    ),
  );
}

/** The old work on the table that was found. Only an update keeps the groups; a correction makes new ones. */
export function carried(old: Work, found: Work, match: Match, isUpdate: boolean): Work {
  const { before, now, members } = match;
  const oldMembers = new Map(members.map((member, was) => [member, was]));
  const joined = [...now.table.rows.keys()].filter((member) => !oldMembers.has(member));
  const left = before.names.filter((_, member) => members[member] === -1);
  const remarks = before.table.columns
    .filter(
      (column) =>
        !match.columns.has(column.letter) && !["ignore", "name"].includes(before.useOf(column)),
    )
    .map(
      (column) =>
        `The column “${column.title}” is gone, and with it ${nameOfUse(before.useOf(column))}.`,
    );
  const [wereLeftOut, areLeftOut] = [before, now].map(
    ({ settings }) => settings.reading["skip-rows"],
  );
  if (isUpdate && wereLeftOut) {
    remarks.push(
      areLeftOut
        ? `What you left out is still left out where it is unchanged: “Leave out rows” is now ${areLeftOut}.`
        : "None of the rows that you left out was found unchanged, so all rows are read.",
    );
  }
  const asked = { ...now.settings, ...carriedRules(match, remarks) };
  if (isUpdate) {
    asked.present = keptGroups(old, match);
    asked.order = placedFirst(asked.order, "moves");
  }
  asked.present = asked.present.every((each) => Object.keys(each).length > 0) ? asked.present : [];
  const { settings, said } = withConsequences(
    before,
    new Roster(now.table, asked),
    old.shown?.answer.groups ?? [],
  );
  const rounds = (old.shown?.answer.rounds ?? []).map(({ groupOf }) =>
    now.table.rows.map((_, member) => groupOf[oldMembers.get(member) ?? -1] ?? -1),
  );
  const corrected = old.listChange && {
    ...old.listChange,
    joined: old.listChange.joined
      .map((member) => members[member] ?? -1)
      .filter((member) => member >= 0),
  };
  const shown =
    old.shown && rounds.every((groupOf) => groupOf.some((group) => group >= 0))
      ? {
          answer: bare(old.shown.answer.groups, rounds),
          notes: [],
          madeFor: "",
          countedFor: "",
          search: null,
        }
      : null;
  return {
    ...found,
    settings,
    shown,
    needsASearch: true,
    news: isUpdate
      ? null
      : { words: [...(old.news?.words ?? []), ...remarks, ...said], before: null },
    listChange: isUpdate ? { left, joined, remarks: [...remarks, ...said] } : corrected,
  };
}

/** Work after its file has been read for the first time, or in another way. */
export function reread(old: Work, found: Work): Work {
  const before = rosterOf(old);
  const isSavedWork = old.settings.uses !== FRESH.uses;
  return before
    ? carried(
        old,
        found,
        new Match(before, found, before.table.sheet === found.table?.sheet),
        false,
      )
    : isSavedWork
      ? found
      : begun(found);
}
