package org.divpart.roster.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.divpart.roster.constraints.Rule;

/**
 * What one unit of each kind adds to a group: <em>entries</em> of a column, a label and a count.
 *
 * <p>Two columns follow the attributes, so that rules are counted like labels: in the first each
 * label is a category that is never alone, in the second a list of members to keep apart.
 */
public final class Features {
  private static final int FIELDS = 3;

  private final int attributes;
  private final int[] categories;
  private final int[] starts;
  private int[] entries;
  private int size;

  Features(List<Column> columns, List<Rule> rules, Blocks blocks, int[] examples) {
    attributes = columns.size();
    categories = new int[attributes + 2];
    Arrays.setAll(categories, column -> column < attributes ? columns.get(column).categories() : 0);
    Map<Integer, List<Long>> ruled = ruleLabelsByExample(rules, blocks, examples);
    starts = new int[examples.length + 1];
    entries = new int[Math.multiplyExact(FIELDS * Math.max(1, attributes), examples.length)];
    for (int kind = 0; kind < examples.length; kind++) {
      int[] rows = blocks.rows(examples[kind]);
      List<Long> ofRules = ruled.getOrDefault(examples[kind], List.of());
      long[] keys = new long[rows.length * attributes + ofRules.size()];
      int filled = 0;
      for (int attribute = 0; attribute < attributes; attribute++) {
        for (int row : rows) {
          keys[filled++] = key(attribute, columns.get(attribute).labels()[row]);
        }
      }
      for (long key : ofRules) {
        keys[filled++] = key;
      }
      append(keys);
      starts[kind + 1] = size;
    }
  }

  private Map<Integer, List<Long>> ruleLabelsByExample(
      List<Rule> rules, Blocks blocks, int[] examples) {
    Map<Integer, List<Long>> ruled = new HashMap<>();
    int[] sortedExamples = rules.isEmpty() ? examples : Arrays.stream(examples).sorted().toArray();
    for (Rule rule : rules) {
      if (rule.kind() == Rule.Kind.NEVER_ALONE || rule.kind() == Rule.Kind.APART) {
        int column = rule.kind() == Rule.Kind.NEVER_ALONE ? neverAloneColumn() : apartColumn();
        long key = key(column, categories[column]++);
        for (int row : rule.members()) {
          if (Arrays.binarySearch(sortedExamples, blocks.leader(row)) >= 0) {
            ruled.computeIfAbsent(blocks.leader(row), leader -> new ArrayList<>()).add(key);
          }
        }
      }
    }
    return ruled;
  }

  private static long key(int column, int label) {
    return (long) column << 32 | label;
  }

  private void append(long[] keys) {
    Arrays.sort(keys);
    for (int i = 0; i < keys.length; i++) {
      if (i == 0 || keys[i] != keys[i - 1]) {
        if (FIELDS * size == entries.length) {
          entries = Arrays.copyOf(entries, Math.multiplyExact(FIELDS, size + size / 2 + 8));
        }
        entries[FIELDS * size] = (int) (keys[i] >>> 32);
        entries[FIELDS * size++ + 1] = (int) keys[i];
      }
      entries[FIELDS * size - 1]++;
    }
  }

  public int attributes() {
    return attributes;
  }

  public int neverAloneColumn() {
    return attributes;
  }

  public int apartColumn() {
    return attributes + 1;
  }

  public int columns() {
    return categories.length;
  }

  public int categories(int column) {
    return categories[column];
  }

  /** A kind's first entry; its last comes just before the next kind's first. */
  public int start(int kind) {
    return starts[kind];
  }

  public int column(int entry) {
    return entries[FIELDS * entry];
  }

  public int label(int entry) {
    return entries[FIELDS * entry + 1];
  }

  public int count(int entry) {
    return entries[FIELDS * entry + 2];
  }

  /** Whether a rule other than a pin or a block binds the kind. */
  public boolean isRuled(int kind) {
    return starts[kind + 1] > starts[kind] && column(starts[kind + 1] - 1) >= attributes;
  }

  /** How many breaches of a rule column it is to have this many of one label in a group. */
  public int breaches(int column, int count) {
    return column == neverAloneColumn() ? (count == 1 ? 1 : 0) : Math.max(0, count - 1);
  }
}
