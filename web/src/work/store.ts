/** Holds the work and its earlier states, and runs one job on it at a time. */
import type { Core } from "../core/client.ts";
import type { Verb } from "../core/protocol.ts";
import type { Job } from "./answers.ts";
import type { Problem } from "./words.ts";
import type { Work } from "./work.ts";

const MOST_UNDOS = 100;

export class Store {
  readonly core: Core;
  readonly #aside: Core;
  work: Work | null = null;
  /** What is under way, and since when. */
  busy: { verb: Verb; since: number } | null = null;
  /** A problem with opening or downloading, which leaves the work as it was. */
  notice: Problem | null = null;
  /** The work as it was last opened, saved or downloaded. */
  kept: Work | null = null;
  onChange = (): void => {};
  #past: Work[] = [];
  #step = 0;

  constructor(core: Core, aside: Core) {
    this.core = core;
    this.#aside = aside;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  /** Takes a step that can be undone. A job may then carry the work further, unless another step overtakes it. */
  async step(work: Work, carryOn?: (job: Job) => Promise<Work>): Promise<void> {
    this.#past = [...this.#past, ...(this.work ? [this.work] : [])].slice(-MOST_UNDOS);
    const step = this.#overtake(work);
    if (carryOn) {
      const finished = await carryOn(this.#jobFor(step));
      if (step === this.#step) {
        this.#aside.stop();
        this.work = finished;
        this.busy = null;
        this.#step++;
      }
    }
    this.onChange();
  }

  #jobFor(step: number): Job {
    const since = performance.now();
    const isWanted = (): boolean => step === this.#step;
    return {
      ask: (request) => {
        if (isWanted()) {
          this.busy = { verb: request.verb, since };
          this.onChange();
        }
        return this.core.run(request, isWanted);
      },
      askAside: (request) => this.#aside.run(request, isWanted),
      show: (work) => {
        if (isWanted()) {
          this.work = work;
          this.onChange();
        }
      },
    };
  }

  /** Goes back one step, past any that was overtaken before it had an answer. */
  undo(): void {
    let earlier = this.#past.pop();
    while (earlier?.isStale && !earlier.problem && this.canUndo) {
      earlier = this.#past.pop();
    }
    this.#overtake(earlier ?? this.work);
    this.onChange();
  }

  /** Whether the groups on the screen are those of the settings, and so fit to be taken away. */
  get hasGroups(): boolean {
    return Boolean(this.work?.shown) && !(this.busy && this.work?.isStale);
  }

  /** Ends a search, so that groups which the user takes away are not replaced on the screen afterwards. */
  settle(): void {
    if (this.busy?.verb === "solve" && this.hasGroups) {
      this.#overtake(this.work);
      this.onChange();
    }
  }

  tell(notice: Problem | null): void {
    this.notice = notice;
    this.onChange();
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
