import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { textFile } from "../work/bytes.ts";
import { openFile, openPasted, openTable } from "../work/opening.ts";
import type { Store } from "../work/store.ts";
import { Button } from "./controls.tsx";

/** examples/seminar.csv, which the build puts in. */
declare const EXAMPLE: string;

export function Start({ store }: { store: Store }): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const [pasted, setPasted] = useState("");
  const open = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    if (file) {
      void openFile(store, file).then(() => {
        input.value = "";
      });
    }
  };
  const paste = (): void =>
    pasted.trim() === ""
      ? store.tell({
          place: "start",
          text: "There is nothing in the box yet. Paste cells, or type one name to a line.",
        })
      : void openPasted(store, pasted);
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
          <input ref={chooser} type="file" hidden onChange={(event) => open(event.currentTarget)} />
          <Button class="primary" onClick={() => chooser.current?.click()}>
            Choose a file
          </Button>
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
            onInput={(event) => setPasted(event.currentTarget.value)}
          />
          <Button class="primary" onClick={paste}>
            Make groups
          </Button>
        </section>
      </div>
      <p>
        No list at hand?{" "}
        <Button onClick={() => openTable(store, textFile("seminar.csv", EXAMPLE))}>
          Try an invented class
        </Button>
      </p>
    </div>
  );
}
