package org.divpart.request;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.divpart.support.Labels;
import org.divpart.support.Refusal;
import org.jspecify.annotations.Nullable;

/** Turns each name of a column in a request into its place, and asks the source for it. */
record ColumnFinder(Request asked, Source source, Notes notes) {
  /** Google Forms and LimeSurvey write "Question [Item]", and Qualtrics "Question - Item". */
  private static final Pattern OF_A_GRID = Pattern.compile("(?s)(.+)(?:\\[.+]| - [^\\]]+)");

  private static final Pattern LETTERS = Pattern.compile("[A-Z]{1,2}(,[A-Z]{1,2})*");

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
        if (option.kind == Kind.GRID && notes.frontEnd.readsFiles()) {
          tellOfColumnsWithNoHeading(option);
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
      if (entry.option() == Option.CATEGORICAL && entryAt(Option.HOMOGENEOUS, entry.at()) == null) {
        throw Refusal.of(
            "--categorical is for %q, which must be one of the columns in --homogeneous",
            source.title(entry.at()));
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
    boolean mayBeAQuestion =
        kind == Kind.GRID
            && !source.has(entry.first())
            && !LETTERS.matcher(entry.first()).matches();
    List<Integer> grid = mayBeAQuestion ? gridOf(entry) : List.of();
    return grid.isEmpty() ? source.find(entry.first(), entry.origin(), kind.isColumns()) : grid;
  }

  /** SurveyMonkey writes a grid's question once, and its items in the row beneath. */
  private void tellOfColumnsWithNoHeading(Option option) {
    List<Entry> entries = asked.all(option);
    int next = entries.get(0).at() + 1;
    List<String> headings = source.headings();
    if (entries.size() == 1
        && next < headings.size()
        && headings.get(next).isEmpty()
        && !headings.get(next - 1).isEmpty()) {
      notes.add(
          "The column after %q has no heading. If it belongs to that question, set --header-row to the row that names its items.",
          source.title(next - 1));
    }
  }

  /** What each of a grid's columns is for: its heading, without any question. */
  static List<String> itemsOf(Source source, List<Entry> entries) {
    List<String> titles = entries.stream().map(entry -> source.title(entry.at())).toList();
    String question = titles.get(0).substring(0, titles.get(0).lastIndexOf(" - ") + 1) + "- ";
    boolean isShared =
        titles.size() > 1
            && titles.stream()
                .allMatch(title -> title.startsWith(question) && !title.endsWith("]"));
    return titles.stream()
        .map(title -> isShared ? title.substring(question.length()) : Labels.itemOfAGrid(title))
        .toList();
  }

  /** The columns of a grid, from words of its question. */
  private List<Integer> gridOf(Entry entry) {
    String question = entry.first();
    Map<String, List<Integer>> grids = new LinkedHashMap<>();
    List<String> headings = source.headings();
    for (int column = 0; column < headings.size(); column++) {
      Matcher name = OF_A_GRID.matcher(headings.get(column).strip());
      String start = name.matches() ? name.group(1) : "";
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
