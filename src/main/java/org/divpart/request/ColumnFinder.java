package org.divpart.request;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.divpart.support.Labels;
import org.divpart.support.Refusal;
import org.jspecify.annotations.Nullable;

/** Turns each name of a column in a request into its place, and asks the source for it. */
record ColumnFinder(Request asked, Source source) {
  void findAll() {
    if (!asked.has(Option.BY) && !asked.has(Option.BY_DEFAULT)) {
      asked
          .all(Option.BINS)
          .forEach(bins -> asked.add(new Entry(Option.BY, List.of(bins.first()), bins.at())));
    }
    for (Option option : asked.options()) {
      if (option.kind.beginsWithAColumn()) {
        for (Entry entry : asked.remove(option)) {
          for (int column : columnsOf(entry)) {
            asked.add(entry.at(column));
            source.want(entry.at(column));
          }
        }
      }
    }
    asked.all(Option.TAXONOMY).forEach(taxonomy -> ranksOf(taxonomy).forEach(source::want));
    Set<Integer> alike = new HashSet<>();
    for (Entry entry : asked.all()) {
      Kind kind = entry.option().kind;
      if ((kind == Kind.BINS || kind == Kind.ALIKE)
          && (entryAt(Option.BY, entry.at()) == null
                  && entryAt(Option.BY_DEFAULT, entry.at()) == null
              || kind == Kind.ALIKE && !alike.add(entry.at()))) {
        String once = kind == Kind.ALIKE ? ", and have only one similarity" : "";
        throw Refusal.of(
            "%s is for %q, which must be one of the columns in --by%s",
            entry.origin(), source.title(entry.at()), once);
      }
    }
  }

  /** The option's last entry for a column. */
  @Nullable Entry entryAt(Option option, int column) {
    Entry last = null;
    for (Entry entry : asked.all(option)) {
      last = entry.at() == column ? entry : last;
    }
    return last;
  }

  /** An entry for each of a taxonomy's columns of ranks. */
  List<Entry> ranksOf(Entry taxonomy) {
    return taxonomy.values().stream()
        .skip(1)
        .flatMap(ranks -> source.find(ranks, taxonomy.origin(), true).stream())
        .map(taxonomy::at)
        .toList();
  }

  private List<Integer> columnsOf(Entry entry) {
    Kind kind = entry.option().kind;
    if (entry.at() >= 0) {
      return List.of(entry.at());
    }
    if (kind == Kind.ALIKE && entry.first().isEmpty()) {
      if (asked.all(Option.BY).size() != 1) {
        throw Refusal.of(
            "%s must say which column of --by it is for, as in major=%s",
            entry.origin(), entry.values().get(1));
      }
      return List.of(asked.all(Option.BY).get(0).at());
    }
    List<Integer> grid =
        kind == Kind.GRID && !source.has(entry.first()) ? gridOf(entry) : List.of();
    return grid.isEmpty() ? source.find(entry.first(), entry.origin(), kind.isColumns()) : grid;
  }

  /**
   * The columns "Question [Monday]", "Question [Tuesday]" and so on, from words of the question.
   */
  private List<Integer> gridOf(Entry entry) {
    String question = entry.first();
    Map<String, List<Integer>> grids = new LinkedHashMap<>();
    List<String> headings = source.headings();
    for (int column = 0; column < headings.size(); column++) {
      String name = headings.get(column).strip();
      String start =
          name.endsWith("]") && name.contains("[") ? name.substring(0, name.lastIndexOf('[')) : "";
      if (!start.isEmpty() && Labels.words(start).containsAll(Labels.words(question))) {
        grids.computeIfAbsent(start.strip(), none -> new ArrayList<>()).add(column);
      }
    }
    grids.keySet().stream()
        .filter(start -> Labels.key(start).equals(Labels.key(question)))
        .findFirst()
        .ifPresent(exact -> grids.keySet().retainAll(Set.of(exact)));
    if (grids.size() > 1) {
      throw Refusal.of(
          "%s names %q, which fits %s; give more words",
          entry.origin(), question, Labels.listed(List.copyOf(grids.keySet()), grids.size()));
    }
    return grids.values().stream().findFirst().orElse(List.of());
  }
}
