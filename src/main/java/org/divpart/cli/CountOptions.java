package org.divpart.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.Options;
import org.divpart.Similarity;
import org.divpart.request.Entry;
import org.divpart.request.Option;
import org.divpart.request.Request;
import org.divpart.support.Refusal;
import org.divpart.table.columns.CountsFile;
import org.divpart.table.columns.CountsFile.Population;
import org.divpart.table.columns.Input;
import org.divpart.table.columns.SimilarityFile;
import org.jspecify.annotations.Nullable;

/** Counts per type, from the command line or from a table. */
final class CountOptions {
  private final Request request;
  private final FileOptions files;
  private final @Nullable String counts;
  private final @Nullable String taxonomy;
  final @Nullable Path similarity;
  private @Nullable CountsFile file;

  CountOptions(Request request, Console console) {
    this.request = request;
    files = new FileOptions(request, console);
    counts = request.text(Option.COUNTS);
    taxonomy = request.one(Option.TAXONOMY).map(entry -> entry.values().get(1)).orElse(null);
    similarity = files.similarities().findFirst().orElse(null);
    if (request.all(Option.TAXONOMY).size() > 1 || request.all(Option.SIMILARITY).size() > 1) {
      throw Refusal.of("counts have one similarity, so give it only once");
    }
  }

  /**
   * The options with the similarity, if one was asked for. A file of counts is read before this.
   */
  Options withSimilarity(Options options, Console console) {
    if (taxonomy != null && (similarity != null || file == null || file.isMatrix())) {
      throw Refusal.of("--taxonomy needs a file with a row for each type, and no --similarity");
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

  /** The values of --counts; none if a file is to be read. */
  Entry listed() {
    if (counts != null && files.path(Option.FILE) != null) {
      throw Refusal.of("give either --counts or the file %s, not both", files.path(Option.FILE));
    }
    return new Entry(
        Option.COUNTS, counts == null ? List.of() : List.of(counts.split(",", -1)), -1);
  }

  CountsFile readFile(Console console) throws IOException {
    boolean matrix = request.has(Option.MATRIX);
    String countColumn = request.text(Option.COUNT_COLUMN);
    if (matrix && countColumn != null) {
      throw Refusal.of("give either --matrix or --count-column, not both");
    }
    try (Input input = files.open(", or --counts")) {
      file =
          new CountsFile(
              input,
              files.readOptions(),
              new CountsFile.Columns(request.text(Option.TYPE_COLUMN), countColumn, matrix),
              console::note);
      return file;
    }
  }

  Population read(Console console) throws IOException {
    Entry listed = listed();
    int types = listed.values().size();
    return types == 0
        ? readFile(console).population()
        : new Population(
            IntStream.rangeClosed(1, types).mapToObj(type -> "type " + type).toList(),
            IntStream.range(0, types).mapToLong(listed::whole).toArray());
  }
}
