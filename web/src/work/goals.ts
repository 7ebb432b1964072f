/** The goals as the page calls them. Saved work holds these ids, so none may change. */
import type { Use } from "./uses.ts";

/** In the core's default order. */
export const GOAL_IDS = [
  "moves",
  "choices",
  "meeting",
  "friends",
  "weights",
  "mix",
  "mirror",
  "balance",
  "repeats",
  "match",
  "wishes",
] as const;

export type GoalId = (typeof GOAL_IDS)[number];

interface Goal {
  title: string;
  /** The uses of a column that ask for it. */
  uses: Use[];
  /** What the core may call it. */
  names: string[];
  /** Whether a larger figure is better. */
  rises?: true;
  /** The levels to choose from or, for a count, what is counted. */
  enough: [level: number, words: string][] | string;
  /** Its level if another goal follows, for which its best would leave no room, and that in words. */
  usual?: [level: number, words: string];
}

export const GOALS: Record<GoalId, Goal> = {
  moves: { title: "Move few", uses: ["previous"], names: ["moves"], enough: "Moves allowed" },
  choices: {
    title: "Give choices",
    uses: ["choice", "ranks"],
    names: ["choices"],
    enough: [
      [2, "A 1st or 2nd choice"],
      [3, "Any of the first three"],
    ],
  },
  meeting: {
    title: "A time to meet",
    uses: ["times", "busy"],
    names: ["meeting"],
    enough: "Times needed",
  },
  friends: {
    title: "A friend for everyone",
    uses: ["friends"],
    names: ["friends"],
    enough: "Allowed without one",
  },
  weights: {
    title: "Equal totals",
    uses: ["weights"],
    names: ["weights"],
    enough: [
      [0.01, "Within 1% of the share"],
      [0.05, "Within 5% of the share"],
      [0.1, "Within 10% of the share"],
    ],
    usual: [0.01, "totals within 1%"],
  },
  mix: {
    title: "Mix",
    uses: ["mix"],
    names: ["diversity"],
    rises: true,
    enough: [
      [0.9, "90% as mixed as the whole"],
      [0.75, "75% as mixed as the whole"],
      [0.5, "Half as mixed as the whole"],
    ],
  },
  mirror: {
    title: "Mirror",
    uses: ["mirror", "tags"],
    names: ["proportions", "tags"],
    enough: [
      [2, "Within 2 members of the share"],
      [3, "Within 3 members of the share"],
    ],
  },
  balance: {
    title: "Balance",
    uses: ["balance"],
    names: ["balance"],
    // In standard deviations. Cohen calls 0.2 a small difference, and 0.5 a medium one.
    enough: [
      [0.1, "Very close averages"],
      [0.2, "Close averages"],
      [0.5, "Roughly alike averages"],
    ],
    usual: [0.2, "close averages"],
  },
  repeats: {
    title: "Meet new people",
    uses: ["avoid"],
    names: ["repeats"],
    enough: "Repeats allowed",
  },
  match: {
    title: "Like with like",
    uses: ["match", "matchCodes"],
    names: ["homogeneous"],
    enough: [
      [0.1, "A tenth of the variation left"],
      [0.25, "A quarter of the variation left"],
      [0.5, "Half of the variation left"],
    ],
  },
  wishes: {
    title: "Meet wishes",
    uses: ["ratherWith", "ratherNotWith"],
    names: ["wishes"],
    rises: true,
    enough: "Wishes to meet",
  },
};

/** As the level of a goal that has a usual one, it asks for the best. */
export const ONLY_THE_BEST = 0;

export function goalNamed(name: string): GoalId | undefined {
  return GOAL_IDS.find((id) => GOALS[id].names.includes(name));
}

/** The order with one goal taken out, and put just before another. */
export function placedBefore(order: GoalId[], moved: GoalId, before: GoalId): GoalId[] {
  return order.filter((id) => id !== moved).flatMap((id) => (id === before ? [moved, id] : [id]));
}

export function placedFirst(order: GoalId[], moved: GoalId): GoalId[] {
  return [moved, ...order.filter((id) => id !== moved)];
}

/** Older saved work lacks two goals, which get their default places. */
export function withEveryGoal(order: GoalId[]): GoalId[] {
  return order.includes("weights")
    ? order
    : placedBefore(placedBefore(order, "weights", "mix"), "match", "wishes");
}
