/** Listens for what the whole window may be sent, and keeps the user's place in it. */
import { openFile } from "../work/opening.ts";
import type { Store } from "../work/store.ts";

const FOCUSABLE = "button, select, summary, textarea, input:not([hidden])";

function takeDroppedFiles(store: Store): void {
  addEventListener(
    "dragover",
    (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
  );
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (file) {
      event.preventDefault();
      void openFile(store, file, "either");
    }
  });
}

/** The browser's own undoing would reach back into a field that was left, so it gets only unfinished typing. */
function undoByKeys(store: Store): void {
  addEventListener("keydown", (event) => {
    const isTyping = (event.target as Element).matches?.(
      "textarea, input[data-draft=true], .counts input",
    );
    if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z" && !isTyping) {
      event.preventDefault();
      if (!event.shiftKey && document.querySelector(".toolbar")) {
        store.undo();
      }
    }
  });
}

/** If a control that has the focus is redrawn or goes, its like or its nearest neighbour takes it. */
function keepTheFocus(): void {
  let path: HTMLElement[] = [];
  addEventListener("focusin", (event) => {
    path = event.composedPath().filter((each) => each instanceof HTMLElement);
  });
  addEventListener("pointerdown", () => {
    path = [];
  });
  new MutationObserver(() => {
    const [last, ...ancestors] = path;
    if (last && document.activeElement === document.body) {
      const neighbours = ancestors.map((each) =>
        each.isConnected ? each.querySelector<HTMLElement>(FOCUSABLE) : null,
      );
      const next = last.isConnected
        ? last
        : (document.getElementById(last.id) ?? neighbours.find(Boolean));
      next?.focus({ preventScroll: true });
    }
  }).observe(document.body, { childList: true, subtree: true });
}

/** Pressing a button ends the typing in a field. What that changes must not move the button before it is released. */
function redrawBetweenClicks(store: Store, redraw: () => void): void {
  let isPressed = false;
  store.onChange = (): void => void (isPressed || redraw());
  addEventListener("pointerdown", ({ target }) => {
    const isLeavingADraft = document.activeElement?.matches("[data-draft=true]") ?? false;
    isPressed = isLeavingADraft && !(target as Element).closest("select");
  });
  for (const release of ["pointerup", "pointercancel", "keydown"]) {
    addEventListener(release, () => {
      if (isPressed) {
        isPressed = false;
        redraw();
      }
    });
  }
}

export function listen(store: Store, redraw: () => void): void {
  takeDroppedFiles(store);
  undoByKeys(store);
  keepTheFocus();
  redrawBetweenClicks(store, redraw);
  addEventListener("beforeunload", (event) => store.isUnsaved && event.preventDefault());
}
