/** Groups that are given are counted, and a schedule is mended, one round at a time. */
import type { Answer, Fault, NamedBytes, Note, Round } from "../core/protocol.ts";
import { placedFirst } from "./goals.ts";
import type { Ask } from "./job.ts";
import { makingRequest, measuringRequest } from "./request.ts";
import { Roster } from "./roster.ts";
import { shareEntries } from "./sizes.ts";
import { byName, counted, renumbered } from "./words.ts";

export type Outcome = { answer: Answer; notes: Note[]; fault?: undefined } | { fault: Fault };

/** Groups that nothing has counted. */
export function bare(groups: string[], rounds: number[][]): Answer {
  const nothing = {
    lines: [],
    makeUp: [],
    times: [],
    broken: [],
    remarks: [],
    moved: [],
    trades: [],
  };
  return {
    groups,
    rounds: rounds.map((groupOf) => ({ ...nothing, groupOf })),
    ofSchedule: [],
    isProved: false,
  };
}

/** For each round, the name of each member's group, or an empty one. */
export function groupNames({ groups, rounds }: Answer): string[][] {
  return rounds.map(({ groupOf }) => groupOf.map((group) => groups[group] ?? ""));
}

function among(cells: string[], members: number[]): string[] {
  return members.map((member) => cells[member] ?? "");
}

/** A round in which none of the members had a group says nothing about them. */
function roundsAmong(rounds: string[][], members: number[]): string[][] {
  return rounds.map((cells) => among(cells, members)).filter((cells) => cells.some(Boolean));
}

/** The core knows neither empty groups nor absent members here, so its numbers become the page's. */
function ofTheWhole(
  found: Answer,
  groups: string[],
  groupOf: number[],
  attending: number[],
): Round[] {
  const places = new Map(found.groups.map((name, place) => [name, place]));
  const reordered = <T>(items: T[], otherwise: T): T[] =>
    groups.map((name) => items[places.get(name) ?? -1] ?? otherwise);
  const own = (member: number): number => attending[member] ?? -1;
  return found.rounds.map((round) => ({
    ...round,
    groupOf,
    makeUp: round.makeUp.map(({ column, byGroup }) => ({
      column,
      byGroup: reordered(byGroup, ""),
    })),
    times: round.times.length === 0 ? [] : reordered(round.times, []),
    broken: round.broken.map((each) => ({
      ...each,
      text: renumbered(each.text, own),
      members: each.members.map(own),
    })),
    remarks: round.remarks.map(({ member, text }) => ({
      member: own(member),
      text: renumbered(text, own),
    })),
    moved: round.moved.map(own),
  }));
}

export async function recount(
  file: NamedBytes,
  roster: Roster,
  given: Answer,
  ask: Ask,
): Promise<Outcome> {
  const names = groupNames(given);
  const rounds: Round[] = [];
  let notes: Note[] = [];
  for (const [place, { groupOf }] of given.rounds.entries()) {
    const attending = [...groupOf.keys()].filter((member) => groupOf[member] !== -1);
    const earlier = roundsAmong(names.slice(0, place), attending);
    const request = measuringRequest(file, roster.ofRound(place, attending), earlier);
    const grouping = among(names[place] ?? [], attending);
    request.columns.push(["grouping", ...grouping]);
    request.arguments.push(...shareEntries(roster, grouping));
    const reply = await ask({ verb: "recount", ...request });
    if (reply.fault) {
      return reply;
    }
    rounds.push(...ofTheWhole(reply.result, given.groups, groupOf, attending));
    // To a round, the name of one who is absent matches no one, which is no news.
    notes = attending.length === roster.size ? reply.notes : notes;
  }
  const value = rounds
    .flatMap((round) => round.lines)
    .reduce((sum, line) => sum + (line.goal === "repeats" ? (line.figures[0] ?? 0) : 0), 0);
  const reached =
    value === 0 ? "No two members meet twice." : `The rounds have ${counted(value, "repeat")}.`;
  const ofSchedule =
    rounds.length > 1 ? [{ goal: "repeats", reached, verdict: "", figures: [value] }] : [];
  return { answer: { groups: given.groups, rounds, ofSchedule, isProved: false }, notes };
}

/** Keeps each present round as far as it can, and seats newcomers where they meet new people. */
export async function mend(file: NamedBytes, roster: Roster, ask: Ask): Promise<Outcome> {
  const { order } = roster.settings;
  const whole = new Roster(roster.table, {
    ...roster.settings,
    order: placedFirst(order, "moves"),
  });
  const before = roster.settings.present.map((_, round) => roster.present(round));
  const absences = roster.columns("absent")[0]?.cells;
  // Without a column of absences, those who have a group in only some rounds miss the others.
  const attends = (member: number, round: number): boolean =>
    absences
      ? !absences[member]?.match(/\d+/g)?.includes(`${round + 1}`)
      : before[round]?.[member] !== "" || before.every((cells) => cells[member] === "");
  const rounds = before.map((cells, round) =>
    cells.map((name, member) => (attends(member, round) ? name : "")),
  );
  for (const [place, cells] of rounds.entries()) {
    const attending = [...cells.keys()].filter((member) => attends(member, place));
    const others = roundsAmong(rounds.toSpliced(place, 1), attending);
    const reply = await ask({
      verb: "solve",
      ...makingRequest(file, whole.ofRound(place, attending), others),
    });
    if (reply.fault) {
      return reply;
    }
    groupNames(reply.result)[0]?.forEach((name, each) => {
      cells[attending[each] ?? -1] = name;
    });
  }
  const groups = [...new Set(rounds.flat().filter(Boolean))].sort(byName);
  const places = new Map(groups.map((name, place) => [name, place]));
  return recount(
    file,
    roster,
    bare(
      groups,
      rounds.map((cells) => cells.map((name) => places.get(name) ?? -1)),
    ),
    ask,
  );
}
