package org.divpart.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.table.columns.CountsFile;
import org.divpart.table.columns.CountsFile.Population;
import org.divpart.table.columns.Input;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Counts per type, from the command line or from a table. */
final class CountOptions {
  @Option(
      names = "--counts",
      paramLabel = "N,N,...",
      description = "The members of each type, in place of a file.")
  private @Nullable String counts;

  @Option(
      names = "--type-column",
      paramLabel = "COLUMN",
      description = "The file's column of types, if that is not plain.")
  private @Nullable String typeColumn;

  @Option(
      names = "--count-column",
      paramLabel = "COLUMN",
      description = "The file's column of counts, if that is not plain.")
  private @Nullable String countColumn;

  @Option(
      names = "--matrix",
      description = "Each row is a site, and each column of numbers a type, if that is not plain.")
  private boolean matrix;

  @Mixin private final FileOptions files = new FileOptions();

  FileOptions files() {
    return files;
  }

  /** The values of --counts; none if a file is to be read. */
  List<String> listed() {
    if (counts != null && files.file() != null) {
      throw new IllegalArgumentException(
          "give either --counts or the file " + files.file() + ", not both");
    }
    return counts == null ? List.of() : Arrays.asList(counts.split(",", -1));
  }

  CountsFile readFile(Console console) throws IOException {
    if (matrix && countColumn != null) {
      throw new IllegalArgumentException("give either --matrix or --count-column, not both");
    }
    try (Input input = files.open(console, ", or --counts")) {
      return new CountsFile(
          input,
          files.readOptions(),
          new CountsFile.Columns(typeColumn, countColumn, matrix),
          console::note);
    }
  }

  Population read(Console console) throws IOException {
    List<String> listed = listed();
    if (listed.isEmpty()) {
      return readFile(console).population();
    }
    try {
      long[] values = listed.stream().mapToLong(new Converters.Whole()::convert).toArray();
      return new Population(
          IntStream.rangeClosed(1, values.length).mapToObj(type -> "type " + type).toList(),
          values);
    } catch (TypeConversionException notWhole) {
      throw new IllegalArgumentException("in --counts, " + notWhole.getMessage(), notWhole);
    }
  }
}
