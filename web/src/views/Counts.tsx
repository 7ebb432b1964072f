/** The paper's own problem: so many of each type, in so many groups. */
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Core } from "../core/client.ts";
import { problemOf } from "../work/words.ts";
import { Button, Complaint, Remove, Text, Tick, Whole } from "./controls.tsx";
import { Progress } from "./Progress.tsx";

interface Type {
  name: string;
  count: number;
}

/** The paper's example. */
const FIRST_TYPES: Type[] = [
  { name: "finch", count: 6 },
  { name: "warbler", count: 14 },
  { name: "sparrow", count: 21 },
];

/** Shows the core's own report, in which every text is escaped, with its style kept to itself. */
function Report({ html }: { html: string }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const report = new DOMParser().parseFromString(html, "text/html");
    const title = document.createElement("h2");
    title.textContent = report.title;
    report.querySelector("h1")?.replaceWith(title);
    const root = host.current?.shadowRoot ?? host.current?.attachShadow({ mode: "open" });
    root?.replaceChildren(...report.querySelectorAll("style"), ...report.body.children);
  }, [html]);
  return <div ref={host} class="panel report" />;
}

export function Counts({ core, isShown }: { core: Core; isShown: boolean }): JSX.Element | null {
  const [types, setTypes] = useState(FIRST_TYPES);
  const [groups, setGroups] = useState(2);
  const [isEven, setEven] = useState(false);
  const [outcome, setOutcome] = useState({ report: "", complaint: "" });
  const [since, setSince] = useState<number | null>(null);
  useEffect(() => {
    let isWanted = isShown;
    let isRunning = false;
    const args = [
      String(groups),
      isEven ? "even" : "free",
      ...types.flatMap(({ name, count }) => [name, String(count)]),
    ];
    const begins = (): boolean => {
      isRunning = isWanted;
      return isWanted;
    };
    setSince(performance.now());
    void core
      .run({ verb: "split", arguments: args.map((word) => [word]) }, begins)
      .then((reply) => {
        isRunning = false;
        if (isWanted) {
          setSince(null);
          setOutcome({
            report: reply.result?.report ?? "",
            complaint: reply.fault ? problemOf(reply.fault, null).text : "",
          });
        }
      });
    return () => {
      isWanted = false;
      if (isRunning) {
        core.stop();
      }
    };
  }, [types, groups, isEven, isShown]);
  const edit = (type: Type, changes: Partial<Type>): void =>
    setTypes(types.map((each) => (each === type ? { ...each, ...changes } : each)));
  return isShown ? (
    <div class="counts">
      <section class="panel" aria-labelledby="counts">
        <h2 id="counts">Split counts</h2>
        <p>
          Say how many there are of each type. The split makes its least diverse group as diverse as
          can be.
        </p>
        {types.map((type, place) => (
          <fieldset key={place} class="row" aria-label={`Type ${place + 1}`}>
            <Text
              label="Type"
              hidesLabel={place > 0}
              value={type.name}
              onChange={(name) => edit(type, { name })}
            />
            <Whole
              label="Count"
              hidesLabel={place > 0}
              least={0}
              most={Number.MAX_SAFE_INTEGER}
              value={type.count}
              onChange={(count) => edit(type, { count })}
            />
            {types.length > 1 && (
              <Remove
                what={type.name}
                onClick={() => setTypes(types.filter((each) => each !== type))}
              />
            )}
          </fieldset>
        ))}
        <p>
          <Button
            onClick={() => setTypes([...types, { name: `type ${types.length + 1}`, count: 10 }])}
          >
            Add a type
          </Button>
        </p>
        <div class="row">
          <Whole label="Groups" value={groups} onChange={setGroups} />
          <Tick label="Of even sizes" value={isEven} onChange={setEven} />
        </div>
        {outcome.complaint && <Complaint text={outcome.complaint} />}
        <p class="quiet">
          This is the problem of “Preserving Diversity when Partitioning”, by Perez-Salazar, Torrico
          and Verdugo. With two types, you also see its lattice path.
        </p>
      </section>
      {outcome.report && <Report html={outcome.report} />}
      {since !== null && <Progress verb="split" since={since} onStop={() => core.stop()} />}
    </div>
  ) : null;
}
