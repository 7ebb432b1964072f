/** The goals in their order, each with its plain line and its level. */
import type { JSX } from "preact";
import type { Line, Round } from "../core/protocol.ts";
import type { Editor } from "../work/editing.ts";
import { GOALS, type GoalId, goalNamed, ONLY_THE_BEST, placedBefore } from "../work/goals.ts";
import { hasLocks } from "../work/locks.ts";
import type { Roster } from "../work/roster.ts";
import { hasVerdicts, isCounted, isOlder } from "../work/work.ts";
import { Button, Notes, ProblemAt, Select, Whole } from "./controls.tsx";

interface Props {
  editor: Editor;
  roster: Roster;
}

function setLevel({ editor, roster }: Props, id: GoalId, level: number | null): void {
  const { [id]: _, ...others } = roster.settings.enough;
  const chosen = level ?? (GOALS[id].usual ? ONLY_THE_BEST : null);
  editor.change({ enough: chosen === null ? others : { ...others, [id]: chosen } });
}

function Level(props: Props & { id: GoalId }): JSX.Element {
  const { enough } = GOALS[props.id];
  const level = props.roster.levelOf(props.id) ?? null;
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
  const answer = isCounted(editor.work) || !isOlder(editor.work) ? shown?.answer : undefined;
  const round = answer?.rounds[props.round];
  const lines = [...(answer?.ofSchedule ?? []), ...(round?.lines ?? [])];
  const wasSearched = hasVerdicts(editor.work);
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
      id={`${words}-${id}`}
      label={`${words}: ${GOALS[id].title}`}
      disabled={!first || !second}
      onClick={() =>
        first &&
        second &&
        editor.change(
          { order: placedBefore(roster.settings.order, first, second) },
          `“${GOALS[first].title}” now comes before “${GOALS[second].title}”.`,
        )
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
        <p>
          There is no goal, so the groups are drawn at random. An answer about a column gives one.
        </p>
      )}
      {wasSearched && answer?.isProved && goals.length > 0 && (
        <p class="proved">
          <b>Proved for the whole class.</b> No other groups do better in these goals, in this order
          {goals.some((id) => roster.levelOf(id) !== undefined) && ", up to what is close enough"}
          {shown?.search &&
            hasLocks(shown.search.locks) &&
            !roster.hasRounds &&
            ", with your locks"}
          .
        </p>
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
            <Reached
              line={lines.find((line) => goalNamed(line.goal) === id)}
              wasSearched={wasSearched}
            />
            <Level {...props} id={id} />
            {id === "moves" && roster.settings.present.length > 0 && (
              <Button
                class="small"
                onClick={() => editor.change({ present: [] }, "Everyone may move now.")}
              >
                Let everyone move
              </Button>
            )}
          </li>
        ))}
      </ol>
      {wasSearched &&
        round?.trades.map((trade) => <Trade key={trade.short} {...props} trade={trade} />)}
      <Notes
        notes={
          shown && !wasSearched && !isOlder(editor.work) && goals.length > 0
            ? [
                "These groups were counted and not searched for, so better ones may exist. “Regroup” searches again, and keeps whoever is locked.",
              ]
            : []
        }
      />
      <ProblemAt place="goals" problem={problem} />
    </section>
  );
}
