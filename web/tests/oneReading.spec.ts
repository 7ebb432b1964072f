/** The page's core reads the cases of requests.jsonl as the other front ends do. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import type { Reply } from "../src/core/protocol.ts";
import { PAGE, ROOT } from "./teacher.ts";

const CASES = readFileSync(join(ROOT, "src/test/resources/requests.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))
  .filter((each) => each.command === undefined);

function csv(columns: Record<string, unknown[]>): string {
  const cells = Object.values(columns);
  const rows = [
    Object.keys(columns),
    ...(cells[0] ?? []).map((_, row) => cells.map((own) => own[row])),
  ];
  return rows.map((row) => row.map((cell) => `"${cell}"`).join(",")).join("\n");
}

test("every case of the shared file", async ({ page }) => {
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(...given: ConstructorParameters<typeof Worker>) {
        super(...given);
        Object.assign(window, { core: this });
      }
    };
  });
  await page.goto(PAGE);
  await page.waitForFunction(() => "core" in window);
  for (const each of CASES) {
    const entries = [["file", "table.csv"], ["header_row", 1], ...each.ask].map((entry) =>
      entry.map(String),
    );
    const reply = await page.evaluate(
      ([text, asked]) =>
        new Promise<Reply<"solve">>((answered) => {
          const { core } = window as unknown as { core: Worker };
          core.onmessage = ({ data }) => answered(data);
          const files = [{ name: "table.csv", bytes: new TextEncoder().encode(text) }];
          core.postMessage({ verb: "solve", arguments: asked, files });
        }),
      [csv(each.columns), entries] as const,
    );
    if (each.error) {
      expect(reply.fault?.option, each.about).toBe(each.error.option);
      expect(reply.fault?.message, each.about).toContain(each.error.words);
      continue;
    }
    expect(reply.fault, each.about).toBeUndefined();
    const groupOf = reply.result?.rounds[0]?.groupOf ?? [];
    const names = reply.result?.groups ?? [];
    const groupsAmong = (rows: number[]) => new Set(rows.map((row) => groupOf[row])).size;
    const sizes = names.map((_, group) => groupOf.filter((own) => own === group).length).sort();
    expect(sizes, each.about).toEqual(each.sizes ?? sizes);
    for (const rows of each.together ?? []) {
      expect(groupsAmong(rows), each.about).toBe(1);
    }
    for (const rows of each.apart ?? []) {
      expect(groupsAmong(rows), each.about).toBe(rows.length);
    }
    for (const [row, name] of Object.entries(each.named ?? {})) {
      expect(names[groupOf[Number(row)] ?? -1], each.about).toBe(name);
    }
    for (const note of each.notes ?? []) {
      expect(reply.notes.map(({ text }) => text).join(" "), each.about).toContain(note.words);
    }
  }
});
