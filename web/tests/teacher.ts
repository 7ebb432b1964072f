/** What a person does with the built page. Every test also fails on a request or a script's error. */
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { test as base, expect, type Page } from "@playwright/test";

export const ROOT = resolve(import.meta.dirname, "../..");
export const PAGE = pathToFileURL(join(ROOT, "dist/divpart.html")).href;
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
    await this.control("Paste cells, or a list of names").fill(text);
    await this.press("Make groups");
  }

  async openExample() {
    await this.open(join(ROOT, "examples/seminar.csv"));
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

  /** The page's download must be the very file that the jar writes for the page's command. */
  async expectTheSameFromTheJar() {
    const output = await this.download("Download the groups");
    const fromThePage = this.#content(output);
    writeFileSync(output, "");
    await this.unfold("The command that gives");
    const command = await this.page.locator(".share pre").innerText();
    for (const needed of await this.button(/which it reads/).allTextContents()) {
      await this.download(needed);
    }
    this.shell(command);
    expect(fromThePage, command).toEqual(this.#content(output));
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
    await page.context().setOffline(true);
    await page.goto(PAGE);
    await use(new Teacher(page, info.outputPath("files")));
    expect(faults).toEqual([]);
  },
});

/** An invented table that is the same for the same seed. */
export function invented(members: number, seed: number): string {
  let state = seed;
  const below = (bound: number) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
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
