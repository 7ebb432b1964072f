/** A table, seen through the uses that its columns have. */
import type { Column, Shape, Table } from "../core/protocol.ts";
import { GOALS, type GoalId, ONLY_THE_BEST } from "./goals.ts";
import { NO_LOCKS, type Settings } from "./settings.ts";
import type { Use } from "./uses.ts";

/** Equal for two texts that differ only in case, spacing or Unicode form. */
export function keyOf(text: string): string {
  return text.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
}

/** The places of each text that is not empty. */
export function placesOf(texts: string[]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  texts.forEach((text, place) => {
    const own = places.get(text) ?? [];
    own.push(place);
    places.set(text, own);
  });
  places.delete("");
  return places;
}

export class Roster {
  readonly table: Table;
  readonly settings: Settings;
  #shownNames: string[] | undefined;

  constructor(table: Table, settings: Settings) {
    this.table = table;
    this.settings = settings;
  }

  get size(): number {
    return this.table.rows.length;
  }

  get hasRounds(): boolean {
    return this.settings.rounds > 1;
  }

  useOf(column: Column): Use {
    const use = this.settings.uses[column.letter] ?? "ignore";
    // Rounds are planned afresh, so the present groups are one more earlier round.
    return use === "previous" && this.hasRounds ? "avoid" : use;
  }

  columns(...uses: Use[]): Column[] {
    return this.table.columns.filter((column) => uses.includes(this.useOf(column)));
  }

  column(letter: string): Column | undefined {
    return this.table.columns.find((column) => column.letter === letter);
  }

  lettered(letters: string[]): Column[] {
    return letters.flatMap((letter) => this.column(letter) ?? []);
  }

  shaped(...shapes: Shape[]): Column[] {
    return this.lettered(
      this.table.fields.flatMap(({ shape, letters }) => (shapes.includes(shape) ? letters : [])),
    );
  }

  rowOf(member: number): number {
    return this.table.rows[member] ?? 0;
  }

  /** Each member's cells in some columns, as one text. */
  joined(columns: Column[]): string[] {
    return this.table.rows.map((_, member) =>
      columns.flatMap((column) => column.cells[member] || []).join(" "),
    );
  }

  /** All differ, since namesakes have their rows after them. */
  get names(): string[] {
    if (!this.#shownNames) {
      const names = this.joined(this.columns("name"));
      const places = placesOf(names);
      this.#shownNames = names.map((name, member) => {
        const row = this.rowOf(member);
        return name === ""
          ? `Row ${row}`
          : places.get(name)?.length === 1
            ? name
            : `${name} (row ${row})`;
      });
    }
    return this.#shownNames;
  }

  nameOf(member: number): string {
    return this.names[member] ?? "";
  }

  /** Each member's present group, or nothing if no one has one. A newcomer's is empty. */
  present(round = 0): string[] {
    const groupOfRow = this.settings.present[round];
    return groupOfRow
      ? this.table.rows.map((row) => groupOfRow[row] ?? "")
      : (this.columns("previous")[0]?.cells ?? []);
  }

  /** Whether it is the weights of what is mirrored that are shared out, as part of equal totals. */
  get mirrorsWeights(): boolean {
    const has = (...uses: Use[]): boolean => this.columns(...uses).length > 0;
    return has("weights") && has(...GOALS.mirror.uses) && !has("mix");
  }

  /** The goals that are asked for, in the user's order. */
  goals(): GoalId[] {
    return this.settings.order.filter(
      (id) =>
        (this.columns(...GOALS[id].uses).length > 0 && !(id === "mirror" && this.mirrorsWeights)) ||
        (id === "moves" && this.settings.present.length > 0) ||
        (id === "repeats" && this.hasRounds) ||
        (id === "wishes" && this.settings.pairs.some((pair) => pair.kind.startsWith("rather"))),
    );
  }

  /** The level past which a goal asks for nothing more, if it has one. */
  levelOf(id: GoalId): number | undefined {
    const level = this.settings.enough[id];
    const { usual } = GOALS[id];
    if (!usual) {
      return level;
    }
    const ifFollowed = this.goals().at(-1) === id ? undefined : usual[0];
    return level === ONLY_THE_BEST ? undefined : (level ?? ifFollowed);
  }

  /** One round as a roster of its own, of those who attend it, with no locks. */
  ofRound(round: number, attending: number[]): Roster {
    const { table, settings } = this;
    const rows = new Set(attending.map((member) => this.rowOf(member)));
    const skipped = [settings.reading["skip-rows"], ...table.rows.filter((row) => !rows.has(row))];
    const columns = table.columns.map((column) => ({
      ...column,
      cells: attending.map((member) => column.cells[member] ?? ""),
    }));
    return new Roster(
      { ...table, columns, rows: [...rows] },
      {
        ...settings,
        reading: { ...settings.reading, "skip-rows": skipped.filter(Boolean).join(",") },
        uses: Object.fromEntries(columns.map((column) => [column.letter, this.useOf(column)])),
        rounds: 1,
        pairs: settings.pairs.filter((pair) => pair.rows.every((row) => rows.has(row))),
        locks: NO_LOCKS,
        present: settings.present.slice(round, round + 1),
      },
    );
  }
}
