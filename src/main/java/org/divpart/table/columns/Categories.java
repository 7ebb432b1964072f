package org.divpart.table.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.divpart.support.Labels;
import org.divpart.support.Prose;

/**
 * Numbers the labels of one column in order of first appearance, merging those that are the same.
 */
final class Categories {
  private static final int MAX_MERGES_SHOWN = 8;
  private static final int MAX_COMPARED = 1_000;

  private final boolean exact;
  private final Map<String, Integer> codeOfText = new HashMap<>();
  private final Map<String, Integer> codeOfKey = new HashMap<>();
  private final List<String> firstSpellings = new ArrayList<>();
  private final Map<Integer, List<String>> otherSpellings = new TreeMap<>();

  Categories(boolean exact) {
    this.exact = exact;
  }

  /** The cell's category, or −1 if it is empty. */
  int code(String cell) {
    Integer known = codeOfText.get(cell);
    if (known != null) {
      return known;
    }
    String key = exact ? cell : Labels.key(cell);
    int code =
        key.isEmpty()
            ? -1
            : codeOfKey.computeIfAbsent(
                key.equals(cell) ? cell : key, fresh -> firstSpellings.size());
    if (code == firstSpellings.size()) {
      firstSpellings.add(cell);
    } else if (code >= 0) {
      otherSpellings.computeIfAbsent(code, merged -> new ArrayList<>()).add(cell);
    }
    codeOfText.put(cell, code);
    return code;
  }

  List<String> labels() {
    return exact ? firstSpellings : firstSpellings.stream().map(Labels::trim).toList();
  }

  /** Tells which labels were merged, and of any two that were not but probably should be. */
  void noteMerges(String column, Consumer<String> notes) {
    Map<String, String> byBareKey = new HashMap<>();
    for (String label :
        firstSpellings.subList(0, exact ? 0 : Math.min(MAX_COMPARED, firstSpellings.size()))) {
      String alike = byBareKey.put(Labels.key(label).replaceAll("[.,;:]+$|\\s", ""), label);
      if (alike != null) {
        notes.accept(
            Prose.fill(
                "In %q, %q and %q count as different categories; correct one if that is a slip.",
                column, alike, label));
        break;
      }
    }
    if (!otherSpellings.isEmpty()) {
      notes.accept(describeMerges(column));
    }
  }

  private String describeMerges(String column) {
    List<String> merges =
        otherSpellings.entrySet().stream()
            .limit(MAX_MERGES_SHOWN)
            .map(
                merge ->
                    Labels.listed(merge.getValue(), 4)
                        + " with "
                        + Labels.quoted(firstSpellings.get(merge.getKey())))
            .toList();
    int more = otherSpellings.size() - merges.size();
    return Prose.fill(
        "In %q, merged %s%s. They differ only in case, spaces or Unicode form; --exact-labels keeps them apart.",
        column, String.join("; ", merges), more > 0 ? "; and " + more + " more" : "");
  }
}
