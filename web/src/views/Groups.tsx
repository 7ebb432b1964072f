/** The groups of one round, and the member who is picked up to be moved. */
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Editor } from "../work/editing.ts";
import { hasLocks, membersByGroup } from "../work/locks.ts";
import { Marks } from "../work/marks.ts";
import type { Roster } from "../work/roster.ts";
import { counted } from "../work/words.ts";
import type { Shown } from "../work/work.ts";
import { Button, Text, Tick } from "./controls.tsx";
import { GroupCard } from "./GroupCard.tsx";
import { LastChange, Picked } from "./MoveBar.tsx";

/** Further groups are drawn when asked for, so that thousands cost no time. */
const GROUPS_AT_A_TIME = 60;
const LEAST_MEMBERS_TO_SEARCH = 40;

interface Props {
  editor: Editor;
  roster: Roster;
  shown: Shown;
  round: number;
  onRound: (round: number) => void;
  onUndo: () => void;
}

function shape(members: number[][]): string {
  const sizes = members.map((group) => group.length).filter((size) => size > 0);
  sizes.sort((one, other) => one - other);
  const [least = 0, most = 0] = [sizes[0], sizes.at(-1)];
  const range = [...new Set([least, most])]
    .map((size) => size.toLocaleString("en"))
    .join(most - least === 1 ? " or " : " to ");
  return `${counted(sizes.length, "group")} of ${range}`;
}

export function Groups({
  editor,
  roster,
  shown,
  round: place,
  onRound,
  onUndo,
}: Props): JSX.Element | null {
  const { groups, rounds } = shown.answer;
  const round = rounds[place];
  const [picked, pick] = useState<number | null>(null);
  const [sought, seek] = useState("");
  const [drawn, setDrawn] = useState(GROUPS_AT_A_TIME);
  const [namesOnly, setNamesOnly] = useState(false);
  useEffect(() => {
    // A member who moves is drawn afresh in another card, and the keyboard's focus must follow.
    if (picked !== null && document.activeElement === document.body) {
      document.getElementById(`member-${picked}`)?.focus({ preventScroll: true });
    }
    pick(null);
  }, [shown.answer]);
  const members = useMemo(() => membersByGroup(round?.groupOf ?? [], groups.length), [round]);
  const marks = useMemo(
    () => round && new Marks(roster, round, groups, !shown.wasSearched),
    [round],
  );
  if (!round || !marks) {
    return null;
  }
  const isEditable = rounds.length === 1;
  const isSought = (member: number): boolean =>
    sought !== "" && roster.nameOf(member).toLowerCase().includes(sought.trim().toLowerCase());
  const found = [...groups.keys()].filter(
    (group) => sought === "" || members[group]?.some(isSought),
  );
  const absent = round.groupOf.flatMap((group, member) =>
    group < 0 ? [roster.nameOf(member)] : [],
  );
  const card = { editor, roster, round, marks, picked, pick, isEditable, namesOnly, isSought };
  return (
    <section aria-labelledby="shape" onKeyDown={(event) => event.key === "Escape" && pick(null)}>
      <div class="row heading">
        <h2 id="shape" aria-live="polite">
          {shape(members)}
        </h2>
        {(roster.size >= LEAST_MEMBERS_TO_SEARCH || sought !== "") && (
          <Text
            label="Find a member"
            hidesLabel
            hint="Find a member"
            value={sought}
            onChange={seek}
          />
        )}
        {isEditable && hasLocks(roster.settings.locks) && (
          <Button onClick={() => editor.lock([...round.groupOf.keys()], false)}>Unlock all</Button>
        )}
        <Tick label="Names only" value={namesOnly} onChange={setNamesOnly} />
      </div>
      {isEditable ? (
        <p class="quiet hint">
          To move or swap someone, drag their name, or choose it and then a group or another name.
        </p>
      ) : (
        <div class="row rounds">
          {rounds.map((_, each) => (
            <Button key={each} pressed={each === place} onClick={() => onRound(each)}>
              Round {each + 1}
            </Button>
          ))}
        </div>
      )}
      <div class="cards">
        {found.slice(0, drawn).map((group) => (
          <GroupCard
            key={group}
            {...card}
            group={group}
            name={groups[group] ?? ""}
            members={members[group] ?? []}
          />
        ))}
      </div>
      {found.length === 0 && <p>No one has such a name.</p>}
      {found.length > drawn && (
        <p>
          <Button onClick={() => setDrawn(2 * drawn)}>
            Show more of the {counted(found.length, "group")}
          </Button>
        </p>
      )}
      {absent.length > 0 && <p>Absent: {absent.join(", ")}</p>}
      <div class="bar" aria-live="polite">
        {picked !== null && picked < roster.size ? (
          <Picked
            editor={editor}
            roster={roster}
            answer={shown.answer}
            member={picked}
            namesOnly={namesOnly}
            onDone={() => pick(null)}
          />
        ) : (
          shown.change &&
          !namesOnly && (
            <LastChange
              change={shown.change}
              lines={round.lines}
              broken={marks.broken}
              onUndo={onUndo}
            />
          )
        )}
      </div>
    </section>
  );
}
