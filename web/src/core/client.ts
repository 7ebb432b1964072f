/** Hands requests to the core's worker, one at a time. */
import { failure, type Reply, type Request, type ToWorker, type Verb } from "./protocol.ts";

/** The worker's script, which the build puts in. */
declare const WORKER_SOURCE: string;

/** A worker that has not heeded a stop by then is ended, and its answer lost. */
const MILLISECONDS_TO_STOP = 5000;

/** A module with nothing but one struct type, which only WebAssembly with garbage collection takes. */
const NEEDS_GC = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 95, 1, 120, 0];

export function canRunTheCore(): boolean {
  return typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array(NEEDS_GC));
}

function addressOf(script: string): string {
  return URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
}

export class Core {
  readonly #script = addressOf(WORKER_SOURCE);
  readonly #packed: string;
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #stop: (() => void) | undefined;

  constructor(packed: string) {
    this.#packed = packed;
    this.#started();
  }

  /** A request that is no longer wanted when its turn comes is passed over. */
  run<V extends Verb>(request: Request<V>, isWanted = (): boolean => true): Promise<Reply<V>> {
    const reply = this.#queue.then(() =>
      isWanted() ? this.#send(request) : failure("stopped", ""),
    );
    this.#queue = reply;
    return reply;
  }

  /** Makes a search give the best that it has found. */
  stop(): void {
    this.#stop?.();
  }

  #started(): Worker {
    if (!this.#worker) {
      this.#worker = new Worker(this.#script);
      this.#worker.onerror = (): void => this.#discard();
      this.#worker.postMessage({ packedCore: this.#packed } satisfies ToWorker);
    }
    return this.#worker;
  }

  #discard(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  #send<V extends Verb>(request: Request<V>): Promise<Reply<V>> {
    const worker = this.#started();
    const leash = addressOf("");
    let timer: number | undefined;
    return new Promise<Reply<V>>((resolve) => {
      const abandon = (reply: Reply<never>): void => {
        this.#discard();
        resolve(reply);
      };
      worker.onmessage = ({ data }: MessageEvent<Reply<V>>): void => resolve(data);
      worker.onerror = (crash): void => {
        crash.preventDefault();
        abandon(failure("bug", crash.message));
      };
      if (request.verb !== "write") {
        this.#stop = (): void => {
          URL.revokeObjectURL(leash);
          timer ??= window.setTimeout(() => abandon(failure("stopped", "")), MILLISECONDS_TO_STOP);
        };
      }
      worker.postMessage({ request, leash } satisfies ToWorker);
    }).finally(() => {
      clearTimeout(timer);
      URL.revokeObjectURL(leash);
      this.#stop = undefined;
    });
  }
}
