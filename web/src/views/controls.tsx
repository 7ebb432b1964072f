/** Labelled controls. Each reports a value only once the user has finished with it. */
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Place, Problem } from "../work/words.ts";

interface Labelled<T, Changed = T> {
  label: string;
  /** For a control whose neighbours say what it is. */
  hidesLabel?: boolean;
  value: T;
  onChange: (value: Changed) => void;
}

function Field(props: {
  id: string;
  label: string;
  hidesLabel?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <span class="field">
      <label for={props.id} class={props.hidesLabel ? "unseen" : ""}>
        {props.label}
      </label>
      {props.children}
    </span>
  );
}

/** What is being typed outlives a redrawing of the page. */
function useDraft(value: string): [string, (draft: string) => void] {
  const [draft, setDraft] = useState(value);
  // A plain effect runs a frame late, and would wipe what was typed meanwhile.
  useLayoutEffect(() => setDraft(value), [value]);
  return [draft, setDraft];
}

/** A closed list changes with every arrow and letter, so what keys choose waits for Enter, or for leaving. */
export function Select<T extends string>(
  props: Labelled<T> & { options: (readonly [T, string])[]; needsEnter?: boolean },
): JSX.Element {
  const id = useId();
  const [draft, setDraft] = useDraft(props.value);
  const isBrowsing = useRef(false);
  const finish = (value: string): void => {
    if (value !== props.value) {
      props.onChange(value as T);
    }
  };
  const press = (event: KeyboardEvent): void => {
    isBrowsing.current = event.key !== "Enter";
    if (draft !== props.value && ["Enter", "Escape"].includes(event.key)) {
      event.preventDefault();
      event.key === "Enter" ? finish(draft) : setDraft(props.value);
    }
  };
  const stopBrowsing = (): void => {
    isBrowsing.current = false;
  };
  return (
    <Field id={id} {...props}>
      <select
        id={id}
        value={draft}
        data-draft={draft !== props.value}
        onKeyDown={press}
        onKeyUp={stopBrowsing}
        onPointerDown={stopBrowsing}
        onChange={({ currentTarget: { value } }) => {
          setDraft(value);
          if (!isBrowsing.current) {
            finish(value);
          }
        }}
        onBlur={() => {
          stopBrowsing();
          props.needsEnter ? setDraft(props.value) : finish(draft);
        }}
      >
        {props.options.map(([value, words]) => (
          <option key={value} value={value}>
            {words}
          </option>
        ))}
      </select>
    </Field>
  );
}

/** A live one reports every letter, and is no setting, so Ctrl-Z in it is the browser's own. */
export function Text(
  props: Labelled<string> & { hint?: string; list?: string; isLive?: boolean },
): JSX.Element {
  const id = useId();
  const [draft, setDraft] = useDraft(props.value);
  return (
    <Field id={id} {...props}>
      <input
        id={id}
        type="text"
        list={props.list}
        autocomplete="off"
        spellcheck={false}
        placeholder={props.hint}
        value={draft}
        data-draft={draft !== props.value || props.isLive}
        onInput={({ currentTarget: { value } }) =>
          (props.isLive ? props.onChange : setDraft)(value)
        }
        onChange={({ currentTarget: { value } }) => value !== props.value && props.onChange(value)}
      />
    </Field>
  );
}

type WholeProps = { least?: number; most?: number; hint?: string } & (
  | (Labelled<number> & { mayBeEmpty?: false })
  | (Labelled<number | null> & { mayBeEmpty: true })
);

export function Whole(props: WholeProps): JSX.Element {
  const id = useId();
  const [draft, setDraft] = useDraft(String(props.value ?? ""));
  const [complaint, setComplaint] = useState("");
  useEffect(() => setComplaint(""), [props.value]);
  const { least = 1, most = 999_999_999 } = props;
  const finish = (input: HTMLInputElement): void => {
    const isAllowed = input.validity.valid && (props.mayBeEmpty || input.value !== "");
    setComplaint(
      isAllowed
        ? ""
        : `Give a whole number from ${least}${props.most ? ` to ${most.toLocaleString("en")}` : ""}.`,
    );
    if (input.value === String(props.value ?? "")) {
      return;
    }
    if (isAllowed && input.value !== "") {
      props.onChange(input.valueAsNumber);
    } else if (isAllowed && props.mayBeEmpty) {
      props.onChange(null);
    }
  };
  return (
    <Field id={id} {...props}>
      <input
        id={id}
        type="number"
        min={least}
        max={most}
        placeholder={props.hint}
        aria-invalid={complaint !== ""}
        data-draft={draft !== String(props.value ?? "")}
        value={draft}
        onInput={(event) => setDraft(event.currentTarget.value)}
        onChange={(event) => finish(event.currentTarget)}
      />
      {complaint && <Complaint text={complaint} />}
    </Field>
  );
}

export function Tick(props: Labelled<boolean>): JSX.Element {
  return (
    <label class="tick">
      <input
        type="checkbox"
        checked={props.value}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.label}
    </label>
  );
}

export function Button(props: {
  onClick: () => void;
  class?: string;
  label?: string;
  id?: string;
  disabled?: boolean;
  pressed?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  // A button that is disabled outright would drop the keyboard's focus.
  return (
    <button
      type="button"
      id={props.id}
      class={props.class}
      aria-label={props.label}
      aria-disabled={props.disabled}
      aria-pressed={props.pressed}
      onClick={() => props.disabled || props.onClick()}
    >
      {props.children}
    </button>
  );
}

/** A button that opens the browser's own dialog for a file. */
export function FileButton(props: {
  class?: string;
  onChoose: (file: File) => Promise<void>;
  children: ComponentChildren;
}): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const choose = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0];
    if (file) {
      const opening = props.onChoose(file);
      // Otherwise the same name, chosen again, would be no change.
      input.value = "";
      await opening;
    }
  };
  return (
    <>
      <input ref={chooser} type="file" hidden onChange={(event) => choose(event.currentTarget)} />
      <Button class={props.class} onClick={() => chooser.current?.click()}>
        {props.children}
      </Button>
    </>
  );
}

export function Remove(props: { what: string; onClick: () => void }): JSX.Element {
  return (
    <Button class="icon" label={`Remove ${props.what}`} onClick={props.onClick}>
      ×
    </Button>
  );
}

export function Complaint({ text, id }: { text: string; id?: string }): JSX.Element {
  return (
    <span class="complaint" role="alert" id={id} tabIndex={-1}>
      <span aria-hidden="true">⚠ </span>
      {text}
    </span>
  );
}

/** Shows the problem if it belongs here. */
export function ProblemAt({
  place,
  problem,
}: {
  place: Place;
  problem: Problem | null;
}): JSX.Element | null {
  return problem?.place === place ? (
    <Complaint id={`problem-${place}`} text={problem.text} />
  ) : null;
}

const MOST_NOTES_IN_SIGHT = 5;

export function Notes({ notes }: { notes: string[] }): JSX.Element | null {
  const more = notes.slice(MOST_NOTES_IN_SIGHT);
  const items = (texts: string[]): JSX.Element[] => texts.map((text) => <li key={text}>{text}</li>);
  return notes.length === 0 ? null : (
    <ul class="notes">
      {items(notes.slice(0, MOST_NOTES_IN_SIGHT))}
      {more.length > 0 && (
        <li>
          <Fold summary={`And ${more.length} more`}>
            <ul>{items(more)}</ul>
          </Fold>
        </li>
      )}
    </ul>
  );
}

/** A part that the user unfolds, or that unfolds when it has something to say. Its content is made only when open. */
export function Fold(props: {
  summary: ComponentChildren;
  opens?: boolean;
  class?: string;
  children: ComponentChildren;
}): JSX.Element {
  const [isOpen, setOpen] = useState(props.opens ?? false);
  const details = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    if (props.opens && details.current) {
      details.current.open = true;
    }
  }, [props.opens]);
  return (
    <details
      ref={details}
      class={props.class}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>{props.summary}</summary>
      {isOpen && props.children}
    </details>
  );
}
