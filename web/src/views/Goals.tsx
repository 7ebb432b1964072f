/** The goals in their order, each with its plain line and its level. */
import type { JSX } from "preact";
import type { Line, Round } from "../core/protocol.ts";
import type { Editor } from "../work/editing.ts";
import { GOALS, type GoalId, goalNamed, placedBefore } from "../work/goals.ts";
import type { Roster } from "../work/roster.ts";
import { Button, Notes, ProblemAt, Select, Whole } from "./controls.tsx";

interface Props {
  editor: Editor;
  roster: Roster;
}

function setLevel({ editor, roster }: Props, id: GoalId, level: number | null): void {
  const { [id]: _, ...others } = roster.settings.enough;
  editor.change({ enough: level === null ? others : { ...others, [id]: level } });
}

function Level(props: Props & { id: GoalId }): JSX.Element {
  const { enough } = GOALS[props.id];
  const level = props.roster.settings.enough[props.id] ?? null;
  const set = (value: number | null): void => setLevel(props, props.id, value);
  return typeof enough === "string" ? (
    <Whole
      label={enough}
      mayBeEmpty
      least={props.id === "meeting" ? 1 : 0}
      hint={props.id === "meeting" ? "1" : GOALS[props.id].rises ? "all" : "0"}
      value={level}
      onChange={set}
    />
  ) : (
    <Select
      label="Close enough"
      value={String(level ?? "")}
      options={[
        ["", "Only the best"],
        ...enough.map(([value, words]) => [String(value), words] as const),
      ]}
      onChange={(value) => set(value === "" ? null : Number(value))}
    />
  );
}

function Reached({
  line,
  wasSearched,
}: {
  line: Line | undefined;
  wasSearched: boolean;
}): JSX.Element | null {
  return line ? (
    <p>
      {line.reached} {wasSearched && <span class="verdict">{line.verdict}</span>}
    </p>
  ) : null;
}

function Trade(props: Props & { trade: Round["trades"][number] }): JSX.Element | null {
  const [short, spare] = [goalNamed(props.trade.short), goalNamed(props.trade.spare)];
  return short && spare ? (
    <p class="tip">
      “{GOALS[spare].title}” is far past what usually matters, while “{GOALS[short].title}” falls
      short.{" "}
      <Button class="small" onClick={() => setLevel(props, spare, props.trade.enough)}>
        Settle for close enough
      </Button>
    </p>
  ) : null;
}

export function Goals(props: Props & { round: number }): JSX.Element {
  const { editor, roster } = props;
  const { shown, problem } = editor.work;
  const round = shown?.answer.rounds[props.round];
  const goals = roster.goals();
  const shift = (
    words: string,
    arrow: string,
    id: GoalId,
    first?: GoalId,
    second?: GoalId,
  ): JSX.Element => (
    <Button
      class="icon"
      label={`${words}: ${GOALS[id].title}`}
      disabled={!first || !second}
      onClick={() =>
        first &&
        second &&
        editor.change({ order: placedBefore(roster.settings.order, first, second) })
      }
    >
      {arrow}
    </Button>
  );
  return (
    <section class="panel" aria-labelledby="goals">
      <h2 id="goals">Goals</h2>
      {goals.length > 1 && (
        <p class="quiet">Each gives way to those above it. The arrows change the order.</p>
      )}
      {goals.length === 0 && (
        <p>There is no goal, so the groups are drawn at random. A column's use gives one.</p>
      )}
      <ol class="goals">
        {goals.map((id, place) => (
          <li key={id}>
            <div class="title">
              <h3>{GOALS[id].title}</h3>
              {goals.length > 1 && [
                shift("Earlier", "↑", id, id, goals[place - 1]),
                shift("Later", "↓", id, goals[place + 1], id),
              ]}
            </div>
            {id === "repeats" && shown?.answer.ofSchedule.length ? (
              <p>{shown.answer.ofSchedule.join(" ")}</p>
            ) : (
              <Reached
                line={round?.lines.find((line) => goalNamed(line.goal) === id)}
                wasSearched={shown?.wasSearched ?? false}
              />
            )}
            <Level {...props} id={id} />
          </li>
        ))}
      </ol>
      {shown?.wasSearched &&
        round?.trades.map((trade) => <Trade key={trade.short} {...props} trade={trade} />)}
      <Notes
        notes={
          shown && !shown.wasSearched && goals.length > 0
            ? [
                "These groups were changed by hand or saved, so better ones may exist. “Regroup” searches again, and keeps whoever is locked.",
              ]
            : []
        }
      />
      <ProblemAt place="goals" problem={problem} />
    </section>
  );
}
