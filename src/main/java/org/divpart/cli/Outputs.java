package org.divpart.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.divpart.request.Option;
import org.divpart.request.Request;
import org.divpart.support.Labels;
import org.divpart.support.LazyList;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;
import org.divpart.table.Dialect;
import org.divpart.table.Sheet;
import org.divpart.table.Table;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.write.AtomicFile;
import org.divpart.table.write.CanvasExport;
import org.divpart.table.write.GroupedTable;
import org.divpart.table.write.NewFile;
import org.divpart.table.write.NewTable;
import org.divpart.table.write.OutputFormat;
import org.jspecify.annotations.Nullable;

/** Where a command's table and its report go, and in what form. */
final class Outputs {
  /** Null for standard output. */
  final @Nullable Path file;

  final OutputFormat format;

  private final @Nullable Path report;
  private final @Nullable Path input;
  private final Request request;
  private final Console console;

  Outputs(Request request, Console console) {
    this.request = request;
    this.console = console;
    FileOptions files = new FileOptions(request, console);
    file = "-".equals(request.text(Option.OUTPUT)) ? null : files.path(Option.OUTPUT);
    report = files.path(Option.REPORT);
    input = files.path(Option.FILE);
    format = file == null ? OutputFormat.TEXT : OutputFormat.of(file, "--output");
  }

  /** Refuses what cannot be written. Only the user's own table may replace the input. */
  Outputs checked(boolean writesOwnTable) throws IOException {
    FileOptions files = new FileOptions(request, console);
    List<@Nullable Path> spared = new ArrayList<>(files.similarities().toList());
    Collections.addAll(spared, files.path(Option.RULES), writesOwnTable ? null : input);
    requireOwnFile(file, "--output", spared);
    Collections.addAll(spared, input, file);
    requireOwnFile(report, "--report", spared);
    if (report != null
        && Labels.key(report.toString())
            .matches("(?s).*\\.(pdf|docx?|xlsx?|pptx?|png|jpe?g|svg|csv)")) {
      throw Refusal.of(
          "--report is %s, but the report is a web page; name it .html, and print that to PDF from a browser",
          report);
    }
    if (request.has(Option.EXPORT) && format != OutputFormat.TEXT) {
      throw Refusal.of("Canvas imports only CSV, so --output must end in .csv");
    }
    if (request.has(Option.EXPORT)
        && file != null
        && !Labels.key(file.toString()).endsWith(".csv")) {
      console.note("Canvas takes the file only if its name ends in .csv.");
    }
    return this;
  }

  private static void requireOwnFile(
      @Nullable Path path, String option, List<@Nullable Path> others) throws IOException {
    if (path == null) {
      return;
    }
    AtomicFile.requireWritable(path, option);
    for (Path other : others) {
      if (other != null && resolved(other).equals(resolved(path))) {
        throw Refusal.of(
            "%s is %s, which would replace %s; give it a name of its own", option, path, other);
      }
    }
  }

  private static Path resolved(Path path) throws IOException {
    return Files.isRegularFile(path) ? path.toRealPath() : path.toAbsolutePath().normalize();
  }

  void writeReport(Supplier<String> page) throws IOException {
    if (report != null) {
      byte[] bytes = page.get().getBytes(StandardCharsets.UTF_8);
      AtomicFile.write(report, out -> out.write(bytes));
    }
  }

  /** What --export asks for, if anything. */
  @Nullable CanvasExport canvas(Table table) throws IOException {
    return request.has(Option.EXPORT) ? new CanvasExport(request.text(Option.EXPORT), table) : null;
  }

  /** The names of the columns to add: one for each round, or for the groups and further draws. */
  List<String> newColumns(Table table) {
    if (request.has(Option.ROUNDS)) {
      // A table that has earlier rounds goes on from them.
      return IntStream.iterate(1, round -> round + 1)
          .mapToObj(round -> "round_" + round)
          .filter(name -> !table.has(name))
          .limit(request.whole(Option.ROUNDS, 0))
          .toList();
    }
    String name = request.text(Option.GROUP_COLUMN);
    if (name != null && (name.isBlank() || table.has(name))) {
      throw Refusal.of("--group-column is '%s'; it must be a name that no column has yet", name);
    }
    if (name == null) {
      name = GroupedTable.usualNames().filter(usual -> !table.has(usual)).findFirst().orElseThrow();
      if (table.has("group")) {
        console.note("The table already has a column 'group', so the new one is '" + name + "'.");
      }
    }
    String first = name;
    int draws = request.one(Option.DRAWS).map(entry -> entry.count(0)).orElse(0);
    return new LazyList<>(1 + draws, column -> column == 0 ? first : "draw_" + column);
  }

  private boolean isTerminal() {
    return file == null && console.outIsTerminal();
  }

  /** Text is written as the input was. */
  private NewFile textLike(Sheet sheet) {
    Dialect dialect =
        !sheet.isText() && format == OutputFormat.TSV
            ? sheet.dialect().withDelimiter('\t')
            : sheet.dialect();
    return text(isTerminal() ? dialect.withEncoding(console.outEncoding(), false) : dialect);
  }

  /** Canvas would not know an id that has an apostrophe before it. */
  private NewFile text(Dialect dialect) {
    int ids = request.has(Option.EXPORT) ? 1 : 0;
    return new NewFile(
        dialect, request.has(Option.VERBATIM) ? Integer.MAX_VALUE : ids, console::note);
  }

  /** Writes a table that is all divpart's own. */
  void write(NewTable table) throws IOException {
    write(table, text(Dialect.PLAIN.withDelimiter(format == OutputFormat.TSV ? '\t' : ',')));
  }

  /** JSON takes the table's place on standard output. */
  private void write(NewTable table, NewFile text) throws IOException {
    if (file != null) {
      table.write(file, format, text);
    } else if (!request.has(Option.JSON)) {
      table.print(console.bytes(), text);
    }
  }

  /** Writes each member's group in each new column, for Canvas or beside the members' own cells. */
  void writeGroups(
      RosterFile roster, @Nullable CanvasExport canvas, List<IntFunction<String>> columns)
      throws IOException {
    if (canvas != null) {
      write(canvas.table(columns.get(0)));
    } else if (columns.size() == 1 && !request.has(Option.ROUNDS)) {
      writeOwnTable(roster, newColumns(roster.table()).get(0), columns.get(0));
    } else {
      NewTable table = NewTable.extending(roster, newColumns(roster.table()), columns);
      write(table, textLike(roster.table().sheet()));
    }
  }

  /** Writes the user's own table, from an input that it may replace, with one more column. */
  private void writeOwnTable(RosterFile roster, String name, IntFunction<String> groupOf)
      throws IOException {
    boolean showsRows = isTerminal();
    GroupedTable table =
        new GroupedTable(
            roster,
            name,
            member -> {
              if (member % (1 << 16) == 0 && !showsRows) {
                console.progress(() -> "Writing: " + Prose.counted(member, "row"));
              }
              return groupOf.apply(member);
            });
    Sheet sheet = roster.table().sheet();
    if (file != null) {
      boolean inPlace =
          !sheet.isText()
              && input != null
              && Files.exists(input)
              && Files.exists(file)
              && Files.isSameFile(input, file);
      table.write(file, inPlace ? OutputFormat.WORKBOOK_AS_IT_IS : format, textLike(sheet));
    } else if (!request.has(Option.JSON)) {
      table.print(console.bytes(), textLike(sheet));
    }
  }
}
