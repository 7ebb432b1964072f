/** Joins the page's script, its style and the compiled core into one file. Run from web/. */
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { type BuildOptions, buildSync } from "esbuild";

const CORE = "../target/page";
const MOST_BYTES = 4_000_000;

const LICENCES = [
  "../NOTICE",
  "../LICENSE",
  "../src/main/resources/META-INF/licenses/FastCSV.txt",
  "../src/main/resources/META-INF/licenses/Stax2.txt",
  "../src/main/resources/META-INF/licenses/Unicode.txt",
  "../native/licenses/OpenJDK-and-GraalVM.txt",
  "licenses/JZlib.txt",
  "licenses/ThreeTen.txt",
  "node_modules/preact/LICENSE",
  "node_modules/valibot/LICENSE.md",
];

function read(path: string): string {
  return readFileSync(path, "utf8");
}

function bundled(entry: string, options: BuildOptions = {}): string {
  const built = buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
    ...options,
  });
  return built.outputFiles?.[0]?.text.trim() ?? "";
}

const worker = bundled("src/core/worker.ts", {
  alias: { "teavm-runtime": `${CORE}/runtime.js` },
  external: ["node:*"],
});
const script = bundled("src/main.tsx", {
  define: {
    WORKER_SOURCE: JSON.stringify(worker),
    EXAMPLE: JSON.stringify(read("../examples/seminar.csv")),
  },
});

// Nothing may be fetched or sent. TeaVM's loader makes functions from text, so it needs 'unsafe-eval'.
const policy = [
  "default-src 'none'",
  `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}' 'unsafe-eval'`,
  "worker-src blob:",
  "style-src 'unsafe-inline'",
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
];

const parts: Record<string, string> = {
  policy: policy.join("; "),
  style: bundled("src/style/index.css"),
  version: /<version>(.*?)</.exec(read("../pom.xml"))?.[1] ?? "",
  licences: LICENCES.map(read).join("\n\n").replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
  core: gzipSync(readFileSync(`${CORE}/core.wasm`), { level: 9 }).toString("base64"),
  script,
};

const page = read("src/page.html").replace(/@(\w+)@/g, (_, name: string) => parts[name] ?? "");
if (Buffer.byteLength(page) > MOST_BYTES) {
  throw new Error(
    `The page has ${Buffer.byteLength(page)} bytes, and must stay under ${MOST_BYTES}.`,
  );
}
mkdirSync("../dist", { recursive: true });
writeFileSync("../dist/divpart.html", page);
