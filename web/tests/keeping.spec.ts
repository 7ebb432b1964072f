/** No one and nothing is lost: not in pasting, not by a control, and not when the list changes. */
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { USES } from "../src/work/uses.ts";
import { FORMS, type Teacher, test } from "./teacher.ts";

const FIRST =
  "Anna Ben Cleo Dev Elin Finn Gia Hal Ida Jon Kim Leo Mia Ned Ola Pia Quin Rex Sue Tom Uma Vic Wes".split(
    " ",
  );
const LAST =
  "Person Holt Orr Frey Moor Dunn Kerr Birch Inch Pike Gray Nash Ebb Lamb Cole Joy Ames Moss Webb Sato Fox Lund Rao".split(
    " ",
  );
const NAMES = FIRST.map((first, each) => `${first} ${LAST[each]}`);
const SIXTEEN = readFileSync(`${FORMS}/sixteen.csv`, "utf8");

async function names(teacher: Teacher) {
  return Object.keys(await teacher.seats()).sort();
}

function without(table: string, ...dropped: string[]) {
  return table
    .split(/(?<=\n)/)
    .filter((row) => !dropped.some((name) => row.startsWith(name)))
    .join("");
}

for (const [kind, text] of Object.entries({
  "first name, tab, last name": NAMES.map((name) => name.replace(" ", "\t")).join("\n"),
  bullets: NAMES.map((name) => `•\t${name}`).join("\n"),
  dashes: NAMES.map((name) => `- ${name}`).join("\n"),
  numbers: NAMES.map((name, each) => `${each + 1}. ${name}`).join("\r\n"),
  "numbers and tabs": NAMES.map((name, each) => `${each + 1})\t${name}`).join("\n"),
  "Anna Person first": NAMES.join("\n"),
})) {
  test(`23 are pasted as ${kind}`, async ({ teacher }) => {
    await teacher.paste(text);
    expect(await names(teacher)).toEqual(NAMES);
  });
}

test("a heading that looks like a name is asked about", async ({ teacher }) => {
  await teacher.paste(["Team Member", ...NAMES].join("\n"));
  await teacher.answer(["“Team Member” Row 1 was taken as a member", "A heading"]);
  expect(await names(teacher)).toEqual(NAMES);
  await expect(teacher.question("Row 1")).toHaveCount(0);
});

test("the recipients of an email are pasted", async ({ teacher }) => {
  const eight = FIRST.slice(0, 8).map((first, each) => `${LAST[each]}, ${first}`);
  await teacher.paste(
    eight
      .map((name, each) => `${each % 2 ? `"${name}"` : name} <p${each}@school.example>`)
      .join("; "),
  );
  expect(await names(teacher)).toEqual(eight.sort());
});

test("text that is refused is still there to correct", async ({ teacher, page }) => {
  const text = 'name,age\n"Ada,12\nBen,13,x\n';
  await teacher.paste(text);
  await expect(page.getByRole("alert")).toBeVisible();
  await teacher.button("Open a list").click();
  await expect(teacher.control("Paste cells, or a list of names")).toHaveValue(text);
});

for (const isStillOpen of [true, false]) {
  test(`a pasted list's download is changed, and opened ${isStillOpen ? "over its work" : "alone"}`, async ({
    teacher,
    page,
  }) => {
    await teacher.paste(NAMES.slice(1, 17).join("\n"));
    const { "Ben Holt": _, "Cleo Orr": __, ...stayers } = await teacher.seats();
    const path = await teacher.download("Download the groups");
    const rows = teacher
      .cells(path)
      .map((cells) => `${cells}\n`)
      .join("");
    if (!isStillOpen) {
      await page.reload();
    }
    await teacher.open(
      teacher.write("later.csv", `${without(rows, "Ben Holt", "Cleo Orr")}Zed New,\n`),
    );
    if (!isStillOpen) {
      await teacher.answer(["These are groups", "Keep them"]);
    }
    expect(await teacher.seats()).toEqual({ ...stayers, "Zed New": expect.any(String) });
    await expect(page.locator(".mending")).toContainText(
      /Joined: Zed New, in Group \d.*No one moves/,
    );
  });
}

test("downloaded rounds, and the file for Canvas, are read back", async ({ teacher, page }) => {
  await teacher.open(`${FORMS}/sixteen.csv`);
  const groups = await teacher.groups();
  await teacher.unfold("A group set for Canvas");
  const canvas = await teacher.download("Download for Canvas");
  await teacher.type("Rounds", "3");
  const paper = await teacher.paper();
  const rounds = await teacher.download("Download the groups");
  await page.reload();
  await teacher.open(rounds);
  await teacher.answer(["These are rounds", "Keep them"]);
  expect(await teacher.paper()).toBe(paper);
  await page.reload();
  await teacher.open(canvas);
  await teacher.answer(["These are groups", "Keep them"]);
  expect(await teacher.groups()).toEqual(
    groups.map((group) =>
      group.map((name) => `${name.toLowerCase().replace(" ", ".")}@school.example`),
    ),
  );
});

for (const way of ["opened", "updated", "updated in saved work"]) {
  test(`the rules outlive a list that is ${way}`, async ({ teacher, page }) => {
    await teacher.open(`${FORMS}/sixteen.csv`);
    await teacher.answer(["mirror?", "gender"], ["mirror?", "medical"], ["alike?", "grade"]);
    await teacher.press("Earlier: Balance");
    await teacher.pair("Kim", "apart", "Ida");
    await teacher.pair("Jon", "together", "Dan");
    await teacher.quota("at-least", "gender: F");
    await teacher.member("Pia Joy").press("l");
    const { "Jon Pike": _, ...stayers } = await teacher.seats();
    if (way.endsWith("saved work")) {
      await teacher.reopen();
    }
    // The rows are turned round, a column is dropped, and the others change places.
    const [header = [], ...rows] =
      `${without(SIXTEEN, "Jon Pike")}Zed New,zed@school.example,F,90,none`
        .split(/\r?\n/)
        .map((row) => row.split(","));
    const later = [header, ...rows.reverse()].map(
      ([name, email, gender, grade]) => `${[grade, name, gender, email]}`,
    );
    const path = teacher.write("week 2.csv", later.join("\n"));
    await (way === "opened" ? teacher.open(path) : teacher.update(path));

    expect(await teacher.seats()).toEqual({ ...stayers, "Zed New": stayers["Dan Frey"] });
    await expect(page.locator(".rules li")).toHaveText([
      /Kim Gray must not be with Ida Inch/,
      /at least 1 with gender: F/,
    ]);
    await expect(page.locator(".goals h3")).toHaveText(["Move few", "Balance", "Mirror"]);
    await expect(teacher.member("Pia Joy").getByRole("img")).toHaveAccessibleName("locked");
    await expect(page.locator(".mending :is(p, li)")).toHaveText([
      "Left: Jon Pike",
      `Joined: Zed New, in ${stayers["Dan Frey"]}`,
      "No one moves.",
      "The column “medical” is gone, and with it “Mirror”.",
      "The rule “Jon Pike must be with Dan Frey” no longer applies: one of them left.",
    ]);
    await teacher.expectTheSameFromTheJar();
    await teacher.press("Start afresh instead");
    await expect(page.locator(".rules li, .goals li")).toHaveCount(0);
  });
}

test("those who must move are listed, and uneven groups spare them", async ({ teacher, page }) => {
  await teacher.open(`${FORMS}/sixteen.csv`);
  const [first = []] = await teacher.groups();
  await teacher.update(teacher.write("later.csv", without(SIXTEEN, ...first.slice(0, 2))));
  await expect(page.locator(".mending")).toContainText(/Moves: \w+ \w+, from Group \d to Group 1/);
  await teacher.press("Allow uneven groups, so that fewer move");
  expect((await teacher.groups())[0]).toEqual(first.slice(2));
});

test("an update keeps every round, and a member who changed their name", async ({
  teacher,
  page,
}) => {
  await teacher.open(`${FORMS}/sixteen.csv`);
  await teacher.type("Rounds", "4");
  await teacher.press("Round 3");
  const { "Jon Pike": left, "Kim Gray": renamed, ...stayers } = await teacher.seats();
  const later = `${without(SIXTEEN, "Jon Pike").replace("Kim Gray", "Kim Lowe")}Zed New,zed@school.example,F,90,none`;
  await teacher.update(teacher.write("later.csv", later));
  expect(await teacher.seats()).toEqual({ ...stayers, "Zed New": left, "Kim Lowe": renamed });
  await expect(page.locator(".goals")).toContainText("No two members meet twice.");
});

test("an update that cannot be read leaves the work as it was", async ({ teacher, page }) => {
  await teacher.open(`${FORMS}/sixteen.csv`);
  const seats = await teacher.seats();
  await teacher.update(teacher.write("later.xlsx", "PK\x03\x04 cut short"));
  await expect(page.getByRole("alert")).toContainText("later.xlsx was not taken.");
  expect(await teacher.seats()).toEqual(seats);
  await expect(teacher.button("Undo")).toBeDisabled();
});

test("unequal groups are kept as they are", async ({ teacher, page }) => {
  await teacher.open(`${FORMS}/unequal-groups.csv`);
  await teacher.answer(
    ["These are groups", "Keep them"],
    ["mirror?", "gender"],
    ["alike?", "grade"],
  );
  const rows = teacher.cells(`${FORMS}/unequal-groups.csv`).slice(1);
  expect(await teacher.seats()).toEqual(
    Object.fromEntries(rows.map((row) => [row[0], row[5] || expect.any(String)])),
  );
  await expect(page.locator(".goals")).toContainText("No one moves.");
});

test("Ctrl+Z undoes the move, and not the field before it", async ({ teacher, page }) => {
  await teacher.openExample();
  await teacher.choose("Make", "count");
  await teacher.control("Number of groups").selectText();
  await page.keyboard.type("4");
  await page.keyboard.press("Enter");
  await teacher.settled();
  await teacher.press("Lock Group 4");
  const groups = await teacher.groups();
  await teacher.move(groups[0]?.[0] ?? "", "Group 2");
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Tab");
  await teacher.settled();
  expect(await teacher.groups()).toEqual(groups);
  await expect(teacher.control("Number of groups")).toHaveValue("4");
  await expect(teacher.button("Lock Group 4")).toHaveAttribute("aria-pressed", "true");
});

test("arrows down a list of uses apply only the last", async ({ teacher, page }) => {
  await teacher.openExample();
  await teacher.choose("gender", "section");
  await teacher.press("Lock Group 1");
  await teacher.control("subject").focus();
  await page.keyboard.press("Home");
  await page.keyboard.press("End");
  for (let step = Object.keys(USES).indexOf("mix"); step < Object.keys(USES).length; step++) {
    await page.keyboard.press("ArrowUp");
  }
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await teacher.settled();
  await expect(teacher.control("subject")).toHaveValue("mix");
  await expect(teacher.control("gender")).toHaveValue("section");
  await expect(teacher.control("Make")).toHaveValue("size");
  await expect(teacher.button("Lock Group 1")).toHaveAttribute("aria-pressed", "true");
  await teacher.press("Undo");
  await expect(teacher.control("subject")).toHaveValue("mirror");

  await teacher.choose("subject", "section");
  await expect(page.locator(".bar")).toContainText("“gender” is no longer used");
});

test("sizes and locks outlive a correction, a group's new size and its new name", async ({
  teacher,
  page,
}) => {
  await teacher.open(`${FORMS}/sixteen.csv`);
  await teacher.type("Group size", "5");
  await teacher.member("Kim Gray").press("l");
  const { "Kim Gray": own = "" } = await teacher.seats();
  await teacher.unfold("See or correct");
  await teacher.control("There is no header").check();
  await teacher.settled();
  await expect(teacher.control("Group size")).toHaveValue("5");
  await teacher.choose("Make", "named");
  const row = page.getByRole("group", { name: own.replace("Group", "Named group") });
  await row.getByLabel("At most").fill("3");
  await row.getByLabel("Name").fill("Oak");
  await page.keyboard.press("Enter");
  await teacher.settled();
  await expect(teacher.card("Oak").locator(".member")).toHaveCount(3);
  await expect(teacher.card("Oak").locator(".member", { has: page.getByRole("img") })).toHaveText(
    "Kim Gray",
  );
});

test("a list that follows an untouched one starts afresh", async ({ teacher, page }) => {
  await teacher.open(`${FORMS}/sixteen.csv`);
  await teacher.open(teacher.write("later.csv", without(SIXTEEN, "Jon Pike")));
  await expect(page.locator("#shape")).toHaveText("4 groups of 3 or 4");
  await expect(page.locator(".mending, .goals li")).toHaveCount(0);
});

test("saved work whose first row was taken as a header keeps its members", async ({ teacher }) => {
  const saved = JSON.parse(readFileSync(`${FORMS}/../saved/work-0.3.0-rounds.divpart`, "utf8"));
  saved.file.base64 = btoa(NAMES.slice(0, 17).join("\n").replaceAll(" ", "\t"));
  saved.settings.uses = { A: "name", B: "name" };
  await teacher.open(teacher.write("pairs.divpart", JSON.stringify(saved)));
  expect(await names(teacher)).toEqual(NAMES.slice(1, 17));
});

test("a copy that was left out stays out, also of the download that updates the list", async ({
  teacher,
  page,
}) => {
  await teacher.open(`${FORMS}/form-sent-twice.csv`);
  await teacher.answer(["may be one person", "The last row"]);
  const seats = await teacher.seats();
  await teacher.update(await teacher.download("Download the groups"));
  expect(await teacher.seats()).toEqual(seats);
  await expect(page.locator(".mending")).toContainText("“Leave out rows” is now 7.");
  await teacher.answer(["These are groups", "Meet new people"]);
  await expect(page.locator(".goals h3")).toHaveText(["Meet new people"]);
  await expect(page.locator(".goals")).toContainText(/No (two|pair)/);
});

test("pasted text updates the list", async ({ teacher, page }) => {
  await teacher.paste(NAMES.slice(1, 9).join("\n"));
  await teacher.button("Open a list").click();
  await teacher.control("Paste cells, or a list of names").fill(NAMES.slice(2, 10).join("\n"));
  await teacher.press("Update the open list");
  await expect(page.locator(".mending")).toContainText(
    /Left: Ben Holt.*Joined: Jon Pike.*No one moves/,
  );
});
