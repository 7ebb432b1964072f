/** Who left, who joined and who moves, where there were groups before. */
import type { JSX } from "preact";
import type { Editor } from "../work/editing.ts";
import { startAfresh } from "../work/opening.ts";
import type { Roster } from "../work/roster.ts";
import type { Store } from "../work/store.ts";
import { groupTitle } from "../work/words.ts";
import { isCounted, isOlder } from "../work/work.ts";
import { Button, Fold, Notes } from "./controls.tsx";

const MOST_IN_SIGHT = 12;

function Members({ title, texts }: { title: string; texts: string[] }): JSX.Element | null {
  if (texts.length > MOST_IN_SIGHT) {
    return (
      <Fold
        summary={
          <>
            <b>{title}:</b> {texts.length.toLocaleString("en")} members
          </>
        }
      >
        {texts.join("; ")}
      </Fold>
    );
  }
  return texts.length === 0 ? null : (
    <p>
      <b>{title}:</b> {texts.join("; ")}
    </p>
  );
}

export function Mending(props: {
  store: Store;
  editor: Editor;
  roster: Roster;
  round: number;
}): JSX.Element | null {
  const { store, editor, roster } = props;
  const { work } = editor;
  const { listChange, shown, settings } = work;
  const present = roster.present(props.round);
  const round = isOlder(work) || !isCounted(work) ? undefined : shown?.answer.rounds[props.round];
  const groupOf = (member: number): string =>
    groupTitle(shown?.answer.groups[round?.groupOf[member] ?? -1] ?? "");
  const joined =
    listChange?.joined ??
    [...present.keys()].filter((member) => present[member] === "" && groupOf(member) !== "");
  const moved = round?.moved ?? [];
  if (!listChange && joined.length + moved.length === 0) {
    return null;
  }
  const mayKeepSizes =
    moved.length > 0 && shown?.search && ["size", "count", "file"].includes(settings.sizes.way);
  return (
    <section class="panel mending" aria-label="Who left, joined and moves">
      {listChange && (
        <div class="title">
          <h2>{work.file.name} updated your list</h2>
          <Button class="small" onClick={() => startAfresh(store, work)}>
            Start afresh instead
          </Button>
          <Button
            class="small"
            label="Close the changes to the list"
            onClick={() => store.dismiss("listChange")}
          >
            Close
          </Button>
        </div>
      )}
      <Members title="Left" texts={listChange?.left ?? []} />
      <Members
        title="Joined"
        texts={joined.map(
          (member) => roster.nameOf(member) + (groupOf(member) && `, in ${groupOf(member)}`),
        )}
      />
      <Members
        title={roster.hasRounds ? `Moves in round ${props.round + 1}` : "Moves"}
        texts={moved.map(
          (member) =>
            `${roster.nameOf(member)}, from ${groupTitle(present[member] ?? "")} to ${groupOf(member)}`,
        )}
      />
      {round && present.length > 0 && moved.length === 0 && <p>No one moves.</p>}
      {mayKeepSizes && (
        <Button
          class="small"
          onClick={() => editor.change({ sizes: { ...settings.sizes, way: "present" } })}
        >
          Allow uneven groups, so that fewer move
        </Button>
      )}
      <Notes notes={listChange?.remarks ?? []} />
    </section>
  );
}
