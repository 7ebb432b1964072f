/** Moving, locking, undoing, saving and printing. */
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { invented, ROOT, TEAMS, type Teacher, test } from "./teacher.ts";

async function firstOfTwoGroups(teacher: Teacher) {
  const groups = await teacher.groups();
  return [groups[0]?.[0] ?? "", groups[1]?.[0] ?? ""] as const;
}

test("a mouse drags, and the cost is shown", async ({ teacher, page }) => {
  await teacher.openExample();
  const before = await teacher.groups();
  const [one, other] = await firstOfTwoGroups(teacher);
  await teacher.member(one).dragTo(teacher.member(other));
  await expect(page.locator(".bar")).toContainText(`Swapped ${one} and ${other}.`);
  await expect(page.locator(".bar")).toContainText(
    /Balance: worse.*Before: grade: the groups average/,
  );
  await teacher.member(one).dragTo(teacher.card("Group 3").getByRole("heading"));
  await expect(page.locator("#shape")).toHaveText("7 groups of 3 to 5");
  await teacher.settled();
  await teacher.expectTheSameFromTheJar();
  await teacher.press("Take it back");
  await page.keyboard.press("Control+z");
  await teacher.settled();
  expect(await teacher.groups()).toEqual(before);
});

test("a swap that changes several columns folds them under its goal", async ({ teacher, page }) => {
  await teacher.paste("name\tsex\tside\nAda\tF\teast\nBea\tF\teast\nCy\tM\twest\nDov\tM\twest\n");
  await teacher.mirror("sex", "side");
  const withBea = (await teacher.groups()).find((group) => group.includes("Bea"))?.[1] ?? "";
  await teacher.member("Ada").dragTo(teacher.member(withBea));
  const sentences = page.locator(".bar .sentence");
  await expect(sentences.first()).toBeHidden();
  await teacher.unfold("Mirror: worse. 2 columns changed.");
  await expect(sentences.last()).toBeVisible();
  await expect(sentences).toHaveText([
    /^sex: each group has 0 to 2 'F'.* Before: sex: each group has 1 'F'/,
    /^side: each group has 0 to 2 'east'.* Before: side: each group has 1 'east'/,
  ]);
});

test("a keyboard swaps, and the broken rule is shown at its members", async ({ teacher, page }) => {
  await teacher.openExample();
  await teacher.pair("Ada ", "apart", "Bea ");
  const groups = await teacher.groups();
  const bea = groups.flat().find((name) => name.startsWith("Bea ")) ?? "";
  const withAda = groups.find((group) => group[0]?.startsWith("Ada "))?.[1] ?? "";
  await teacher.member(bea).press("Enter");
  await teacher.member(withAda).press("Space");
  await expect(page.locator(".bar")).toContainText(
    /Broken rule: Ada \w+ and Bea \w+ apart, but both are in group \d/,
  );
  await expect(page.locator(".card li", { has: page.locator(".broken") })).toHaveText([
    /^Ada/,
    /^Bea/,
  ]);
  await expect(teacher.member(bea)).toBeFocused();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("a finger moves, and may empty a group", async ({ teacher, page }) => {
    await teacher.paste("name\tsex\nAda\tF\nBea\tF\nCy\tM\nDov\tM\nEve\tF\nFox\tM\n");
    await teacher.mirror("sex");
    await teacher.type("Group size", "2");
    await teacher.quota("at-most", "sex: F");
    for (const name of (await teacher.groups())[0] ?? []) {
      await teacher.member(name).tap();
      await teacher.button("Move here: Group 3").tap();
      await teacher.settled();
    }
    await expect(teacher.card("Group 1")).toContainText("empty");
    await expect(teacher.card("Group 3")).toContainText(/F\s×2, M\s×2/);
    await expect(page.locator(".bar")).toContainText(/at most 1 with sex = F, but group 3 has/);
  });
});

test("locked members and groups stay while the rest are regrouped", async ({ teacher }) => {
  await teacher.openExample();
  const [one] = await firstOfTwoGroups(teacher);
  await teacher.member(one).click();
  await teacher.press("Move here: Group 2");
  await teacher.press("Lock Group 2");
  const before = await teacher.groups();
  await teacher.member(before[4]?.[0] ?? "").click();
  await teacher.press("Lock in this group");
  await teacher.press("Regroup the rest");
  const after = await teacher.groups();
  expect(after[1]).toEqual(before[1]);
  expect(after[4]).toContain(before[4]?.[0]);
  expect(after).not.toEqual(before);
  await teacher.expectTheSameFromTheJar();
});

test("with sections, no one joins a locked group, and a move across them is marked", async ({
  teacher,
  page,
}) => {
  await teacher.open(teacher.write("halves.csv", invented(27, 3).replace(",half,", ",section,")));
  await teacher.choose("section", "section");
  const before = await teacher.groups();
  const small = before.findIndex(
    (group) => group.length === Math.min(...before.map((each) => each.length)),
  );
  await teacher.press(`Lock Group ${small + 1}`);
  await teacher.press("Regroup the rest");
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect((await teacher.groups())[small]).toEqual(before[small]);
  await teacher.member("P0").click();
  await teacher.member("P1").click();
  await expect(page.locator(".bar")).toContainText("P0 is in a group of another section");
});

test("saved work opens as it was", async ({ teacher, page }) => {
  await teacher.openExample();
  await teacher.pair("Ada ", "together", "Ben ");
  const solved = {
    groups: await teacher.groups(),
    goals: await page.locator(".goals").innerText(),
  };
  const first = teacher.write(
    "solved.divpart",
    readFileSync(await teacher.download("Save my work")),
  );
  const [one, other] = await firstOfTwoGroups(teacher);
  await teacher.member(one).click();
  await teacher.member(other).click();
  await teacher.settled();
  const byHand = await teacher.groups();
  const second = await teacher.download("Save my work");
  await teacher.open(first);
  expect({
    groups: await teacher.groups(),
    goals: await page.locator(".goals").innerText(),
  }).toEqual(solved);
  await teacher.open(second);
  expect(await teacher.groups()).toEqual(byHand);

  const text = readFileSync(second, "utf8");
  await teacher.open(teacher.write("later.divpart", text.replace('"version":2', '"version":3')));
  await expect(page.getByRole("alert")).toContainText("saved by a later divpart");
  await teacher.open(teacher.write("cut.divpart", text.slice(0, 500)));
  await expect(page.getByRole("alert")).toContainText("is not whole");
  await teacher.press("Groups");
  expect(await teacher.groups()).toEqual(byHand);
});

// This file was saved by 0.3.0. It must never be changed.
test("work saved in format 1 opens whole", async ({ teacher, page }) => {
  const path = `${ROOT}/web/tests/saved/format-1.divpart`;
  await teacher.open(path);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.locator(".rules li")).toHaveCount(2);
  await expect(teacher.button("Lock Oak")).toHaveAttribute("aria-pressed", "true");
  const { file, settings, groups } = JSON.parse(readFileSync(path, "utf8"));
  const locks = { groupOfRow: settings.locks.groupOfRow, groups: ["Oak"] };
  const order = settings.order.toSpliced(-1, 0, "match").toSpliced(4, 0, "weights");
  const migrated = { ...settings, locks, order };
  expect(await teacher.reopen()).toMatchObject({ file, groups, settings: migrated });
});

for (const name of ["work-0.3.0-rounds", "work-0.3.0-rules-locks-moves"]) {
  test(`${name} opens with its groups, also once it is saved again`, async ({ teacher, page }) => {
    const inWords = async () => {
      const lines = [];
      const rounds = await page.locator(".rounds button").allInnerTexts();
      for (const round of rounds.length === 0 ? [""] : rounds) {
        if (round) {
          await teacher.press(round);
          lines.push(round);
        }
        lines.push(
          ...(await teacher.groups()).map(
            (names, group) => `Group ${group + 1}: ${names.join(", ")}`,
          ),
        );
      }
      return lines.join("\n");
    };
    const released = readFileSync(`${ROOT}/web/tests/saved/${name}.txt`, "utf8").trim();
    await teacher.open(`${ROOT}/web/tests/saved/${name}.divpart`);
    expect(await inWords()).toBe(released);
    await expect(page.locator(".age, .complaint")).toHaveText([""]);
    await expect(page.locator(".goals")).toContainText("gender: each group has");
    expect((await teacher.reopen()).version).toBe(2);
    expect(await inWords()).toBe(released);
  });
}

test("paper shows every name, and nothing else of anyone", async ({ teacher, page }) => {
  teacher.waits = false;
  await teacher.open(`${TEAMS}/pupils.csv`);
  await teacher.mirror("sen");
  await teacher.choose("Make", "count");
  teacher.waits = true;
  await teacher.type("Number of groups", "2");
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  const printed = (await page.locator("body").innerText())
    .split("\n")
    .filter((line) => line !== "");
  const rows = readFileSync(`${TEAMS}/pupils.csv`, "utf8").trim().split("\n").slice(1);
  expect(printed.sort()).toEqual(
    ["Groups", "Group 1", "Group 2", ...rows.map((row) => row.split(",")[0])].sort(),
  );
});
