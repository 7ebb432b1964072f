/** Runs the core, which blocks while it solves, away from the page's own thread. */
import { type Exports, type Imports, load } from "teavm-runtime";
import { fromBase64 } from "../work/bytes.ts";
import type { Reply, Request, ToWorker } from "./protocol.ts";

let core: Promise<Exports>;

/** TeaVM crashes if it meets an interned text just after its collection, so the few that XML has are kept. */
function installImports({ teavm }: Imports): void {
  teavm.createStringWeakRef = (text) => ({ deref: () => text });
}

async function start(packed: string): Promise<Exports> {
  // In WebKit, the worker of a page that was opened from a file cannot read a Blob.
  const unpacked = new Response(fromBase64(packed)).body?.pipeThrough(
    new DecompressionStream("gzip"),
  );
  return (await load(await new Response(unpacked).arrayBuffer(), { installImports })).exports;
}

function answer(exports: Exports, request: Request): Reply {
  const files = request.files ?? [];
  for (const file of files) {
    exports.putFile(file.name, new Int8Array(file.bytes.buffer));
  }
  const joined = (entries: string[][] = []): string[] => entries.map((entry) => entry.join("\0"));
  const reply: Reply = JSON.parse(
    exports.call(request.verb, joined(request.arguments), joined(request.columns)),
  );
  for (const file of files) {
    exports.takeFile(file.name);
  }
  if (request.output !== undefined && !reply.fault) {
    reply.output = new Uint8Array(exports.takeFile(request.output));
  }
  return reply;
}

self.onmessage = async ({ data }: MessageEvent<ToWorker>): Promise<void> => {
  try {
    if ("packedCore" in data) {
      core = start(data.packedCore);
      await core;
    } else {
      postMessage(answer(await core, data));
    }
  } catch (crash) {
    reportError(crash);
  }
};
