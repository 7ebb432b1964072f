package org.divpart.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.Attribute;
import org.divpart.support.Labels;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;
import org.divpart.support.TagCells;

/**
 * Reads which groups the members chose, from a column for each rank, a whole ranking in one cell,
 * or a column for each group.
 */
final class Choices {
  private static final String USE_RANKS =
      "If each column is a group, and its cells are ranks, use --ranks";
  private static final String ONLY_SEMICOLONS = "Only a semicolon separates choices";

  /** A group's name as it was written, and its rank from 0. */
  private record Choice(String name, int rank) {}

  /**
   * A column, with the choices that each of its labels stands for.
   *
   * @param names those of the groups that it speaks of, with repeats
   */
  private record Column(
      Entry entry, Attribute cells, List<List<Choice>> ofLabel, List<String> names) {}

  private final Reading reading;
  private final Source source;
  private final boolean isGrid;
  private final List<Column> columns = new ArrayList<>();
  private final Set<String> listed = new HashSet<>();

  /** The listed names are those of groups that the request has anyway, and are never cut. */
  Choices(Reading reading, Groups groups, Collection<String> listedNames) {
    this.reading = reading;
    source = reading.source;
    isGrid = reading.asked.has(Option.RANKS);
    if (isGrid && reading.asked.has(Option.CHOICES)) {
      throw Refusal.of("--ranks and --choices are both given; give only one of them");
    }
    List<Entry> entries = reading.asked.all(isGrid ? Option.RANKS : Option.CHOICES);
    if (!entries.isEmpty()) {
      listedNames.forEach(name -> listed.add(Labels.looseKey(name)));
    }
    List<String> items = isGrid ? ColumnFinder.itemsOf(source, entries) : List.of();
    for (int place = 0; place < entries.size(); place++) {
      Entry entry = entries.get(place);
      Attribute cells = source.labels(entry);
      // A grid's column is for one group, or for several that tie.
      List<String> own = isGrid ? cut(items.get(place)) : List.of();
      List<List<Choice>> ofLabel = new ArrayList<>();
      for (String label : cells.categories()) {
        if (groups.isNoGroup(entry, label) || isGrid && Labels.isNoValue(label)) {
          ofLabel.add(List.of());
        } else if (isGrid) {
          ofLabel.add(tied(own, rank(entry, label)));
        } else {
          ofLabel.add(entries.size() == 1 ? inOrder(cut(label)) : tied(cut(label), place));
        }
      }
      List<String> names =
          isGrid ? own : ofLabel.stream().flatMap(List::stream).map(Choice::name).toList();
      columns.add(new Column(entry, cells, ofLabel, names));
    }
  }

  private List<String> cut(String cell) {
    return cell.indexOf(';') < 0 || listed.contains(Labels.looseKey(cell))
        ? List.of(cell)
        : TagCells.tagsIn(cell, ";");
  }

  private static List<Choice> tied(List<String> names, int rank) {
    return names.stream().map(name -> new Choice(name, rank)).toList();
  }

  private static List<Choice> inOrder(List<String> names) {
    return IntStream.range(0, names.size()).mapToObj(at -> new Choice(names.get(at), at)).toList();
  }

  private int rank(Entry entry, String label) {
    int rank = RankCells.rankIn(label);
    if (rank == RankCells.NO_RANK) {
      throw Refusal.of(
          "--ranks needs ranks from 1 to 99, such as 2 or 2nd, but the column %q holds %q. If its cells name groups, use --choices",
          source.title(entry.at()), label);
    }
    return rank;
  }

  /** Whether the groups have an order of their own, which is that of a grid's columns. */
  boolean areInOrder() {
    return isGrid;
  }

  /** Every name that stands for a group, with repeats. */
  Stream<String> names() {
    return columns.stream().flatMap(column -> column.names.stream());
  }

  private Stream<Choice> all() {
    return columns.stream().flatMap(column -> column.ofLabel.stream()).flatMap(List::stream);
  }

  /** Adds the goal. */
  void addTo(GroupNames groups) {
    int most = 1 + all().mapToInt(Choice::rank).max().orElse(0);
    List<List<int[]>> byRank = new ArrayList<>();
    while (byRank.size() < (isGrid ? most : Math.max(most, columns.size()))) {
      byRank.add(new ArrayList<>(List.of(noChoices())));
    }
    for (Column column : columns) {
      List<int[][]> found = column.ofLabel.stream().map(own -> find(column, own, groups)).toList();
      for (int member = 0; member < source.members(); member++) {
        for (int[] groupAndRank : found.get(column.cells.categoryOf(member))) {
          firstFree(byRank.get(groupAndRank[1]), member)[member] = groupAndRank[0];
        }
      }
    }
    byRank.forEach(ties -> reading.goals.tiedChoices(ties.toArray(int[][]::new)));
    tellOfAnotherReading(byRank.size());
  }

  private int[] noChoices() {
    int[] groups = new int[source.members()];
    Arrays.fill(groups, -1);
    return groups;
  }

  /** A rank gets a further column whenever a member has one more tie there than anyone before. */
  private int[] firstFree(List<int[]> ties, int member) {
    for (int[] groups : ties) {
      if (groups[member] < 0) {
        return groups;
      }
    }
    ties.add(noChoices());
    return ties.get(ties.size() - 1);
  }

  /** Pairs of a group and its rank. */
  private int[][] find(Column column, List<Choice> choices, GroupNames groups) {
    List<int[]> found = new ArrayList<>();
    for (Choice choice : choices) {
      for (int group : find(column.entry, choice.name, groups)) {
        found.add(new int[] {group, choice.rank});
      }
    }
    return found.toArray(int[][]::new);
  }

  /** The group of a name, or its teams. To a score, any other name is one past the last group. */
  private int[] find(Entry entry, String name, GroupNames groups) {
    int named = groups.find(name);
    if (named >= 0) {
      return new int[] {named};
    }
    int[] teams = groups.teamsOf(name);
    if (teams.length > 0) {
      List<String> names = IntStream.of(teams).mapToObj(groups::nameOf).toList();
      reading.notes.tell(
          entry, "A choice of %q counts as a choice of any of %s.", name, Labels.listed(names));
      return teams;
    }
    if (reading.asked.has(Option.IGNORE_UNLISTED)) {
      reading.notes.tell(
          entry, "%q is not one of the groups, so the choices of it were passed over.", name);
      return new int[0];
    }
    String fault =
        Prose.fill(
            "the column %q %s %s",
            source.title(entry.at()), isGrid ? "is for" : "holds", groups.unknown(name));
    if (reading.command != Command.SCORE) {
      String advice = mayHoldRanks() ? USE_RANKS : name.contains(",") ? ONLY_SEMICOLONS : "";
      throw new IllegalArgumentException(advice.isEmpty() ? fault : fault + ". " + advice);
    }
    // On the page, that is only a group which was emptied by hand.
    if (reading.notes.frontEnd != FrontEnd.PAGE) {
      reading.notes.tell(entry, "It counts as a choice that cannot be met: %s.", fault);
    }
    return new int[] {groups.count()};
  }

  private void tellOfAnotherReading(int ranks) {
    Entry first = columns.get(0).entry;
    if (isGrid) {
      if (mayHoldRatings()) {
        reading.notes.tell(
            first,
            "In --ranks, 1 is the best, and equal numbers tie. Ratings in which the highest is the best must be turned round first.");
      }
    } else if (mayHoldRanks()) {
      reading.notes.tell(
          first,
          "Cells such as %q were taken as the names of groups. %s.",
          names().findFirst().orElseThrow(),
          USE_RANKS);
    } else if (columns.size() == 1 && ranks > 1 && mayBeTicks()) {
      reading.notes.tell(
          first,
          "Each cell of %q was read as a ranking, though all keep one order, as ticked boxes do. If they are equally good, set --enough to %s for 'choices'.",
          source.title(first.at()),
          ranks);
    } else if (listed.isEmpty() && haveCommasBetweenThem()) {
      reading.notes.tell(
          first,
          "%s, so a cell such as %q is the name of one group.",
          ONLY_SEMICOLONS,
          names().filter(name -> name.contains(",")).findFirst().orElseThrow());
    }
  }

  /** Whether some cell is like "1" or "1 - No thanks", and not the "1st" that shows a rank. */
  private boolean mayHoldRatings() {
    return columns.stream()
        .flatMap(column -> column.cells.categories().stream())
        .anyMatch(label -> Labels.trim(label).matches("(?s)\\d+(\\.0+)?(\\s.*)?"));
  }

  /** Whether the cells of choices could be those of a ranking grid. */
  private boolean mayHoldRanks() {
    int[] ranks = names().mapToInt(RankCells::rankIn).sorted().toArray();
    return !isGrid
        && ranks.length > 0
        && ranks[0] >= 0
        && (columns.size() > 1 && ranks[ranks.length - 1] < columns.size()
            || source.title(columns.get(0).entry.at()).endsWith("]"));
  }

  /** Whether no two cells differ in the order of two names. */
  private boolean mayBeTicks() {
    Set<List<String>> pairs = new HashSet<>();
    for (List<Choice> cell : columns.get(0).ofLabel) {
      for (Choice later : cell) {
        for (Choice earlier : cell.subList(0, later.rank)) {
          pairs.add(List.of(earlier.name, later.name));
          if (pairs.contains(List.of(later.name, earlier.name))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Whether different names share a part between commas, as lists of groups would. */
  private boolean haveCommasBetweenThem() {
    Set<String> parts = new HashSet<>();
    return names()
            .map(source::key)
            .distinct()
            .flatMap(name -> TagCells.tagsIn(name, ",").stream().distinct())
            .anyMatch(part -> !parts.add(part))
        && names().anyMatch(name -> name.contains(","));
  }
}
