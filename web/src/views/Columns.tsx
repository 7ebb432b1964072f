import type { JSX } from "preact";
import type { Column } from "../core/protocol.ts";
import type { Editor } from "../work/editing.ts";
import type { Roster } from "../work/roster.ts";
import { namesItsGroups } from "../work/suggested.ts";
import { SINGLE_USES, USES, type Use } from "../work/uses.ts";
import { ProblemAt, Select } from "./controls.tsx";

export function Columns({ editor, roster }: { editor: Editor; roster: Roster }): JSX.Element {
  const { uses: before, sizes } = roster.settings;
  const choose = (column: Column, use: Use): void => {
    const others = Object.entries(before).map(([letter, its]) => [
      letter,
      its === use && SINGLE_USES.includes(use) ? "ignore" : its,
    ]);
    const uses: Record<string, Use> = { ...Object.fromEntries(others), [column.letter]: use };
    // A column that names the groups also says which there are, until it is put to another use.
    const beginsToName =
      namesItsGroups(uses) && !namesItsGroups(before) && sizes.way !== "named" && !roster.hasRounds;
    const way = beginsToName
      ? "file"
      : sizes.way === "file" && !namesItsGroups(uses)
        ? "size"
        : sizes.way;
    editor.change(way === sizes.way ? { uses } : { uses, sizes: { ...sizes, way } });
  };
  return (
    <section class="panel columns" aria-labelledby="columns">
      <h2 id="columns">What each column is for</h2>
      <ProblemAt place="columns" problem={editor.work.problem} />
      {roster.table.columns.map((column) => (
        <Select
          key={column.letter}
          label={column.title}
          value={before[column.letter] ?? "ignore"}
          options={Object.entries(USES) as [Use, string][]}
          onChange={(use) => choose(column, use)}
        />
      ))}
      {roster.columns("choice").length > 1 && (
        <p class="quiet">Choices rank in the order of their columns.</p>
      )}
      {roster.columns("absent").length > 0 && !roster.hasRounds && (
        <p class="quiet">Rounds that members miss count once there are several.</p>
      )}
    </section>
  );
}
