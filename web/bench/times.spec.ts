/** The page's times as a user has them, beside the jar's for the page's own command, in turn. */
import { statSync } from "node:fs";
import { invented, PAGE, ROOT, TEAMS, type Teacher, test } from "../tests/teacher.ts";

const RUNS = 5;

function median(values: number[]) {
  return values.toSorted((one, other) => one - other)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** In a page that has just been opened, the milliseconds to the first groups and to the last. */
async function timed({ page }: Teacher, path: string) {
  const whenDrawn = async (selector: string) => {
    const drawn = await page.waitForFunction(
      (wanted) => document.querySelector(wanted) && performance.now(),
      selector,
      { timeout: 0 },
    );
    return Number(await drawn.jsonValue());
  };
  await page.goto(PAGE);
  await page.evaluate(() => addEventListener("change", () => performance.mark("chosen"), true));
  await page.locator("input[type=file]").setInputFiles(path);
  const [first, last] = [await whenDrawn("#shape"), await whenDrawn("[aria-busy=false] #shape")];
  const chosen = await page.evaluate(
    () => performance.getEntriesByName("chosen")[0]?.startTime ?? Number.NaN,
  );
  return { sinceOpening: last, first: first - chosen, last: last - chosen };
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
    const runs = [];
    page.on("dialog", (leaving) => leaving.accept());
    for (let run = 0; run < RUNS; run++) {
      const own = await timed(teacher, path);
      const start = performance.now();
      teacher.shell(command);
      runs.push({ ...own, jar: performance.now() - start });
    }
    const [first, last, jar] = [
      runs.map((run) => run.first),
      runs.map((run) => run.last),
      runs.map((run) => run.jar),
    ].map((times) => Math.round(median(times)));
    const ratio = median(runs.map((run) => run.last / run.jar)).toFixed(2);
    console.log(
      `${name}: first groups ${first} ms, last ${last} ms, jar ${jar} ms, ratio ${ratio}`,
    );
  });
}
