/** How many groups, of what sizes, and for how many rounds. */
import type { JSX } from "preact";
import type { Editor } from "../work/editing.ts";
import type { Roster } from "../work/roster.ts";
import type { Sizes as Chosen } from "../work/settings.ts";
import { WAYS } from "../work/sizes.ts";
import { CHOOSING_USES } from "../work/uses.ts";
import { Button, ProblemAt, Remove, Select, Text, Tick, Whole } from "./controls.tsx";

const MOST_ROUNDS = 100;

/** So many of the present groups are offered as the first named ones. */
const MOST_OFFERED = 100;

function freeNumber(named: Chosen["named"]): string {
  let number = named.length + 1;
  while (named.some(({ name }) => name === `${number}`)) {
    number++;
  }
  return `${number}`;
}

function NamedGroups({
  sizes,
  hasRounds,
  onChange,
}: {
  sizes: Chosen;
  hasRounds: boolean;
  onChange: (changes: Partial<Chosen>) => void;
}): JSX.Element {
  const { named } = sizes;
  const edit = (place: number, changes: Partial<Chosen["named"][number]>): void =>
    onChange({
      named: named.map((group, each) => (each === place ? { ...group, ...changes } : group)),
    });
  return (
    <div class="named">
      {named.map((group, place) => (
        <fieldset key={place} class="row" aria-label={`Named group ${place + 1}`}>
          <Text
            label="Name"
            hidesLabel={place > 0}
            value={group.name}
            onChange={(name) => edit(place, { name })}
          />
          <Whole
            label="At least"
            hidesLabel={place > 0}
            mayBeEmpty
            value={group.least}
            onChange={(least) => edit(place, { least })}
          />
          <Whole
            label="At most"
            hidesLabel={place > 0}
            mayBeEmpty
            value={group.most}
            onChange={(most) => edit(place, { most })}
          />
          {named.length > 1 && (
            <Remove
              what={group.name}
              onClick={() => onChange({ named: named.filter((each) => each !== group) })}
            />
          )}
        </fieldset>
      ))}
      <div class="row">
        <Button
          onClick={() =>
            onChange({
              named: [...named, { name: freeNumber(named), least: null, most: null }],
            })
          }
        >
          Add a group
        </Button>
        {!hasRounds && (
          <Tick
            label="A group may stay empty"
            value={sizes.mayClose}
            onChange={(mayClose) => onChange({ mayClose })}
          />
        )}
      </div>
    </div>
  );
}

export function Sizes({ editor, roster }: { editor: Editor; roster: Roster }): JSX.Element {
  const { sizes, rounds, rotate } = roster.settings;
  const change = (changes: Partial<Chosen>): void =>
    editor.change({ sizes: { ...sizes, ...changes } });
  const whole = (key: "size" | "count" | "least" | "most", label: string): JSX.Element => (
    <Whole
      key={key}
      label={label}
      most={roster.size}
      value={sizes[key]}
      onChange={(value) => change({ [key]: value })}
    />
  );
  const present = editor.work.shown?.answer.groups ?? ["1", "2"];
  const chooseWay = (way: Chosen["way"]): void => {
    const names = present.slice(0, MOST_OFFERED);
    const offered =
      way === "named" && sizes.named.length === 0
        ? names.map((name) => ({ name, least: null, most: null }))
        : sizes.named;
    change({ way, named: offered, count: way === "count" ? present.length : sizes.count });
  };
  const hasPresent = roster.present().length > 0;
  const isOffered = (way: string): boolean =>
    way === "present"
      ? hasPresent
      : way !== "file" || hasPresent || roster.columns(...CHOOSING_USES).length > 0;
  return (
    <section aria-label="Sizes and rounds" class="sizes">
      <div class="row">
        <Select
          label="Make"
          value={sizes.way}
          options={
            Object.entries(WAYS).filter(([way]) => isOffered(way)) as [Chosen["way"], string][]
          }
          onChange={chooseWay}
        />
        {sizes.way === "size" && whole("size", "Group size")}
        {sizes.way === "count" && whole("count", "Number of groups")}
        {sizes.way === "range" && [whole("least", "Least size"), whole("most", "Greatest size")]}
        <Whole
          label="Rounds"
          most={MOST_ROUNDS}
          value={rounds}
          onChange={(count) => editor.change({ rounds: count })}
        />
        {roster.hasRounds && (
          <Tick
            label="Everyone takes turns in each group"
            value={rotate}
            onChange={(ticked) => editor.change({ rotate: ticked })}
          />
        )}
      </div>
      {sizes.way === "named" && (
        <NamedGroups sizes={sizes} hasRounds={roster.hasRounds} onChange={change} />
      )}
      <ProblemAt place="sizes" problem={editor.work.problem} />
    </section>
  );
}
