/** Asks the core for a table or for groups, and returns the work with its answer or its problem. */
import type { Answer, NamedBytes, Reply, Request, Round, Verb } from "../core/protocol.ts";
import { groupsRequest, readingArguments } from "./command.ts";
import { Roster } from "./roster.ts";
import { notesInPageWords, problemOf } from "./words.ts";
import type { Work } from "./work.ts";

type Ask = <V extends Verb>(request: Request<V>) => Promise<Reply<V>>;

/** What a job can do. Once a later step has overtaken it, none of this has any effect. */
export interface Job {
  ask: Ask;
  /** Asks a second worker, while the first is busy. */
  askAside: Ask;
  /** Shows work while the job goes on. */
  show: (work: Work) => void;
}

/** A search that takes longer than this gets a short one beside it, for groups to look at meanwhile. */
const MILLISECONDS_BEFORE_A_DRAFT = 1000;
const SECONDS_FOR_A_DRAFT = 0.7;

export async function inspected(work: Work, { ask }: Job): Promise<Work> {
  const { file, settings } = work;
  const reply = await ask({
    verb: "inspect",
    arguments: readingArguments(file, settings.reading),
    files: [file],
  });
  const tableNotes = notesInPageWords(reply.notes, null);
  return reply.fault
    ? { ...work, tableNotes, isStale: true, problem: problemOf(reply.fault, null, "table") }
    : {
        ...work,
        tableNotes,
        table: reply.result,
        readAs: settings.reading,
        shown: null,
        problem: null,
      };
}

function ownNotes(reply: Reply, work: Work, roster: Roster): string[] {
  return notesInPageWords(reply.notes, roster).filter((note) => !work.tableNotes.includes(note));
}

function withAnswer(
  work: Work,
  roster: Roster,
  reply: Reply<"solve">,
  rules: NamedBytes[] | null,
): Work {
  if (reply.fault) {
    return { ...work, isStale: true, problem: problemOf(reply.fault, roster) };
  }
  const command = rules && { line: reply.line, rules };
  const shown = {
    answer: reply.result,
    notes: ownNotes(reply, work, roster),
    command,
    wasSearched: true,
    change: null,
  };
  return { ...work, shown, isStale: false, problem: null };
}

/** A stop keeps the draft, if the user has one before them. */
export async function solved(work: Work, job: Job, wantsADraft = true): Promise<Work> {
  if (!work.table) {
    return work;
  }
  const roster = new Roster(work.table, work.settings);
  const request = { verb: "solve", ...groupsRequest(work.file, roster) } as const;
  let draft: Work | undefined;
  const showADraft = async (): Promise<void> => {
    const short = await job.askAside({
      ...request,
      arguments: [...request.arguments, ["time_limit", `${SECONDS_FOR_A_DRAFT}`]],
    });
    if (!short.fault) {
      draft = withAnswer(
        work,
        roster,
        { ...short, notes: [...short.notes, "These groups are from a short search"] },
        null,
      );
      job.show(draft);
    }
  };
  const timer = wantsADraft ? setTimeout(showADraft, MILLISECONDS_BEFORE_A_DRAFT) : undefined;
  const reply = await job.ask(request);
  clearTimeout(timer);
  return (
    (reply.fault?.kind === "stopped" && draft) ||
    withAnswer(work, roster, reply, request.files.slice(1))
  );
}

/** Groups that nothing has measured. */
export function bare(groups: string[], rounds: number[][]): Answer {
  const unmeasured = { lines: [], makeUp: [], times: [], broken: [], remarks: [], trades: [] };
  return { groups, rounds: rounds.map((groupOf) => ({ ...unmeasured, groupOf })), ofSchedule: [] };
}

/** The core knows no empty group here and has its own order, so its round is put back in the page's. */
function inOrderOf(groups: string[], measured: Answer, groupOf: number[]): Round[] {
  const places = new Map(measured.groups.map((name, place) => [name, place]));
  const reordered = <T>(items: T[], otherwise: T): T[] =>
    groups.map((name) => items[places.get(name) ?? -1] ?? otherwise);
  return measured.rounds.map((round) => ({
    ...round,
    groupOf,
    makeUp: round.makeUp.map(({ column, byGroup }) => ({
      column,
      byGroup: reordered(byGroup, ""),
    })),
    times: round.times.length === 0 ? [] : reordered(round.times, []),
  }));
}

/** Shows given groups, and measures them if they are one round. */
export async function reviewed(work: Work, given: Answer, { ask }: Job): Promise<Work> {
  const shown = { answer: given, notes: [], command: null, wasSearched: false, change: null };
  const [round, ...later] = given.rounds;
  if (!work.table || !round || later.length > 0) {
    return { ...work, shown };
  }
  const roster = new Roster(work.table, { ...work.settings, rounds: 1 });
  const groups = round.groupOf.map((group) => given.groups[group] ?? "");
  const reply = await ask({ verb: "review", ...groupsRequest(work.file, roster), groups });
  if (reply.fault) {
    return { ...work, shown, problem: problemOf(reply.fault, roster) };
  }
  const answer = { ...given, rounds: inOrderOf(given.groups, reply.result, round.groupOf) };
  return { ...work, shown: { ...shown, answer, notes: ownNotes(reply, work, roster) } };
}
