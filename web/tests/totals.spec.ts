/** Weights, and like with like. */
import { expect } from "@playwright/test";
import { test } from "./teacher.ts";

const STAFF = `name,hours,years
Ada Lane,600,1
Ben Moss,300,2
Cy North,300,10
Dee Oak,200,11
Eli Park,100,20
Flo Quinn,100,21
Gus Reed,100,30
Hal Stone,100,31`;

test("a number of groups get equal totals, and a group size still holds", async ({
  teacher,
  page,
}) => {
  await teacher.open(teacher.write("staff.csv", STAFF));
  await teacher.choose("hours", "weights");
  await expect(page.locator("#shape")).toHaveText("2 groups of 4");
  await teacher.choose("Make", "count");
  await teacher.type("Number of groups", "3");
  await expect(page.locator(".goals li")).toContainText("hours: each group has 600 in all.");
  await expect(teacher.card("Group 1")).toContainText(/hours\s*600 in all/);
});

test("groups of their own sizes keep their shares when they are counted again", async ({
  teacher,
  page,
}) => {
  await teacher.open(teacher.write("staff.csv", STAFF));
  await teacher.choose("hours", "weights");
  await teacher.choose("Make", "named");
  for (const [place, size] of ["6", "2"].entries()) {
    for (const label of ["At most", "At least"]) {
      const field = page.getByLabel(`Named group ${place + 1}`).getByLabel(label);
      await field.fill(size);
      await field.press("Enter");
      await teacher.settled();
    }
  }
  await expect(page.locator(".goals li")).toContainText(/each within 12% of its share/);
  await teacher.reopen();
  await expect(page.locator(".goals li")).toContainText(/each within 12% of its share/);
  await expect(page.getByText("in this order:")).toHaveCount(0);
});

test("like members are paired, and a card says how alike they are", async ({ teacher, page }) => {
  await teacher.open(teacher.write("staff.csv", STAFF));
  await teacher.type("Group size", "2");
  await teacher.choose("years", "match");
  await expect(page.locator(".goals li")).toContainText(
    "years: a group's highest and lowest are 1 apart on average, and at most 1. No grouping has members more alike.",
  );
  await expect(page.locator(".card", { hasText: "Gus Reed" })).toContainText(/years\s*30 to 31/);
});
