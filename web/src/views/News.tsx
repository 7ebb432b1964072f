/** What the last step did: what got better and what got worse, and what else it changed. */
import type { JSX } from "preact";
import type { Answer, Line } from "../core/protocol.ts";
import { GOALS, goalNamed } from "../work/goals.ts";
import type { Store } from "../work/store.ts";
import { isCounted, isOlder, type Work } from "../work/work.ts";
import { Button } from "./controls.tsx";

/** Figures this near differ only by rounding. */
const TIE = 1e-9;
const MOST_BROKEN = 3;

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
function cost(now: Line, before: Line | undefined): JSX.Element | null {
  const id = goalNamed(now.goal);
  if (!id || !before) {
    return null;
  }
  const rises = now.figures.map((figure, place) => figure - (before.figures[place] ?? 0));
  const gain = (rises.find((rise) => Math.abs(rise) > TIE) ?? 0) * (GOALS[id].rises ? 1 : -1);
  const news = changedSentences(now, before);
  const trend = gain > 0 ? "better" : gain < 0 ? "worse" : "changed";
  // A count that is the same differs at most in its wording.
  if (trend === "changed" && (news.length === 0 || id === "repeats")) {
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
    <li key={id} class={trend}>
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

/** Of a schedule, the sum of the repeats takes the place of the round's own. */
function linesOf(answer: Answer | null | undefined, round: number): Line[] {
  const ofAll = answer?.ofSchedule ?? [];
  const own = answer?.rounds[round]?.lines ?? [];
  return [...ofAll, ...own.filter((line) => !ofAll.some(({ goal }) => goal === line.goal))];
}

export function News(props: {
  store: Store;
  work: Work;
  round: number;
  broken: string[];
}): JSX.Element | null {
  const { store, work } = props;
  const { news, shown } = work;
  const isReady = !isOlder(work) && isCounted(work);
  const isComparable = isReady && news?.before?.rounds.length === shown?.answer.rounds.length;
  const before = isComparable ? linesOf(news?.before, props.round) : [];
  const costs = linesOf(shown?.answer, props.round).flatMap(
    (line) =>
      cost(
        line,
        before.find(({ goal }) => goal === line.goal),
      ) ?? [],
  );
  const broken = isReady ? props.broken : [];
  const isFree = before.length > 0 && costs.length + broken.length === 0;
  const words = [...(news?.words ?? []), ...(isFree ? ["No goal got better or worse."] : [])];
  return !news || words.length + costs.length === 0 ? null : (
    <div>
      <ul>
        {words.length > 0 && <li>{words.join(" ")}</li>}
        {broken.slice(0, MOST_BROKEN).map((text) => (
          <li key={text} class="worse">
            <b>⚠ Broken rule:</b> {text}.
          </li>
        ))}
        {broken.length > MOST_BROKEN && (
          <li>And {broken.length - MOST_BROKEN} more, marked in the groups.</li>
        )}
        {costs}
      </ul>
      {!news.isAnUndo && <Button onClick={() => store.undo()}>Take it back</Button>}
      <Button class="icon" label="Close this message" onClick={() => store.dismiss("news")}>
        ×
      </Button>
    </div>
  );
}
