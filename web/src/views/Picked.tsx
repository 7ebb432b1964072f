import type { JSX } from "preact";
import type { Editor } from "../work/editing.ts";
import { isLocked } from "../work/locks.ts";
import type { Roster } from "../work/roster.ts";
import { groupTitle } from "../work/words.ts";
import { Button, Select } from "./controls.tsx";

/** What can be done with the chosen member. It is drawn as a bar, but follows their name for the Tab key. */
export function Picked(props: {
  editor: Editor;
  roster: Roster;
  group: number;
  member: number;
  namesOnly: boolean;
  onDone: () => void;
}): JSX.Element {
  const { editor, roster, member } = props;
  const facts = roster
    .columns(
      "mirror",
      "mix",
      "tags",
      "balance",
      "weights",
      "match",
      "matchCodes",
      "section",
      "choice",
      "ranks",
    )
    .filter((column) => column.cells[member] && !props.namesOnly);
  const locked = isLocked(roster, member);
  const toggle = (): void => {
    editor.lockMember(member, !locked);
    props.onDone();
  };
  return (
    <div class="bar">
      <div>
        <p>
          <b>{roster.nameOf(member)}</b>{" "}
          <span class="quiet">
            {facts.map((column) => `${column.title}: ${column.cells[member]}`).join(" · ")}
          </span>
          <br />
          Choose someone to swap with, or a group.
        </p>
        <Select
          label="Move to"
          needsEnter
          value={String(props.group)}
          options={(editor.work.shown?.answer.groups ?? []).map((name, group) => [
            String(group),
            groupTitle(name),
          ])}
          onChange={(group) => editor.move(member, Number(group))}
        />
        <Button onClick={toggle}>{locked ? "Unlock" : "Lock in this group"}</Button>
        <Button onClick={props.onDone}>Cancel</Button>
      </div>
    </div>
  );
}
