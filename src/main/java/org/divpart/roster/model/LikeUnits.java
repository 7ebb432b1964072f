package org.divpart.roster.model;

import java.util.BitSet;
import java.util.List;
import org.divpart.support.LongIntMap;
import org.divpart.support.SplitMix;

/**
 * Sorts units into classes that differ in some features alone, and so may trade places at no cost
 * to the rest.
 */
public final class LikeUnits {
  private LikeUnits() {}

  /** The class of each unit. */
  public static int[] butFor(Units units, List<Feature> skipped) {
    Features features = units.features();
    BitSet isSkipped = new BitSet();
    skipped.forEach(feature -> isSkipped.set(features.indexOf(feature)));
    LongIntMap classes = new LongIntMap();
    int[] classOf = new int[units.count()];
    for (int unit = 0, found = 0; unit < classOf.length; unit++) {
      int kind = units.kindOf(unit);
      long signature = SplitMix.scramble((long) units.pin(kind) << Integer.SIZE | units.size(kind));
      for (int entry = features.start(kind); entry < features.end(kind); entry++) {
        if (!isSkipped.get(features.feature(entry))) {
          long label = (long) features.feature(entry) << Integer.SIZE | features.label(entry);
          signature =
              SplitMix.scramble(SplitMix.scramble(signature + label) + features.count(entry));
        }
      }
      if (classes.get(signature) == 0) {
        classes.put(signature, ++found);
      }
      classOf[unit] = classes.get(signature) - 1;
    }
    return classOf;
  }
}
