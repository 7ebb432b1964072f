/** The user's rules in words. */
import type { Roster } from "./roster.ts";
import type { Pair, Quota } from "./settings.ts";

export const PAIRS: Record<Pair["kind"], string> = {
  together: "must be with",
  apart: "must not be with",
  rather_with: "would rather be with",
  rather_not_with: "would rather not be with",
};

export const QUOTAS: Record<Quota["kind"], string> = {
  "at-least": "Each group has at least",
  "at-most": "Each group has at most",
  "never-alone": "No one is the only one",
};

export function pairInWords(roster: Roster, { kind, rows }: Pair): string {
  return rows.map((row) => roster.nameOf(roster.table.rows.indexOf(row))).join(` ${PAIRS[kind]} `);
}

export function quotaInWords(roster: Roster, { kind, count, letter, label }: Quota): string {
  const number = kind === "never-alone" ? "" : `${count} `;
  return `${QUOTAS[kind]} ${number}with ${roster.column(letter)?.title}: ${label}`;
}
