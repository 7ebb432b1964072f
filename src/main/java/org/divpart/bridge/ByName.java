package org.divpart.bridge;

import java.util.List;
import java.util.stream.Stream;
import org.divpart.Note;
import org.divpart.RequestException;
import org.divpart.report.JsonFields;
import org.divpart.request.Command;
import org.divpart.request.FrontEnd;
import org.divpart.request.Option;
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
    List<Figures> rounds =
        result.rounds().stream()
            .map(round -> round.and(Figure.rows("members", result.members(round))))
            .toList();
    Figures figures = result.figures().with(Figure.rows("rounds", rounds));
    return (command == Command.SCHEDULE || command == Command.PLAN ? figures : rounds.get(0))
        .and(texts(result, command).list())
        .and(Figure.texts("notes", result.notes().stream().map(Note::text).toList()))
        .and(details(result.notes()));
  }

  /** A refusal is a reply too, so that Python gets its note. */
  static Figures forPython(Command command, Inputs inputs) {
    try {
      Result result = inputs.reading(command, FrontEnd.PYTHON).solve();
      Figure id = Figure.text("id", result.idColumn().orElse(null)).unprinted();
      Figure named = Figure.texts("named", result.groups().names()).unprinted();
      return result.figures().and(details(result.notes()), id, named);
    } catch (RequestException refused) {
      return Figures.of(
          Figure.whole("refused", Failure.status(refused)), details(List.of(refused.note())));
    }
  }

  /** The texts of an answer that Python has. */
  static Figures told(Command command, Inputs inputs) {
    Figures earlier = HandedBack.row(inputs.handedBack.iterator());
    return texts(inputs.reading(command, FrontEnd.PYTHON).recall(earlier), command);
  }

  /** The kind of each option, by which Python translates its argument. */
  static Figures kinds() {
    return new Figures(
        Stream.of(Option.values())
            .map(each -> Figure.text(each.keyword, each.kind.name()))
            .toList());
  }

  private static Figures texts(Result result, Command command) {
    return Figures.of(
        Figure.text("summary", result.summary()),
        Figure.text("json", Json.of(result.json())),
        Figure.text("report", command == Command.PLAN ? null : result.html()));
  }

  private static Figure details(List<Note> notes) {
    return Figure.rows("note_details", notes.stream().map(JsonFields::figuresOf).toList())
        .unprinted();
  }
}
