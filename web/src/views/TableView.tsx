/** The table as it was read, and the controls that correct a wrong guess. */
import type { JSX } from "preact";
import type { Table } from "../core/protocol.ts";
import type { Editor } from "../work/editing.ts";
import type { Reading } from "../work/settings.ts";
import { counted, noteInPageWords } from "../work/words.ts";
import { Fold, Notes, ProblemAt, Select, Text, Tick, Whole } from "./controls.tsx";

const ROWS_SHOWN = 100;

type Choice = "delimiter" | "encoding" | "decimal" | "dates";

const CHOICES: Record<Choice, { label: string; options: Record<string, string> }> = {
  delimiter: {
    label: "Delimiter",
    options: { comma: "Comma", semicolon: "Semicolon", tab: "Tab", "|": "Bar" },
  },
  encoding: {
    label: "Encoding",
    options: {
      "utf-8": "UTF-8",
      "utf-16": "UTF-16",
      "windows-1252": "Western",
      "windows-1250": "Central European",
      "windows-1257": "Baltic",
      "windows-1251": "Cyrillic",
      "windows-1253": "Greek",
      "windows-1254": "Turkish",
      "windows-1255": "Hebrew",
      "windows-1256": "Arabic",
      "windows-874": "Thai",
      "windows-31j": "Japanese",
      gbk: "Simplified Chinese",
      big5: "Traditional Chinese",
      "windows-949": "Korean",
    },
  },
  decimal: {
    label: "Decimal mark",
    options: { point: "Point, as in 1.5", comma: "Comma, as in 1,5" },
  },
  dates: { label: "Dates", options: { dmy: "Day first", mdy: "Month first" } },
};

function Corrections({ editor }: { editor: Editor }): JSX.Element {
  const { table, settings } = editor.work;
  const { reading } = settings;
  const text = (
    key: "skip-rows" | "missing" | "tag-separator",
    label: string,
    hint: string,
  ): JSX.Element => (
    <Text
      label={label}
      hint={hint}
      value={reading[key]}
      onChange={(value) => editor.reread({ [key]: value })}
    />
  );
  const whole = (key: "header-row" | "table", label: string, hint: string): JSX.Element => (
    <Whole
      label={label}
      hint={hint}
      mayBeEmpty
      most={999_999}
      value={reading[key] === "" ? null : Number(reading[key])}
      onChange={(value) => editor.reread({ [key]: String(value ?? "") })}
    />
  );
  const choice = (key: Choice): JSX.Element => (
    <Select
      label={CHOICES[key].label}
      value={reading[key]}
      options={[["", "Guess"], ...Object.entries(CHOICES[key].options)]}
      onChange={(value) => editor.reread({ [key]: value })}
    />
  );
  const forAnotherSheet: Partial<Reading> = {
    table: "",
    "header-row": "",
    "no-header": false,
    "skip-rows": "",
  };
  const isWorkbook = table !== null && table.sheets.length > 0;
  return (
    <>
      <div class="row">
        {isWorkbook && (
          <Select
            label="Sheet"
            value={reading.sheet || table.sheet}
            options={table.sheets.map((name) => [name, name])}
            onChange={(sheet) =>
              editor.reread(
                { ...forAnotherSheet, sheet },
                "The header and the rows of this sheet are found afresh.",
              )
            }
          />
        )}
        {whole("header-row", "Header row", String(table?.hasHeader ? table.headerRow : ""))}
        <Tick
          label="There is no header"
          value={
            reading["no-header"] || (editor.work.readAs === reading && table?.hasHeader === false)
          }
          onChange={(ticked) =>
            editor.reread(
              ticked
                ? { "no-header": true }
                : { "no-header": false, "header-row": `${table?.headerRow ?? ""}` },
            )
          }
        />
        {text("skip-rows", "Leave out rows", "such as 2,10-12")}
      </div>
      <Fold summary="More corrections" opens={editor.work.problem?.place === "table"}>
        <div class="row">
          {!table && (
            <Text
              label="Sheet"
              hint="its name or number"
              value={reading.sheet}
              onChange={(sheet) => editor.reread({ sheet })}
            />
          )}
          {isWorkbook
            ? whole("table", "Excel table", "")
            : [choice("delimiter"), choice("encoding")]}
          {choice("decimal")}
          {choice("dates")}
          {text("missing", "Cells that mean no value", "such as EX,absent")}
          {text("tag-separator", "Separator within a cell", "such as ;")}
        </div>
      </Fold>
    </>
  );
}

function Cells({ table }: { table: Table }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section class="cells" tabIndex={0} aria-label="The table as it was read">
      <table>
        {table.rows.length > ROWS_SHOWN && <caption>The first {ROWS_SHOWN} members</caption>}
        <thead>
          <tr>
            <th>Row</th>
            {table.columns.map((column) => (
              <th key={column.letter}>{column.title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.rows.slice(0, ROWS_SHOWN).map((row, member) => (
            <tr key={row}>
              <th>{row}</th>
              {table.columns.map((column) => (
                <td key={column.letter} dir="auto">
                  {column.cells[member]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function TableView({ editor }: { editor: Editor }): JSX.Element {
  const { file, table, tableNotes, problem } = editor.work;
  // A question takes the place of the notes on a doubtful header.
  const notes = tableNotes.filter(
    ({ option }) => !table?.doubtfulHeader.length || !["header_row", "no_header"].includes(option),
  );
  const summary = (
    <>
      <b>{file.name}</b>
      {table &&
        `: ${counted(table.rows.length, "member")}, ${counted(table.columns.length, "column")}. `}{" "}
      <span class="quiet">See or correct how it was read</span>
    </>
  );
  return (
    <section class="source" aria-label="Your list">
      <Fold summary={summary} opens={problem?.place === "table"}>
        {(table || problem) && <Corrections editor={editor} />}
        {table && <Cells table={table} />}
      </Fold>
      <ProblemAt place="table" problem={problem} />
      <Notes notes={notes.map((note) => noteInPageWords(note, editor.roster))} />
    </section>
  );
}
