import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Editor } from "../work/editing.ts";
import { hasLocks } from "../work/locks.ts";
import { openFile } from "../work/opening.ts";
import type { Store } from "../work/store.ts";
import { noteInPageWords } from "../work/words.ts";
import { isOlder, type Work } from "../work/work.ts";
import { Columns } from "./Columns.tsx";
import { Button, FileButton, Notes } from "./controls.tsx";
import { Goals } from "./Goals.tsx";
import { Groups } from "./Groups.tsx";
import { Mending } from "./Mending.tsx";
import { Questions } from "./Questions.tsx";
import { Rules } from "./Rules.tsx";
import { Downloads, OtherWaysOut } from "./Share.tsx";
import { Sizes } from "./Sizes.tsx";
import { TableView } from "./TableView.tsx";

/** Says that the groups lag behind the settings, and leads to a problem whose control may be out of sight. */
function Signpost({ work: { shown, problem } }: { work: Work }): JSX.Element {
  return (
    <p class="signpost">
      {shown ? "These are older groups, from before your last change." : "There are no groups yet."}{" "}
      {problem?.place !== "sizes" && problem?.text}{" "}
      {problem ? (
        <Button onClick={() => document.getElementById(`problem-${problem.place}`)?.focus()}>
          Show where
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
  const { shown } = work;
  const [chosenRound, setRound] = useState(0);
  const round = Math.min(chosenRound, (shown?.answer.rounds.length ?? 1) - 1);
  const notes = (shown?.notes ?? []).map((note) => noteInPageWords(note, roster));
  return (
    <>
      {/* It comes first, so that nothing that grows or shrinks moves its buttons. */}
      <div class="toolbar">
        <div class="row">
          <Button disabled={!store.canUndo} onClick={() => store.undo()}>
            Undo
          </Button>
          {roster && (
            <FileButton onChoose={(file) => openFile(store, file, "update")}>
              Update the list
            </FileButton>
          )}
          {roster && (
            <Button onClick={() => editor.regroup()}>
              {hasLocks(work.settings.locks) && !roster.hasRounds ? "Regroup the rest" : "Regroup"}
            </Button>
          )}
        </div>
        {roster && <Downloads store={store} work={work} roster={roster} />}
      </div>
      <TableView editor={editor} />
      {roster && (
        <div class="bench">
          <div aria-busy={store.busy !== null} class={isOlder(work) ? "results older" : "results"}>
            <Mending store={store} editor={editor} roster={roster} round={round} />
            <Questions editor={editor} roster={roster} />
            <Sizes editor={editor} roster={roster} />
            {(isOlder(work) || !shown) && !store.busy && <Signpost work={work} />}
            {shown && (
              <Groups
                store={store}
                editor={editor}
                roster={roster}
                shown={shown}
                round={round}
                onRound={setRound}
              />
            )}
          </div>
          <div class="settings">
            <Goals editor={editor} roster={roster} round={round} />
            <Notes
              notes={
                shown?.search?.isDraft ? ["These groups are from a short search.", ...notes] : notes
              }
            />
            <Columns editor={editor} roster={roster} />
            <Rules editor={editor} roster={roster} />
            {shown && <OtherWaysOut store={store} work={work} roster={roster} shown={shown} />}
          </div>
        </div>
      )}
    </>
  );
}
