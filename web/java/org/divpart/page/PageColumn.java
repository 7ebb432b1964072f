package org.divpart.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.divpart.Attribute;
import org.divpart.Tags;
import org.divpart.support.Labels;

/** One column's cells, and what can be told from them alone. */
final class PageColumn {
  private final int index;
  private final String heading;
  private final List<String> cells;
  private final List<String> filled;
  private final Set<String> keys;
  private final List<String> tags;

  PageColumn(int index, String heading, List<String> cells) {
    this.index = index;
    this.heading = heading;
    this.cells = cells;
    filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    keys = filled.stream().distinct().map(Labels::key).collect(Collectors.toSet());
    Map<String, String> byKey = new LinkedHashMap<>();
    if (!filled.isEmpty()) {
      Tags.split(Attribute.of(heading, filled))
          .labels()
          .forEach(tag -> byKey.putIfAbsent(Labels.key(tag), tag));
    }
    tags = List.copyOf(byKey.values());
  }

  int index() {
    return index;
  }

  /** Empty if it has none. */
  String heading() {
    return heading;
  }

  List<String> cells() {
    return cells;
  }

  List<String> filled() {
    return filled;
  }

  /** Its different values, as labels are merged. */
  Set<String> keys() {
    return keys;
  }

  /** Its different values, once those that list several are cut up. */
  List<String> tags() {
    return tags;
  }

  boolean isUnique() {
    return keys.size() == cells.size();
  }

  boolean headingHas(Pattern word) {
    return Labels.words(heading).stream().anyMatch(each -> word.matcher(each).matches());
  }
}
