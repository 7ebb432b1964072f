import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Round } from "../core/protocol.ts";
import type { Editor } from "../work/editing.ts";
import { isLocked } from "../work/locks.ts";
import type { Mark, Marks } from "../work/marks.ts";
import type { Roster } from "../work/roster.ts";
import { groupTitle } from "../work/words.ts";
import { Button } from "./controls.tsx";
import { Picked } from "./Picked.tsx";

const MEMBERS_AT_A_TIME = 40;
const MOST_TIMES = 4;

/** What a dragged name carries: its member's number. */
const DRAGGED = "application/x-divpart-member";

interface Props {
  editor: Editor;
  roster: Roster;
  round: Round;
  marks: Marks;
  group: number;
  name: string;
  members: number[];
  picked: number | null;
  pick: (member: number | null) => void;
  isEditable: boolean;
  namesOnly: boolean;
  isSought: (member: number) => boolean;
}

export function meetingTimes(times: string[]): string {
  return times.slice(0, MOST_TIMES).join(", ") + (times.length > MOST_TIMES ? ", and more" : "");
}

function dropping(onDrop: (member: number) => void): {
  onDragOver: (event: DragEvent) => void;
  onDrop: (event: DragEvent) => void;
} {
  return {
    onDragOver: (event) => event.dataTransfer?.types.includes(DRAGGED) && event.preventDefault(),
    onDrop: (event) => {
      const member = event.dataTransfer?.getData(DRAGGED);
      if (member) {
        event.preventDefault();
        event.stopPropagation();
        onDrop(Number(member));
      }
    },
  };
}

function MarkList({ marks = [] }: { marks?: Mark[] }): JSX.Element {
  return (
    <>
      {marks.map(({ isBroken, text }) => (
        <p key={text} class={isBroken ? "mark broken" : "mark"}>
          {isBroken && <b>⚠ Broken rule: </b>}
          {text}
        </p>
      ))}
    </>
  );
}

function Padlock({ isShut }: { isShut: boolean }): JSX.Element {
  return (
    <svg
      class="padlock"
      viewBox="0 0 16 16"
      role="img"
      aria-label={isShut ? "locked" : "not locked"}
    >
      <path d={isShut ? "M5 7V5a3 3 0 0 1 6 0v2" : "M9 7V4a3 3 0 0 1 6 0v1"} fill="none" />
      <rect x="3" y="7.5" width="10" height="7" rx="1" fill={isShut ? "currentColor" : "none"} />
    </svg>
  );
}

function Member(props: Props & { member: number }): JSX.Element {
  const { editor, roster, round, member, picked, pick } = props;
  const name = <bdi class={props.isSought(member) ? "sought" : ""}>{roster.nameOf(member)}</bdi>;
  const choose = (): void => {
    if (picked !== null && round.groupOf[picked] !== props.group) {
      editor.swap(picked, member);
    } else {
      pick(picked === member ? null : member);
    }
  };
  const press = (event: KeyboardEvent): void => {
    if (event.key.toLowerCase() === "l" && !event.ctrlKey && !event.metaKey && !event.altKey) {
      editor.lockMember(member, !isLocked(roster, member));
    }
  };
  return (
    <li>
      {props.isEditable ? (
        <button
          type="button"
          id={`member-${member}`}
          class="member"
          draggable
          aria-pressed={picked === member}
          onClick={choose}
          onDragStart={(event) => event.dataTransfer?.setData(DRAGGED, String(member))}
          onKeyDown={press}
          {...dropping((other) => editor.swap(other, member))}
        >
          {name}
          {isLocked(roster, member) && <Padlock isShut />}
        </button>
      ) : (
        <span id={`member-${member}`} class="member">
          {name}
        </span>
      )}
      {picked === member && <Picked {...props} onDone={() => pick(null)} />}
      {!props.namesOnly && <MarkList marks={props.marks.atMember.get(member)} />}
    </li>
  );
}

function MakeUp({ roster, round, group, members }: Props): JSX.Element {
  const section = roster.columns("section")[0];
  const times = round.times[group];
  const facts = [
    ...(section
      ? [[section.title, [...new Set(members.map((member) => section.cells[member]))].join(", ")]]
      : []),
    ...round.makeUp.map(({ column, byGroup }) => [column, byGroup[group] || "none"]),
    ...(times ? [["all free", times.length === 0 ? "⚠ at no time" : meetingTimes(times)]] : []),
  ];
  return (
    <dl>
      {facts.map(([title, text], place) => (
        <div key={place}>
          <dt>{title}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}

export function GroupCard(props: Props): JSX.Element {
  const { editor, roster, round, group, members, picked, isSought } = props;
  const [drawn, setDrawn] = useState(MEMBERS_AT_A_TIME);
  const title = groupTitle(props.name);
  const isATarget = picked !== null && round.groupOf[picked] !== group;
  const areLocked = roster.settings.locks.groups.includes(props.name);
  const listed = members
    .filter((member, place) => place < drawn || (isSought(member) && members.length > drawn))
    .slice(0, 2 * drawn);
  return (
    <article
      class="card"
      aria-label={title}
      {...(props.isEditable && dropping((member) => editor.move(member, group)))}
    >
      <div class="title">
        <h3>
          <bdi>{title}</bdi>
        </h3>
        {!isATarget && (
          <span class="quiet">
            {members.length === 0 ? "empty" : members.length.toLocaleString("en")}
          </span>
        )}
        {isATarget ? (
          <Button
            class="primary small"
            label={`Move here: ${title}`}
            onClick={() => editor.move(picked, group)}
          >
            Move here
          </Button>
        ) : (
          props.isEditable &&
          members.length > 0 && (
            <Button
              class="icon"
              label={`Lock ${title}`}
              pressed={areLocked}
              onClick={() => editor.lockGroup(props.name, !areLocked)}
            >
              <Padlock isShut={areLocked} />
            </Button>
          )
        )}
      </div>
      <ul>
        {listed.map((member) => (
          <Member key={member} {...props} member={member} />
        ))}
      </ul>
      {members.length > drawn && (
        <Button class="small" onClick={() => setDrawn(4 * drawn)}>
          Show more names
        </Button>
      )}
      {!props.namesOnly && <MarkList marks={props.marks.atGroup.get(group)} />}
      {!props.namesOnly && members.length > 0 && <MakeUp {...props} />}
    </article>
  );
}
