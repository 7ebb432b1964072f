package org.divpart.roster.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * What one unit of each kind adds to its group, as a sparse table. An <em>entry</em> is a feature,
 * a label and how many of the unit's members have it. A kind's entries rise by feature and label.
 */
public final class Features {
  private static final int FIELDS = 3;

  private final List<Feature> features;
  private final List<Column> leadingColumns = new ArrayList<>();

  /** By kind and feature: its first entry. */
  private final int[] starts;

  private final int width;
  private int[] entries;
  private int size;

  /** The features and labels of the kind being read, one for each member who has them. */
  private long[] keys = new long[16];

  private int keyCount;

  Features(List<Feature> features, Blocks blocks, int[] examples) {
    this.features = features;
    for (int i = 0; i < features.size() && features.get(i) instanceof Column column; i++) {
      leadingColumns.add(column);
    }
    width = features.size();
    starts = new int[Math.multiplyExact(examples.length, width) + 1];
    entries =
        new int[Math.multiplyExact(FIELDS * Math.max(1, leadingColumns.size()), examples.length)];
    IntConsumer[] collectors = new IntConsumer[features.size()];
    Arrays.setAll(collectors, feature -> (IntConsumer) label -> collect(feature, label));
    for (int kind = 0; kind < examples.length; kind++) {
      int[] rows = blocks.rows(examples[kind]);
      for (int feature = 0; feature < collectors.length; feature++) {
        for (int row : rows) {
          features.get(feature).forEachLabel(row, collectors[feature]);
        }
        appendKeys();
        starts[kind * width + feature + 1] = size;
      }
    }
  }

  private void collect(int feature, int label) {
    if (keyCount == keys.length) {
      keys = Arrays.copyOf(keys, Math.multiplyExact(2, keyCount));
    }
    keys[keyCount++] = (long) feature << Integer.SIZE | label;
  }

  private void appendKeys() {
    Arrays.sort(keys, 0, keyCount);
    for (int i = 0; i < keyCount; i++) {
      if (i == 0 || keys[i] != keys[i - 1]) {
        if (FIELDS * size == entries.length) {
          entries = Arrays.copyOf(entries, Math.multiplyExact(FIELDS, size + size / 2 + 8));
        }
        entries[FIELDS * size] = (int) (keys[i] >>> Integer.SIZE);
        entries[FIELDS * size++ + 1] = (int) keys[i];
      }
      entries[FIELDS * size - 1]++;
    }
    keyCount = 0;
  }

  /** How many features there are. */
  public int size() {
    return features.size();
  }

  /** The number of a feature that the units were made with. */
  public int indexOf(Feature feature) {
    int index = features.indexOf(feature);
    if (index < 0) {
      throw new IllegalStateException("a goal or a rule counts a feature that it did not declare");
    }
    return index;
  }

  public boolean hasAll(List<Feature> wanted) {
    return features.containsAll(wanted);
  }

  /** The first features, as far as they are columns. A single member has one entry in each. */
  public List<Column> leadingColumns() {
    return leadingColumns;
  }

  public int categories(int feature) {
    return features.get(feature).categories();
  }

  /** How many categories all features have together. */
  public long labels() {
    return features.stream().mapToLong(Feature::categories).sum();
  }

  /** A kind's first entry. */
  public int start(int kind) {
    return starts[kind * width];
  }

  /** Its first entry of a feature. Those end where the next feature's start. */
  public int start(int kind, int feature) {
    return starts[kind * width + feature];
  }

  /** One past a kind's last entry. */
  public int end(int kind) {
    return starts[(kind + 1) * width];
  }

  public int entries() {
    return size;
  }

  public int feature(int entry) {
    return entries[FIELDS * entry];
  }

  public int label(int entry) {
    return entries[FIELDS * entry + 1];
  }

  public int count(int entry) {
    return entries[FIELDS * entry + 2];
  }
}
