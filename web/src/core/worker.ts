/** Runs the core, which blocks while it solves, away from the page's own thread. */
import { type Exports, load } from "teavm-runtime";
import { fromBase64 } from "../work/bytes.ts";
import type { Reply, Request, ToWorker } from "./protocol.ts";

declare function importScripts(url: string): void;

const MILLISECONDS_BETWEEN_LOOKS = 100;

let core: Promise<Exports>;

async function start(packed: string): Promise<Exports> {
  const unpacked = new Blob([fromBase64(packed)])
    .stream()
    .pipeThrough(new DecompressionStream("gzip"));
  return (await load(await new Response(unpacked).arrayBuffer())).exports;
}

/**
 * A busy worker hears no message, and a page from a file may share no memory with it. But it can
 * see whether the page has revoked the address of an empty script, its leash.
 */
function holds(leash: string): boolean {
  try {
    importScripts(leash);
    return true;
  } catch {
    return false;
  }
}

function answer(exports: Exports, request: Request, leash: string): Reply {
  const isLeashed = holds(leash);
  let stopped = false;
  let nextLook = 0;
  const isStopped = (): boolean => {
    if (isLeashed && !stopped && performance.now() >= nextLook) {
      stopped = !holds(leash);
      nextLook = performance.now() + MILLISECONDS_BETWEEN_LOOKS;
    }
    return stopped;
  };
  const files = request.files ?? [];
  for (const file of files) {
    exports.putFile(file.name, new Int8Array(file.bytes.buffer));
  }
  const reply: Reply = JSON.parse(
    exports.call(request.verb, request.arguments, request.groups ?? [], isStopped),
  );
  for (const file of files) {
    exports.takeFile(file.name);
  }
  if (request.output !== undefined && !reply.fault) {
    reply.output = new Uint8Array(exports.takeFile(request.output));
  }
  return { ...reply, stopped };
}

self.onmessage = async ({ data }: MessageEvent<ToWorker>): Promise<void> => {
  try {
    if ("packedCore" in data) {
      core = start(data.packedCore);
      await core;
    } else {
      postMessage(answer(await core, data.request, data.leash));
    }
  } catch (crash) {
    reportError(crash);
  }
};
