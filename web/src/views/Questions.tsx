/** The questions above the groups. */
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Editor } from "../work/editing.ts";
import { possibleCopies } from "../work/matching.ts";
import { type Question, questionsOnColumns, questionsOnMembers } from "../work/questions.ts";
import type { Roster } from "../work/roster.ts";
import { Button, Fold } from "./controls.tsx";

function Asked({ question: { about, text, answers } }: { question: Question }): JSX.Element {
  return (
    <fieldset class="question" aria-label={`${about} ${text}`.trim()}>
      <p>
        {about && <b dir="auto">{about}</b>} {text}
      </p>
      <div class="row">
        {answers.map(({ words, isChosen, choose }, place) => (
          <Button key={place} class="small" pressed={isChosen} onClick={choose}>
            {words}
          </Button>
        ))}
      </div>
    </fieldset>
  );
}

export function Questions({
  editor,
  roster,
}: {
  editor: Editor;
  roster: Roster;
}): JSX.Element | null {
  const copies = useMemo(() => possibleCopies(roster), [roster]);
  const onMembers = questionsOnMembers(editor, roster, copies);
  const onColumns = questionsOnColumns(editor, roster);
  const unanswered = onColumns
    .flatMap(({ letters }) => letters)
    .filter((letter) => !roster.settings.uses[letter]);
  const finish = (): void => {
    const fold = document.querySelector<HTMLDetailsElement>(".questions details");
    fold?.querySelector("summary")?.focus();
    fold?.removeAttribute("open");
    if (unanswered.length > 0) {
      editor.use(unanswered, "ignore");
    }
  };
  return onMembers.length + onColumns.length === 0 ? null : (
    <section class="panel questions" aria-label="Questions">
      {onMembers.map((question) => (
        <Asked key={question.key} question={question} />
      ))}
      {onColumns.length > 0 && (
        <Fold summary={<b>What do the columns mean?</b>} opens={unanswered.length > 0}>
          {onColumns.map((question) => (
            <Asked key={question.key} question={question} />
          ))}
          <div class="question">
            <p class="quiet">
              A column counts only once you choose it. Sections, weights, like with like and more
              are under “What each column is for”.
            </p>
            <Button class="small" onClick={finish}>
              Done
            </Button>
          </div>
        </Fold>
      )}
    </section>
  );
}
