/** What a column can be used for. Saved work holds these keys, so none may change. */
export const USES = {
  ignore: "Not used",
  name: "Names",
  mirror: "Mirror: a fair share each",
  mix: "Mix: as varied as can be",
  tags: "Spread: several in a cell",
  balance: "Balance: alike in average",
  weights: "Weights: equal totals",
  match: "Match: like with like",
  matchCodes: "Match codes: numbers as labels",
  times: "Free times: share one",
  busy: "Busy times: avoid them",
  friends: "Friends: at least one",
  ratherWith: "Wishes: rather be with",
  ratherNotWith: "Wishes: rather not with",
  neverWith: "Must not be with",
  choice: "Choice of a group",
  ranks: "Rank of a group",
  section: "Section: stay within it",
  together: "Same value: keep together",
  apart: "Same value: keep apart",
  previous: "Present groups: move few",
  avoid: "Earlier groups: avoid",
  absent: "Rounds that they miss",
} as const;

export type Use = keyof typeof USES;

/** The core's option that a use asks for. That of “mirror” depends on the other uses. */
export const OPTION_OF_USE: Partial<Record<Use, string>> = {
  name: "id",
  mix: "by",
  tags: "tags",
  balance: "balance",
  weights: "weights",
  match: "homogeneous",
  matchCodes: "categorical",
  times: "available",
  busy: "busy",
  friends: "friends",
  ratherWith: "rather_with",
  ratherNotWith: "rather_not_with",
  neverWith: "never_with",
  choice: "choices",
  ranks: "ranks",
  section: "within",
  together: "together",
  apart: "apart",
  previous: "previous",
  avoid: "avoid",
  absent: "absent",
};

/** Only one column can have such a use. */
export const SINGLE_USES: Use[] = ["section", "previous", "absent", "weights"];

/** The cells of such a column name other members. */
export const NAMING_USES: Use[] = ["friends", "ratherWith", "ratherNotWith", "neverWith"];

/** Such a column says which groups there are to choose from. */
export const CHOOSING_USES: Use[] = ["choice", "ranks"];

/** A use without its explanation, as in “Mirror”. */
export function nameOfUse(use: Use): string {
  return `“${USES[use].split(":")[0]}”`;
}
