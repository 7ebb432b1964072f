package org.divpart.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.divpart.Attribute;
import org.divpart.Similarity;
import org.divpart.table.columns.Ranks;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.columns.SimilarityFile;
import picocli.CommandLine.Option;

/** Which of a roster's categories are alike. */
final class SimilarityOptions {
  @Option(
      names = "--similarity",
      paramLabel = "[COLUMN=]FILE",
      description = "A square table of how alike an attribute's categories are, from 0 to 1.")
  private List<String> matrices = new ArrayList<>();

  @Option(
      names = "--taxonomy",
      paramLabel = "[COLUMN=]RANKS",
      description =
          "The same from columns of ranks, narrow to wide, as in major=department,school.")
  private List<String> taxonomies = new ArrayList<>();

  private final Map<Integer, Path> fileOf = new HashMap<>();
  private final Map<Integer, List<Integer>> ranksOf = new HashMap<>();

  /** Asks for the columns of ranks. */
  void prepare(RosterFile roster, List<Integer> attributes) {
    for (String given : matrices) {
      int end = new File(given).isFile() ? -1 : given.indexOf('=');
      fileOf.put(
          attribute(roster, attributes, given, end, "--similarity"),
          Path.of(given.substring(end + 1)));
    }
    for (String given : taxonomies) {
      int end = given.indexOf('=');
      List<Integer> ranks = roster.table().columns(List.of(given.substring(end + 1)), "--taxonomy");
      ranks.forEach(roster::wantLabels);
      ranksOf.put(attribute(roster, attributes, given, end, "--taxonomy"), ranks);
    }
  }

  private int attribute(
      RosterFile roster, List<Integer> attributes, String given, int end, String option) {
    if (end < 0 && attributes.size() != 1) {
      throw new IllegalArgumentException(
          option + " must say which column of --by it is for, as in major=" + given);
    }
    int column =
        end < 0 ? attributes.get(0) : roster.table().column(given.substring(0, end), option);
    if (!attributes.contains(column) || fileOf.containsKey(column) || ranksOf.containsKey(column)) {
      throw new IllegalArgumentException(
          option
              + " is for '"
              + roster.table().name(column)
              + "', which must be in --by, and have only one similarity");
    }
    return column;
  }

  /** The files that no output may replace. */
  List<Path> files() {
    return List.copyOf(fileOf.values());
  }

  /** An attribute of a roster that has been read, with its similarity if it has one. */
  Attribute attribute(RosterFile roster, int column) throws IOException {
    Attribute attribute = roster.filledAttribute(column);
    List<String> categories = attribute.categories();
    if (fileOf.containsKey(column)) {
      Similarity similarity = SimilarityFile.read(fileOf.get(column), categories);
      if (similarity.names().isEmpty()) {
        throw new IllegalArgumentException(
            fileOf.get(column) + " needs a header that names the categories");
      }
      return attribute.withSimilarity(similarity);
    }
    if (ranksOf.containsKey(column)) {
      List<Attribute> ranks = ranksOf.get(column).stream().map(roster::attribute).toList();
      return attribute.withSimilarity(Ranks.of(categories, attribute::categoryOf, ranks));
    }
    return attribute;
  }
}
