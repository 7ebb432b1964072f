/** Holds the work and its earlier states, and runs one job on it at a time. */
import type { Core } from "../core/client.ts";
import type { Verb } from "../core/protocol.ts";
import { finished } from "./answers.ts";
import type { Job } from "./job.ts";
import type { Problem } from "./words.ts";
import { isCounted, isOlder, type Work } from "./work.ts";

const MOST_UNDOS = 100;

export class Store {
  readonly core: Core;
  readonly #aside: Core;
  work: Work | null = null;
  /** What is under way, and since when. */
  busy: { verb: Verb; since: number } | null = null;
  /** A problem with opening or downloading, which leaves the work as it was. */
  notice: Problem | null = null;
  onChange = (): void => {};
  #past: Work[] = [];
  /** The settings as they were last opened or saved. Every step, by hand too, makes new ones. */
  #kept: Work["settings"] | undefined;
  #waiting: (() => void)[] = [];
  #step = 0;

  constructor(core: Core, aside: Core) {
    this.core = core;
    this.#aside = aside;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get isUnsaved(): boolean {
    return this.canUndo && this.work?.settings !== this.#kept;
  }

  keep(work: Work | null): void {
    this.#kept = work?.settings;
    this.#changed();
  }

  /** Takes a step that can be undone. A job carries the work further, unless another step overtakes it. */
  step(work: Work, carryOn = finished): Promise<void> {
    this.#past = [...this.#past, ...(this.work ? [this.work] : [])].slice(-MOST_UNDOS);
    return this.#run({ ...work, isUntouched: false }, carryOn);
  }

  /** Goes back one step. If that was overtaken before it had an answer, it gets one now. */
  undo(): void {
    const earlier = this.#past.pop();
    if (earlier) {
      void this.#run(
        { ...earlier, news: { words: ["Undone."], before: null, isAnUndo: true } },
        finished,
      );
    }
  }

  /** Puts away something that was told, which is no step. */
  dismiss(told: "news" | "listChange"): void {
    this.work = this.work && { ...this.work, [told]: null };
    this.#changed();
  }

  async #run(work: Work, carryOn: typeof finished): Promise<void> {
    const step = this.#overtake(work);
    const done = await carryOn(work, this.#jobFor(step));
    if (step === this.#step) {
      this.#aside.stop();
      this.work = done;
      this.busy = null;
      this.#step++;
    }
    this.#changed();
  }

  #changed(): void {
    this.onChange();
    if (!this.busy || this.#hasGroups) {
      for (const resume of this.#waiting.splice(0)) {
        resume();
      }
    }
  }

  #jobFor(step: number): Job {
    const since = performance.now();
    const isWanted = (): boolean => step === this.#step;
    return {
      ask: (request) => {
        if (isWanted()) {
          this.busy = { verb: request.verb, since };
          this.#changed();
        }
        return this.core.run(request, isWanted);
      },
      askAside: (request) => this.#aside.run(request, isWanted),
      show: (work) => {
        if (isWanted()) {
          this.work = work;
          this.#changed();
        }
      },
    };
  }

  get #hasGroups(): boolean {
    return !!this.work?.shown && !isOlder(this.work) && isCounted(this.work);
  }

  /** Ends a search, so that a draft which the user takes away is not replaced on the screen afterwards. */
  settle(): void {
    if (this.busy?.verb === "solve" && this.#hasGroups) {
      this.#overtake(this.work);
      this.#changed();
    }
  }

  /** The work to take away: once it has groups for its settings, or it is plain that none come. */
  async settled(): Promise<Work | null> {
    await new Promise<void>((resume) => {
      this.#waiting.push(resume);
      this.#changed();
    });
    this.settle();
    this.work = this.work && { ...this.work, isUntouched: false };
    return this.work;
  }

  tell(notice: Problem | null): void {
    this.notice = notice;
    this.#changed();
  }

  #overtake(work: Work | null): number {
    this.core.stop();
    this.#aside.stop();
    this.work = work;
    this.busy = null;
    this.notice = null;
    return ++this.#step;
  }
}
