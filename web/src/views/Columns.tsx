import type { JSX } from "preact";
import type { Editor } from "../work/editing.ts";
import type { Roster } from "../work/roster.ts";
import { USES, type Use } from "../work/uses.ts";
import { ProblemAt, Select } from "./controls.tsx";

export function Columns({ editor, roster }: { editor: Editor; roster: Roster }): JSX.Element {
  return (
    <section class="panel columns" aria-labelledby="columns">
      <h2 id="columns">What each column is for</h2>
      <ProblemAt place="columns" problem={editor.work.problem} />
      {roster.table.columns.map((column) => (
        <Select
          key={column.letter}
          label={column.title}
          value={roster.settings.uses[column.letter] ?? "ignore"}
          options={Object.entries(USES) as [Use, string][]}
          onChange={(use) => editor.use([column.letter], use)}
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
