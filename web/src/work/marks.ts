/** Puts each broken rule and each unmet wish at the members and the groups that it concerns. */
import type { Round } from "../core/protocol.ts";
import { membersByGroup } from "./locks.ts";
import type { Roster } from "./roster.ts";
import { limitBroken } from "./sizes.ts";
import { counted, groupTitle, withNames } from "./words.ts";

export interface Mark {
  isBroken: boolean;
  text: string;
}

export class Marks {
  readonly atMember = new Map<number, Mark[]>();
  readonly atGroup = new Map<number, Mark[]>();
  readonly broken: string[] = [];

  constructor(roster: Roster, round: Round, groups: string[]) {
    for (const { text, members, groups: names } of round.broken) {
      const places = members.length === 0 ? names.map((name) => groups.indexOf(name)) : [];
      this.#break(withNames(text, roster), members, places);
    }
    membersByGroup(round.groupOf, groups.length).forEach(({ length }, group) => {
      const name = groups[group] ?? "";
      const limit = limitBroken(roster.settings.sizes, name, length);
      if (limit) {
        this.#break(
          `${groupTitle(name)} has ${counted(length, "member")}, but must have ${limit}`,
          [],
          [group],
        );
      }
    });
    for (const { member, text } of round.remarks) {
      add(this.atMember, [member], { isBroken: false, text: withNames(text, roster) });
    }
  }

  #break(text: string, members: number[], groups: number[]): void {
    this.broken.push(text);
    add(this.atMember, members, { isBroken: true, text });
    add(this.atGroup, groups, { isBroken: true, text });
  }
}

function add(marks: Map<number, Mark[]>, places: number[], mark: Mark): void {
  for (const place of new Set(places)) {
    marks.set(place, [...(marks.get(place) ?? []), mark]);
  }
}
