import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { openFile } from "../work/opening.ts";
import type { Store } from "../work/store.ts";
import { Counts } from "./Counts.tsx";
import { Button, ProblemAt } from "./controls.tsx";
import { Start } from "./Start.tsx";
import { Workbench } from "./Workbench.tsx";

type Screen = "start" | "groups" | "counts";

const SCREENS: [Screen, string][] = [
  ["start", "Open a list"],
  ["groups", "Groups"],
  ["counts", "Split counts"],
];

function isTyping(target: EventTarget | null): boolean {
  return target instanceof HTMLElement && target.matches("textarea, input:not([type=checkbox])");
}

/** Listens for what the whole window may be sent: a dropped file, Ctrl-Z, and its closing. */
function listen(store: Store): void {
  const hasFiles = (event: DragEvent): boolean =>
    event.dataTransfer?.types.includes("Files") ?? false;
  addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (file) {
      event.preventDefault();
      void openFile(store, file);
    }
  });
  addEventListener("keydown", (event) => {
    if (
      (event.ctrlKey || event.metaKey) &&
      event.key === "z" &&
      store.canUndo &&
      !isTyping(event.target)
    ) {
      store.undo();
    }
  });
  addEventListener("beforeunload", (event) => {
    if (store.canUndo && store.work !== store.kept) {
      event.preventDefault();
    }
  });
}

export function App({ store }: { store: Store }): JSX.Element {
  const [, redraw] = useState({});
  store.onChange = (): void => redraw({});
  useEffect(() => listen(store), []);
  const file = store.work?.file;
  // Opening a file leads to its groups, whichever screen was chosen before.
  const [chosen, choose] = useState<{ screen: Screen; file: unknown }>({ screen: "start", file });
  const screen = chosen.file === file ? chosen.screen : "groups";
  return (
    <>
      <header>
        <h1>divpart</h1>
        <nav aria-label="Screens">
          {SCREENS.filter(([each]) => each !== "groups" || file).map(([each, words]) => (
            <Button
              key={each}
              pressed={each === screen}
              onClick={() => choose({ screen: each, file })}
            >
              {words}
            </Button>
          ))}
        </nav>
        <p>Your list stays on this device.</p>
      </header>
      <main>
        <ProblemAt place="start" problem={store.notice} />
        {screen === "start" && <Start store={store} />}
        {screen === "groups" && store.work && <Workbench store={store} work={store.work} />}
        <Counts core={store.core} isShown={screen === "counts"} />
      </main>
    </>
  );
}
