package org.divpart.request;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.divpart.support.Labels;
import org.divpart.support.LazyList;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;

/** Finds the members whom a user's texts name. */
final class MemberNames {
  private static final int MAX_NOTES = 10;

  /** A hint compares a text with every name, so it looks at no more than these. */
  private static final int MAX_COMPARED = 100_000;

  /** Each parts names, unless what it would part is a name itself, as "Alder, Ann" may be. */
  private static final List<String> SEPARATORS = List.of("\n", ";", ",");

  private final Source source;
  private final Notes notes;

  /** The column of ids, or −1. */
  private int ids = -1;

  private record Named(int member, String id) {}

  MemberNames(Source source, Notes notes) {
    this.source = source;
    this.notes = notes;
  }

  void use(int column) {
    source.nameBy(column);
    ids = column;
  }

  Optional<String> idColumn() {
    return hasIds() ? Optional.of(source.title(ids)) : Optional.empty();
  }

  boolean hasIds() {
    return ids >= 0;
  }

  /** Of some columns, takes the one that the cells of others name most often. */
  int useBest(List<Entry> candidates, List<Entry> naming) {
    int best = -1;
    int mostMatches = 0;
    for (Entry candidate : candidates) {
      ids = candidate.at();
      int[] matches = {0};
      naming.forEach(entry -> read(entry, (member, name, found) -> matches[0] += found.size()));
      best = matches[0] > mostMatches ? ids : best;
      mostMatches = Math.max(mostMatches, matches[0]);
    }
    if (best < 0) {
      throw Refusal.of(
          "the names in %q match no column of different names; give the column that holds them as --id",
          source.title(naming.get(0).at()));
    }
    use(best);
    return best;
  }

  /**
   * The members whom each text names: by the id that is nearest to it or, failing that, by a row.
   */
  Map<String, List<Integer>> find(Collection<String> texts) {
    Map<String, List<Named>> byKey = new HashMap<>();
    texts.forEach(text -> byKey.put(Labels.looseKey(text), new ArrayList<>()));
    ObjIntConsumer<String> collect =
        (id, member) ->
            Optional.ofNullable(byKey.get(Labels.looseKey(id)))
                .ifPresent(alike -> alike.add(new Named(member, id)));
    if (hasIds()) {
      source.readCells(ids, collect);
    }
    String wordForRows = source.rowName(0).split(" ")[0];
    if (byKey.keySet().stream().anyMatch(key -> key.startsWith(wordForRows))) {
      IntStream.range(0, source.members())
          .filter(member -> List.of().equals(byKey.get(source.rowName(member))))
          .forEach(member -> collect.accept(source.rowName(member), member));
    }
    Map<String, List<Integer>> found = new HashMap<>();
    for (String text : texts) {
      List<Named> alike = byKey.get(Labels.looseKey(text));
      for (UnaryOperator<String> form :
          List.<UnaryOperator<String>>of(Labels::key, Labels::asId, id -> id)) {
        List<Named> nearer =
            alike.size() < 2
                ? alike
                : alike.stream()
                    .filter(each -> form.apply(each.id).equals(form.apply(text)))
                    .toList();
        alike = nearer.isEmpty() ? alike : nearer;
      }
      found.put(text, alike.stream().map(Named::member).toList());
    }
    return found;
  }

  /** A question that names a member, if one is a slip away from the text. */
  String suggestion(String text) {
    return Labels.suggestion(
        text, new LazyList<>(Math.min(MAX_COMPARED, source.members()), source::nameOf));
  }

  /**
   * Gives each member and each other whom they name in a column. A name that matches no one is free
   * text from a survey, so it is reported and does not stop the rest.
   */
  void pairs(Entry entry, BiConsumer<Integer, Integer> pair) {
    if (!hasIds()) {
      throw Refusal.of(
          "%s names members, so --id must say which column holds their ids", entry.origin());
    }
    boolean isRule = entry.option().section == Option.Section.RULES;
    List<Integer> unmatched = new ArrayList<>();
    read(
        entry,
        (member, name, others) -> {
          if (others.size() == 1 && others.get(0) != member) {
            pair.accept(member, others.get(0));
          } else if (unmatched.add(member) && unmatched.size() <= MAX_NOTES) {
            boolean isOwn = others.equals(List.of(member));
            notes.add(
                entry,
                Prose.fill(
                    "In %s, %q%s, and was passed over.%s",
                    source.place(member, entry.at()),
                    name,
                    others.size() > 1 ? " matches several members" : " matches no one else",
                    others.isEmpty() ? suggestion(name) : ""),
                isRule && !isOwn,
                member);
          }
        });
    if (unmatched.size() > MAX_NOTES) {
      notes.add(
          entry,
          Prose.fill(
              "%s more names in %q match no one else.",
              unmatched.size() - MAX_NOTES, source.title(entry.at())),
          isRule,
          unmatched.stream().skip(MAX_NOTES).mapToInt(member -> member).toArray());
    }
  }

  private interface Visitor {
    void visit(int member, String name, List<Integer> named);
  }

  private void read(Entry entry, Visitor visitor) {
    Map<Integer, String> cells = new LinkedHashMap<>();
    Set<String> texts = new HashSet<>();
    source.readCells(
        entry.at(),
        (cell, member) -> {
          if (!Labels.isBlank(cell)) {
            cells.put(member, cell);
            cut(cell, 0, texts::add, piece -> false, texts);
          }
        });
    Map<String, List<Integer>> found = find(texts);
    cells.forEach(
        (member, cell) -> {
          Set<String> names = new LinkedHashSet<>();
          cut(cell, 0, piece -> {}, piece -> !found.get(piece).isEmpty(), names);
          names.forEach(name -> visitor.visit(member, name, found.get(name)));
        });
  }

  /** Adds the names in a text. The listener hears of every piece that may be one. */
  private static void cut(
      String text, int depth, Consumer<String> seen, Predicate<String> isName, Set<String> names) {
    seen.accept(text);
    if (depth == SEPARATORS.size() || isName.test(text)) {
      names.add(text);
      return;
    }
    for (String piece : text.split(SEPARATORS.get(depth))) {
      if (!Labels.isBlank(piece)) {
        cut(Labels.trim(piece), depth + 1, seen, isName, names);
      }
    }
  }
}
