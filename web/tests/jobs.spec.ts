/** Whole jobs, as teachers bring them. */
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { invented, TEAMS, test } from "./teacher.ts";

test("the example gives groups at once, and a plain line for each goal", async ({
  teacher,
  page,
}) => {
  await teacher.press("Try an invented class");
  await expect(page.locator("#shape")).toHaveText("7 groups of 4");
  await teacher.answerTheExample();
  await expect(page.locator(".goals h3")).toHaveText([
    "A time to meet",
    "A friend for everyone",
    "Mirror",
    "Balance",
  ]);
  await expect(page.locator(".goals li").first()).toContainText(
    "Every group has a time in common. Nothing better exists.",
  );
  await expect(page.locator(".goals")).toContainText(
    "gender: each group has 1 or 2 'F' and 2 or 3 'M'.",
  );
  await expect(teacher.card("Group 1")).toContainText(/gender\s*F\s×\d, M\s×\d/);
});

test("a course gets teams inside its sections, and a file for Canvas", async ({
  teacher,
  page,
}) => {
  teacher.waits = false;
  await teacher.open(`${TEAMS}/course.csv`);
  await teacher.answer(["“free”", "Free"], ["“refuse”", "Apart"], ["alike?", "gpa"]);
  await teacher.choose("section", "section");
  await teacher.choose("friends", "ratherWith");
  await page
    .locator(".goals li", { hasText: "Balance" })
    .getByLabel("Close enough")
    .selectOption("");
  await teacher.choose("Make", "range");
  await teacher.quota("never-alone", "gender: Woman");
  await teacher.quota("at-least", "skills: coding");
  teacher.waits = true;
  await teacher.settled();
  const met = async () =>
    Number(/Wishes met: (\d+)/.exec(await page.locator(".goals").innerText())?.[1]);
  const before = await met();
  await teacher.press("Settle for close enough");
  expect(await met()).toBeGreaterThan(before + 20);
  await expect(page.locator(".mark").first()).toContainText("would rather be with");
  expect(await teacher.expectTheSameFromTheJar()).toContain("--enough=balance=0.2");

  await teacher.unfold("A group set for Canvas");
  const canvas = readFileSync(await teacher.download("Download for Canvas"), "utf8");
  expect(canvas).toMatch(/^login_id,group_name\nemil.moss@uni.example,Group \d+\n/);
  expect(canvas.trim().split("\n")).toHaveLength(121);
});

test("last week's teams are mended with few moves", async ({ teacher, page }) => {
  teacher.waits = false;
  await teacher.open(`${TEAMS}/course-week3.csv`);
  await teacher.answer(["“group”", "Keep them"], ["“free”", "Free"], ["“refuse”", "Apart"]);
  await expect(teacher.control("Make")).toHaveValue("present");
  await teacher.choose("section", "section");
  await teacher.choose("Make", "range");
  teacher.waits = true;
  await teacher.settled();
  const moves = /(\d+) members? moves?\. Nothing better exists/.exec(
    await page.locator(".goals li").first().innerText(),
  );
  await expect(page.locator(".mark", { hasText: "moves from" })).toHaveCount(Number(moves?.[1]));
  await teacher.expectTheSameFromTheJar();
});

test("a pasted list gets rounds in which no two meet twice", async ({ teacher, page }) => {
  const names = Array.from({ length: 16 }, (_, each) => `Moss, Ada ${"abcdefghijklmnop"[each]}`);
  await teacher.paste(names.join("\n"));
  await teacher.type("Rounds", "5");
  await expect(page.locator(".goals")).toContainText("No two members meet twice.");
  const pairs = new Set();
  for (let round = 1; round <= 5; round++) {
    await teacher.press(`Round ${round}`);
    for (const group of await teacher.groups()) {
      for (const pair of group.flatMap((one) => group.map((other) => one + other))) {
        pairs.add(pair);
      }
    }
  }
  expect(pairs.size).toBe(16 * 16);
  await teacher.expectTheSameFromTheJar();
});

test("pasted cells keep namesakes apart", async ({ teacher }) => {
  await teacher.paste("Name\tSex\nSam\tF\nSam\tM\nKim\tF\nLee\tM\n");
  await teacher.pair("Sam (row 2)", "together", "Lee");
  expect((await teacher.groups()).map(String).sort()).toEqual([
    "Sam (row 2),Lee",
    "Sam (row 3),Kim",
  ]);
  await teacher.expectTheSameFromTheJar();
});

test("the order of the goals decides", async ({ teacher, page }) => {
  await teacher.paste("name\tsex\nAda\tF\nBea\tF\nCy\tM\nDov\tM\n");
  await teacher.mirror("sex");
  await teacher.pair("Ada", "rather_with", "Bea");
  await expect(page.locator(".mark")).toHaveText("would rather be with Bea");
  await teacher.press("Earlier: Meet wishes");
  expect(await teacher.groups()).toContainEqual(["Ada", "Bea"]);
  await expect(page.locator(".goals li").first()).toContainText("Every wish is met.");
});

test("impossible rules are named beside the rules, and no work is lost", async ({
  teacher,
  page,
}) => {
  await teacher.openExample();
  await teacher.pair("Ada ", "together", "Bea ");
  const groups = await teacher.groups();
  await teacher.pair("Bea ", "apart", "Ada ");
  await expect(page.getByRole("region", { name: "Rules" }).getByRole("alert")).toContainText(
    /Ada \w+ and Bea \w+ must be both together and apart/,
  );
  expect(await teacher.groups()).toEqual(groups);
  await teacher.press(/^Remove the rule: .* must not be with/);
  await expect(page.getByRole("alert")).toHaveCount(0);

  await teacher.type("Group size", "99");
  await expect(page.locator(".sizes").getByRole("alert")).toContainText(
    "Give a whole number from 1 to 28.",
  );
  await teacher.choose("subject", "balance");
  await expect(page.locator(".columns").getByRole("alert")).toContainText("subject");
  await expect(page.locator("#app")).not.toContainText("--");
  await teacher.press("Undo");
  await expect(teacher.control("subject")).toHaveValue("mirror");
});

test("a long search shows a draft meanwhile, and a stop keeps it", async ({ teacher, page }) => {
  await teacher.paste(Array.from({ length: 200 }, (_, each) => `Pupil ${each}`).join("\n"));
  await teacher.type("Group size", "10");
  await teacher.control("Rounds").fill("12");
  await teacher.control("Rounds").press("Enter");
  await expect(page.getByRole("progressbar", { name: "Looking for better groups" })).toBeVisible();
  await teacher.press("Stop");
  await expect(page.locator(".settings > .notes")).toContainText("from a short search");
  await expect(page.locator(".rounds button")).toHaveCount(12);
  await expect(page.locator("#shape")).toHaveText("20 groups of 10");
});

test("a draft that is downloaded stays on the screen", async ({ teacher, page }) => {
  teacher.waits = false;
  await teacher.open(`${TEAMS}/course.csv`);
  await teacher.answer(
    ["“free”", "Free"],
    ["“friends”", "Together"],
    ["“skills”", "Spread them"],
    ["mirror?", "major"],
    ["alike?", "gpa"],
  );
  await expect(page.getByRole("progressbar", { name: "Looking for better groups" })).toBeVisible();
  const rows = readFileSync(await teacher.download("Download the groups"), "utf8").split("\n");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  const first = rows.filter((row) => row.trim().endsWith(",1")).map((row) => row.split(",")[0]);
  expect((await teacher.groups())[0]).toEqual(first);
});

test("20,000 rows are grouped, searched and downloaded", async ({ teacher, page }) => {
  await teacher.open(teacher.write("many.csv", invented(20_000, 1)));
  await expect(page.locator("#shape")).toHaveText("10 groups of 2,000");
  await teacher.answer(["mirror?", "sex"], ["alike?", "grade"]);
  await teacher.type("Find a member", "P19999");
  await expect(teacher.member("P19999")).toBeVisible();
  const rows = readFileSync(await teacher.download("Download the groups"), "utf8");
  expect(rows.match(/,([1-9]|10)\n/g)).toHaveLength(20_000);
});

test("counts are split, with a proof", async ({ teacher, page }) => {
  await teacher.button("Split counts").click();
  await expect(page.locator(".report")).toContainText("361/145");
  await expect(page.locator(".report")).toContainText("proved optimal");
  await teacher.button("Remove sparrow").click();
  await expect(page.locator(".report .lattice")).toBeVisible();
  await teacher.control("Groups").fill("21");
  await teacher.control("Groups").press("Enter");
  await expect(page.getByRole("alert")).toContainText("20");
});
