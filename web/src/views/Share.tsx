/** Downloading, printing, saving, and the command. */
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { download } from "../work/bytes.ts";
import type { Roster } from "../work/roster.ts";
import { save } from "../work/saved.ts";
import { type Command, commandFor, downloadGroups } from "../work/sharing.ts";
import type { Store } from "../work/store.ts";
import type { Shown, Work } from "../work/work.ts";
import { Button, Fold, Notes, ProblemAt, Select } from "./controls.tsx";

const CANVAS_IDS: [string, string][] = [
  ["login_id", "Login ID, often an email"],
  ["user_id", "SIS ID"],
  ["canvas_user_id", "Canvas user ID"],
];

interface Props {
  store: Store;
  work: Work;
  roster: Roster;
}

function Canvas(props: Props): JSX.Element {
  const { store, roster } = props;
  const [notes, onDownload] = useDownload(props);
  const [column, setColumn] = useState("");
  const [kind, setKind] = useState("login_id");
  const columns = roster.table.columns
    .filter((each) => each.isUnique)
    .map(({ argument, title }) => [argument, title] as const);
  return (
    <div class="row">
      <Select
        label="Column of IDs"
        value={column}
        options={[["", "As in a Canvas gradebook"], ...columns]}
        onChange={setColumn}
      />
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
  useEffect(() => {
    setOutcome("");
    setCommand(undefined);
    void commandFor(store.core, work.file, roster, shown).then(setCommand);
  }, [shown]);
  if (!command) {
    return command === null ? (
      <p>No command gives just these rounds, since no whole search made them.</p>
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
function useDownload({ store, work, roster }: Props): [string[], (canvas: string | null) => void] {
  const [notes, setNotes] = useState<string[]>([]);
  const { shown } = work;
  useEffect(() => setNotes([]), [shown]);
  return [
    notes,
    (canvas) =>
      void (shown && downloadGroups(store, work.file, roster, shown, canvas).then(setNotes)),
  ];
}

/** The ways out that most people want. */
export function Downloads(props: Props): JSX.Element {
  const { store, work } = props;
  const [notes, write] = useDownload(props);
  const keep = (): void => {
    store.settle();
    download(save(work));
    store.kept = work;
  };
  return (
    <div class="actions downloads">
      <div class="row">
        <Button class="primary" disabled={!store.hasGroups} onClick={() => write(null)}>
          Download the groups
        </Button>
        <Button disabled={!store.hasGroups} onClick={() => print()}>
          Print
        </Button>
        <Button onClick={keep}>Save my work</Button>
      </div>
      <Notes notes={notes} />
      <ProblemAt place="download" problem={store.notice} />
    </div>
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
