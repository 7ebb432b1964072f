/** Puts each broken rule and each unmet wish at the members and the groups that it concerns. */
import type { Round } from "../core/protocol.ts";
import { membersByGroup } from "./locks.ts";
import type { Roster } from "./roster.ts";
import { counted, groupTitle, withNames } from "./words.ts";

export interface Mark {
  isBroken: boolean;
  text: string;
}

/** A remark that begins with the mark of the member whom it concerns. */
const ABOUT_A_MEMBER = /^\ufdd0m(\d+)\ufdd1\s*(.*)\.$/s;

export class Marks {
  readonly atMember = new Map<number, Mark[]>();
  readonly atGroup = new Map<number, Mark[]>();
  readonly broken: string[] = [];

  constructor(roster: Roster, round: Round, groups: string[], isByHand: boolean) {
    for (const { text, members, groups: names } of round.broken) {
      const places = members.length === 0 ? names.map((name) => groups.indexOf(name)) : [];
      this.#break(withNames(text, roster), members, places);
    }
    if (isByHand) {
      membersByGroup(round.groupOf, groups.length).forEach((members, group) => {
        this.#checkSection(roster, members);
        this.#checkSize(roster, groups[group] ?? "", group, members.length);
      });
    }
    for (const [, member, rest] of round.remarks.map((each) => ABOUT_A_MEMBER.exec(each) ?? [])) {
      if (rest) {
        add(this.atMember, [Number(member)], { isBroken: false, text: withNames(rest, roster) });
      }
    }
  }

  #break(text: string, members: number[], groups: number[]): void {
    this.broken.push(text);
    add(this.atMember, members, { isBroken: true, text });
    add(this.atGroup, groups, { isBroken: true, text });
  }

  #checkSection(roster: Roster, members: number[]): void {
    const counts = new Map<string, number>();
    const sections = members.map((member) => roster.sectionOf(member));
    for (const section of sections) {
      counts.set(section, (counts.get(section) ?? 0) + 1);
    }
    const usual = [...counts].sort((one, other) => other[1] - one[1])[0]?.[0];
    for (const member of members.filter((_, place) => sections[place] !== usual)) {
      this.#break(`${roster.nameOf(member)} is in a group of another section`, [member], []);
    }
  }

  #checkSize(roster: Roster, name: string, group: number, size: number): void {
    const { sizes } = roster.settings;
    const limits =
      sizes.way === "range"
        ? sizes
        : sizes.way === "named"
          ? sizes.named.find((each) => each.name.trim() === name)
          : undefined;
    const isClosed = size === 0 && (sizes.way === "range" || sizes.mayClose);
    if (limits && !isClosed && (size < (limits.least ?? 0) || size > (limits.most ?? size))) {
      const limit =
        size < (limits.least ?? 0) ? `at least ${limits.least}` : `at most ${limits.most}`;
      this.#break(
        `${groupTitle(name)} has ${counted(size, "member")}, but must have ${limit}`,
        [],
        [group],
      );
    }
  }
}

function add(marks: Map<number, Mark[]>, places: number[], mark: Mark): void {
  for (const place of new Set(places)) {
    marks.set(place, [...(marks.get(place) ?? []), mark]);
  }
}
