package org.divpart.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divpart.request.Entry;
import org.divpart.request.FrontEnd;
import org.divpart.request.Option;
import org.divpart.request.Request;
import org.divpart.support.Labels;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;
import org.divpart.table.Gradebook;
import org.divpart.table.HeaderSigns;
import org.divpart.table.ReadOptions;
import org.divpart.table.RowNumbers;
import org.divpart.table.Table;
import org.divpart.table.columns.Input;
import org.divpart.table.columns.RosterFile;
import org.jspecify.annotations.Nullable;

/** The input file, and what a request says about it where a guess would be wrong. */
record FileOptions(Request request, Console console) {
  private static final Map<String, String> DELIMITERS =
      Map.of("tab", "\t", "\\t", "\t", "comma", ",", "semicolon", ";");
  private static final Map<String, Character> DECIMAL_MARKS =
      Map.of("point", '.', "dot", '.', ".", '.', "comma", ',', ",", ',');
  private static final Map<String, Boolean> DAY_FIRST = Map.of("dmy", true, "mdy", false);

  @Nullable Path path(Option option) {
    return request.one(option).map(entry -> Path.of(entry.first())).orElse(null);
  }

  Stream<Path> similarities() {
    return request.all(Option.SIMILARITY).stream().map(entry -> Path.of(entry.values().get(1)));
  }

  Input open(String otherwise) throws IOException {
    Path file = path(Option.FILE);
    if (file == null && console.in() == System.in && Terminals.isTerminal(0)) {
      throw Refusal.of("there is no input; give a file%s", otherwise);
    }
    return Input.of(file == null ? Path.of("-") : file, console.in());
  }

  /** The columns that the goals name. */
  List<String> ofGoals() {
    List<Option.Section> sections = List.of(Option.Section.FIRST, Option.Section.GOALS);
    return request.options().stream()
        .filter(option -> option.kind.beginsWithAColumn() && sections.contains(option.section))
        .flatMap(option -> request.texts(option).stream())
        .toList();
  }

  /** The roster in an input, found with the help of the names of the columns that are wanted. */
  RosterFile roster(Input input) throws IOException {
    List<String> wanted = new ArrayList<>(ofGoals());
    ofGoals().forEach(names -> wanted.addAll(Arrays.asList(names.split(",", -1))));
    wanted.addAll(request.texts(Option.ID));
    wanted.removeIf(String::isBlank);
    ReadOptions options = readOptions();
    Table table =
        Table.of(input.sheet(options, wanted, console::note), options, wanted, console::note);
    HeaderSigns.Verdict verdict =
        options.headerRow() == 0 ? table.judgeHeader(wanted.isEmpty()) : HeaderSigns.Verdict.HEADER;
    // The page asks, and until then would rather show a heading as a member than lose one.
    boolean isMember =
        verdict == HeaderSigns.Verdict.MEMBER
            || verdict == HeaderSigns.Verdict.LIKE_A_NAME
                && console.notes.frontEnd == FrontEnd.PAGE;
    long top = table.header().number();
    if (isMember) {
      console.notes.add(
          "Row %s was taken as a member; if it is a heading, set --header-row to %s.", top, top);
    } else if (verdict != HeaderSigns.Verdict.HEADER && wanted.stream().noneMatch(table::has)) {
      console.notes.add(
          "Row %s was taken as the header, but could be one of the rest; if it is a member, use --no-header.",
          top);
    }
    RosterFile roster =
        new RosterFile(
            request.has(Option.NO_HEADER) || isMember ? table.withoutHeader() : table,
            options,
            console::note,
            rows -> console.progress(() -> "Reading: " + Prose.counted(rows, "row")));
    roster.countTags(request.has(Option.COUNT_TAGS));
    if (table.header().width() == 1 && wanted.isEmpty()) {
      roster.callBy(0);
    }
    new Gradebook(table.header()).names().ifPresent(roster::callBy);
    return roster;
  }

  ReadOptions readOptions() {
    long headerRow =
        request.whole(Option.HEADER_ROW, request.has(Option.NO_HEADER) ? ReadOptions.FIRST_ROW : 0);
    if (request.has(Option.HEADER_ROW) && headerRow < 1) {
      throw Refusal.of("--header-row is %s; rows count from 1", headerRow);
    }
    List<String> skipped = request.texts(Option.SKIP_ROWS);
    List<String> rows =
        skipped.stream().filter(item -> !item.strip().equalsIgnoreCase("none")).toList();
    return new ReadOptions(
        request.text(Option.ENCODING),
        request.one(Option.DELIMITER).map(FileOptions::delimiter).orElse(null),
        request.text(Option.SHEET),
        among(Option.DECIMAL, DECIMAL_MARKS, "point or comma"),
        request.has(Option.EXACT_LABELS),
        among(Option.DATES, DAY_FIRST, "dmy or mdy"),
        request.one(Option.TABLE).map(entry -> entry.count(0)).orElse(0),
        request.texts(Option.MISSING).stream().map(Labels::key).collect(Collectors.toSet()),
        request.text(Option.TAG_SEPARATOR),
        headerRow,
        RowNumbers.of(rows),
        rows.size() == skipped.size());
  }

  private <T> @Nullable T among(Option option, Map<String, T> meanings, String allowed) {
    T meaning = request.has(option) ? meanings.get(Labels.key(request.text(option))) : null;
    if (meaning == null && request.has(option)) {
      throw request.all(option).get(0).refusal(0, allowed);
    }
    return meaning;
  }

  private static char delimiter(Entry entry) {
    String delimiter = DELIMITERS.getOrDefault(Labels.key(entry.first()), entry.first());
    if (delimiter.length() != 1 || "\"\r\n#".contains(delimiter)) {
      throw entry.refusal(0, "comma, semicolon, tab or one character other than a quote or #");
    }
    return delimiter.charAt(0);
  }
}
