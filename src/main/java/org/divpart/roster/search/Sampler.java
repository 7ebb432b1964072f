package org.divpart.roster.search;

import java.util.Arrays;
import org.divpart.roster.model.Features;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.support.Buckets;
import org.divpart.support.LongIntMap;
import org.divpart.support.SplitMix;

/** Draws units by what they are and where they sit, without looking through the rows. */
public final class Sampler {
  public static final int NONE = -1;

  /** A search by draws gives up after this many times the draws that it should take. */
  private static final int PATIENCE_FOR_A_KIND = 3;

  private static final int PATIENCE_FOR_A_COPY = 2;
  private static final int PATIENCE_FOR_A_LABEL = 4;

  /** Where so few kinds have a label, one unit of each is looked at first. */
  private static final int FEW_KINDS = 6;

  private final Grouping grouping;
  private final Units units;
  private final Features features;
  private final SplitMix random;
  private final int[] firstLabels;
  private final int[] kindOfEntry;
  private final Buckets entriesByLabel;

  /**
   * Zobrist hashing: a sum of one random number per label, so that changing one label is a
   * subtraction and a sum.
   */
  private final long[] signatures;

  private final LongIntMap kindBySignature = new LongIntMap();
  private final Exchange charged;

  /** It charges its draws to the move. */
  Sampler(Grouping grouping, SplitMix random, Exchange charged) {
    this.charged = charged;
    this.grouping = grouping;
    this.random = random;
    units = grouping.units();
    features = units.features();
    firstLabels = new int[features.size() + 1];
    for (int feature = 0; feature < features.size(); feature++) {
      firstLabels[feature + 1] = firstLabels[feature] + features.categories(feature);
    }
    kindOfEntry = new int[features.entries()];
    signatures = new long[units.kinds()];
    for (int kind = 0; kind < units.kinds(); kind++) {
      Arrays.fill(kindOfEntry, features.start(kind), features.end(kind), kind);
      for (int entry = features.start(kind); entry < features.end(kind); entry++) {
        signatures[kind] +=
            features.count(entry) * signature(features.feature(entry), features.label(entry));
      }
      kindBySignature.put(signatures[kind], kind + 1);
    }
    entriesByLabel =
        Buckets.of(
            kindOfEntry.length,
            firstLabels[features.size()],
            entry -> firstLabels[features.feature(entry)] + features.label(entry));
  }

  private long signature(int feature, int label) {
    return SplitMix.scramble(1L + firstLabels[feature] + label);
  }

  public Grouping grouping() {
    return grouping;
  }

  public int below(int bound) {
    return random.below(bound);
  }

  public boolean oneIn(int odds) {
    return random.below(odds) == 0;
  }

  public boolean coin() {
    return oneIn(2);
  }

  public int anyGroup() {
    return random.below(grouping.groups());
  }

  public int anyLabel(int feature) {
    return random.below(features.categories(feature));
  }

  public int anyUnit() {
    return random.below(units.count());
  }

  public int anyIn(int group) {
    charged.charge(RosterWork.DRAW_UNIT);
    int count = grouping.unitsIn(group);
    return count == 0 ? NONE : grouping.unitAt(group, random.below(count));
  }

  public int anyOf(int kind) {
    charged.charge(RosterWork.DRAW_UNIT);
    return units.firstUnit(kind) + random.below(units.copies(kind));
  }

  public int anyWith(int feature, int label) {
    int key = firstLabels[feature] + label;
    return anyOf(kindOfEntry[entriesByLabel.get(key, random.below(entriesByLabel.size(key)))]);
  }

  /** Like {@link #anyWith}, but not this unit if another kind has the label. */
  public int otherWith(int feature, int label, int unit) {
    int key = firstLabels[feature] + label;
    int place = random.below(entriesByLabel.size(key));
    if (unit != NONE && kindOfEntry[entriesByLabel.get(key, place)] == units.kindOf(unit)) {
      place = (place + 1) % entriesByLabel.size(key);
    }
    return anyOf(kindOfEntry[entriesByLabel.get(key, place)]);
  }

  /** The kind that differs from this one only in one member's label, or none. */
  public int match(int kind, int feature, int from, int to) {
    return kindBySignature.get(signatures[kind] - signature(feature, from) + signature(feature, to))
        - 1;
  }

  /** A unit of the kind in the group, if a few draws find one. */
  public int ofKindIn(int group, int kind) {
    int tries =
        Math.min(
            PATIENCE_FOR_A_KIND * grouping.groups(),
            Math.min(PATIENCE_FOR_A_COPY * units.copies(kind), grouping.unitsIn(group)));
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
  public int withLabelIn(int group, int feature, int label) {
    if (grouping.unitsIn(group) == 0) {
      return NONE;
    }
    int key = firstLabels[feature] + label;
    int kinds = entriesByLabel.size(key);
    for (int i = 0, first = random.below(kinds); i < kinds && kinds <= FEW_KINDS; i++) {
      int unit = anyOf(kindOfEntry[entriesByLabel.get(key, (first + i) % kinds)]);
      if (grouping.groupOf(unit) == group) {
        return unit;
      }
    }
    int rarity = grouping.unitsIn(group) / Math.max(1, grouping.count(group, feature, label)) + 1;
    for (int i = 0; i < PATIENCE_FOR_A_LABEL * Math.min(rarity, grouping.groups()); i++) {
      int unit = rarity <= grouping.groups() ? anyIn(group) : anyWith(feature, label);
      if (grouping.groupOf(unit) == group && hasLabel(units.kindOf(unit), feature, label)) {
        return unit;
      }
    }
    return NONE;
  }

  private boolean hasLabel(int kind, int feature, int label) {
    for (int entry = features.start(kind, feature);
        entry < features.start(kind, feature + 1);
        entry++) {
      if (features.label(entry) == label) {
        return true;
      }
    }
    return false;
  }

  /** A label that the unit has in a feature, drawn at random if it has several; or none. */
  public int labelOf(int unit, int feature) {
    int kind = unit == NONE ? 0 : units.kindOf(unit);
    int start = features.start(kind, feature);
    int count = unit == NONE ? 0 : features.start(kind, feature + 1) - start;
    return count == 0 ? NONE : features.label(count == 1 ? start : start + random.below(count));
  }

  /** Begins a move in which one of two units joins the other. */
  public void unite(int one, int other, Exchange move) {
    boolean firstGoes = coin();
    move.send(firstGoes ? one : other, grouping.groupOf(firstGoes ? other : one));
  }
}
