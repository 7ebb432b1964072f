/** Every goal and rule, alone and with others: the page's file must be the jar's, byte for byte. */
import { expect } from "@playwright/test";
import { FRESH, type Settings } from "../src/work/settings.ts";
import { invented, test } from "./teacher.ts";

// The letters are those of the invented table's columns.
const CASES: Record<string, Partial<Settings>> = {
  mix: { uses: { B: "mix", C: "mix" } },
  "mix of one, in a range of sizes": {
    uses: { C: "mix" },
    sizes: { ...FRESH.sizes, way: "range", least: 3, most: 6 },
  },
  "mirror and tags": { uses: { B: "mirror", C: "mirror", E: "tags" }, seed: 7 },
  "mix, mirror and balance": {
    uses: { B: "mirror", C: "mix", D: "balance" },
    enough: { mix: 0.75, mirror: 2 },
  },
  "two numbers in sections": { uses: { D: "balance", J: "balance", K: "section" } },
  "weights of what is mirrored": {
    uses: { B: "mirror", D: "weights" },
    sizes: { ...FRESH.sizes, way: "count", count: 3 },
  },
  "the best weights before a mix": { uses: { C: "mix", D: "weights" }, enough: { weights: 0 } },
  "like with like": { uses: { B: "mirror", C: "match", D: "match", J: "matchCodes" } },
  "times and friends": { uses: { F: "times", G: "friends" }, enough: { meeting: 2 } },
  "wishes before balance": {
    uses: { D: "balance", G: "ratherWith" },
    order: ["wishes", ...FRESH.order.filter((goal) => goal !== "wishes")],
    enough: { wishes: 15 },
  },
  "earlier groups and rather not": { uses: { J: "avoid", G: "ratherNotWith", B: "mix" } },
  "choices among named groups": {
    uses: { H: "choice", I: "choice", B: "mirror" },
    sizes: {
      ...FRESH.sizes,
      way: "named",
      mayClose: true,
      named: [0, 1, 2, 3].map((club) => ({ name: `Club ${club}`, least: 7, most: 12 })),
    },
  },
  "few moves, and refusals": {
    uses: { J: "previous", G: "neverWith" },
    sizes: { ...FRESH.sizes, way: "file" },
  },
  rules: {
    uses: { C: "mirror", L: "apart" },
    quotas: [
      { kind: "at-least", letter: "E", label: "skill 1", count: 1 },
      { kind: "never-alone", letter: "B", label: "F", count: 0 },
    ],
    pairs: [{ kind: "together", rows: [2, 3] }],
  },
  "blocks that stay together": {
    uses: { B: "mirror", J: "together" },
    sizes: { ...FRESH.sizes, way: "count", count: 3 },
  },
  "rounds with absences and turns": {
    uses: { B: "mirror", L: "absent" },
    rounds: 3,
    rotate: true,
    enough: { repeats: 1 },
  },
  "more groups than the sizes alone need": {
    uses: { B: "mix" },
    sizes: { ...FRESH.sizes, way: "range", least: 2, most: 6 },
    pairs: [{ kind: "apart", rows: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11] }],
  },
};

// `make bench-page` draws more tables for each.
const TABLES = Number(process.env.TABLES ?? 1);

Array.from({ length: TABLES }, () => Object.entries(CASES))
  .flat()
  .forEach(([name, own], place) => {
    test(`${name}, table ${place}`, async ({ teacher, page }) => {
      const table = invented(30 + (place % 17), place + 1);
      teacher.write("class.csv", table);
      const settings = { ...FRESH, ...own, uses: { A: "name", ...own.uses } };
      const saved = {
        version: 2,
        file: { name: "class.csv", base64: btoa(table) },
        settings,
        groups: null,
      };
      await teacher.open(teacher.write("class.divpart", JSON.stringify(saved)));
      await expect(page.getByRole("alert")).toHaveText([], { timeout: 1 });
      await teacher.expectTheSameFromTheJar();
    });
  });
