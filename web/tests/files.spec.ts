/** The page reads files with the command line's own reader. */
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { inPageWords } from "../src/work/words.ts";
import { ROOT, test } from "./teacher.ts";

const EXPORTS = `${ROOT}/src/test/resources/exports`;
const ACCENTS =
  "Name;Größe;Fach\r\nZoë;1,72;Français\r\nRené;1,80;français\r\nAda;1,65;Art\r\nBjörn;1,91;Art\r\nCy;1,5;Art\r\nDov;1,6;Art\r\n";

// One of each kind. The others take the same paths, and `make bench-page` opens them all.
for (const name of [
  "canvas.csv",
  "dates.xlsx",
  "dupcol.xlsx",
  "forms.csv",
  "macro.xlsm",
  "merged-header.xlsx",
  "rwritetable.tsv",
  "strict.xlsx",
  "two-tables.xlsx",
]) {
  test(`${name} comes back as the jar writes it`, async ({ teacher }) => {
    await teacher.open(`${EXPORTS}/${name}`);
    await teacher.expectTheSameFromTheJar();
  });
}

const utf32 = Buffer.from(
  Uint32Array.from([...`\ufeff${ACCENTS}`], (letter) => letter.codePointAt(0) ?? 0).buffer,
);
for (const [encoding, bytes] of Object.entries({
  "windows-1252": Buffer.from(ACCENTS, "latin1"),
  "UTF-16": Buffer.from(`\ufeff${ACCENTS}`, "utf16le"),
  "UTF-32": utf32,
})) {
  test(`${encoding} is read, and written as UTF-8 with a mark`, async ({ teacher, page }) => {
    await teacher.open(teacher.write("Klasse 7$b.csv", bytes));
    expect((await teacher.groups()).flat().sort()).toEqual([
      "Ada",
      "Björn",
      "Cy",
      "Dov",
      "René",
      "Zoë",
    ]);
    await teacher.mirror("Fach");
    await expect(page.locator(".goals")).toContainText("each group has 1 'Français' and 2 'Art'");
    const written = readFileSync(await teacher.download("Download the groups"), "utf8");
    expect(written.replace(/;(group|\d)\r/g, "\r")).toBe(`\ufeff${ACCENTS}`);
  });
}

for (const encoding of ["utf8", "utf16le"] as const) {
  test(`in ${encoding}, no letter is lost at the end of a buffer`, async ({ teacher }) => {
    const rows = Array.from({ length: 60 }, (_, each) => `${each}${"🙂é\0中".repeat(200 + each)}`);
    const text = `\ufeffname\n${rows.join("\n")}\n`;
    await teacher.open(teacher.write("faces.csv", Buffer.from(text, encoding)));
    const written = readFileSync(await teacher.download("Download the groups"), "utf8");
    expect(written.replace(/,(group|\d+)\n/g, "\n")).toBe(text);
  });
}

test("labels are merged and numbers read as in the jar, in any script", async ({
  teacher,
  page,
}) => {
  const labels = [
    "Straße",
    "STRASSE",
    "ΟΔΟΣ",
    "οδος",
    "é",
    "e\u0301",
    "Ａ\u00a0",
    "a",
    "İ",
    "i\u0307",
    "ǅ",
    "ǆ",
  ];
  const marks = [
    "７",
    "−3",
    "1 000",
    "2.5%",
    "€4",
    "1e2",
    "#DIV/0!",
    "n/a",
    "0.1",
    "0.30000000000000004",
    "EX",
    "12",
  ];
  const rows = labels.map((label, each) => `Pupil ${each},${label},${marks[each]}`);
  await teacher.open(teacher.write("scripts.csv", `name,label,mark\n${rows.join("\n")}\n`));
  await teacher.answer(["mirror?", "label"], ["alike?", "mark"]);
  await expect(page.getByRole("alert")).toContainText("holds 'EX'");
  await teacher.unfold("See or correct");
  await teacher.unfold("More corrections");
  await teacher.type("Cells that mean no value", "EX");
  await expect(teacher.control("mark")).toHaveValue("balance");
  await expect(page.locator(".goals")).toContainText("of the 6 kinds");
  await teacher.expectTheSameFromTheJar();
});

test("a guessed encoding is told, and can be corrected", async ({ teacher, page }) => {
  const names = async () => (await teacher.groups()).flat().sort();
  const russian = "name\n\xc8\xe2\xe0\xed\n\xcc\xe0\xf0\xe8\xff\n";
  await teacher.open(teacher.write("russian.csv", Buffer.from(russian, "latin1")));
  await expect(page.locator(".source .notes")).toContainText("encoding was guessed");
  expect(await names()).toEqual(["Иван", "Мария"]);
  await teacher.unfold("See or correct");
  await teacher.unfold("More corrections");
  await teacher.choose("Encoding", "utf-8");
  await expect(page.locator(".source").getByRole("alert")).toContainText("is not valid UTF-8");
  await teacher.choose("Encoding", "windows-1252");
  expect(await names()).toEqual(["Èâàí", "Ìàðèÿ"]);
});

test("emoji in a pasted list reach a workbook whole", async ({ teacher }) => {
  await teacher.paste(
    Array.from({ length: 60 }, (_, each) => `${each}${"🙂é中".repeat(200 + each)}`).join("\n"),
  );
  await teacher.expectTheSameFromTheJar();
});

test("a note in a column with no heading is left alone", async ({ teacher, page }) => {
  await teacher.open(`${EXPORTS}/stray-note.csv`);
  expect((await teacher.groups()).flat()).toHaveLength(22);
  await expect(teacher.control("Column D")).toHaveValue("ignore");
  await teacher.choose("Column D", "mirror");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("the header, the rows and the sheet can be corrected", async ({ teacher, page }) => {
  await teacher.paste("Ada\tx\nBen\ty\nCy\tz\nDov\tz\nEve\ty");
  await teacher.unfold("See or correct");
  await expect(page.locator(".cells tbody tr")).toHaveCount(4);
  await teacher.control("There is no header").check();
  await teacher.settled();
  await teacher.type("Leave out rows", "3");
  expect((await teacher.groups()).flat().sort()).toEqual(["Ada", "Ben", "Dov", "Eve"]);
  // This sheet, once packed, also needs the byte past its end; see Missing.unzip.
  await teacher.expectTheSameFromTheJar();

  await teacher.open(`${ROOT}/web/tests/two-sheets.xlsx`);
  await expect(page.locator(".source .notes")).toContainText(
    "'7a' was read; “Sheet” chooses another.",
  );
  await teacher.unfold("See or correct");
  await teacher.choose("Sheet", "7b");
  expect((await teacher.groups()).flat().sort()).toEqual(["Eve", "Fox", "Gus", "Hal"]);
  await teacher.expectTheSameFromTheJar();
});

test("a dropped file is opened, and one of another kind is named", async ({ teacher, page }) => {
  const drop = async (name: string, bytes: number[]) => {
    const dataTransfer = await page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(file.bytes)], file.name));
        return transfer;
      },
      { name, bytes },
    );
    await page.locator("main").dispatchEvent("drop", { dataTransfer });
    await teacher.settled();
  };
  await drop("a.csv", [...readFileSync(`${ROOT}/examples/class.csv`)]);
  const groups = await teacher.groups();
  expect(groups).toHaveLength(6);
  await drop("a.ods", [...readFileSync(`${EXPORTS}/class.ods`)]);
  await expect(page.getByRole("alert")).toContainText("OpenDocument");
  await drop("cut.xlsx", [...readFileSync(`${EXPORTS}/table.xlsx`).subarray(0, 900)]);
  await expect(page.getByRole("alert")).toContainText("damaged");
  await teacher.press("Undo");
  await teacher.press("Undo");
  expect(await teacher.groups()).toEqual(groups);
});

test("an option goes by its control, and advice on one that the page lacks is left out", () => {
  const marked = (option: string) => `\ufdd0o${option}\ufdd1`;
  expect(inPageWords(`row 2 holds '--sheet'; ${marked("sheet")} chooses another`, null)).toBe(
    "Row 2 holds '--sheet'; “Sheet” chooses another.",
  );
  expect(inPageWords(`They differ; ${marked("exact_labels")} keeps them apart.`, null)).toBe(
    "They differ.",
  );
});
