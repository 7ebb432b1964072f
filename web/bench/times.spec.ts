/** The page's times as a user has them, beside the jar's for the page's own command, in turn. */
import { statSync } from "node:fs";
import { invented, PAGE, ROOT, TEAMS, type Teacher, test } from "../tests/teacher.ts";

const RUNS = 5;

function median(values: number[]) {
  return values.toSorted((one, other) => one - other)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** In a page that has just been opened: the milliseconds from its opening, and from the choice of the file, to the groups. */
async function timed({ page }: Teacher, path: string) {
  await page.goto(PAGE);
  await page.evaluate(() => addEventListener("change", () => performance.mark("chosen"), true));
  await page.locator("input[type=file]").setInputFiles(path);
  const drawn = await page.waitForFunction(
    () => document.getElementById("shape") && performance.now(),
    null,
    { timeout: 0 },
  );
  const sinceOpening = Number(await drawn.jsonValue());
  const chosen = await page.evaluate(
    () => performance.getEntriesByName("chosen")[0]?.startTime ?? Number.NaN,
  );
  return { sinceOpening, sinceChoice: sinceOpening - chosen };
}

test("opening", async ({ teacher }) => {
  const list = teacher.write("list.txt", "Ada\nBen\nCy\nDov\n");
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    times.push((await timed(teacher, list)).sinceOpening);
  }
  console.log(
    `${statSync(`${ROOT}/dist/divpart.html`).size} bytes; from opening to a first answer ${times.map(Math.round)} ms`,
  );
});

for (const name of ["course.csv", "pupils.csv", "20,000 rows"]) {
  test(name, async ({ teacher, page }) => {
    const path = name.endsWith(".csv")
      ? `${TEAMS}/${name}`
      : teacher.write("many.csv", invented(20_000, 1));
    await teacher.open(path);
    const command = await teacher.expectTheSameFromTheJar();
    const [own, jar]: [number[], number[]] = [[], []];
    page.on("dialog", (leaving) => leaving.accept());
    for (let run = 0; run < RUNS; run++) {
      own.push((await timed(teacher, path)).sinceChoice);
      const start = performance.now();
      teacher.shell(command);
      jar.push(performance.now() - start);
    }
    const ratio = median(own.map((time, run) => time / (jar[run] ?? Number.NaN)));
    console.log(
      `${name}: page ${Math.round(median(own))} ms, jar ${Math.round(median(jar))} ms, ratio ${ratio.toFixed(2)}`,
    );
  });
}
