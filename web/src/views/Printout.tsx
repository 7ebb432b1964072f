import type { JSX } from "preact";
import { membersByGroup } from "../work/locks.ts";
import { Marks } from "../work/marks.ts";
import { byName, counted, groupTitle } from "../work/words.ts";
import { isCounted, isOlder, rosterOf, type Work } from "../work/work.ts";
import { meetingTimes } from "./GroupCard.tsx";

/** Every group, for a classroom's wall: only the names, and when all can meet. */
export function Printout({ work }: { work: Work }): JSX.Element | null {
  const roster = rosterOf(work);
  if (!roster || !work.shown) {
    return null;
  }
  const { groups, rounds } = work.shown.answer;
  // A wall is no place to say whom a rule is about.
  const broken = rounds.map((round) => new Marks(roster, round, groups).broken.length);
  return (
    <>
      {rounds.map((round, place) => (
        <section key={place}>
          <h2>{rounds.length > 1 ? `Round ${place + 1}` : "Groups"}</h2>
          {isOlder(work) && (
            <p class="signpost">
              These are older groups, from before the last change of the settings.
            </p>
          )}
          {broken[place] ? (
            <p class="signpost">These groups break {counted(broken[place], "rule")}.</p>
          ) : null}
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
                {isCounted(work) && round.times[group]?.length ? (
                  <p class="quiet">All free: {meetingTimes(round.times[group])}</p>
                ) : null}
              </article>
            ))}
          </div>
          {round.groupOf.includes(-1) && (
            <p>
              In no group:{" "}
              {roster.names
                .filter((_, member) => round.groupOf[member] === -1)
                .sort(byName)
                .join(", ")}
            </p>
          )}
        </section>
      ))}
    </>
  );
}
