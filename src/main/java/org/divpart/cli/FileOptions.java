package org.divpart.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.divpart.support.Labels;
import org.divpart.table.HeaderSigns;
import org.divpart.table.ReadOptions;
import org.divpart.table.RowNumbers;
import org.divpart.table.Table;
import org.divpart.table.columns.Input;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input file, and what to say about it where a guess would be wrong. */
final class FileOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A CSV, TSV, xlsx or xlsm file; - or nothing for standard input.")
  private @Nullable Path file;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The workbook's sheet, by name or number.")
  private @Nullable String sheet;

  @Option(
      names = "--table",
      paramLabel = "N",
      description = "Which of the sheet's Excel tables, from the top left.")
  private int table;

  @Option(
      names = "--missing",
      paramLabel = "CELLS",
      split = ",",
      description = "Cells that mean no value, as in EX,abs.")
  private List<String> missing = new ArrayList<>();

  @Option(
      names = "--tag-separator",
      paramLabel = "TEXT",
      description = "What separates the tags in a cell, if the guess is wrong.")
  private @Nullable String tagSeparator;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.Encoding.class,
      description = "The text's encoding, if the guess is wrong.")
  private @Nullable Charset encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      converter = Converters.Delimiter.class,
      description = "comma, semicolon, tab or a character, if the guess is wrong.")
  private @Nullable Character delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      converter = Converters.Decimal.class,
      description = "point or comma, where numbers such as 1,234 are ambiguous.")
  private @Nullable Character decimalMark;

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      converter = Converters.DateOrder.class,
      description = "dmy or mdy, where dates such as 01/02/2024 are ambiguous.")
  private @Nullable String dateOrder;

  @Option(
      names = "--header-row",
      paramLabel = "N",
      converter = Converters.Whole.class,
      description = "The row that names the columns, if the guess is wrong.")
  private @Nullable Long headerRow;

  @Option(
      names = "--no-header",
      description = "Row 1 is a member too; name the columns by their letters.")
  private boolean noHeader;

  @Option(
      names = "--skip-rows",
      paramLabel = "ROWS",
      split = ",",
      description =
          "Rows that hold no data, as in 2,10-12,40-. With 'none' in the list, no others are guessed.")
  private List<String> skipRows = new ArrayList<>();

  @Option(
      names = "--exact-labels",
      description = "Keep apart labels that differ only in case, spaces or Unicode form.")
  private boolean exactLabels;

  @Nullable Path file() {
    return file;
  }

  Input open(Console console, String otherwise) throws IOException {
    if (file == null && console.in() == System.in && Terminals.isTerminal(0)) {
      throw new IllegalArgumentException("there is no input; give a file" + otherwise);
    }
    return Input.of(file == null ? Path.of("-") : file, console.in());
  }

  /** The roster in an input, found with the help of the names of the columns that are wanted. */
  Table table(Input input, List<String> wanted, Console console) throws IOException {
    ReadOptions options = readOptions();
    Table table =
        Table.of(input.sheet(options, wanted, console::note), options, wanted, console::note);
    boolean guesses = headerRow == null && !noHeader;
    HeaderSigns.Verdict verdict =
        guesses ? table.judgeHeader(wanted.isEmpty()) : HeaderSigns.Verdict.HEADER;
    boolean isMember = verdict == HeaderSigns.Verdict.MEMBER;
    long top = table.header().number();
    if (isMember) {
      console.note(
          "Row "
              + top
              + " was taken as a member; if it is a heading, give --header-row "
              + top
              + ".");
    } else if (verdict == HeaderSigns.Verdict.DOUBTFUL && wanted.stream().noneMatch(table::has)) {
      console.note(
          "Row "
              + top
              + " was taken as the header, but looks like the rest; if it is a member, give --no-header.");
    }
    return noHeader || isMember ? table.withoutHeader() : table;
  }

  ReadOptions readOptions() {
    if (headerRow != null && headerRow < 1) {
      throw new IllegalArgumentException("--header-row is " + headerRow + "; rows count from 1");
    }
    List<String> rows =
        skipRows.stream().filter(item -> !item.strip().equalsIgnoreCase("none")).toList();
    return new ReadOptions(
        encoding,
        delimiter,
        sheet,
        decimalMark,
        exactLabels,
        dateOrder == null ? null : dateOrder.equalsIgnoreCase("dmy"),
        table,
        missing.stream().map(Labels::key).collect(Collectors.toSet()),
        tagSeparator,
        headerRow != null ? headerRow : noHeader ? ReadOptions.FIRST_ROW : 0,
        RowNumbers.of(rows),
        rows.size() == skipRows.size());
  }
}
