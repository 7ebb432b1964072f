/** The groups of one round, and the member who is picked up to be moved. */
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Editor } from "../work/editing.ts";
import { hasLocks, membersByGroup } from "../work/locks.ts";
import { Marks } from "../work/marks.ts";
import type { Roster } from "../work/roster.ts";
import type { Store } from "../work/store.ts";
import { USES } from "../work/uses.ts";
import { counted } from "../work/words.ts";
import { isOlder, type Shown } from "../work/work.ts";
import { Button, Text, Tick } from "./controls.tsx";
import { GroupCard } from "./GroupCard.tsx";
import { News } from "./News.tsx";

/** Further groups are drawn when asked for, so that thousands cost no time. */
const GROUPS_AT_A_TIME = 60;
const LEAST_MEMBERS_TO_SEARCH = 40;

interface Props {
  editor: Editor;
  roster: Roster;
  shown: Shown;
  round: number;
  onRound: (round: number) => void;
  store: Store;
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

/** The arrows go up and down the names, and left and right to the next card. */
function followArrow({ key, target }: KeyboardEvent): boolean {
  const step = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 }[key];
  const own = (target as Element).closest("button.member");
  if (!step || !own) {
    return false;
  }
  const isAcross = key === "ArrowLeft" || key === "ArrowRight";
  const stops = [
    ...document.querySelectorAll<HTMLElement>(
      `.results ${isAcross ? "li:first-child >" : ""} button.member`,
    ),
  ];
  const from = isAcross ? own.closest("ul")?.querySelector("button.member") : own;
  stops[stops.indexOf(from as HTMLElement) + step]?.focus();
  return true;
}

export function Groups({
  editor,
  roster,
  shown,
  round: place,
  onRound,
  store,
}: Props): JSX.Element | null {
  const { groups, rounds } = shown.answer;
  const round = rounds[place];
  const [picked, pick] = useState<number | null>(null);
  const [sought, seek] = useState("");
  const [drawn, setDrawn] = useState(GROUPS_AT_A_TIME);
  const [namesOnly, setNamesOnly] = useState(false);
  useLayoutEffect(() => {
    // A member who moves is drawn afresh in another card, and the keyboard's focus must follow.
    if (picked !== null && document.activeElement?.matches("body, .results *")) {
      document.getElementById(`member-${picked}`)?.focus({ preventScroll: true });
    }
    pick(null);
  }, [round?.groupOf, editor.mayMoveByHand]);
  useEffect(
    () => document.querySelector(".sought")?.scrollIntoView({ block: "nearest" }),
    [sought],
  );
  const members = useMemo(() => membersByGroup(round?.groupOf ?? [], groups.length), [round]);
  const marks = useMemo(() => round && new Marks(roster, round, groups), [round, roster]);
  if (!round || !marks) {
    return null;
  }
  const isEditable = editor.mayMoveByHand;
  const isSought = (member: number): boolean =>
    sought !== "" && roster.nameOf(member).toLowerCase().includes(sought.trim().toLowerCase());
  const found = [...groups.keys()].filter((group) => members[group]?.some(isSought));
  const listed = [...groups.keys()]
    .slice(0, drawn)
    .concat(found.filter((group) => group >= drawn).slice(0, drawn));
  const press = (event: KeyboardEvent): void => {
    if (event.key === "Escape") {
      pick(null);
    } else if (followArrow(event)) {
      event.preventDefault();
    }
  };
  const absent = round.groupOf.flatMap((group, member) =>
    group < 0 ? [roster.nameOf(member)] : [],
  );
  const card = { editor, roster, round, marks, picked, pick, isEditable, namesOnly, isSought };
  return (
    <section aria-labelledby="shape" onKeyDown={press}>
      <div class="row heading">
        <h2 id="shape" aria-live="polite">
          {shape(members)}
        </h2>
        <b class="age">{isOlder(editor.work) && "Older groups"}</b>
        {(roster.size >= LEAST_MEMBERS_TO_SEARCH || sought !== "") && (
          <Text
            label="Find a member"
            hidesLabel
            hint="Find a member"
            isLive
            value={sought}
            onChange={seek}
          />
        )}
        {hasLocks(roster.settings.locks) && (
          <Button onClick={() => editor.unlockAll()}>Unlock all</Button>
        )}
        <Tick label="Names only" value={namesOnly} onChange={setNamesOnly} />
      </div>
      {sought !== "" && found.length === 0 && <p>No one has such a name.</p>}
      {rounds.length === 1 ? (
        <p class="quiet hint">
          To move or swap someone, drag their name, or choose it and then a group or another name.
          By keyboard: arrows go from name to name, Enter chooses, and L locks.
        </p>
      ) : (
        <div class="row rounds">
          {rounds.map((_, each) => (
            <Button key={each} pressed={each === place} onClick={() => onRound(each)}>
              Round {each + 1}
            </Button>
          ))}
          <p class="quiet">
            Rounds cannot be changed by hand. For absences, give your list a column such as “2; 4”,
            and choose “{USES.absent}” for it.
          </p>
        </div>
      )}
      <div class="cards">
        {listed.map((group) => (
          <GroupCard
            key={group}
            {...card}
            group={group}
            name={groups[group] ?? ""}
            members={members[group] ?? []}
          />
        ))}
      </div>
      {groups.length > drawn && (
        <p>
          <Button onClick={() => setDrawn(2 * drawn)}>
            Show more of the {counted(groups.length, "group")}
          </Button>
        </p>
      )}
      {absent.length > 0 && (
        <p>
          {rounds.length > 1 ? "Absent" : "In no group"}: {absent.join(", ")}
        </p>
      )}
      <div class="bar" aria-live="polite">
        {picked === null && !namesOnly && (
          <News store={store} work={editor.work} round={place} broken={marks.broken} />
        )}
      </div>
    </section>
  );
}
