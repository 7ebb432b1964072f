/** Runs two programs in WebAssembly and on the JVM, side by side. They must print the same. */
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect, type Page, test } from "@playwright/test";
import { buildSync } from "esbuild";
import { ROOT } from "../tests/teacher.ts";

/** The lines from the page, and those from the JVM. */
async function printed(program: string, page: Page): Promise<[string[], string[]]> {
  const built = `${ROOT}/target/page/${program}`;
  const onTheJvm = promisify(execFile)(
    "java",
    ["-XX:+UseSerialGC", "-cp", "target/divpart.jar:target/page/classes", program],
    { cwd: ROOT, maxBuffer: 2 ** 27 },
  );
  const loader = buildSync({
    entryPoints: [`${built}/runtime.js`],
    bundle: true,
    globalName: "teavm",
    external: ["node:*"],
    write: false,
  });
  await page.addScriptTag({
    content: `lines = []; console.log = (line) => lines.push(line); ${loader.outputFiles[0]?.text}`,
  });
  const wasm = `Uint8Array.fromBase64("${readFileSync(`${built}/core.wasm`, "base64")}")`;
  const lines = await page.evaluate<string[]>(
    `teavm.load(${wasm}).then((core) => (core.exports.main([]), lines))`,
  );
  return [lines, (await onTheJvm).stdout.trim().split("\n")];
}

test("the JDK's methods", async ({ page }) => {
  const [own, jvm] = await printed("JdkCalls", page);
  const differing = jvm.flatMap((line, place) =>
    line === own[place] ? [] : [[line.split(":")[0], `${line}, but ${own[place]}`]],
  );
  console.log(`${differing.length} of ${jvm.length} calls differ`);
  expect(Object.fromEntries(differing)).toEqual({});
});

/** Its name, its proofs, its figures, a hash of its groups, and its milliseconds. TeaVM prints -0 as 0. */
function parsed(line: string) {
  const [name = "", proofs, figures = "", groups, millis] = line.split(" | ");
  const values = figures
    .slice(1, -1)
    .split(", ")
    .map((figure) => Number(figure) + 0);
  return { answer: { name, proofs, values, groups }, millis: Number(millis) };
}

test("the recorded answers", async ({ page }) => {
  const [own = [], jvm = []] = (await printed("Answers", page)).map((lines) => lines.map(parsed));
  const total = (all: typeof own) => all.reduce((sum, each) => sum + each.millis, 0);
  console.log(
    `${own.length} answers in ${(total(own) / total(jvm)).toFixed(2)} times the JVM's time`,
  );
  expect(own.map((each) => each.answer)).toEqual(jvm.map((each) => each.answer));
});
