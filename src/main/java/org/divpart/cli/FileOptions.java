package org.divpart.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    if (file == null && console.in() == System.in && Console.isTerminal(0)) {
      throw new IllegalArgumentException("there is no input; give a file" + otherwise);
    }
    return Input.of(file == null ? Path.of("-") : file, console.in());
  }

  /** The roster in an input, found with the help of the names of the columns that are wanted. */
  Table table(Input input, List<String> wanted, Console console) throws IOException {
    Table table =
        Table.of(
            input.sheet(readOptions(), wanted, console::note),
            readOptions(),
            wanted,
            console::note);
    boolean isBareList = headerRow == null && wanted.isEmpty() && table.isListWithoutHeading();
    if (isBareList && !noHeader) {
      console.note(
          "Row "
              + table.header().number()
              + " was taken as a member; if it is a heading, give --header-row "
              + table.header().number()
              + ".");
    }
    return noHeader || isBareList ? table.withoutHeader() : table;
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
        headerRow != null ? headerRow : noHeader ? 1 : 0,
        RowNumbers.of(rows),
        rows.size() == skipRows.size());
  }
}
