/** All that the user has chosen. This is also version 2 of the saved work; see saved.ts. */
import * as v from "valibot";
import { GOAL_IDS, withEveryGoal } from "./goals.ts";
import { USES, type Use } from "./uses.ts";

const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

/** Each is the value of the command line's option of that name, or empty for a guess. */
const READING = v.object({
  sheet: v.string(),
  table: v.string(),
  "header-row": v.string(),
  "no-header": v.boolean(),
  "skip-rows": v.string(),
  missing: v.string(),
  delimiter: v.string(),
  encoding: v.string(),
  decimal: v.string(),
  dates: v.string(),
  "tag-separator": v.string(),
});

/** Every way keeps its own numbers, so that trying another loses none. */
const SIZES = v.object({
  way: v.picklist(["size", "count", "range", "named", "file", "present"]),
  size: whole,
  count: whole,
  least: whole,
  most: whole,
  named: v.array(v.object({ name: v.string(), least: v.nullable(whole), most: v.nullable(whole) })),
  mayClose: v.boolean(),
});

const QUOTA = v.object({
  kind: v.picklist(["at-least", "at-most", "never-alone"]),
  letter: v.string(),
  label: v.string(),
  count: whole,
});

const PAIR = v.object({
  kind: v.picklist(["together", "apart", "rather_with", "rather_not_with"]),
  rows: v.tuple([whole, whole]),
});

const GROUP_OF_ROW = v.record(v.string(), v.string());

const LOCKS = v.object({
  groupOfRow: GROUP_OF_ROW,
  /** Those that no one else may join. */
  groups: v.array(v.string()),
});

export const SETTINGS = v.object({
  reading: READING,
  /** By the column's letter. A column that has none is still to be asked about. */
  uses: v.record(v.string(), v.picklist(Object.keys(USES) as Use[])),
  sizes: SIZES,
  rounds: v.pipe(whole, v.minValue(1)),
  rotate: v.boolean(),
  order: v.pipe(v.array(v.picklist(GOAL_IDS)), v.transform(withEveryGoal)),
  enough: v.record(v.picklist(GOAL_IDS), v.number()),
  quotas: v.array(QUOTA),
  pairs: v.array(PAIR),
  locks: LOCKS,
  /** For each round, the groups that members had before the list was updated. */
  present: v.array(GROUP_OF_ROW),
  /** The user's word on who is called what, and on the rows that are namesakes and no copies. */
  confirmed: v.object({ names: v.boolean(), namesakes: v.array(whole) }),
  seed: whole,
});

export type Settings = v.InferOutput<typeof SETTINGS>;
export type Reading = Settings["reading"];
export type Sizes = Settings["sizes"];
export type Quota = Settings["quotas"][number];
export type Pair = Settings["pairs"][number];
export type Locks = Settings["locks"];

export const NO_LOCKS: Locks = { groupOfRow: {}, groups: [] };

export const FRESH: Settings = {
  reading: {
    sheet: "",
    table: "",
    "header-row": "",
    "no-header": false,
    "skip-rows": "",
    missing: "",
    delimiter: "",
    encoding: "",
    decimal: "",
    dates: "",
    "tag-separator": "",
  },
  uses: {},
  sizes: { way: "size", size: 4, count: 2, least: 4, most: 5, named: [], mayClose: false },
  rounds: 1,
  rotate: false,
  order: [...GOAL_IDS],
  enough: {},
  quotas: [],
  pairs: [],
  locks: NO_LOCKS,
  present: [],
  confirmed: { names: false, namesakes: [] },
  seed: 0,
};
