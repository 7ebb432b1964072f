import type { Reply, Request, Verb } from "../core/protocol.ts";
import type { Work } from "./work.ts";

export type Ask = <V extends Verb>(request: Request<V>) => Promise<Reply<V>>;

/** What a job can do. Once a later step has overtaken it, none of this has any effect. */
export interface Job {
  ask: Ask;
  /** Asks a second worker, while the first is busy. */
  askAside: Ask;
  /** Shows work while the job goes on. */
  show: (work: Work) => void;
}
