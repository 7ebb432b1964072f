/** What stays in sight while members are moved by hand. */
import type { JSX } from "preact";
import type { Answer, Line } from "../core/protocol.ts";
import type { Editor } from "../work/editing.ts";
import { GOALS, goalNamed } from "../work/goals.ts";
import { isLocked } from "../work/locks.ts";
import type { Roster } from "../work/roster.ts";
import type { Shown } from "../work/work.ts";
import { Button } from "./controls.tsx";

/** Figures this near differ only by rounding. */
const TIE = 1e-9;
const MOST_BROKEN = 3;

export function Picked(props: {
  editor: Editor;
  roster: Roster;
  answer: Answer;
  member: number;
  namesOnly: boolean;
  onDone: () => void;
}): JSX.Element {
  const { editor, roster, member } = props;
  const facts = roster
    .columns("mirror", "mix", "tags", "balance", "section", "choice")
    .filter((column) => column.cells[member] && !props.namesOnly);
  const locked = isLocked(roster, member);
  const toggle = (): void => {
    editor.lock([member], !locked);
    props.onDone();
  };
  return (
    <div>
      <p>
        <b>{roster.nameOf(member)}</b>{" "}
        <span class="quiet">
          {facts.map((column) => `${column.title}: ${column.cells[member]}`).join(" · ")}
        </span>
        <br />
        Choose someone to swap with, or “Move here” in a group.
      </p>
      <Button onClick={toggle}>{locked ? "Unlock" : "Lock in this group"}</Button>
      <Button onClick={props.onDone}>Cancel</Button>
    </div>
  );
}

/** A line has a sentence for each column. Those that changed stand beside what they were. */
function changedSentences(now: Line, before: Line): JSX.Element[] {
  const earlier = before.reached.split("\n");
  return now.reached.split("\n").flatMap((sentence, place) =>
    sentence === earlier[place]
      ? []
      : [
          <span key={sentence} class="sentence">
            {sentence} <span class="quiet">Before: {earlier[place]}</span>
          </span>,
        ],
  );
}

/** A goal's figure is that of its worst group, so its words are looked at too. */
function Cost({ now, before }: { now: Line; before: Line | undefined }): JSX.Element | null {
  const id = goalNamed(now.goal);
  if (!id || !before) {
    return null;
  }
  const gain = (now.value - before.value) * (GOALS[id].rises ? 1 : -1);
  const news = changedSentences(now, before);
  const trend = gain > TIE ? "better" : gain < -TIE ? "worse" : "changed";
  if (trend === "changed" && news.length === 0) {
    return null;
  }
  const verdict = (
    <b>
      {GOALS[id].title}: {trend}
      {news.length === 0 && ", slightly"}.
    </b>
  );
  // Several columns would make the bar hide the groups.
  return (
    <li class={trend}>
      {news.length > 1 ? (
        <details>
          <summary>
            {verdict} {news.length} columns changed.
          </summary>
          {news}
        </details>
      ) : (
        <>
          {verdict} {news}
        </>
      )}
    </li>
  );
}

export function LastChange(props: {
  change: NonNullable<Shown["change"]>;
  lines: Line[];
  broken: string[];
  onUndo: () => void;
}): JSX.Element {
  const { change, lines, broken } = props;
  const beforeOf = (line: Line): Line | undefined =>
    change.before.find((each) => each.goal === line.goal);
  const isFree = lines.every(
    (line) =>
      line.reached === beforeOf(line)?.reached &&
      Math.abs(line.value - (beforeOf(line)?.value ?? 0)) <= TIE,
  );
  return (
    <div>
      <ul>
        <li>
          {change.words} {isFree && broken.length === 0 && "That costs nothing."}
        </li>
        {broken.slice(0, MOST_BROKEN).map((text) => (
          <li key={text} class="worse">
            <b>⚠ Broken rule:</b> {text}.
          </li>
        ))}
        {broken.length > MOST_BROKEN && (
          <li>And {broken.length - MOST_BROKEN} more, marked in the groups.</li>
        )}
        {lines.map((line) => (
          <Cost key={line.goal} now={line} before={beforeOf(line)} />
        ))}
      </ul>
      <Button onClick={props.onUndo}>Take it back</Button>
    </div>
  );
}
