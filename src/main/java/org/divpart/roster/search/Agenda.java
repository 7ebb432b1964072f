package org.divpart.roster.search;

import org.divpart.support.SplitMix;

/** Some of the unmet {@link Demands} of one goal or rule, listed afresh now and then. */
final class Agenda {
  /** So few groups stay in the processor's cache while the search works on them. */
  private static final int MOST_GROUPS = 64;

  private static final int MOST_LISTED = 1024;

  final Demands demands;
  private final int[] groups = new int[MOST_LISTED];
  private final int[] unmet = new int[MOST_LISTED];
  private int size;

  Agenda(Demands demands) {
    this.demands = demands;
  }

  int size() {
    return size;
  }

  /** Lists none if they are met as a whole. */
  void refresh(SplitMix random) {
    size = 0;
    int inNeed = demands.areMet() ? 0 : demands.groupsInNeed.size();
    for (int each = 0, first = random.below(inNeed);
        each < Math.min(inNeed, MOST_GROUPS) && size < MOST_LISTED;
        each++) {
      int group = demands.groupsInNeed.get((first + each) % inNeed);
      demands.forEachUnmet(
          group,
          demand -> {
            if (!demands.isWorthPressing(group, demand)) {
              return;
            }
            // Once the list is full, later demands take the places of others.
            int place = size < MOST_LISTED ? size++ : random.below(size);
            groups[place] = group;
            unmet[place] = demand;
          });
    }
  }

  /** Raises the weights of the listed demands, and lets all weights fade by a share. */
  void press(double rise, double fading) {
    for (int place = 0; place < size; place++) {
      demands.weights.raise(demands.weightIndex(groups[place], unmet[place]), rise);
    }
    demands.weights.fade(fading);
  }

  /** Leaves the move empty if the demand that it draws has been met since it was listed. */
  void propose(Sampler sampler, Exchange move) {
    int place = sampler.below(size);
    if (demands.isUnmet(groups[place], unmet[place])) {
      demands.propose(groups[place], unmet[place], sampler, move);
    }
  }
}
