/** Brings work up to its settings: reads the table, counts the groups that it has, and makes new ones. */
import type { Note, Reply } from "../core/protocol.ts";
import { reread } from "./carrying.ts";
import type { Job } from "./job.ts";
import { makingRequest, readingArguments, withLocks } from "./request.ts";
import { bare, mend, recount } from "./rounds.ts";
import { problemOf } from "./words.ts";
import { isCounted, requestOf, rosterOf, type Shown, type Work } from "./work.ts";

/** A search that takes longer than this gets a short one beside it, for groups to look at meanwhile. */
const MILLISECONDS_BEFORE_A_DRAFT = 1000;
const SECONDS_FOR_A_DRAFT = 0.7;

/** The work with its table as the settings read it. Nothing else of it is changed to fit. */
export async function inspected(work: Work, { ask }: Job): Promise<Work> {
  const { file, settings } = work;
  const reply = await ask({
    verb: "inspect",
    arguments: readingArguments(file, settings.reading),
    files: [file],
  });
  return reply.fault
    ? { ...work, tableNotes: reply.notes, problem: problemOf(reply.fault, null, "table") }
    : { ...work, tableNotes: reply.notes, table: reply.result, readAs: settings.reading };
}

/** Every request reads the table again, and so repeats the notes on it. */
export function ownNotes(notes: Note[], work: Work): Note[] {
  return notes.filter((note) => !work.tableNotes.some(({ text }) => text === note.text));
}

/** If the settings cannot count the groups, they have no figures, and not those of other settings. */
export async function recounted(work: Work, { ask }: Job): Promise<Work> {
  const roster = rosterOf(work);
  if (!roster || !work.shown || isCounted(work)) {
    return work;
  }
  const given = bare(
    work.shown.answer.groups,
    work.shown.answer.rounds.map((round) => round.groupOf),
  );
  const shown = {
    ...work.shown,
    answer: given,
    notes: [],
    countedFor: requestOf(work),
    search: null,
  };
  const outcome = await recount(work.file, roster, given, ask);
  return outcome.fault
    ? { ...work, shown, problem: work.problem ?? problemOf(outcome.fault, roster) }
    : {
        ...work,
        shown: { ...shown, answer: outcome.answer, notes: ownNotes(outcome.notes, work) },
      };
}

/** A stop keeps the draft, if the user has one before them. */
export async function solved(work: Work, job: Job, wantsADraft = true): Promise<Work> {
  const roster = rosterOf(work);
  if (!roster) {
    return work;
  }
  const showing = (found: Pick<Shown, "answer" | "notes" | "search">): Work => ({
    ...work,
    shown: {
      ...found,
      notes: ownNotes(found.notes, work),
      madeFor: requestOf(work),
      countedFor: requestOf(work),
    },
    news: work.news && { ...work.news, before: work.shown?.answer ?? null },
    needsASearch: false,
    problem: null,
  });
  const withReply = (reply: Reply<"solve">, isDraft: boolean): Work =>
    reply.fault
      ? { ...work, needsASearch: false, problem: problemOf(reply.fault, roster) }
      : showing({
          answer: reply.result,
          notes: reply.notes,
          search: { locks: work.settings.locks, isDraft },
        });
  if (work.settings.present.length > 1) {
    const mended = await mend(work.file, roster, job.ask);
    return mended.fault
      ? withReply({ ...mended, notes: [] }, false)
      : showing({ ...mended, search: null });
  }
  const making = makingRequest(work.file, roster);
  const request = {
    ...making,
    verb: "solve",
    arguments: withLocks(making.arguments, roster),
  } as const;
  let draft: Work | undefined;
  const showADraft = async (): Promise<void> => {
    const short = await job.askAside({
      ...request,
      arguments: [...request.arguments, ["time_limit", `${SECONDS_FOR_A_DRAFT}`]],
    });
    if (!short.fault) {
      draft = withReply(short, true);
      job.show(draft);
    }
  };
  const timer = wantsADraft ? setTimeout(showADraft, MILLISECONDS_BEFORE_A_DRAFT) : undefined;
  const reply = await job.ask(request);
  clearTimeout(timer);
  return (reply.fault?.kind === "stopped" && draft) || withReply(reply, false);
}

/** Does whatever is still to be done. Any state may be given, so an undone or overtaken one resumes. */
export async function finished(given: Work, job: Job): Promise<Work> {
  let work = given;
  if (work.readAs !== work.settings.reading) {
    const found = await inspected(work, job);
    if (found.readAs !== work.settings.reading) {
      return found;
    }
    work = reread(work, found);
    job.show(work);
  }
  // Groups that are about to be replaced are counted too: the new ones are compared with them.
  work = await recounted(work, job);
  if (work.needsASearch) {
    job.show({ ...work, problem: null });
    work = await solved(work, job);
  }
  return work;
}
