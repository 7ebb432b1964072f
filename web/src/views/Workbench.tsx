import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Editor } from "../work/editing.ts";
import { hasLocks } from "../work/locks.ts";
import type { Store } from "../work/store.ts";
import type { Problem } from "../work/words.ts";
import type { Work } from "../work/work.ts";
import { Columns } from "./Columns.tsx";
import { Button, Notes } from "./controls.tsx";
import { Goals } from "./Goals.tsx";
import { Groups } from "./Groups.tsx";
import { Progress } from "./Progress.tsx";
import { Rules } from "./Rules.tsx";
import { Downloads, OtherWaysOut } from "./Share.tsx";
import { Sizes } from "./Sizes.tsx";
import { TableView } from "./TableView.tsx";

/** Says that the groups lag behind the settings, and leads to a problem whose control may be out of sight. */
function Signpost({
  problem,
  hasGroups,
}: {
  problem: Problem | null;
  hasGroups: boolean;
}): JSX.Element {
  return (
    <p class="signpost">
      {hasGroups ? "These groups are from before your last change." : "There are no groups yet."}{" "}
      {problem ? (
        <Button onClick={() => document.getElementById(`problem-${problem.place}`)?.focus()}>
          Show why
        </Button>
      ) : (
        "“Regroup” makes new ones."
      )}
    </p>
  );
}

export function Workbench({ store, work }: { store: Store; work: Work }): JSX.Element {
  const editor = new Editor(store, work);
  const { roster } = editor;
  const { shown, problem } = work;
  const [chosenRound, setRound] = useState(0);
  const round = Math.min(chosenRound, (shown?.answer.rounds.length ?? 1) - 1);
  return (
    <>
      <TableView editor={editor} />
      <div class="toolbar">
        {roster && <Sizes editor={editor} roster={roster} />}
        <div class="row actions">
          {roster && (
            <Button onClick={() => editor.regroup()}>
              {hasLocks(work.settings.locks) ? "Regroup the rest" : "Regroup"}
            </Button>
          )}
          <Button disabled={!store.canUndo} onClick={() => store.undo()}>
            Undo
          </Button>
        </div>
        {roster && <Downloads store={store} work={work} roster={roster} />}
      </div>
      {store.busy && (
        <Progress {...store.busy} hasADraft={!work.isStale} onStop={() => store.core.stop()} />
      )}
      {roster && (
        <div class="bench">
          <div aria-busy={store.busy !== null} class={work.isStale ? "results stale" : "results"}>
            {work.isStale && !store.busy && (
              <Signpost problem={problem} hasGroups={shown !== null} />
            )}
            {shown && (
              <Groups
                editor={editor}
                roster={roster}
                shown={shown}
                round={round}
                onRound={setRound}
                onUndo={() => store.undo()}
              />
            )}
          </div>
          <div class="settings">
            <Goals editor={editor} roster={roster} round={round} />
            <Notes notes={shown?.notes ?? []} />
            <Columns editor={editor} roster={roster} />
            <Rules editor={editor} roster={roster} />
            {shown && <OtherWaysOut store={store} work={work} roster={roster} shown={shown} />}
          </div>
        </div>
      )}
    </>
  );
}
