import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Verb } from "../core/protocol.ts";
import { Button } from "./controls.tsx";

const MILLISECONDS_BETWEEN_TICKS = 250;

const WORDS: Partial<Record<Verb, string>> = {
  inspect: "Reading the table",
  recount: "Counting the groups",
};

/** Appears only once a job has taken long enough to be noticed. */
export function Progress({
  verb,
  since,
  hasADraft,
  onStop,
}: {
  hasADraft?: boolean;
  verb: Verb;
  since: number;
  onStop: () => void;
}): JSX.Element | null {
  const words = WORDS[verb] ?? (hasADraft ? "Looking for better groups" : "Making groups");
  const [now, setNow] = useState(0);
  useEffect(() => {
    const ticks = setInterval(() => setNow(performance.now()), MILLISECONDS_BETWEEN_TICKS);
    return () => clearInterval(ticks);
  }, []);
  return now === 0 ? null : (
    <div class="progress">
      <progress aria-label={words} />
      <span role="status">{words}…</span>
      <span>{Math.max(0, Math.floor((now - since) / 1000))} s</span>
      <Button onClick={onStop}>Stop</Button>
    </div>
  );
}
