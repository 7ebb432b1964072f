/** The page asks what a column means, and guesses only its shape. */
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { FORMS, ROOT, type Teacher, test } from "./teacher.ts";

/** Each name, with the cell after the gender. */
function answersIn(form: string): [string, string][] {
  return readFileSync(`${FORMS}/${form}`, "utf8")
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((row) => row.split(","))
    .map(([, , name = "", , ...rest]) => [name, rest.join(",").replaceAll('"', "")]);
}

async function pairsTogether(teacher: Teacher, form: string) {
  const seats = await teacher.seats();
  const pairs = answersIn(form).filter(([name, other]) => other in seats && other !== name);
  return [pairs.filter(([name, other]) => seats[name] === seats[other]).length, pairs.length];
}

for (const form of [
  "refusals",
  "wishes",
  "busy-days",
  "roles",
  "meeting-style",
  "period",
  "comments",
  "numeric-ids",
  "two-name-questions",
  "three-name-parts",
]) {
  test(`nothing but the names of form-${form}.csv is used or shown unasked`, async ({
    teacher,
    page,
  }) => {
    await teacher.open(`${FORMS}/form-${form}.csv`);
    await expect(page.locator("#shape")).toHaveText("15 groups of 4");
    await expect(page.locator(".goals li, .card dd, .mark")).toHaveCount(0);
    expect(Object.keys(await teacher.seats()).sort()).toEqual(
      answersIn("form-refusals.csv")
        .map(([name]) => name)
        .sort(),
    );
    await expect(teacher.question("mirror?").getByRole("button").first()).toHaveText("Gender");
    await expect(page.locator(".questions")).not.toContainText(
      /anything else|Student|SID|Mobile|called/,
    );
  });
}

test("those who refuse each other are apart", async ({ teacher }) => {
  await teacher.open(`${FORMS}/form-refusals.csv`);
  await teacher.answer(["name classmates. Together, apart, or ignore?", "Apart"]);
  expect(await pairsTogether(teacher, "form-refusals.csv")).toEqual([0, 15]);
});

test("wishes that are not guaranteed are met", async ({ teacher }) => {
  await teacher.open(`${FORMS}/form-wishes.csv`);
  await teacher.answer(["name classmates", "Together"]);
  const [met, all] = await pairsTogether(teacher, "form-wishes.csv");
  expect(all).toBe(30);
  await expect(teacher.page.locator(".mark")).toHaveCount(30 - (met ?? 0));
  expect(met).toBeGreaterThan(25);
});

test("no card offers a day on which a member is busy", async ({ teacher, page }) => {
  await teacher.open(`${FORMS}/form-busy-days.csv`);
  await teacher.answer(["These are times. Free, or busy?", "Busy"]);
  const seats = await teacher.seats();
  await expect(page.locator(".goals")).toContainText("Every group has a time in common.");
  for (const [name, days] of answersIn("form-busy-days.csv").filter(([, days]) => days)) {
    const free = await teacher
      .card(seats[name] ?? "")
      .locator("dd")
      .innerText();
    expect(
      days.split(/, ?/).filter((day) => free.includes(day)),
      name,
    ).toEqual([]);
  }
});

test("roles that are mirrored are in every group", async ({ teacher, page }) => {
  await teacher.open(`${FORMS}/form-roles.csv`);
  await teacher.mirror("Pick the role that suits you best in a team");
  await expect(page.locator("#shape")).toHaveText("15 groups of 4");
  await expect(page.locator(".proved")).toContainText("Proved for the whole class.");
});

test("first names are names, and namesakes are told apart", async ({ teacher, page }) => {
  await teacher.open(`${FORMS}/repeated-first-names.csv`);
  expect(Object.keys(await teacher.seats())).toHaveLength(16);
  expect(await teacher.paper()).toContain("Kim (row 2)");
  expect(await teacher.paper()).not.toMatch(/S\d{5}/);
  await expect(page.locator(".questions")).not.toContainText("one person");
});

test("in rounds new people come first, and the page says so", async ({ teacher, page }) => {
  await teacher.open(`${FORMS}/sixteen.csv`);
  await teacher.answer(["mirror?", "gender"], ["mirror?", "medical"], ["alike?", "grade"]);
  await teacher.type("Rounds", "5");
  await expect(page.locator(".goals li").first()).toContainText("No two members meet twice.");
  await expect(page.locator(".bar")).toContainText("“Meet new people” is now the first goal");
});

test("grades are close enough once a goal follows them", async ({ teacher, page }) => {
  await teacher.open(`${FORMS}/sixteen.csv`);
  await teacher.answer(["alike?", "grade"]);
  const level = page.locator(".goals li", { hasText: "Balance" }).getByLabel("Close enough");
  await expect(level).toHaveValue("");
  await teacher.pair("Kim", "rather_with", "Ida");
  await expect(level).toHaveValue("0.2");
  await expect(page.locator(".bar")).toContainText("now settles for close averages");
  await level.selectOption("");
  await teacher.settled();
  expect(await teacher.expectTheSameFromTheJar()).not.toContain("--enough");
});

test("a form that was sent twice is asked about, and Canvas takes its addresses", async ({
  teacher,
  page,
}) => {
  await teacher.open(`${FORMS}/form-sent-twice.csv`);
  await teacher.answer(["“Hana Ali” Rows 7 and 62 may be one person", "The last row"]);
  expect(Object.keys(await teacher.seats())).toHaveLength(60);
  await teacher.unfold("A group set for Canvas");
  const canvas = readFileSync(await teacher.download("Download for Canvas"), "utf8");
  expect(canvas).toMatch(/^login_id,group_name\r?\n(\S+@school.example,Group \d+\r?\n){60}$/);
  await teacher.press("Undo");
  await teacher.answer(["may be one person", "They are different people"]);
  await teacher.reopen();
  expect(Object.keys(await teacher.seats())).toHaveLength(61);
  await expect(page.locator(".questions")).not.toContainText("one person");
});

test("a ranking grid and a grid of yes and no are offered", async ({ teacher, page }) => {
  await teacher.open(`${ROOT}/examples/form.csv`);
  await teacher.answer(["“Rank the projects”", "Groups to join"], ["“Can you meet?”", "Free"]);
  await expect(page.locator(".goals h3")).toHaveText(["Give choices", "A time to meet"]);
  expect(await teacher.expectTheSameFromTheJar()).toMatch(/--available=.*--ranks=/);
});

test("in a Spanish workbook, the class beside a ranking is no project", async ({
  teacher,
  page,
}) => {
  await teacher.open(`${FORMS}/proyectos.xlsx`);
  await teacher.answer(
    ["“Ordena los proyectos”", "Groups to join"],
    ["“¿Puedes quedar?”", "Free"],
    ["mirror?", "Curso"],
  );
  await expect(page.locator(".card h3")).toHaveText([
    "Huerto escolar",
    "Radio, prensa y tele",
    "Robótica",
    "Teatro",
  ]);
});

test("a ranking in one cell is offered", async ({ teacher }) => {
  const orders = ["Chor;Schach;", "Schach;Chor;", "Chor;", "Schach;"];
  const rows = ["Ada", "Ben", "Cem", "Dora"].map((name, each) => `${name}\t${orders[each]}`);
  await teacher.paste(["Name\tWahl", ...rows].join("\n"));
  await teacher.answer(["“Wahl”", "Groups to join"]);
  expect(await teacher.seats()).toEqual({
    Ada: "Chor",
    Cem: "Chor",
    Ben: "Schach",
    Dora: "Schach",
  });
});

test("a German form, with its names in two columns, is understood", async ({ teacher, page }) => {
  await teacher.open(`${FORMS}/klasse-9b.csv`);
  await expect(page.locator(".question b")).toHaveText([
    "“Mit wem möchtest du auf keinen Fall arbeiten?”",
    "“Mit wem möchtest du arbeiten?”",
    "“Wann kannst du NICHT?” (Montag, Dienstag, Mittwoch, Donnerstag)",
  ]);
  await teacher.answer(
    ["be called", "Roskoth Franz"],
    ["“Mit wem möchtest du arbeiten?”", "Together"],
    ["NICHT", "Busy"],
  );
  await expect(page.locator(".goals")).toContainText(
    /Every group has a time in common.*2 members are with none/s,
  );
  await expect(page.locator(".notes", { hasText: "matches no one" })).toHaveCount(0);
  await teacher.expectTheSameFromTheJar();
});
