import type { JSX } from "preact";
import { membersByGroup } from "../work/locks.ts";
import { Roster } from "../work/roster.ts";
import { groupTitle } from "../work/words.ts";
import type { Work } from "../work/work.ts";
import { meetingTimes } from "./GroupCard.tsx";

/** Every group, for a classroom's wall: only the names, and when all can meet. */
export function Printout({ work: { table, settings, shown } }: { work: Work }): JSX.Element | null {
  if (!table || !shown) {
    return null;
  }
  const roster = new Roster(table, settings);
  const { groups, rounds } = shown.answer;
  const byName = new Intl.Collator(undefined, { numeric: true }).compare;
  return (
    <>
      {rounds.map((round, place) => (
        <section key={place}>
          <h2>{rounds.length > 1 ? `Round ${place + 1}` : "Groups"}</h2>
          <div class="cards">
            {membersByGroup(round.groupOf, groups.length).map((members, group) => (
              <article key={group} class="card" hidden={members.length === 0}>
                <h3>{groupTitle(groups[group] ?? "")}</h3>
                {/* The file's own order could betray a grade that it is sorted by. */}
                {members
                  .map((member) => roster.nameOf(member))
                  .sort(byName)
                  .map((name, each) => (
                    <div key={each}>{name}</div>
                  ))}
                {round.times[group]?.length ? (
                  <p class="quiet">All free: {meetingTimes(round.times[group])}</p>
                ) : null}
              </article>
            ))}
          </div>
        </section>
      ))}
    </>
  );
}
