package org.divpart.roster.local;

import org.divpart.roster.model.Features;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Units;
import org.divpart.support.Buckets;
import org.divpart.support.LongIntMap;
import org.divpart.support.SplitMix;

/**
 * Moves that leave every attribute's counts as they are, and so cost the first goal nothing. Units
 * are <em>like</em> if they agree in all attributes, whatever their tags or numbers are.
 */
public final class NeutralMoves {
  /** A search for a like unit gives up after this many times the draws that it should take. */
  private static final int PATIENCE = 3;

  private static final int MAX_DRAWS = 200;

  private final Grouping grouping;
  private final Units units;
  private final Features features;
  private final int attributes;

  /** By kind: a sum of one random number for each of its members' labels. */
  private final long[] signatures;

  /** One more than the number of each signature's class. */
  private final LongIntMap classes = new LongIntMap();

  private final Buckets unitsByClass;
  private final boolean classesHaveSeveralKinds;

  public NeutralMoves(Grouping grouping) {
    this.grouping = grouping;
    units = grouping.units();
    features = units.features();
    attributes = features.leadingColumns().size();
    signatures = new long[units.kinds()];
    int count = 0;
    for (int kind = 0; kind < signatures.length; kind++) {
      signatures[kind] = SplitMix.scramble(-units.size(kind));
      for (int entry = features.start(kind);
          entry < features.end(kind) && features.feature(entry) < attributes;
          entry++) {
        signatures[kind] +=
            features.count(entry) * signature(features.feature(entry), features.label(entry));
      }
      if (classes.get(signatures[kind]) == 0) {
        classes.put(signatures[kind], ++count);
      }
    }
    classesHaveSeveralKinds = count < units.kinds();
    unitsByClass =
        Buckets.of(units.count(), count, unit -> classes.get(signatures[units.kindOf(unit)]) - 1);
  }

  private static long signature(int attribute, int label) {
    return SplitMix.scramble(1 + ((long) attribute << Integer.SIZE | label));
  }

  /** Adds the units that make up for one that is going from the home group to the other. */
  public void complete(int unit, Sampler sampler, Exchange exchange) {
    int like =
        classesHaveSeveralKinds
            ? in(exchange.away(), signatures[units.kindOf(unit)], sampler)
            : Sampler.NONE;
    if (like != Sampler.NONE && units.kindOf(like) != units.kindOf(unit)) {
      exchange.add(like);
    } else if (!crossOver(unit, sampler, exchange)) {
      exchange.add(sampler.anyIn(exchange.away()));
    }
  }

  /** Trades Ax and By for Ay and Bx, if it finds those. */
  private boolean crossOver(int unit, Sampler sampler, Exchange exchange) {
    int other = sampler.anyIn(exchange.home());
    long passed = 0;
    int first = attributes < 2 ? attributes : sampler.below(attributes);
    for (int attribute = first;
        attribute < attributes && (passed == 0 || sampler.coin());
        attribute++) {
      passed +=
          signature(attribute, sampler.labelOf(other, attribute))
              - signature(attribute, sampler.labelOf(unit, attribute));
    }
    long one = signatures[units.kindOf(unit)] + passed;
    if (passed == 0 || one == signatures[units.kindOf(other)]) {
      return false;
    }
    int oneBack = in(exchange.away(), one, sampler);
    int otherBack =
        oneBack == Sampler.NONE
            ? Sampler.NONE
            : in(exchange.away(), signatures[units.kindOf(other)] - passed, sampler);
    if (otherBack != Sampler.NONE) {
      exchange.add(other);
      exchange.add(oneBack);
      exchange.add(otherBack);
    }
    return otherBack != Sampler.NONE;
  }

  /** A unit with this signature in the group, by draws from the group or the class. */
  private int in(int group, long signature, Sampler sampler) {
    int likeClass = classes.get(signature) - 1;
    int holders = likeClass < 0 ? 0 : unitsByClass.size(likeClass);
    boolean fromTheClass = holders < grouping.unitsIn(group);
    int tries =
        Math.min(
            MAX_DRAWS,
            PATIENCE
                * Math.min(
                    holders,
                    fromTheClass
                        ? grouping.groups()
                        : Math.min(grouping.unitsIn(group), units.count() / Math.max(1, holders))));
    for (; tries > 0; tries--) {
      int unit = fromTheClass ? sampler.anyOf(unitsByClass, likeClass) : sampler.anyIn(group);
      if (grouping.groupOf(unit) == group && signatures[units.kindOf(unit)] == signature) {
        return unit;
      }
    }
    return Sampler.NONE;
  }
}
