/** The screen, the settings and the files agree; and a lock is a rule like any other. */
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { FORMS, invented, type Teacher, test } from "./teacher.ts";

async function openProjects(teacher: Teacher, form: string, least: string, most: string) {
  await teacher.open(`${FORMS}/${form}`);
  await teacher.answer(["Choices of a group", "Choices"]);
  await teacher.choose("Make", "named");
  for (const row of await teacher.page.locator(".named fieldset").all()) {
    await row.getByLabel("At least").fill(least);
    await row.getByLabel("At most").fill(most);
  }
  await teacher.page.keyboard.press("Enter");
  await teacher.settled();
}

async function titles(teacher: Teacher) {
  return teacher.page.locator(".results .card h3").allInnerTexts();
}

test("work that is saved at once after a change has the groups of that change", async ({
  teacher,
  page,
}) => {
  await teacher.openExample();
  await teacher.control("Group size").fill("6");
  await teacher.reopen();
  await expect(teacher.control("Group size")).toHaveValue("6");
  await expect(page.locator("#shape")).toHaveText("5 groups of 5 or 6");
});

test("older groups are marked everywhere, and cannot be locked", async ({ teacher, page }) => {
  await teacher.open(`${FORMS}/sixteen.csv`);
  await teacher.press("Lock Group 4");
  await teacher.type("Group size", "8");
  await expect(page.locator(".sizes").getByRole("alert")).toContainText("is locked to group 4");
  expect((await teacher.reopen()).groups.areOlder).toBe(true);
  await expect(page.locator(".results .signpost")).toContainText("These are older groups");
  expect(await teacher.paper()).toContain("These are older groups");
  expect(await teacher.download("Download the groups")).toMatch(/sixteen-older-groups.csv$/);
  await expect(teacher.button("Lock Group 1")).toHaveCount(0);
  await teacher.press("Remove the rule: Group 4 is locked");
  await expect(page.locator("#shape")).toHaveText("2 groups of 8");
});

test("a download at once after a change waits for its groups", async ({ teacher }) => {
  await teacher.openExample();
  await teacher.control("Group size").fill("14");
  const rows = teacher.cells(await teacher.download("Download the groups"));
  expect(new Set(rows.map((row) => row.at(-1))).size).toBe(1 + 2);
});

test("a click that ends the typing of rounds still saves", async ({ teacher, page }) => {
  await teacher.openExample();
  await teacher.control("Rounds").fill("3");
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    teacher.button("Save my work").click({ delay: 300 }),
  ]);
  expect(JSON.parse(readFileSync(await file.path(), "utf8")).settings.rounds).toBe(3);
  await expect(page.locator(".unsaved")).toHaveText("");
});

test("rounds that were saved under impossible rules are counted afresh", async ({
  teacher,
  page,
}) => {
  await teacher.open(teacher.write("class.csv", invented(16, 2)));
  await teacher.answer(["“free”", "Free"], ["mirror?", "sex"]);
  await teacher.choose("misses", "absent");
  await teacher.type("Rounds", "3");
  await teacher.pair("P2", "apart", "P3");
  const paper = await teacher.paper();
  await teacher.pair("P2", "together", "P3");
  await teacher.reopen();
  await expect(page.getByRole("alert")).toContainText("both together and apart");
  await expect(page.locator(".goals")).toContainText(/repeat|meet twice/);
  await expect(page.locator(".goals")).toContainText("sex: each group has");
  await expect(page.locator(".broken").first()).toContainText("P2 and P3 together");
  expect(paper).toContain("All free");
  expect(
    (await teacher.paper())?.replace(/These are older groups.*?These groups break 1 rule./g, ""),
  ).toBe(paper);
});

test("a lock never replaces a limit on sizes", async ({ teacher, page }) => {
  await openProjects(teacher, "projects.csv", "4", "9");
  const [groups, names] = [await teacher.groups(), await titles(teacher)];
  const full = groups.findIndex((group) => group.length === 9);
  const [from = 0, other = 0] = [...groups.keys()].filter((group) => group !== full);
  await teacher.move(groups[from]?.[0] ?? "", names[full] ?? "");
  await teacher.press(`Lock ${names[other]}`);
  await expect(page.locator(".cards")).toContainText("has 10 members, but must have at most 9");
  await teacher.press("Regroup the rest");
  expect(Math.max(...(await teacher.groups()).map((group) => group.length))).toBe(9);
  await expect(page.locator(".broken")).toHaveCount(0);

  await teacher.move(groups[from]?.[0] ?? "", names[full] ?? "");
  await teacher.press(`Lock ${names[full]}`);
  await teacher.press("Regroup the rest");
  await expect(page.getByRole("alert")).toContainText(/locks put .* which may have at most 9/);
  await expect(page.locator(".cards")).toContainText("must have at most 9");
});

test("a locked group keeps its members while a project is closed", async ({ teacher }) => {
  await openProjects(teacher, "projects.csv", "8", "12");
  await teacher.control("A group may stay empty").check();
  await teacher.settled();
  const [groups, names] = [await teacher.groups(), await titles(teacher)];
  const [most = 0, next = 0] = [...groups.keys()].sort(
    (one, other) => (groups[other]?.length ?? 0) - (groups[one]?.length ?? 0),
  );
  expect(groups).toContainEqual([]);
  await teacher.move(groups[most]?.[0] ?? "", names[next] ?? "");
  await teacher.press(`Lock ${names[most]}`);
  await teacher.press("Regroup the rest");
  expect((await teacher.groups())[most]).toEqual(groups[most]?.slice(1));
  await teacher.expectTheSameFromTheJar();
});

test("a conflict with a lock in a section names the lock", async ({ teacher, page }) => {
  await teacher.open(teacher.write("halves.csv", invented(24, 3)));
  await teacher.choose("half", "section");
  const [[inside = ""] = [], [outside = ""] = []] = await teacher.groups();
  await teacher.press("Lock Group 1");
  await teacher.pair(inside, "together", outside);
  await expect(page.getByRole("alert")).toContainText(
    /group 1 locked with only .* must stay together/,
  );
  await expect(page.getByRole("alert")).not.toContainText("apart");
  await teacher.press("Unlock all");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a proof that was made under locks goes with them", async ({ teacher, page }) => {
  await teacher.open(`${FORMS}/sixteen.csv`);
  await teacher.press("Lock Group 1");
  await teacher.mirror("gender");
  await expect(page.locator(".proved")).toContainText("with your locks");
  await teacher.press("Lock Group 1");
  await expect(page.locator(".proved, .verdict")).toHaveCount(0);
});

for (const names of [
  ["Red, white", "Blue", "a=3", "-x"],
  ["101", "102", "4", "3"],
]) {
  test(`groups may be called ${names.join(" and ")}`, async ({ teacher, page }) => {
    await teacher.open(`${FORMS}/sixteen.csv`);
    await teacher.type("Group size", `${16 / names.length}`);
    await teacher.choose("Make", "named");
    for (const [place, name] of names.entries()) {
      await page.locator(".named").getByLabel("Name", { exact: true }).nth(place).fill(name);
    }
    await page.keyboard.press("Enter");
    await teacher.settled();
    const shown = names.map((name) => name.replace(/^\d/, "Group $&"));
    expect(await titles(teacher)).toEqual(shown);
    await teacher.press(`Lock ${shown[0]}`);
    await teacher.press("Regroup the rest");
    await expect(page.locator(".complaint, .settings > .notes")).toHaveCount(0);
    await teacher.expectTheSameFromTheJar();
  });
}

test("a project with a comma takes sizes, and one that was chosen can be removed", async ({
  teacher,
  page,
}) => {
  await openProjects(teacher, "projects-comma.csv", "4", "12");
  await expect(teacher.card("Sun, wind and water")).toBeVisible();
  await teacher.press("Remove Robot arm");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.locator(".settings > .notes")).toContainText(
    "'Robot arm' is not one of the groups",
  );
  expect(Object.keys(await teacher.seats())).toHaveLength(40);
  await teacher.expectTheSameFromTheJar();
});

test("other rules are downloaded under another name", async ({ teacher, page }) => {
  await teacher.open(`${FORMS}/sixteen.csv`);
  await teacher.pair("Kim", "apart", "Ida");
  await teacher.unfold("The command that gives");
  const first = await teacher.download(/which it reads/);
  await teacher.pair("Kim", "apart", "Jon");
  expect(await teacher.download(/which it reads/)).not.toBe(first);
  await teacher.open(first);
  await expect(page.getByRole("alert")).toContainText("holds the rules for a command");
});

test("beside locked groups, the others have the chosen size", async ({ teacher }) => {
  await teacher.open(teacher.write("halves.csv", invented(27, 3)));
  await teacher.press("Lock Group 1");
  await teacher.press("Lock Group 2");
  for (const use of ["ignore", "section"]) {
    await teacher.type("Group size", "2");
    const sizes = (await teacher.groups())
      .slice(use === "ignore" ? 2 : 1)
      .map((group) => group.length);
    expect(sizes.filter((size) => size !== 2 && size !== 3)).toEqual([]);
    expect(sizes.filter((size) => size === 3).length).toBeLessThanOrEqual(2);
    await teacher.expectTheSameFromTheJar();
    await teacher.press("Unlock all");
    await teacher.choose("half", "section");
    await teacher.type("Group size", "5");
    await teacher.press("Lock Group 1");
  }
});

test("a lesser choice is worse, though the worst stays", async ({ teacher, page }) => {
  await teacher.paste(
    "name\tfirst\tsecond\nAda\tOak\tAsh\nBen\tOak\tAsh\nCy\tOak\tAsh\nDov\tAsh\tOak",
  );
  await teacher.answer(["Choices of a group", "Choices"]);
  await teacher.move("Dov", "Oak");
  await expect(page.locator(".bar .worse")).toContainText("Give choices: worse.");
});
