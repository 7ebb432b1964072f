package org.divpart.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.Options;
import org.divpart.Similarity;
import org.divpart.table.columns.CountsFile;
import org.divpart.table.columns.CountsFile.Population;
import org.divpart.table.columns.Input;
import org.divpart.table.columns.SimilarityFile;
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

  @Option(
      names = "--similarity",
      paramLabel = "FILE",
      description = "A square table of how alike the types are, from 0 to 1.")
  private @Nullable Path similarity;

  @Option(
      names = "--taxonomy",
      paramLabel = "RANKS",
      description =
          "The same from the file's columns of ranks, narrow to wide, as in genus,family.")
  private @Nullable String taxonomy;

  @Mixin private final FileOptions files = new FileOptions();
  private @Nullable CountsFile file;

  @Nullable Path similarityFile() {
    return similarity;
  }

  /**
   * The options with the similarity, if one was asked for. A file of counts is read before this.
   */
  Options withSimilarity(Options options, Console console) throws IOException {
    if (taxonomy != null && (similarity != null || file == null || file.isMatrix())) {
      throw new IllegalArgumentException(
          "--taxonomy needs a file with a row for each type, and no --similarity");
    }
    if (taxonomy != null) {
      return options.withSimilarity(file.taxonomy(taxonomy));
    }
    if (similarity == null) {
      return options;
    }
    List<String> types = file == null ? List.of() : file.types();
    Similarity read = SimilarityFile.read(similarity, types);
    if (file != null && read.names().isEmpty()) {
      console.note(
          similarity + " names no types, so its rows were taken in the order of the counts.");
    }
    return options.withSimilarity(file == null ? read : read.among(types));
  }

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
      file =
          new CountsFile(
              input,
              files.readOptions(),
              new CountsFile.Columns(typeColumn, countColumn, matrix),
              console::note);
      return file;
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
