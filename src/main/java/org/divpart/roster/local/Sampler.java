package org.divpart.roster.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.divpart.roster.model.Features;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Units;
import org.divpart.support.Buckets;
import org.divpart.support.LongIntMap;
import org.divpart.support.SplitMix;

/** Draws units by what they are and where they sit, without looking through the rows. */
public final class Sampler {
  static final int NONE = -1;

  private final Grouping grouping;
  private final Units units;
  private final Features features;
  private final SplitMix random;
  private final int[] firstLabels;
  private final int[] kindOfEntry;
  private final Buckets entriesByLabel;
  private final int[] ruledKinds;

  /**
   * A sum of one random number per label, so that changing one label is a subtraction and a sum.
   */
  private final long[] signatures;

  private final LongIntMap kindBySignature = new LongIntMap();
  private long looks;

  public Sampler(Grouping grouping, SplitMix random) {
    this.grouping = grouping;
    this.random = random;
    units = grouping.units();
    features = units.features();
    firstLabels = new int[features.columns() + 1];
    for (int column = 0; column < features.columns(); column++) {
      firstLabels[column + 1] = firstLabels[column] + features.categories(column);
    }
    kindOfEntry = new int[features.start(units.kinds())];
    signatures = new long[units.kinds()];
    for (int kind = 0; kind < units.kinds(); kind++) {
      Arrays.fill(kindOfEntry, features.start(kind), features.start(kind + 1), kind);
      for (int entry = features.start(kind); entry < features.start(kind + 1); entry++) {
        signatures[kind] +=
            features.count(entry) * signature(features.column(entry), features.label(entry));
      }
      kindBySignature.put(signatures[kind], kind + 1);
    }
    entriesByLabel =
        Buckets.of(
            kindOfEntry.length,
            firstLabels[features.columns()],
            entry -> firstLabels[features.column(entry)] + features.label(entry));
    ruledKinds = IntStream.range(0, units.kinds()).filter(features::isRuled).toArray();
  }

  private long signature(int column, int label) {
    return SplitMix.scramble(1L + firstLabels[column] + label);
  }

  /** How many units were looked at since the last call. */
  public long takeLooks() {
    long taken = looks;
    looks = 0;
    return taken;
  }

  public int anyIn(int group) {
    looks++;
    int count = grouping.unitsIn(group);
    return count == 0 ? NONE : grouping.unitAt(group, random.below(count));
  }

  public int anyOf(int kind) {
    looks++;
    return units.firstUnit(kind) + random.below(units.copies(kind));
  }

  public int anyWith(int column, int label) {
    int key = firstLabels[column] + label;
    return anyOf(kindOfEntry[entriesByLabel.get(key, random.below(entriesByLabel.size(key)))]);
  }

  /** A unit in the group that a rule binds or, failing that, any unit in it. */
  public int ruledIn(int group) {
    boolean small = grouping.unitsIn(group) <= grouping.groups();
    return small || ruledKinds.length == 0
        ? anyIn(group)
        : anyOf(ruledKinds[random.below(ruledKinds.length)]);
  }

  /** The kind that differs from this one only in one member's label, or none. */
  public int twin(int kind, int column, int from, int to) {
    return kindBySignature.get(signatures[kind] - signature(column, from) + signature(column, to))
        - 1;
  }

  /** A unit of the kind in the group, if a few draws find one. */
  public int ofKindIn(int group, int kind) {
    int tries =
        Math.min(3 * grouping.groups(), Math.min(2 * units.copies(kind), grouping.unitsIn(group)));
    for (int i = 0; i < tries; i++) {
      int unit = grouping.unitsIn(group) <= tries ? grouping.unitAt(group, i) : anyOf(kind);
      if (grouping.groupOf(unit) == group && units.kindOf(unit) == kind) {
        return unit;
      }
    }
    return NONE;
  }

  /**
   * A unit with a label that the group has: by draws from the group or the label, whichever is
   * surer.
   */
  public int withLabelIn(int group, int column, int label) {
    int oneIn = grouping.unitsIn(group) / Math.max(1, grouping.count(group, column, label)) + 1;
    for (int i = 0; i < 4 * Math.min(oneIn, grouping.groups()); i++) {
      int unit = oneIn <= grouping.groups() ? anyIn(group) : anyWith(column, label);
      if (grouping.groupOf(unit) == group && entryOf(units.kindOf(unit), column, label) != NONE) {
        return unit;
      }
    }
    return NONE;
  }

  private int entryOf(int kind, int column, int label) {
    for (int entry = features.start(kind); entry < features.start(kind + 1); entry++) {
      if (features.label(entry) == label && features.column(entry) == column) {
        return entry;
      }
    }
    return NONE;
  }

  /** A label that the unit has in a column, drawn at random if it has several; or none. */
  public int labelOf(int unit, int column) {
    int kind = units.kindOf(unit);
    if (column < features.attributes() && units.size(kind) == 1) {
      return features.label(features.start(kind) + column);
    }
    int label = NONE;
    int seen = 0;
    for (int entry = features.start(kind); entry < features.start(kind + 1); entry++) {
      if (features.column(entry) == column && random.below(++seen) == 0) {
        label = features.label(entry);
      }
    }
    return label;
  }
}
