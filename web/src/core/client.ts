/** Hands requests to the core's worker, one at a time. */
import { failure, type Reply, type Request, type ToWorker, type Verb } from "./protocol.ts";

/** The worker's script, which the build puts in. */
declare const WORKER_SOURCE: string;

/** A busy worker hears no message, so it is ended. A new one takes about this long, so it may finish first. */
const MILLISECONDS_TO_FINISH = 300;

/** A module with a struct type and a try_table, the two newest things that the core is made of. */
const PROBE = [
  [0, 97, 115, 109, 1, 0, 0, 0],
  [1, 8, 2, 0x5f, 1, 0x78, 0, 0x60, 0, 0],
  [3, 2, 1, 1],
  [10, 8, 1, 6, 0, 0x1f, 0x40, 0, 0x0b, 0x0b],
];

export function canRunTheCore(): boolean {
  return typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array(PROBE.flat()));
}

export class Core {
  readonly #script = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  readonly #packed: string;
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #stop: (() => void) | undefined;

  constructor(packed: string) {
    this.#packed = packed;
  }

  /** Otherwise the first request starts the worker. */
  prepare(): void {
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

  /** Gives up on the request that is under way, unless it writes a file. */
  stop(): void {
    this.#stop?.();
  }

  #started(): Worker {
    if (!this.#worker) {
      this.#worker = new Worker(this.#script);
      this.#worker.onerror = (): void => this.#discard();
      this.#worker.postMessage({
        packedCore: this.#packed,
      } satisfies ToWorker);
    }
    return this.#worker;
  }

  #discard(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  #send<V extends Verb>(request: Request<V>): Promise<Reply<V>> {
    const worker = this.#started();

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
          timer ??= window.setTimeout(
            () => abandon(failure("stopped", "")),
            MILLISECONDS_TO_FINISH,
          );
        };
      }
      worker.postMessage(request satisfies ToWorker);
    }).finally(() => {
      clearTimeout(timer);

      this.#stop = undefined;
    });
  }
}
