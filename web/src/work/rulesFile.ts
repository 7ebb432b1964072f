/** The pairs and the locks, as the command line's rules file. */
import type { NamedBytes } from "../core/protocol.ts";
import { textFile } from "./bytes.ts";
import type { Roster } from "./roster.ts";

const NAME = "divpart-rules.csv";

function pins(roster: Roster): string[][] {
  return Object.entries(roster.settings.locks.groupOfRow).map(([row, group]) => [
    "pinned",
    `row ${row}`,
    group,
  ]);
}

/** With sections the core takes no list of sizes, so only these rules keep others out of a locked group. */
function closedDoors(roster: Roster): string[][] {
  const { groupOfRow, sizes } = roster.settings.locks;
  if (roster.columns("section").length === 0) {
    return [];
  }
  const rows = roster.table.rows;
  return sizes.flatMap(({ name, size }) => {
    const inside = rows.filter((row) => groupOfRow[row] === name);
    const section = roster.sectionOf(rows.indexOf(inside[0] ?? -1));
    return size === 0 || inside.length < size
      ? []
      : rows
          .filter((row, member) => !(row in groupOfRow) && roster.sectionOf(member) === section)
          .map((row) => ["apart", `row ${inside[0]}`, `row ${row}`]);
  });
}

/** None if there is no such rule. */
export function rulesFile(roster: Roster): NamedBytes[] {
  const rules = [
    ...roster.settings.pairs.map((pair) => [pair.kind, ...pair.rows.map((row) => `row ${row}`)]),
    ...(roster.hasRounds ? [] : [...pins(roster), ...closedDoors(roster)]),
  ];
  const lines = rules.map(
    (cells) => `${cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(",")}\n`,
  );
  return rules.length === 0 ? [] : [textFile(NAME, lines.join(""))];
}
