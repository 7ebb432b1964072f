/** A table, seen through the uses that its columns have. */
import type { Column, Table } from "../core/protocol.ts";
import { GOALS, type GoalId } from "./goals.ts";
import type { Settings } from "./settings.ts";
import type { Use } from "./uses.ts";

export class Roster {
  readonly table: Table;
  readonly settings: Settings;
  readonly #names: Column[];

  constructor(table: Table, settings: Settings) {
    this.table = table;
    this.settings = settings;
    this.#names = this.columns("name");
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

  rowOf(member: number): number {
    return this.table.rows[member] ?? 0;
  }

  nameOf(member: number): string {
    const parts = this.#names.map((column) => column.cells[member]);
    return parts.join(" ").trim() || `Row ${this.rowOf(member)}`;
  }

  /** Cells that the core takes for one section may differ in case. */
  sectionOf(member: number): string {
    return this.columns("section")[0]?.cells[member]?.toLowerCase() ?? "";
  }

  /** The goals that are asked for, in the user's order. */
  goals(): GoalId[] {
    return this.settings.order.filter(
      (id) =>
        this.columns(...GOALS[id].uses).length > 0 ||
        (id === "repeats" && this.hasRounds) ||
        (id === "wishes" && this.settings.pairs.some((pair) => pair.kind.startsWith("rather"))),
    );
  }
}
