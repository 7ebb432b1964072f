import type { Answer } from "../core/protocol.ts";
import type { Roster } from "./roster.ts";
import type { Locks } from "./settings.ts";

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
  return Object.keys(locks.groupOfRow).length > 0;
}

export function includes(locks: Locks, some: Locks): boolean {
  return (
    some.groups.every((name) => locks.groups.includes(name)) &&
    Object.entries(some.groupOfRow).every(([row, name]) => locks.groupOfRow[row] === name)
  );
}

/** A group stays locked only while someone is locked in it. */
export function locksOf(groupOfRow: Locks["groupOfRow"], groups: string[]): Locks {
  const held = new Set(Object.values(groupOfRow));
  return { groupOfRow, groups: groups.filter((name) => held.has(name)) };
}

/** Locks that hold some members, and all those of some groups, where an answer has them. */
export function locksFor(
  roster: Roster,
  answer: Answer,
  locked: (member: number) => boolean,
  groups: string[],
): Locks {
  const held = (answer.rounds[0]?.groupOf ?? []).flatMap((group, member) => {
    const name = answer.groups[group];
    return name !== undefined && (locked(member) || groups.includes(name))
      ? [[roster.rowOf(member), name]]
      : [];
  });
  return locksOf(Object.fromEntries(held), groups);
}
