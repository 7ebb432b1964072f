/** The page says what a change did, and needs neither a mouse nor a long way. */
import { expect } from "@playwright/test";
import { FORMS, test } from "./teacher.ts";

test("another order, and regrouping, show what got better and what got worse", async ({
  teacher,
  page,
}) => {
  await teacher.paste("name\tsex\nAda\tF\nBea\tF\nCy\tM\nDov\tM\n");
  await teacher.mirror("sex");
  await teacher.pair("Ada", "rather_with", "Bea");
  await teacher.press("Earlier: Meet wishes");
  await expect(page.locator(".bar .better")).toContainText(/Meet wishes: better.*Before: /);
  await expect(page.locator(".bar .worse")).toContainText(
    /Mirror: worse.*Before: sex: each group has 1 'F'/,
  );
  await expect(teacher.button("Earlier: Meet wishes")).toBeFocused();
  await teacher.press("Regroup");
  await expect(page.locator(".bar")).toContainText("Regrouped. No goal got better or worse.");
});

test("a move and a lock take a few keys, and the focus stays with the member", async ({
  teacher,
  page,
}) => {
  await teacher.open(`${FORMS}/form-roles.csv`);
  const press = async (...keys: string[]) => {
    for (const key of keys) {
      await page.keyboard.press(key);
      await teacher.settled();
    }
  };
  const groups = await teacher.groups();
  const name = groups[1]?.[1] ?? "";
  await teacher.member(groups[0]?.[2] ?? "").focus();
  await press("ArrowRight", "ArrowDown", "Enter", "Tab", "ArrowDown", "ArrowDown", "Enter");
  expect((await teacher.seats())[name]).toBe("Group 4");
  await expect(teacher.member(name)).toBeFocused();
  await press("Enter", "Tab", "Tab", "Enter");
  await expect(teacher.member(name).getByRole("img")).toHaveAccessibleName("locked");
  await expect(teacher.member(name)).toBeFocused();
  await press("l");
  await expect(teacher.member(name).getByRole("img")).toHaveCount(0);
  await press("Enter", "Tab", "Escape");
  await expect(teacher.member(name)).toBeFocused();
});

test("a button that goes leaves the focus beside it", async ({ teacher, page }) => {
  const focusIn = (part: string) => expect(page.locator(`${part} :focus`)).toHaveCount(1);
  const activate = async (name: string | RegExp) => {
    await teacher.button(name).press("Enter");
    await teacher.settled();
  };
  await teacher.open(`${FORMS}/form-sent-twice.csv`);
  await activate("The last row");
  await focusIn(".questions");
  await activate("Done");
  await focusIn(".questions");
  await teacher.pair("Max Ng", "apart", "Pia Brown");
  await activate(/^Remove the rule/);
  await focusIn("[aria-labelledby=rules]");
  await activate("Lock Group 9");
  await focusIn("[aria-label='Group 9']");
  await activate("Unlock all");
  await focusIn(".heading");
});

test("a member who is found can be moved, and a long question is shown whole", async ({
  teacher,
  page,
}) => {
  await teacher.open(`${FORMS}/form-sent-twice.csv`);
  await teacher.question("alike?").getByRole("button").click();
  await teacher.settled();
  const isCut = (title: Element) => title.scrollWidth > title.clientWidth;
  expect(await page.locator(".card dt").first().evaluate(isCut)).toBe(false);
  await teacher.control("Find a member").fill("max ng");
  await expect(page.locator(".sought")).toBeInViewport();
  await teacher.member("Max Ng").click();
  await expect(teacher.button(/^Move here/)).toHaveCount(14);
});
