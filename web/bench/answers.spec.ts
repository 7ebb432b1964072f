/** Runs bench/Answers.java in WebAssembly and on the JVM, side by side. Every answer must be the same. */
import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect, test } from "@playwright/test";
import { buildSync } from "esbuild";
import { ROOT } from "../tests/teacher.ts";

const BUILT = `${ROOT}/target/page/answers`;

/** Its name, its proofs, its figures, a hash of its groups, and its milliseconds. TeaVM prints -0 as 0. */
function parsed(line: string) {
  const [name = "", proofs, figures = "", groups, millis] = line.split(" | ");
  return {
    answer: {
      name,
      proofs,
      figures: figures
        .slice(1, -1)
        .split(", ")
        .map((figure) => Number(figure) + 0),
      groups,
    },
    millis: Number(millis),
  };
}

test("the recorded answers", async ({ page }) => {
  const onTheJvm = promisify(execFile)(
    "java",
    ["-XX:+UseSerialGC", "-cp", "target/divpart.jar", "bench/Answers.java"],
    { cwd: ROOT },
  );
  const loader = buildSync({
    entryPoints: [`${BUILT}/runtime.js`],
    bundle: true,
    globalName: "teavm",
    external: ["node:*"],
    write: false,
  });
  const lines: string[] = [];
  page.on("console", (message) => lines.push(message.text()));
  await page.addScriptTag({ content: loader.outputFiles[0]?.text });
  await page.evaluate(
    `teavm.load(Uint8Array.fromBase64("${readFileSync(`${BUILT}/core.wasm`, "base64")}")).then((core) => core.exports.main([]))`,
  );
  const { stdout } = await onTheJvm;
  writeFileSync(`${BUILT}/jvm.txt`, stdout);
  writeFileSync(`${BUILT}/page.txt`, lines.join("\n"));
  const [own, jvm] = [lines.map(parsed), stdout.trim().split("\n").map(parsed)];
  const total = (all: typeof own) => all.reduce((sum, each) => sum + each.millis, 0);
  console.log(
    `${own.length} answers in ${(total(own) / total(jvm)).toFixed(2)} times the JVM's time`,
  );
  expect(own.map((each) => each.answer)).toEqual(jvm.map((each) => each.answer));
});
