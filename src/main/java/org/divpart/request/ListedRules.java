package org.divpart.request;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.divpart.Attribute;
import org.divpart.support.Labels;
import org.divpart.support.Refusal;

/** What is said of single members: rules that list them by name, pins and absences. */
public final class ListedRules {
  /** What a rule may begin with. */
  public static final List<String> KEYWORDS =
      List.of(
          "together", "apart", "pinned", "locked", "never_alone", "rather_with", "rather_not_with");

  private ListedRules() {}

  /** Adds a rule such as together, Ada, Ben. The origin says where it stands, for messages. */
  public static void add(Request request, List<String> cells, String origin) {
    String keyword = Labels.key(cells.get(0)).replaceAll("[- ]", "_");
    if (!KEYWORDS.contains(keyword)) {
      throw Refusal.of(
          "%s starts with %q; it must start with a cell that holds together, apart, pinned, locked or never_alone, or the wish rather_with or rather_not_with",
          origin, cells.get(0));
    }
    if (cells.size() < 3 || isAPin(keyword) && cells.size() > 3) {
      String needed =
          isAPin(keyword)
              ? "an id and a group"
              : keyword.equals("never_alone") ? "a column and a category" : "at least two ids";
      throw Refusal.of("%s must have %s after %s", origin, needed, keyword);
    }
    if (keyword.equals("never_alone")) {
      for (String label : cells.subList(2, cells.size())) {
        request.add(new Entry(Option.NEVER_ALONE, List.of(cells.get(1), label), -1, origin));
      }
    } else {
      List<String> values = Stream.concat(Stream.of(keyword), cells.stream().skip(1)).toList();
      request.add(new Entry(Option.RULE, values, -1, origin));
    }
  }

  /** The members are found for all rules at once, since that may read a file. */
  static void rules(Reading reading, List<Entry> entries) {
    Map<String, List<Integer>> found =
        reading.names.find(entries.stream().flatMap(entry -> ids(entry).stream()).toList());
    for (Entry entry : entries) {
      int[] members =
          ids(entry).stream().mapToInt(id -> member(reading, entry, id, found.get(id))).toArray();
      switch (entry.first()) {
        case "together" -> reading.rules.together(members);
        case "apart" -> reading.rules.apart(members);
        case "pinned" -> pin(reading, members[0], entry.values().get(2), entry::origin);
        case "locked" ->
            reading.rules.locked(members[0], group(reading, entry.values().get(2), () -> "a lock"));
        case "rather_with" -> wishes(entry, members, reading.goals::ratherWith);
        default -> wishes(entry, members, reading.goals::ratherNotWith);
      }
    }
  }

  private static boolean isAPin(String keyword) {
    return keyword.equals("pinned") || keyword.equals("locked");
  }

  private static List<String> ids(Entry entry) {
    return entry.values().subList(1, isAPin(entry.first()) ? 2 : entry.values().size());
  }

  private static int member(Reading reading, Entry entry, String id, List<Integer> matches) {
    if (matches.size() != 1) {
      throw Refusal.of(
          "%s names %q, but %s%s",
          entry.origin(),
          id,
          matches.isEmpty() ? "no member has that id" : "several ids differ from it only in case",
          reading.names.hasIds()
              ? "." + reading.names.suggestion(id)
              : "; --id must say which column holds the ids");
    }
    return matches.get(0);
  }

  private static void wishes(Entry entry, int[] members, BiConsumer<Integer, Integer> wish) {
    for (int other : Arrays.copyOfRange(members, 1, members.length)) {
      if (other == members[0]) {
        throw Refusal.of(
            "%s has a wish of %s about themselves", entry.origin(), Notes.mark('m', other));
      }
      wish.accept(members[0], other);
    }
  }

  static void pinnedColumn(Reading reading, Entry entry) {
    reading.source.readCells(
        entry.at(),
        (cell, member) -> {
          if (!reading.groups.isNoGroup(entry, cell)) {
            pin(reading, member, Labels.trim(cell), () -> reading.source.place(member, entry.at()));
          }
        });
  }

  static void pin(Reading reading, int member, String text, Supplier<String> place) {
    reading.rules.pinned(member, group(reading, text, place));
  }

  /** A typed list has commas, which a group's name may hold too. */
  static void lockedGroups(Reading reading, Entry entry) {
    for (String text : entry.values()) {
      boolean isOne = reading.groups.names.find(text) >= 0;
      for (String name : isOne ? new String[] {text} : text.split(",")) {
        reading.rules.lockedGroup(group(reading, name.strip(), () -> "a lock"));
      }
    }
  }

  private static int group(Reading reading, String text, Supplier<String> place) {
    int group =
        reading.groups.names.ofPin(
            text, reading.command == Command.SCORE && reading.notes.frontEnd.readsFiles());
    if (group < 0) {
      throw Refusal.of("%s holds %s", place.get(), reading.groups.names.unknown(text));
    }
    return group;
  }

  static void absences(Reading reading, Entry entry) {
    long rounds = reading.asked.whole(Option.ROUNDS, 0);
    Attribute cells = reading.keys(entry);
    for (int member = 0; member < cells.members(); member++) {
      String cell = cells.categories().get(cells.categoryOf(member));
      for (String text :
          cell.equals(Attribute.MISSING) ? new String[0] : cell.strip().split("[;,\\s]+")) {
        int round = GroupNames.number(text) - 1;
        if (round < 0 || round >= rounds) {
          throw Refusal.of(
              "the column %q holds %q for %s; it must list rounds from 1 to %s",
              cells.name(), cell, Notes.mark('m', member), rounds);
        }
        reading.goals.absent(round, member);
      }
    }
  }
}
