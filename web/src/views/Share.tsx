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

function Canvas({
  roster,
  onDownload,
}: {
  roster: Roster;
  onDownload: (canvas: string) => void;
}): JSX.Element {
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
    </div>
  );
}

function CommandView({ store, work, roster, shown }: Props & { shown: Shown }): JSX.Element | null {
  const [command, setCommand] = useState<Command | null>();
  const [outcome, setOutcome] = useState("");
  useEffect(() => {
    setOutcome("");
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

export function Share(props: Props): JSX.Element {
  const { store, work, roster } = props;
  const { shown } = work;
  const [notes, setNotes] = useState<string[]>([]);
  useEffect(() => setNotes([]), [shown]);
  const write = (canvas: string | null): void =>
    void (shown && downloadGroups(store, work.file, roster, shown, canvas).then(setNotes));
  const keep = (): void => {
    download(save(work));
    store.kept = work;
  };
  return (
    <section class="panel share" aria-label="Take the groups with you">
      <div class="row">
        {shown && (
          <Button class="primary" onClick={() => write(null)}>
            Download my file with the groups
          </Button>
        )}
        {shown && <Button onClick={() => print()}>Print the names</Button>}
        <Button onClick={keep}>Save my work</Button>
      </div>
      <Notes notes={notes} />
      {shown?.answer.rounds.length === 1 && (
        <Fold summary="A group set for Canvas">
          <Canvas roster={roster} onDownload={write} />
        </Fold>
      )}
      <ProblemAt place="share" problem={store.notice} />
      {shown && (
        <Fold summary="The command that gives these groups">
          <CommandView {...props} shown={shown} />
        </Fold>
      )}
    </section>
  );
}
