/** What the page asks, since only the user knows what a column means. Each answer is one click. */
import type { Column, Field, Shape } from "../core/protocol.ts";
import type { Editor } from "./editing.ts";
import type { Roster } from "./roster.ts";
import type { Use } from "./uses.ts";

export interface Question {
  key: string;
  /** The heading or the cells that it is about. */
  about: string;
  text: string;
  /** The columns that it gives a use. */
  letters: string[];
  answers: { words: string; isChosen?: boolean; choose: () => void }[];
}

/** Of names and headings, and of questions about copies. */
const MOST_LISTED = 5;

const OF_A_FIELD: Partial<Record<Shape, [text: string, answers: Partial<Record<Use, string>>]>> = {
  classmates: [
    "These answers name classmates. Together, apart, or ignore?",
    { friends: "Together", neverWith: "Apart" },
  ],
  times: ["These are times. Free, or busy?", { times: "Free", busy: "Busy" }],
  ranks: [
    "These answers rank some things. Are those the groups to join, with 1 as the best?",
    { ranks: "Groups to join" },
  ],
  choices: [
    "These columns name the same few things. Choices of a group, from the first, or earlier groups?",
    { choice: "Choices", avoid: "Earlier groups" },
  ],
  groups: [
    "These are groups. Keep them, or meet new people?",
    { previous: "Keep them", avoid: "Meet new people" },
  ],
  rounds: ["These are rounds. Keep them, or meet new people?", { avoid: "Meet new people" }],
  lists: [
    "These answers list several things. Spread them over the groups, or are they groups to join, from the best?",
    { tags: "Spread them", choice: "Groups to join" },
  ],
};

const OF_MANY_COLUMNS: [Shape, Use, string][] = [
  ["categories", "mirror", "Which columns should every group mirror?"],
  ["numbers", "balance", "In which numbers should the groups' averages be alike?"],
];

function firstFew(texts: (string | number)[]): string {
  const more = texts.length - MOST_LISTED;
  return texts.slice(0, MOST_LISTED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

function quoted(texts: string[]): string {
  return firstFew(texts.map((text) => `“${text}”`));
}

/** Rounds are no use of one column, so their cells become the present groups. */
function keepingRounds(
  editor: Editor,
  roster: Roster,
  columns: Column[],
): Question["answers"][number] {
  const { uses, sizes, present } = roster.settings;
  const choose = (): void =>
    editor.change(
      {
        uses: { ...uses, ...Object.fromEntries(columns.map(({ letter }) => [letter, "ignore"])) },
        rounds: columns.length,
        sizes: { ...sizes, way: "present" },
        present: columns.map(({ cells }) =>
          Object.fromEntries(
            cells.flatMap((cell, member) => (cell ? [[roster.rowOf(member), cell]] : [])),
          ),
        ),
      },
      `There are now ${columns.length} rounds, of the present groups.`,
    );
  return { words: "Keep them", isChosen: present.length === columns.length, choose };
}

function aboutAField(
  editor: Editor,
  roster: Roster,
  { shape, question, letters }: Field,
): Question[] {
  const [text, offered] = OF_A_FIELD[shape] ?? [];
  const columns = roster.lettered(letters);
  const answers = Object.entries({ ...offered, ignore: "Ignore" }).map(([use, words]) => ({
    words,
    isChosen: letters.every((letter) => roster.settings.uses[letter] === use),
    choose: () => editor.use(letters, use as Use),
  }));
  const items = columns.map(({ title }) =>
    title.slice(question.length).replace(/^[\s[-]+|]$/g, ""),
  );
  const about = question
    ? `“${question}” (${firstFew(items)})`
    : quoted(columns.map(({ title }) => title));
  const more = shape === "rounds" ? [keepingRounds(editor, roster, columns)] : [];
  return text
    ? [{ key: letters.join(), about, text, letters, answers: [...more, ...answers] }]
    : [];
}

/** They stay on the screen once answered, so that the user can see and change the answer. */
export function questionsOnColumns(editor: Editor, roster: Roster): Question[] {
  const { uses } = roster.settings;
  const isNoName = (letter: string): boolean => uses[letter] !== "name";
  const ofMany = OF_MANY_COLUMNS.flatMap(([shape, use, text]) => {
    const columns = roster
      .shaped(shape)
      .filter(({ letter }) => [undefined, "ignore", use].includes(uses[letter]));
    const answers = columns.map(({ letter, title }) => ({
      words: title,
      isChosen: uses[letter] === use,
      choose: () => editor.use([letter], uses[letter] === use ? "ignore" : use),
    }));
    const letters = columns.map(({ letter }) => letter);
    return columns.length === 0 ? [] : [{ key: shape, about: "", text, letters, answers }];
  });
  return [
    // Present groups change the most, so they are asked about first.
    ...roster.table.fields
      .toSorted((one, other) => Number(other.shape === "groups") - Number(one.shape === "groups"))
      .filter(({ letters }) => letters.every(isNoName))
      .flatMap((field) => aboutAField(editor, roster, field)),
    ...ofMany,
  ];
}

function aboutTheHeader(editor: Editor, { table }: Roster): Question {
  const row = table.headerRow;
  return {
    key: "header",
    about: quoted(table.doubtfulHeader.filter(Boolean)),
    text: `Row ${row} was taken as ${table.hasHeader ? "a heading" : "a member"}. Which is it?`,
    letters: [],
    answers: [
      {
        words: "A member",
        choose: () => editor.reread({ "header-row": `${row}`, "no-header": true }),
      },
      { words: "A heading", choose: () => editor.reread({ "header-row": `${row}` }) },
    ],
  };
}

function aboutTheNames(editor: Editor, roster: Roster): Question {
  const { uses, confirmed } = roster.settings;
  const others = Object.entries(uses).filter(([, use]) => use !== "name");
  const answers = [...roster.table.names, []].map((letters) => ({
    words: roster.joined(roster.lettered(letters)).find(Boolean) ?? `Row ${roster.rowOf(0)}`,
    choose: () =>
      editor.change({
        uses: Object.fromEntries([...others, ...letters.map((letter) => [letter, "name"])]),
        confirmed: { ...confirmed, names: true },
      }),
  }));
  return { key: "names", about: "", text: "What should a member be called?", letters: [], answers };
}

function aboutCopies(editor: Editor, roster: Roster, sets: number[][]): Question {
  const { reading, confirmed } = roster.settings;
  const rows = sets.map((members) => members.map((member) => roster.rowOf(member)));
  const leaveOut = (dropped: number[]): void =>
    editor.reread(
      { "skip-rows": [reading["skip-rows"], ...dropped].filter(Boolean).join(",") },
      `“Leave out rows” now has ${firstFew(dropped)}.`,
    );
  const names = roster.joined(roster.columns("name"));
  const namesakes = [...confirmed.namesakes, ...rows.flat()];
  return {
    key: `${rows[0]}`,
    about: quoted(sets.map(([member = 0]) => names[member] || roster.nameOf(member))),
    text:
      sets.length === 1
        ? `Rows ${rows[0]?.join(" and ")} may be one person. Which counts?`
        : "Each is in several rows. Which counts?",
    letters: [],
    answers: [
      { words: "The last row", choose: () => leaveOut(rows.flatMap((own) => own.slice(0, -1))) },
      { words: "The first row", choose: () => leaveOut(rows.flatMap((own) => own.slice(1))) },
      {
        words: "They are different people",
        choose: () => editor.change({ confirmed: { ...confirmed, namesakes } }),
      },
    ],
  };
}

/** Doubts about who the members are. Each stays until it is answered. */
export function questionsOnMembers(
  editor: Editor,
  roster: Roster,
  possibleCopies: number[][],
): Question[] {
  const { table, settings } = roster;
  const namesakes = new Set(settings.confirmed.namesakes);
  const copies = possibleCopies.filter((members) =>
    members.some((member) => !namesakes.has(roster.rowOf(member))),
  );
  const asksNames = !table.areNamesSure && !settings.confirmed.names && table.names.length > 0;
  return [
    ...(table.doubtfulHeader.length > 0 ? [aboutTheHeader(editor, roster)] : []),
    ...(asksNames ? [aboutTheNames(editor, roster)] : []),
    ...(copies.length > MOST_LISTED ? [copies] : copies.map((members) => [members])).map((sets) =>
      aboutCopies(editor, roster, sets),
    ),
  ];
}
