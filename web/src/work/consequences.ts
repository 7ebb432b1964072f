/** Every way in which one setting changes another. Each is told to the user. */
import { GOALS, type GoalId, placedFirst } from "./goals.ts";
import { hasLocks, locksOf } from "./locks.ts";
import { Roster } from "./roster.ts";
import type { Settings, Sizes } from "./settings.ts";
import { namesOf, WAYS } from "./sizes.ts";
import { CHOOSING_USES, nameOfUse, SINGLE_USES } from "./uses.ts";
import { groupTitle } from "./words.ts";

/** What it changes, and the sentence that says so. The groups are those on the screen. */
type Consequence = (
  before: Roster,
  now: Roster,
  groups: string[],
) => [changes: Partial<Settings>, said: string] | false;

const presentGroupsThatNoLongerFit: Consequence = (before, { settings }) => {
  const beginsToRotate = settings.rotate && !before.settings.rotate;
  return (
    settings.present.length > 0 &&
    (settings.present.length !== settings.rounds || beginsToRotate) && [
      { present: [] },
      "The present groups are no longer kept, since the rounds have changed.",
    ]
  );
};

const newPeopleInPlaceOfPresentGroups: Consequence = (before, now) =>
  before.table === now.table &&
  now.settings.present.length > 0 &&
  now.columns("avoid").length > before.columns("avoid").length && [
    { present: [] },
    "The present groups are no longer kept, so that members can meet new people.",
  ];

const oneSourceOfPresentGroups: Consequence = (before, now) => {
  const [column] = now.columns("previous");
  if (!column || now.settings.present.length === 0) {
    return false;
  }
  return before.settings.present === now.settings.present
    ? [{ present: [] }, `The present groups are now those in “${column.title}”.`]
    : [
        { uses: { ...now.settings.uses, [column.letter]: "ignore" } },
        `The column “${column.title}” is no longer used, since your groups are newer.`,
      ];
};

const oneColumnForASingleUse: Consequence = (before, { table, settings }) => {
  for (const use of SINGLE_USES) {
    const columns = table.columns.filter(({ letter }) => settings.uses[letter] === use);
    const old = columns.find(({ letter }) => before.settings.uses[letter] === use);
    if (old && columns.length > 1) {
      return [
        { uses: { ...settings.uses, [old.letter]: "ignore" } },
        `“${old.title}” is no longer used, since only one column can be ${nameOfUse(use)}.`,
      ];
    }
  }
  return false;
};

/** A column that names the groups also says which there are, for as long as it has that use. */
const groupsThatColumnsName: Consequence = (before, now, groups) => {
  const { sizes } = now.settings;
  const chooses = (roster: Roster): boolean => roster.columns(...CHOOSING_USES).length > 0;
  const hasColumn = (roster: Roster): boolean => roster.columns("previous").length > 0;
  const hasPresent = now.present().length > 0;
  let way: Sizes["way"] = sizes.way;
  if (way !== "named" && hasColumn(now) && !hasColumn(before) && !before.hasRounds) {
    way = "present";
  } else if (
    way !== "named" &&
    !hasPresent &&
    chooses(now) &&
    (!chooses(before) || way === "present")
  ) {
    way = "file";
  } else if (!hasPresent && (way === "present" || (way === "file" && !chooses(now)))) {
    way = "count";
  }
  const count = way === "count" && groups.length > 0 ? groups.length : sizes.count;
  return (
    way !== sizes.way && [{ sizes: { ...sizes, way, count } }, `“Make” is now “${WAYS[way]}”.`]
  );
};

/** Groups are known by their names, so a lock must follow a group that gets another. */
const renamedGroups: Consequence = (before, now, groups) => {
  const [old, { sizes, locks, present }] = [before.settings.sizes, now.settings];
  const from = old.way === "named" ? namesOf(old) : groups;
  const isNumbered =
    old.way === "named" && ["size", "count", "range"].includes(sizes.way) && present.length === 0;
  const to =
    sizes.way === "named"
      ? namesOf(sizes)
      : isNumbered
        ? from.map((_, place) => `${place + 1}`)
        : from;
  const isShorter = old.way === sizes.way && to.length < from.length;
  const renamed = (name: string): string =>
    to.includes(name) || isShorter ? name : (to[from.indexOf(name)] ?? name);
  const inNewNames = (groupOfRow: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries(groupOfRow).map(([row, name]) => [row, renamed(name)]));
  const held = [locks.groupOfRow, ...present].flatMap(Object.values);
  return (
    held.some((name) => renamed(name) !== name) && [
      {
        locks: locksOf(inNewNames(locks.groupOfRow), locks.groups.map(renamed)),
        present: present.map(inNewNames),
      },
      "Those who are locked or kept in a group follow it to its new name.",
    ]
  );
};

const locksInGroupsThatEnded: Consequence = (_, { settings: { sizes, locks } }) => {
  const ended = (name: string): boolean => sizes.way === "named" && !namesOf(sizes).includes(name);
  const names = [...new Set(Object.values(locks.groupOfRow))].filter(ended);
  const others = Object.entries(locks.groupOfRow).filter(([, name]) => !ended(name));
  return (
    names.length > 0 && [
      { locks: locksOf(Object.fromEntries(others), locks.groups) },
      `The locks in ${names.map(groupTitle).join(", ")} are gone with the group.`,
    ]
  );
};

const choicesOfAGroupThatEnded: Consequence = (before, now) => {
  const [old, sizes] = [before.settings.sizes, now.settings.sizes];
  const gone =
    old.way === "named" &&
    sizes.way === "named" &&
    namesOf(old).find((name) => !namesOf(sizes).includes(name));
  return (
    !!gone &&
    now.columns(...CHOOSING_USES).length > 0 && [
      {},
      `Choices go by a group's name, so any of “${gone}” now count only for groups such as “${gone} 1” and “${gone} 2”.`,
    ]
  );
};

const newPeopleFirst: Consequence = (before, now) =>
  now.hasRounds &&
  !before.hasRounds &&
  now.settings.order[0] !== "repeats" && [
    { order: placedFirst(now.settings.order, "repeats") },
    `“${GOALS.repeats.title}” is now the first goal, as it is what rounds are for.`,
  ];

const locksRestInRounds: Consequence = (before, now) =>
  now.hasRounds &&
  !before.hasRounds &&
  hasLocks(now.settings.locks) && [
    {},
    "Locks do not hold in rounds. They are kept for when there is one again.",
  ];

const usualLevel =
  (id: GoalId): Consequence =>
  (before, now) =>
    [before, now].every((roster) => roster.goals().includes(id)) &&
    before.settings.enough === now.settings.enough &&
    before.levelOf(id) !== now.levelOf(id) && [
      {},
      now.levelOf(id) === undefined
        ? `“${GOALS[id].title}” now asks for the best, since no goal follows it.`
        : `“${GOALS[id].title}” now settles for ${GOALS[id].usual?.[1]}, to leave room for the goals after it.`,
    ];

const mirroredWeights: Consequence = (before, now) =>
  now.mirrorsWeights &&
  !before.mirrorsWeights && [
    {},
    `“${GOALS.mirror.title}” now shares out the weights in place of the members, as part of “${GOALS.weights.title}”.`,
  ];

const movesHoldAllElse: Consequence = (before, now) =>
  before.table === now.table &&
  [before, now].every((roster) => roster.goals()[0] === "moves") &&
  (before.goals().length < now.goals().length || before.settings.seed !== now.settings.seed) && [
    {},
    `“${GOALS.moves.title}” comes first, so no one moves for a later goal.`,
  ];

const IN_ORDER = [
  presentGroupsThatNoLongerFit,
  newPeopleInPlaceOfPresentGroups,
  oneSourceOfPresentGroups,
  oneColumnForASingleUse,
  groupsThatColumnsName,
  renamedGroups,
  locksInGroupsThatEnded,
  choicesOfAGroupThatEnded,
  newPeopleFirst,
  locksRestInRounds,
  usualLevel("balance"),
  usualLevel("weights"),
  mirroredWeights,
  movesHoldAllElse,
];

export function withConsequences(
  before: Roster,
  asked: Roster,
  groups: string[],
): { settings: Settings; said: string[] } {
  let now = asked;
  const said: string[] = [];
  for (const consequence of IN_ORDER) {
    const found = consequence(before, now, groups);
    if (found) {
      now = new Roster(now.table, { ...now.settings, ...found[0] });
      said.push(found[1]);
    }
  }
  return { settings: now.settings, said };
}
