/** One whole job, from the built file, in each browser that web/tests does not cover. */
import { mkdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import JSZip from "jszip";
import { By, until, type WebDriver } from "selenium-webdriver";
import { BROWSERS } from "./browsers.ts";

const ROOT = resolve(import.meta.dirname, "../..");
const PAGE = pathToFileURL(join(ROOT, "dist/divpart.html")).href;
const MILLISECONDS_TO_WAIT = 30_000;

class Teacher {
  constructor(
    readonly driver: WebDriver,
    readonly downloads: string,
  ) {}

  find(locator: By) {
    return this.driver.wait(until.elementLocated(locator), MILLISECONDS_TO_WAIT);
  }

  /** Waits until the page has drawn what the last step began, and has groups for it. */
  async settled() {
    await this.driver.sleep(100);
    await this.find(By.css("[aria-busy=false]"));
    await this.find(By.css(".results .card .member"));
  }

  /** A driver scrolls only as far as the window's edge, where a bar may cover the element. */
  async click(locator: By) {
    const element = await this.find(locator);
    await this.driver.executeScript("arguments[0].scrollIntoView({ block: 'center' })", element);
    await element.click();
  }

  async press(text: string) {
    await this.click(By.xpath(`//button[normalize-space() = "${text}"]`));
    await this.settled();
  }

  async open(path: string) {
    await this.find(By.css("input[type=file]")).sendKeys(path);
    await this.settled();
  }

  /** The names on each card, sorted. */
  groups(): Promise<string[][]> {
    return this.driver.executeScript(() =>
      Array.from(document.querySelectorAll(".results .card"), (card) =>
        Array.from(card.querySelectorAll(".member"), (name) => name.textContent).sort(),
      ),
    );
  }

  /** Presses a button, and retries the check until the browser has written the whole file. */
  async download(button: string, name: string, check: (bytes: Buffer) => unknown) {
    const path = join(this.downloads, name);
    await this.press(button);
    await expect(() => check(readFileSync(path))).toPass({ timeout: MILLISECONDS_TO_WAIT });
    return path;
  }
}

/** From rows that begin with a name and end with the number of a group, under a header. */
function groupsIn(rows: string[][]): string[][] {
  const groups: string[][] = [];
  for (const row of rows.slice(1)) {
    const place = Number(row.at(-1)) - 1;
    groups[place] = [...(groups[place] ?? []), row[0] ?? ""].sort();
  }
  return groups;
}

/** No cell of the example is quoted. */
function rowsOfCsv(bytes: Buffer): string[][] {
  return bytes
    .toString()
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
}

/** The workbook has its texts in its cells, and no shared ones. */
async function rowsOfWorkbook(bytes: Buffer): Promise<string[][]> {
  const workbook = await JSZip.loadAsync(bytes, { checkCRC32: true });
  const sheet = (await workbook.file("xl/worksheets/sheet1.xml")?.async("text")) ?? "";
  return (sheet.match(/<row .*?<\/row>/gs) ?? []).map((row) => row.match(/(?<=>)[^<]+/g) ?? []);
}

async function doTheJob(teacher: Teacher) {
  const { driver } = teacher;
  await driver.manage().window().setRect({ width: 1366, height: 850 });
  await driver.get(PAGE);
  await teacher.open(join(ROOT, "examples/seminar.csv"));
  for (const answer of ["Free", "Together", "gender", "grade", "Done", "Regroup"]) {
    await teacher.press(answer);
  }
  expect(await teacher.find(By.css(".goals")).getText()).toContain(
    "Every group has a time in common.",
  );
  const searched = await teacher.groups();
  expect(searched.flat()).toHaveLength(28);

  // The first name goes from the first group to the second.
  const firstName = By.css(".results .card .member");
  const moved = await teacher.find(firstName).getText();
  await teacher.click(firstName);
  await teacher.press("Move here");
  const groups = searched.map((names, place) =>
    place === 1 ? [...names, moved].sort() : names.filter((name) => name !== moved),
  );
  await expect.poll(() => teacher.groups()).toEqual(groups);

  await teacher.download("Download the groups", "seminar-groups.csv", (bytes) =>
    expect(groupsIn(rowsOfCsv(bytes))).toEqual(groups),
  );
  const saved = await teacher.download("Save my work", "seminar.divpart", (bytes) =>
    JSON.parse(bytes.toString()),
  );
  await driver.navigate().refresh();
  expect(await teacher.groups()).toEqual([]);
  await teacher.open(saved);
  expect(await teacher.groups()).toEqual(groups);

  await driver.navigate().refresh();
  await teacher.open(join(ROOT, "src/test/resources/exports/table.xlsx"));
  const fromTheWorkbook = await teacher.groups();
  expect(fromTheWorkbook.flat()).toHaveLength(6);
  await teacher.download("Download the groups", "table-groups.xlsx", async (bytes) =>
    expect(groupsIn(await rowsOfWorkbook(bytes))).toEqual(fromTheWorkbook),
  );
}

for (const [name, start] of Object.entries(BROWSERS)) {
  test(`a whole job in ${name}`, async () => {
    const home = test.info().outputPath("home");
    mkdirSync(home);
    const browser = await start(home);
    try {
      await doTheJob(new Teacher(browser.driver, home));
    } finally {
      await browser.close();
    }
  });
}
