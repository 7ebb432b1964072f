/** The page is safe with anyone's data, and usable by anyone. */
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";
import { PAGE, ROOT, Teacher, test } from "./teacher.ts";

async function expectUsable(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([]);
  expect(
    await page.evaluate(
      () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
    ),
  ).toBe(0);
}

for (const width of [320, 1366]) {
  test(`every screen passes axe and fits ${width} pixels`, async ({ teacher, page }) => {
    await page.setViewportSize({ width, height: 800 });
    await expectUsable(page);
    await teacher.openExample();
    const list = readFileSync(`${ROOT}/examples/seminar.csv`, "utf8");
    await teacher.update(
      teacher.write("later.csv", `${list}Zed New,M,Arts,70,Mon am,\nZed New,M,Arts,71,Mon am,\n`),
    );
    await teacher.choose("Make", "named");
    await teacher.pair("Ada ", "together", "Bea ");
    for (const summary of [
      "What do the columns mean",
      "See or correct",
      "More corrections",
      "Set a quota",
      "A group set",
      "The command",
    ]) {
      await teacher.unfold(summary);
    }
    await teacher
      .member((await teacher.groups()).flat().find((name) => name.startsWith("Ada ")) ?? "")
      .click();
    await expectUsable(page);
    await teacher
      .button(/^Move here/)
      .first()
      .click();
    await teacher.settled();
    await expect(page.locator(".broken").first()).toBeVisible();
    await expectUsable(page);
    await teacher.pair("Ada ", "apart", "Bea ");
    await expectUsable(page);
    await teacher.button("Split counts").click();
    await teacher.button("Remove finch").click();
    await expect(page.locator(".report .lattice")).toBeVisible();
    await expectUsable(page);
  });
}

test("a cell's text stays text", async ({ teacher, page }) => {
  const markup = "<img src=x onerror=alert(1)>";
  await teacher.open(
    teacher.write(
      "a.csv",
      `name,${markup}\n${markup},<b>\n=1+1,<b>\nCy,</script>\nDov,</script>\n`,
    ),
  );
  await teacher.mirror(markup);
  await teacher.unfold("See or correct");
  await expect(teacher.member(markup)).toBeVisible();
  await expect(page.locator(".goals")).toContainText(
    `${markup}: each group has 1 '<b>' and 1 '</script>'.`,
  );
  expect(readFileSync(await teacher.download("Download the groups"), "utf8")).toContain("\n'=1+1,");
  await teacher.expectTheSameFromTheJar();
  await teacher.button("Split counts").click();
  await teacher.control("Type").first().fill(markup);
  await teacher.control("Type").first().press("Enter");
  await expect(page.locator(".report")).toContainText(markup);
  await expect(page.locator("img")).toHaveCount(0);
});

test("it works from a static host, and its policy lets nothing out", async ({ page }, info) => {
  const asked: string[] = [];
  const host = createServer((request, response) => {
    asked.push(request.url ?? "");
    response.setHeader("Content-Type", "text/html").end(readFileSync(`${ROOT}/dist/divpart.html`));
  });
  await new Promise<void>((listening) => host.listen(0, "127.0.0.1", listening));
  await page.goto(`http://127.0.0.1:${(host.address() as AddressInfo).port}/`);
  const teacher = new Teacher(page, info.outputPath("files"));
  await teacher.press("Try an invented class");
  expect(await teacher.groups()).toHaveLength(7);
  const refusal = () => fetch("/out").then(() => "", String);
  expect(await page.evaluate(refusal)).toContain("Failed to fetch");
  expect(
    await page.workers()[0]?.evaluate(() => fetch(`${location.origin}/out`).then(() => "", String)),
  ).toContain("Failed to fetch");
  expect(asked).toEqual(["/"]);
  host.close();
});

test("a browser without Wasm-GC is told what it needs", async ({ page }) => {
  await page.addInitScript(() => {
    WebAssembly.validate = () => false;
  });
  await page.goto(PAGE);
  await expect(page.getByRole("alert")).toContainText("Firefox 131");
  await expect(page.getByRole("button")).toHaveCount(0);
});
