package org.divpart.bridge;

import java.util.List;
import java.util.function.UnaryOperator;
import org.divpart.Note;
import org.divpart.RequestException;
import org.divpart.report.JsonFields;
import org.divpart.request.Command;
import org.divpart.request.FrontEnd;
import org.divpart.request.Result;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.Json;

/** The operations on a request by name, with the figures that C and Python want of each. */
final class ByName {
  private ByName() {}

  /** A result in C is plain memory, so it has all of its texts at once. */
  static Figures forC(Command command, Inputs inputs) {
    Result result = inputs.reading(command, FrontEnd.LIBRARY).solve();
    UnaryOperator<Figures> withMembers =
        round -> round.and(List.of(Figure.rows("members", result.members(round))));
    Figures figures =
        command == Command.SCHEDULE
            ? result
                .figures()
                .with(Figure.rows("rounds", result.rounds().stream().map(withMembers).toList()))
            : command == Command.PLAN ? result.figures() : withMembers.apply(result.figures());
    return figures
        .and(texts(result, command).list())
        .and(
            List.of(
                Figure.texts("notes", result.notes().stream().map(Note::text).toList()),
                details(result.notes())));
  }

  /** A refusal is a reply too, so that Python gets its note. */
  static Figures forPython(Command command, Inputs inputs) {
    try {
      Result result = inputs.reading(command, FrontEnd.PYTHON).solve();
      return result
          .figures()
          .and(Memo.of(result.unworded()))
          .and(
              List.of(
                  details(result.notes()),
                  Figure.text("id", result.idColumn().orElse(null)),
                  Figure.texts("named", result.groups().names())));
    } catch (RequestException refused) {
      return Figures.of(
          Figure.whole("refused", Failure.status(refused)), details(List.of(refused.note())));
    }
  }

  /** The texts of an answer that Python has. */
  static Figures told(Command command, Inputs inputs, Declaration memo, int[] groups) {
    return texts(inputs.reading(command, FrontEnd.PYTHON).recall(Memo.read(memo, groups)), command);
  }

  private static Figures texts(Result result, Command command) {
    return Figures.of(
        Figure.text("summary", result.summary()),
        Figure.text("json", Json.of(result.json())),
        Figure.text("report", command == Command.PLAN ? null : result.html()));
  }

  private static Figure details(List<Note> notes) {
    return Figure.rows("note_details", notes.stream().map(JsonFields::figuresOf).toList());
  }
}
