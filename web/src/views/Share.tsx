/** Downloading, printing, saving, and the command. */
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { download } from "../work/bytes.ts";
import type { Roster } from "../work/roster.ts";
import { save } from "../work/saved.ts";
import type { Settings } from "../work/settings.ts";
import { type Command, commandFor, downloadGroups } from "../work/sharing.ts";
import type { Store } from "../work/store.ts";
import { noteInPageWords } from "../work/words.ts";
import type { Shown, Work } from "../work/work.ts";
import { Button, Fold, Notes, ProblemAt, Select } from "./controls.tsx";

const CANVAS_IDS: [string, string][] = [
  ["login_id", "Login ID, often an email"],
  ["user_id", "SIS ID"],
  ["canvas_user_id", "Canvas user ID"],
];

const ONLY_THE_GROUPS =
  "That file has the groups, but not your answers and rules. “Save my work” keeps those, and “Update the list” then takes a changed list.";

interface Props {
  store: Store;
  work: Work;
  roster: Roster;
}

function Canvas(props: Props): JSX.Element {
  const { store, roster } = props;
  const [notes, onDownload] = useDownload(props);
  const columns = [
    ...new Set([
      ...roster.shaped("addresses", "ids"),
      ...roster.table.columns.filter(({ labels }) => labels.length === 0),
    ]),
  ];
  const options = [
    ...(roster.table.hasCanvasIds ? [["", "As Canvas names it"] as const] : []),
    ...columns.map(({ argument, title }) => [argument, title] as const),
  ];
  const [chosen, setColumn] = useState<string>();
  const [column] = options.find(([value]) => value === chosen) ?? options[0] ?? [""];
  const [kind, setKind] = useState("login_id");
  return (
    <div class="row">
      <Select label="Column of IDs" value={column} options={options} onChange={setColumn} />
      {column !== "" && (
        <Select label="It holds" value={kind} options={CANVAS_IDS} onChange={setKind} />
      )}
      <Button onClick={() => onDownload(column === "" ? "canvas" : `canvas:${kind}=${column}`)}>
        Download for Canvas
      </Button>
      <Notes notes={notes} />
      <ProblemAt place="canvas" problem={store.notice} />
    </div>
  );
}

function CommandView({ store, work, roster, shown }: Props & { shown: Shown }): JSX.Element | null {
  const [command, setCommand] = useState<Command | null>();
  const [outcome, setOutcome] = useState("");
  useLayoutEffect(() => {
    setOutcome("");
    setCommand(undefined);
    let isWanted = true;
    void commandFor(store.core, work, roster, shown).then((found) => isWanted && setCommand(found));
    return () => {
      isWanted = false;
    };
  }, [shown, roster]);
  if (!command) {
    return command === null ? (
      <p>No command gives just these groups, since no whole search made them for these settings.</p>
    ) : null;
  }
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(command.text);
      setOutcome("Copied.");
    } catch {
      setOutcome(
        "This browser does not let the page copy. Select the command, and copy it yourself.",
      );
    }
  };
  return (
    <>
      <p>With divpart installed, this gives the same groups in the folder of your file.</p>
      <pre>{command.text}</pre>
      <div class="row">
        <Button onClick={copy}>Copy the command</Button>
        {command.needs.map((file) => (
          <Button key={file.name} onClick={() => download(file)}>
            Download {file.name}, which it reads
          </Button>
        ))}
        <span role="status">{outcome}</span>
      </div>
    </>
  );
}

/** Writes the user's own file, or with the value of --export the one for Canvas. */
function useDownload({
  store,
  work,
  roster,
}: Props): [string[], (canvas: string | null) => Promise<void>] {
  const [told, tell] = useState<{ of?: Settings; notes: string[] }>({ notes: [] });
  const write = async (canvas: string | null): Promise<void> => {
    const notes = (await downloadGroups(store, canvas)).map((note) =>
      noteInPageWords(note, roster),
    );
    tell({
      of: store.work?.settings,
      notes: canvas === null && !store.notice ? [...notes, ONLY_THE_GROUPS] : notes,
    });
  };
  const notes = told.of === work.settings ? told.notes : [];
  return [notes.filter((note) => note !== ONLY_THE_GROUPS || store.isUnsaved), write];
}

/** The ways out that most people want. */
export function Downloads(props: Props): JSX.Element {
  const { store, work } = props;
  const [notes, write] = useDownload(props);
  const keep = async (): Promise<void> => {
    const settled = (await store.settled()) ?? work;
    download(save(settled));
    store.keep(settled);
  };
  const hasNothing = !work.shown && !store.busy;
  return (
    <>
      <div class="row">
        <Button class="primary" disabled={hasNothing} onClick={() => write(null)}>
          Download the groups
        </Button>
        <Button disabled={hasNothing} onClick={() => store.settled().then(() => print())}>
          Print
        </Button>
        <Button onClick={keep}>Save my work</Button>
        {/* A phone's browser closes a page without asking. */}
        <span class="quiet unsaved">{store.isUnsaved && "Not saved"}</span>
      </div>
      <div class="told">
        <Notes notes={notes} />
        <ProblemAt place="download" problem={store.notice} />
      </div>
    </>
  );
}

export function OtherWaysOut(props: Props & { shown: Shown }): JSX.Element {
  return (
    <section class="panel share" aria-labelledby="share">
      <h2 id="share">For other programs</h2>
      {props.shown.answer.rounds.length === 1 && (
        <Fold summary="A group set for Canvas">
          <Canvas {...props} />
        </Fold>
      )}
      <Fold summary="The command that gives these groups">
        <CommandView {...props} />
      </Fold>
    </section>
  );
}
