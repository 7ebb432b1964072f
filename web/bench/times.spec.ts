/** The page's times as a user has them, beside the jar's for the page's own command, in turn. */
import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { invented, PAGE, ROOT, TEAMS, type Teacher, test } from "../tests/teacher.ts";

const RUNS = 5;

function median(values: number[]) {
  return values.toSorted((one, other) => one - other)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** The uses that a teacher would give. */
const USES: Record<string, Record<string, string>> = {
  "course.csv": {
    section: "section",
    gender: "mirror",
    major: "mirror",
    skills: "tags",
    free: "times",
    friends: "friends",
    refuse: "neverWith",
    gpa: "balance",
  },
  "pupils.csv": {
    gender: "mirror",
    sen: "mirror",
    eal: "mirror",
    old: "mirror",
    friend1: "friends",
    friend2: "friends",
    friend3: "friends",
    friend4: "friends",
    reading: "balance",
  },
  "20,000 rows": { sex: "mirror", major: "mirror", skills: "tags", grade: "balance" },
};

/**
 * In a page that has just been opened: the milliseconds from the choice of the file to the first
 * groups, and from the last of the uses, which are given with no pause, to the last groups.
 */
async function timed(teacher: Teacher, path: string, uses: Record<string, string> = {}) {
  const { page } = teacher;
  const since = async (selector: string) => {
    const drawn = await page.waitForFunction(
      (wanted) => {
        const [now, changed] = [performance.now(), performance.getEntriesByName("changed").at(-1)];
        return (
          document.querySelector(wanted) && {
            opening: now,
            change: now - (changed?.startTime ?? 0),
          }
        );
      },
      selector,
      { timeout: 0 },
    );
    return (await drawn.jsonValue()) as { opening: number; change: number };
  };
  await page.goto(PAGE);
  await page.evaluate(() => addEventListener("change", () => performance.mark("changed"), true));
  await page.locator("input[type=file]").setInputFiles(path);
  const first = await since("#shape");
  for (const [title, use] of Object.entries(uses)) {
    await teacher.control(title).selectOption(use);
  }
  const last = await since("[aria-busy=false] #shape");
  return { sinceOpening: first.opening, first: first.change, last: last.change };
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

for (const [name, uses] of Object.entries(USES)) {
  test(name, async ({ teacher }) => {
    const path = name.endsWith(".csv")
      ? `${TEAMS}/${name}`
      : teacher.write("many.csv", invented(20_000, 1));
    await timed(teacher, path, uses);
    teacher.write(basename(path), readFileSync(path));
    const command = await teacher.expectTheSameFromTheJar();
    const runs = [];
    for (let run = 0; run < RUNS; run++) {
      const own = await timed(teacher, path, uses);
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
