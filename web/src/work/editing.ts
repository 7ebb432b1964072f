/** What the user can change once there is a table. */
import { bare, reviewed, solved } from "./answers.ts";
import { isLocked, locksFor } from "./locks.ts";
import { read } from "./opening.ts";
import { Roster } from "./roster.ts";
import { NO_LOCKS, type Reading, type Settings } from "./settings.ts";
import type { Store } from "./store.ts";
import { groupTitle } from "./words.ts";
import type { Work } from "./work.ts";

export class Editor {
  readonly #store: Store;
  readonly work: Work;
  readonly roster: Roster | null;

  constructor(store: Store, work: Work) {
    this.#store = store;
    this.work = work;
    this.roster = work.table && new Roster(work.table, work.settings);
  }

  reread(changes: Partial<Reading>): void {
    const { settings } = this.work;
    void read(this.#store, {
      ...this.work,
      settings: { ...settings, reading: { ...settings.reading, ...changes } },
    });
  }

  /** Changes the settings, and makes groups for them. Locks belong to groups that other sizes do away with. */
  change(changes: Partial<Settings>): void {
    const locks = changes.sizes || changes.rounds ? { locks: NO_LOCKS } : {};
    const work = {
      ...this.work,
      settings: { ...this.work.settings, ...locks, ...changes },
      isStale: true,
      problem: null,
    };
    const isRead = work.readAs === work.settings.reading;
    void (isRead ? this.#store.step(work, (job) => solved(work, job)) : read(this.#store, work));
  }

  regroup(): void {
    this.change({ seed: this.work.settings.seed + 1 });
  }

  /** The groups stay as they are until the next change. */
  lock(members: number[], wanted: boolean): void {
    const { roster, work } = this;
    if (roster && work.shown) {
      const chosen = new Set(members);
      const locks = locksFor(roster, work.shown.answer, (member) =>
        chosen.has(member) ? wanted : isLocked(roster, member),
      );
      void this.#store.step({ ...work, settings: { ...work.settings, locks } });
    }
  }

  move(member: number, group: number): void {
    const title = groupTitle(this.work.shown?.answer.groups[group] ?? "");
    this.#place(new Map([[member, group]]), `Moved ${this.roster?.nameOf(member)} to ${title}.`);
  }

  swap(one: number, other: number): void {
    const groupOf = this.work.shown?.answer.rounds[0]?.groupOf ?? [];
    const moves = new Map([
      [one, groupOf[other] ?? 0],
      [other, groupOf[one] ?? 0],
    ]);
    this.#place(moves, `Swapped ${this.roster?.nameOf(one)} and ${this.roster?.nameOf(other)}.`);
  }

  /** A locked member who is moved by hand is locked in the new group. */
  #place(moves: Map<number, number>, words: string): void {
    const { roster, work } = this;
    const round = work.shown?.answer.rounds[0];
    if (
      !roster ||
      !work.shown ||
      !round ||
      [...moves].every(([member, group]) => round.groupOf[member] === group)
    ) {
      return;
    }
    const given = bare(work.shown.answer.groups, [
      round.groupOf.map((group, member) => moves.get(member) ?? group),
    ]);
    const settings = {
      ...work.settings,
      locks: locksFor(roster, given, (member) => isLocked(roster, member)),
    };
    const answer = { ...given, rounds: given.rounds.map(({ groupOf }) => ({ ...round, groupOf })) };
    const moved = {
      ...work,
      settings,
      shown: { ...work.shown, answer, command: null, wasSearched: false, change: null },
    };
    void this.#store.step(moved, async (job) => {
      const measured = await reviewed(moved, given, job);
      return {
        ...measured,
        shown: measured.shown && { ...measured.shown, change: { words, before: round.lines } },
      };
    });
  }
}
