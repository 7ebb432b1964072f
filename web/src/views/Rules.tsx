/** Rules about a category, and about two members. */
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Editor } from "../work/editing.ts";
import type { Roster } from "../work/roster.ts";
import { PAIRS, pairInWords, QUOTAS, quotaInWords } from "../work/rules.ts";
import type { Pair, Quota } from "../work/settings.ts";
import { groupTitle } from "../work/words.ts";
import { Button, Complaint, Fold, ProblemAt, Remove, Select, Text, Whole } from "./controls.tsx";

/** A browser's list of suggestions grows slow past this; any name can still be typed. */
const MOST_SUGGESTED = 2000;

interface Props {
  editor: Editor;
  roster: Roster;
}

function NewPair({ editor, roster }: Props): JSX.Element {
  const [kind, setKind] = useState<Pair["kind"]>("apart");
  const [one, setOne] = useState("");
  const [other, setOther] = useState("");
  const [complaint, setComplaint] = useState("");
  const rows = useMemo(
    () => new Map(roster.names.map((name, member) => [name, roster.rowOf(member)])),
    [roster],
  );
  const rowOf = (typed: string): number | undefined => {
    const fitting = [...rows].filter(([name]) =>
      name.toLowerCase().includes(typed.trim().toLowerCase()),
    );
    return rows.get(typed) ?? (fitting.length === 1 ? fitting[0]?.[1] : undefined);
  };
  const add = (): void => {
    const [first, second] = [rowOf(one), rowOf(other)];
    if (first === undefined || second === undefined) {
      setComplaint(
        `“${first === undefined ? one : other}” is not the name of just one member. Choose from the list that appears as you type.`,
      );
    } else if (first === second) {
      setComplaint("Choose two different members.");
    } else {
      setComplaint("");
      setOne("");
      setOther("");
      editor.change({ pairs: [...roster.settings.pairs, { kind, rows: [first, second] }] });
    }
  };
  return (
    <div class="form">
      <datalist id="members">
        {[...rows.keys()].slice(0, MOST_SUGGESTED).map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <Text
        label="One member"
        hidesLabel
        hint="A name"
        list="members"
        isLive
        value={one}
        onChange={setOne}
      />
      <Select
        label="Rule for the two"
        hidesLabel
        value={kind}
        options={Object.entries(PAIRS) as [Pair["kind"], string][]}
        onChange={setKind}
      />
      <Text
        label="The other member"
        hidesLabel
        hint="Another name"
        list="members"
        isLive
        value={other}
        onChange={setOther}
      />
      <Button onClick={add}>Add the pair</Button>
      {complaint && <Complaint text={complaint} />}
    </div>
  );
}

function NewQuota({ editor, roster }: Props): JSX.Element {
  const [kind, setKind] = useState<Quota["kind"]>("at-least");
  const [count, setCount] = useState(1);
  const [chosen, choose] = useState("0");
  const categories = roster.table.columns
    .filter((column) => !["name", "balance", "weights"].includes(roster.useOf(column)))
    .flatMap(({ letter, title, labels }) =>
      labels.map((label) => ({ letter, label, words: `${title}: ${label}` })),
    );
  const category = categories[Number(chosen)];
  const add = (): void =>
    category &&
    editor.change({
      quotas: [
        ...roster.settings.quotas,
        { kind, count, letter: category.letter, label: category.label },
      ],
    });
  return categories.length === 0 ? (
    <p>No column holds categories to count.</p>
  ) : (
    <div class="form">
      <Select
        label="Kind of quota"
        hidesLabel
        value={kind}
        options={Object.entries(QUOTAS) as [Quota["kind"], string][]}
        onChange={setKind}
      />
      {kind !== "never-alone" && (
        <Whole label="How many" hidesLabel least={0} value={count} onChange={setCount} />
      )}
      <Select
        label="With"
        value={chosen}
        options={categories.map(({ words }, place) => [String(place), words])}
        onChange={choose}
      />
      <Button onClick={add}>Add the quota</Button>
    </div>
  );
}

export function Rules(props: Props): JSX.Element {
  const { editor, roster } = props;
  const { pairs, quotas } = roster.settings;
  const { groupOfRow, groups } = roster.settings.locks;
  // Otherwise the locks are on the cards.
  const locks =
    roster.hasRounds || editor.mayMoveByHand || !editor.work.problem
      ? []
      : [
          ...groups.map((name) => ({
            words: `${groupTitle(name)} is locked`,
            remove: () => editor.lockGroup(name, false),
          })),
          ...roster.table.rows.flatMap((row, member) => {
            const name = groupOfRow[row];
            const words = `${roster.nameOf(member)} is locked in ${groupTitle(name ?? "")}`;
            return name === undefined || groups.includes(name)
              ? []
              : { words, remove: () => editor.lockMember(member, false) };
          }),
        ];
  const rules = [
    ...locks,
    ...pairs.map((pair) => ({
      words: pairInWords(roster, pair),
      remove: () => editor.change({ pairs: pairs.filter((each) => each !== pair) }),
    })),
    ...quotas.map((quota) => ({
      words: quotaInWords(roster, quota),
      remove: () => editor.change({ quotas: quotas.filter((each) => each !== quota) }),
    })),
  ];
  return (
    <section class="panel" aria-labelledby="rules">
      <h2 id="rules">Rules</h2>
      <ul class="rules">
        {rules.map(({ words, remove }, place) => (
          <li key={place} class="title">
            <span>{words}</span>
            <Remove what={`the rule: ${words}`} onClick={remove} />
          </li>
        ))}
      </ul>
      <ProblemAt place="rules" problem={editor.work.problem} />
      <Fold summary="Keep two together or apart">
        <NewPair {...props} />
      </Fold>
      <Fold summary="Set a quota, or leave no one alone">
        <NewQuota {...props} />
      </Fold>
    </section>
  );
}
