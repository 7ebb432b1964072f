package org.divpart.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.divpart.support.Prose;
import org.divpart.table.Dialect;
import org.divpart.table.Sheet;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.write.GroupedTable;
import org.divpart.table.write.NewFile;
import org.divpart.table.write.NewTable;
import org.divpart.table.write.OutputFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a roster's table goes, and in what form. */
final class OutputOptions {
  @Option(
      names = {"--output", "-o"},
      paramLabel = "FILE",
      description =
          "Write the table here, as xlsx or xlsm if the name ends so; standard output by default.")
  private @Nullable Path output;

  @Option(
      names = "--verbatim",
      description =
          "In text output, put no apostrophe before a cell such as +/+ that a spreadsheet would run.")
  private boolean verbatim;

  /** Null for standard output. */
  @Nullable Path file() {
    return output == null || output.toString().equals("-") ? null : output;
  }

  /** Refuses a file that cannot be written, or that would replace one of these. */
  OutputFormat check(@Nullable Path... spared) throws IOException {
    Path file = file();
    if (file == null) {
      return OutputFormat.TEXT;
    }
    OutputFormat format = OutputFormat.of(file, "--output");
    SolveOptions.requireOwnFile(file, "--output", spared);
    return format;
  }

  private boolean isTerminal(Console console) {
    return file() == null && console.outIsTerminal();
  }

  /** Text is written as the input was. */
  NewFile textLike(Sheet sheet, OutputFormat format, Console console) {
    Dialect dialect =
        !sheet.isText() && format == OutputFormat.TSV
            ? sheet.dialect().withDelimiter('\t')
            : sheet.dialect();
    return text(
        isTerminal(console) ? dialect.withEncoding(console.outEncoding(), false) : dialect,
        console);
  }

  NewFile text(Dialect dialect, Console console) {
    return new NewFile(dialect, verbatim, console::note);
  }

  /** JSON takes the table's place on standard output. */
  void write(NewTable table, OutputFormat format, NewFile text, boolean printsJson, Console console)
      throws IOException {
    Path file = file();
    if (file != null) {
      table.write(file, format, text);
    } else if (!printsJson) {
      table.print(console.bytes(), text);
    }
  }

  /** Writes the user's own table, from an input that it may replace, with one more column. */
  void writeGroups(
      RosterFile roster,
      String name,
      IntFunction<String> groupOf,
      @Nullable Path input,
      boolean printsJson,
      Console console)
      throws IOException {
    boolean showsRows = isTerminal(console);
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
    Path file = file();
    OutputFormat format = file == null ? OutputFormat.TEXT : OutputFormat.of(file, "--output");
    NewFile text = textLike(sheet, format, console);
    if (file != null) {
      boolean inPlace =
          !sheet.isText()
              && input != null
              && Files.exists(input)
              && Files.exists(file)
              && Files.isSameFile(input, file);
      table.write(file, inPlace ? OutputFormat.WORKBOOK_AS_IT_IS : format, text);
    } else if (!printsJson) {
      table.print(console.bytes(), text);
    }
  }
}
