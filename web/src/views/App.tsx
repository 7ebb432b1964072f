import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Store } from "../work/store.ts";
import { isOlder } from "../work/work.ts";
import { Counts } from "./Counts.tsx";
import { Button, ProblemAt } from "./controls.tsx";
import { Progress } from "./Progress.tsx";
import { Start } from "./Start.tsx";
import { Workbench } from "./Workbench.tsx";
import { listen } from "./window.ts";

type Screen = "start" | "groups" | "counts";

const SCREENS: [Screen, string][] = [
  ["start", "Open a list"],
  ["groups", "Groups"],
  ["counts", "Split counts"],
];

export function App({ store }: { store: Store }): JSX.Element {
  const [, redraw] = useState({});
  useLayoutEffect(() => listen(store, () => redraw({})), []);
  // It outlives the first screen, so that what was refused can be corrected.
  const [pasted, setPasted] = useState("");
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
        {screen === "start" && <Start store={store} pasted={pasted} onPaste={setPasted} />}
        {screen === "groups" && store.work && <Workbench store={store} work={store.work} />}
        {store.busy && store.work && (
          <Progress
            {...store.busy}
            hasADraft={!!store.work.shown && !isOlder(store.work)}
            onStop={() => store.core.stop()}
          />
        )}
        <Counts core={store.core} isShown={screen === "counts"} />
      </main>
    </>
  );
}
