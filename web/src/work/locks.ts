import type { Answer } from "../core/protocol.ts";
import type { Roster } from "./roster.ts";
import { type Locks, NO_LOCKS } from "./settings.ts";

export function membersByGroup(groupOf: number[], groups: number): number[][] {
  const members = Array.from({ length: groups }, (): number[] => []);
  groupOf.forEach((group, member) => {
    members[group]?.push(member);
  });
  return members;
}

export function isLocked(roster: Roster, member: number): boolean {
  return roster.rowOf(member) in roster.settings.locks.groupOfRow;
}

export function hasLocks(locks: Locks): boolean {
  return locks.sizes.length > 0;
}

/** Locks that hold some members where an answer has them. */
export function locksFor(
  roster: Roster,
  answer: Answer,
  locked: (member: number) => boolean,
): Locks {
  const members = membersByGroup(answer.rounds[0]?.groupOf ?? [], answer.groups.length);
  const pins = answer.groups.flatMap((name, group) =>
    (members[group] ?? []).filter(locked).map((member) => [roster.rowOf(member), name]),
  );
  const sizes = answer.groups.map((name, group) => ({ name, size: members[group]?.length ?? 0 }));
  return pins.length === 0 ? NO_LOCKS : { groupOfRow: Object.fromEntries(pins), sizes };
}
