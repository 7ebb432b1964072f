/** What the user can change once there is a table. Each method is one step, which Undo takes back. */
import type { Answer } from "../core/protocol.ts";
import { withConsequences } from "./consequences.ts";
import { isLocked, locksFor, locksOf } from "./locks.ts";
import { Roster } from "./roster.ts";
import { type Locks, NO_LOCKS, type Reading, type Settings } from "./settings.ts";
import type { Store } from "./store.ts";
import type { Use } from "./uses.ts";
import { groupTitle } from "./words.ts";
import { isOlder, requestOf, rosterOf, type Work } from "./work.ts";

export class Editor {
  readonly #store: Store;
  readonly work: Work;
  readonly roster: Roster | null;

  constructor(store: Store, work: Work) {
    this.#store = store;
    this.work = work;
    this.roster = rosterOf(work);
  }

  /** Older groups are about to be replaced, and rounds depend on each other. */
  get mayMoveByHand(): boolean {
    return this.work.shown?.answer.rounds.length === 1 && !isOlder(this.work);
  }

  reread(changes: Partial<Reading>, ...words: string[]): void {
    const { settings } = this.work;
    void this.#store.step({
      ...this.work,
      settings: { ...settings, reading: { ...settings.reading, ...changes } },
      needsASearch: true,
      problem: null,
      news: { words, before: null },
    });
  }

  /** Changes the settings, and makes groups for them unless those on the screen still belong. */
  change(changes: Partial<Settings>, ...words: string[]): void {
    const { roster, work } = this;
    if (!roster) {
      return;
    }
    const asked = new Roster(roster.table, { ...work.settings, ...changes });
    const { settings, said } = withConsequences(roster, asked, work.shown?.answer.groups ?? []);
    const changed = { ...work, settings, problem: null };
    // Groups that belong again lack only their proofs, which are not worth the loss of moves by hand.
    const wasSearching = isOlder(work) || (!!work.shown?.search?.isDraft && !!this.#store.busy);
    const needsASearch = !work.shown || isOlder(changed) || (wasSearching && !work.shown.isByHand);
    if (requestOf(changed) !== requestOf(work) && work.shown?.isByHand && !isOlder(work)) {
      said.push("Your moves by hand are kept only where they are locked.");
    }
    void this.#store.step({
      ...changed,
      needsASearch,
      news: { words: [...words, ...said], before: null },
    });
  }

  use(letters: string[], use: Use): void {
    const chosen = Object.fromEntries(letters.map((letter) => [letter, use]));
    this.change({ uses: { ...this.work.settings.uses, ...chosen } });
  }

  regroup(): void {
    this.change({ seed: this.work.settings.seed + 1 }, "Regrouped.");
  }

  /** No one else joins a locked group, so all its members are locked too. */
  lockGroup(name: string, wanted: boolean): void {
    const { groupOfRow, groups } = this.work.settings.locks;
    if (wanted) {
      this.#lock(
        -1,
        [...groups, name],
        `${groupTitle(name)} is locked: no one leaves or joins it.`,
      );
    } else {
      const others = Object.entries(groupOfRow).filter(([, group]) => group !== name);
      const locks = locksOf(Object.fromEntries(others), groups);
      this.change({ locks }, `${groupTitle(name)} is unlocked, with all its members.`);
    }
  }

  lockMember(member: number, wanted: boolean): void {
    const { groupOfRow, groups } = this.work.settings.locks;
    const name = this.roster?.nameOf(member);
    if (wanted) {
      this.#lock(member, groups, `${name} is locked in their group.`);
    } else {
      const { [this.roster?.rowOf(member) ?? 0]: own = "", ...others } = groupOfRow;
      const locks = locksOf(
        others,
        groups.filter((group) => group !== own),
      );
      const opened = groups.includes(own) ? [`So others may now join ${groupTitle(own)}.`] : [];
      this.change({ locks }, `${name} is unlocked.`, ...opened);
    }
  }

  unlockAll(): void {
    this.change({ locks: NO_LOCKS }, "No one is locked now.");
  }

  /** Locks one more member, or none for -1, and some groups. The groups stay as they are. */
  #lock(member: number, groups: string[], words: string): void {
    const { roster, work } = this;
    if (roster && work.shown && this.mayMoveByHand) {
      const isHeld = (each: number): boolean => each === member || isLocked(roster, each);
      this.#step(work, locksFor(roster, work.shown.answer, isHeld, groups), [words], null);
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

  /** A member who is locked, or who joins a locked group, is locked in the new group. */
  #place(moves: Map<number, number>, words: string): void {
    const { roster, work } = this;
    const round = work.shown?.answer.rounds[0];
    const staysPut = [...moves].every(([member, group]) => round?.groupOf[member] === group);
    if (!roster || !work.shown || !round || !this.mayMoveByHand || staysPut) {
      return;
    }
    const groupOf = round.groupOf.map((group, member) => moves.get(member) ?? group);
    const answer = { ...work.shown.answer, rounds: [{ ...round, groupOf }] };
    const locks = locksFor(
      roster,
      answer,
      (member) => isLocked(roster, member),
      work.settings.locks.groups,
    );
    const held = [...moves.keys()]
      .filter((member) => roster.rowOf(member) in locks.groupOfRow)
      .map((member) => `${roster.nameOf(member)} is locked there.`);
    const shown = { ...work.shown, answer, countedFor: "", search: null, isByHand: true };
    this.#step({ ...work, shown }, locks, [words, ...held], work.shown.answer);
  }

  #step(work: Work, locks: Locks, words: string[], before: Answer | null): void {
    const settings = { ...work.settings, locks };
    void this.#store.step({ ...work, settings, problem: null, news: { words, before } });
  }
}
