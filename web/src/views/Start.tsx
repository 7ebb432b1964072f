import type { JSX } from "preact";
import { textFile } from "../work/bytes.ts";
import { type Intent, openFile, openTable } from "../work/opening.ts";
import { pastedTable } from "../work/pasted.ts";
import type { Store } from "../work/store.ts";
import { Button, FileButton } from "./controls.tsx";

/** examples/seminar.csv, which the build puts in. */
declare const EXAMPLE: string;

export function Start(props: {
  store: Store;
  pasted: string;
  onPaste: (text: string) => void;
}): JSX.Element {
  const { store, pasted } = props;
  const paste = (intent: Intent): void => {
    const { file, reading } = pastedTable(pasted);
    if (pasted.trim() === "") {
      const text = "There is nothing in the box yet. Paste cells, or type one name to a line.";
      store.tell({ place: "start", text });
    } else {
      void openTable(store, file, reading, intent);
    }
  };
  return (
    <div class="start">
      <h2>Groups that are each like the whole class</h2>
      <p>
        Give it a list, and get teams that are well mixed, alike in grades, able to meet, and have a
        friend for everyone. Nothing is uploaded: this page works without a network.
      </p>
      <div class="ways">
        <section class="panel drop">
          <h3>From a file</h3>
          <p>
            Drop a CSV or Excel (xlsx) file here, with a row for each member. Work that you saved
            opens here too.
          </p>
          <FileButton class="primary" onChoose={(file) => openFile(store, file, "either")}>
            Choose a file
          </FileButton>
        </section>
        <section class="panel">
          <h3>
            <label for="pasted">Paste cells, or a list of names</label>
          </h3>
          <textarea
            id="pasted"
            rows={5}
            spellcheck={false}
            value={pasted}
            onInput={(event) => props.onPaste(event.currentTarget.value)}
          />
          <Button class="primary" onClick={() => paste("either")}>
            Make groups
          </Button>
          {store.work?.table && (
            <Button onClick={() => paste("update")}>Update the open list</Button>
          )}
        </section>
      </div>
      <p>
        No list at hand?{" "}
        <Button onClick={() => openTable(store, textFile("seminar.csv", EXAMPLE), {}, "afresh")}>
          Try an invented class
        </Button>
      </p>
    </div>
  );
}
