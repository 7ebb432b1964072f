/** What a person does with the built page. Every test also fails on a request or a script's error. */
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { test as base, expect, type Page } from "@playwright/test";

export const ROOT = resolve(import.meta.dirname, "../..");
export const PAGE = pathToFileURL(join(ROOT, "dist/divpart.html")).href;
export const FORMS = join(ROOT, "web/tests/forms");
export const TEAMS = join(ROOT, "src/test/resources/teams");

export class Teacher {
  /** Whether each step waits for its groups, or the next overtakes it. */
  waits = true;

  constructor(
    readonly page: Page,
    readonly folder: string,
  ) {
    mkdirSync(folder, { recursive: true });
  }

  button(name: string | RegExp) {
    return this.page.getByRole("button", { name, exact: true });
  }

  control(label: string) {
    return this.page.getByLabel(label, { exact: true });
  }

  card(title: string) {
    return this.page.getByRole("article", { name: title, exact: true });
  }

  member(name: string) {
    return this.page.locator("button.member", { has: this.page.getByText(name, { exact: true }) });
  }

  /** Waits until the page has drawn what the last step began, and has finished it. */
  async settled() {
    if (!this.waits) {
      return;
    }
    await this.page.evaluate(() => new Promise((drawn) => setTimeout(drawn, 30)));
    await this.page
      .locator("[aria-busy=false], .source .complaint, #problem-start")
      .first()
      .waitFor({ state: "attached", timeout: 100_000 });
  }

  async press(name: string | RegExp) {
    await this.button(name).click();
    await this.settled();
  }

  async choose(label: string, value: string) {
    await this.control(label).selectOption(value);
    await this.settled();
  }

  async type(label: string, value: string) {
    await this.control(label).fill(value);
    await this.control(label).press("Enter");
    await this.settled();
  }

  async unfold(summary: string) {
    await this.page.locator("summary", { hasText: summary }).waitFor();
    const folded = this.page.locator("details:not([open]) > summary", { hasText: summary });
    if ((await folded.count()) > 0) {
      await folded.click();
    }
  }

  write(name: string, content: string | Buffer) {
    writeFileSync(join(this.folder, name), content);
    return join(this.folder, name);
  }

  async open(path: string) {
    const own = join(this.folder, basename(path));
    if (path !== own) {
      copyFileSync(path, own);
    }
    await this.button("Open a list").click();
    await this.page.locator("input[type=file]").setInputFiles(own);
    await this.settled();
  }

  async paste(text: string) {
    await this.button("Open a list").click();
    await this.control("Paste cells, or a list of names").fill(text);
    await this.press("Make groups");
  }

  async update(path: string) {
    await this.page.locator(".toolbar input[type=file]").setInputFiles(path);
    await this.settled();
  }

  question(words: string) {
    return this.page.locator("fieldset.question", { hasText: words });
  }

  /** Each is some words of a question, and the answer to click. Only the last one waits. */
  async answer(...answers: [string, string][]) {
    for (const [words, answer] of answers) {
      await this.question(words).getByRole("button", { name: answer, exact: true }).click();
    }
    await this.settled();
  }

  async mirror(...columns: string[]) {
    await this.answer(...columns.map((column): [string, string] => ["mirror?", column]));
  }

  async answerTheExample() {
    await this.answer(
      ["“free”", "Free"],
      ["“friends”", "Together"],
      ["mirror?", "gender"],
      ["mirror?", "subject"],
      ["alike?", "grade"],
    );
    await this.press("Done");
  }

  async openExample() {
    await this.open(join(ROOT, "examples/seminar.csv"));
    await this.answerTheExample();
  }

  async move(name: string, title: string) {
    await this.member(name).click();
    await this.press(`Move here: ${title}`);
  }

  /** Each member's card, by its title. */
  seats(): Promise<Record<string, string>> {
    return this.page
      .locator(".results .member")
      .evaluateAll((all) =>
        Object.fromEntries(all.map((each) => [each.textContent, each.closest(".card")?.ariaLabel])),
      );
  }

  async paper() {
    return this.page.evaluate(() => {
      dispatchEvent(new Event("beforeprint"));
      const text = document.getElementById("printout")?.textContent;
      dispatchEvent(new Event("afterprint"));
      return text;
    });
  }

  /** Saves the work, and opens it in a page that knows nothing. */
  async reopen() {
    const path = await this.download("Save my work");
    await this.page.reload();
    await this.open(path);
    return JSON.parse(readFileSync(path, "utf8"));
  }

  async pair(one: string, kind: string, other: string) {
    await this.unfold("Keep two together");
    await this.control("One member").fill(one);
    await this.control("Rule for the two").selectOption(kind);
    await this.control("The other member").fill(other);
    await this.press("Add the pair");
  }

  async quota(kind: string, category: string) {
    await this.unfold("Set a quota");
    await this.control("Kind of quota").selectOption(kind);
    await this.control("With").selectOption({ label: category });
    await this.press("Add the quota");
  }

  /** The names on each card. */
  groups(): Promise<string[][]> {
    return this.page
      .locator(".results .card")
      .evaluateAll((cards) =>
        cards.map((card) => [...card.querySelectorAll(".member")].map((name) => name.textContent)),
      );
  }

  /** Returns the path of what a button downloads. */
  async download(name: string | RegExp) {
    const [file] = await Promise.all([
      this.page.waitForEvent("download"),
      this.button(name).click(),
    ]);
    const path = join(this.folder, file.suggestedFilename());
    await file.saveAs(path);
    return path;
  }

  shell(command: string) {
    const env = { ...process.env, PATH: `${ROOT}:${process.env.PATH}`, LC_ALL: "C.UTF-8" };
    return execFileSync("bash", ["-c", command], {
      cwd: this.folder,
      env,
      stdio: "pipe",
    }).toString();
  }

  /** A workbook's parts without their times, or the bytes of a text. */
  #content(path: string) {
    const parts =
      "import sys, zipfile; z = zipfile.ZipFile(sys.argv[1]); print([(n, z.read(n)) for n in sorted(z.namelist()) if 'docProps' not in n])";
    return /\.xls[xm]$/.test(path)
      ? execFileSync("python3", ["-c", parts, path]).toString()
      : readFileSync(path, "latin1");
  }

  /** A table's cells, as openpyxl reads a workbook. */
  cells(path: string): string[][] {
    const rows =
      "import json, openpyxl, sys; print(json.dumps([[str(c or '') for c in r] for r in openpyxl.load_workbook(sys.argv[1]).active.values]))";
    return path.endsWith(".xlsx")
      ? JSON.parse(
          execFileSync(`${ROOT}/.venv/bin/python`, ["-Wignore", "-c", rows, path]).toString(),
        )
      : readFileSync(path, "utf8")
          .trim()
          .split(/\r?\n/)
          .map((row) => row.split(","));
  }

  /**
   * The page's download must be the very file that the jar writes for the page's command. Only the
   * page gives headings to a list that has none, so such a one must have the same cells beneath them.
   */
  async expectTheSameFromTheJar() {
    const output = await this.download("Download the groups");
    await this.unfold("The command that gives");
    const command = await this.page.locator(".share pre").innerText();
    const gainsHeadings = /^divpart assign .* --no-header/.test(command);
    const fromThePage = gainsHeadings ? this.cells(output).slice(1) : this.#content(output);
    writeFileSync(output, "");
    for (const needed of await this.button(/which it reads/).allTextContents()) {
      await this.download(needed);
    }
    this.shell(command);
    expect(fromThePage, command).toEqual(
      gainsHeadings ? this.cells(output).filter((row) => row.at(-1)) : this.#content(output),
    );
    return command;
  }
}

export const test = base.extend<{ teacher: Teacher }>({
  teacher: async ({ page }, use, info) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      if (request.url() !== PAGE && !/^(blob|data):/.test(request.url())) {
        faults.push(`a request for ${request.url()}`);
      }
    });
    page.on("dialog", (leaving) => leaving.accept());
    await page.context().setOffline(true);
    await page.goto(PAGE);
    await use(new Teacher(page, info.outputPath("files")));
    expect(faults).toEqual([]);
  },
});

/** Draws whole numbers below a bound, the same for the same seed. */
export function drawing(seed: number) {
  let state = seed;
  return (bound: number) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

/** An invented table that is the same for the same seed. */
export function invented(members: number, seed: number): string {
  const below = drawing(seed);
  const some = (count: number, draw: () => string) =>
    [...new Set(Array.from({ length: count }, draw))].join("; ");
  const other = (own: number) => `P${(own + 1 + below(members - 1)) % members}`;
  const rows = Array.from({ length: members }, (_, own) => [
    `P${own}`,
    "FM"[below(2)],
    `major ${below(1 + below(6))}`,
    (below(3000) / 7).toFixed(2),
    some(2, () => `skill ${below(4)}`),
    some(5, () => `${["Mon", "Tue", "Wed"][below(3)]} ${9 + below(3)}`),
    some(2, () => other(own)),
    `Club ${below(4)}`,
    `Club ${below(4)}`,
    1 + below(Math.ceil(members / 5)),
    "AB"[own % 2],
    below(6) === 0 ? 1 + below(3) : "",
  ]);
  return [
    "name,sex,major,grade,skills,free,others,first,second,earlier,half,misses",
    ...rows.map((row) => row.join(",")),
  ].join("\n");
}
