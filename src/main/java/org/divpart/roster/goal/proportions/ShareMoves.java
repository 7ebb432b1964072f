package org.divpart.roster.goal.proportions;

import org.divpart.roster.local.Exchange;
import org.divpart.roster.local.MoveSource;
import org.divpart.roster.local.NeutralMoves;
import org.divpart.roster.local.Sampler;
import org.divpart.roster.model.Features;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Task;
import org.jspecify.annotations.Nullable;

/**
 * Mends one count that is off: a holder of its category goes from a group with too many to one with
 * too few, and the unit that best fits the other way comes back.
 */
final class ShareMoves implements MoveSource {
  /** Up to this many groups or holders are drawn for the first unit, and partners for it. */
  private static final int DRAWS = 8;

  private static final int PARTNER_DRAWS = 12;

  /** Finding the next count that is off takes a scan, so each is tried about this many times. */
  private static final int TRIES_PER_COUNT = 6;

  /** With blocks, one move in this many adds a third unit, since few pairs have the right sizes. */
  private static final int ODDS_OF_A_THIRD_UNIT = 3;

  /** Under an earlier goal, one move in this many is free to change what that goal counts. */
  private static final int ODDS_OF_AN_UNLIKE_PARTNER = 3;

  private final Grouping grouping;
  private final Units units;
  private final Features features;
  private final CategoryIndex categories;
  private final Shares shares;
  private final SizeLimits limits;
  private final Excesses excesses;

  private final @Nullable NeutralMoves neutralMoves;

  /** By group: the category that was last found to be off. */
  private final int[] cursors;

  /** By category: the members that the move being built takes from one group to the other. */
  private final int[] carried;

  ShareMoves(
      Task task,
      CategoryIndex categories,
      Shares shares,
      Excesses excesses,
      @Nullable NeutralMoves neutralMoves) {

    grouping = task.grouping();
    limits = task.limits();
    units = grouping.units();
    features = units.features();
    this.categories = categories;
    this.shares = shares;
    this.excesses = excesses;

    this.neutralMoves = neutralMoves;
    cursors = new int[grouping.groups()];
    carried = new int[categories.size()];
  }

  @Override
  public void propose(int group, Sampler sampler, Exchange exchange) {
    int category = categoryThatIsOff(group, sampler);
    int unit;
    int to = group;
    if (category == Sampler.NONE) {
      // Only the size is off.
      boolean tooLarge = grouping.size(group) > shares.of(group, units.members());
      to = tooLarge ? sampler.anyGroup() : group;
      unit = sampler.anyIn(tooLarge ? group : sampler.anyGroup());
    } else if (excesses.surplus(group, category) > 0) {
      unit = sampler.withLabelIn(group, categories.feature(category), categories.label(category));
      to = groupInNeed(category, sampler);
    } else {
      unit = spareHolder(category, sampler);
    }
    if (unit != Sampler.NONE && grouping.groupOf(unit) != to) {
      exchange.begin(grouping.groupOf(unit), to);
      exchange.add(unit);
      // A fresh start may leave a group empty, and that has no partner to give.
      if (grouping.unitsIn(to) > 0) {
        addPartners(unit, to, sampler, exchange);
      }
    }
  }

  private int categoryThatIsOff(int group, Sampler sampler) {
    if (excesses.penalty(group) == 0) {
      return Sampler.NONE;
    }
    int category =
        sampler.oneIn(TRIES_PER_COUNT) ? sampler.below(categories.size()) : cursors[group];
    int scanned = 1;
    for (; excesses.surplus(group, category) == 0 && scanned < categories.size(); scanned++) {
      category = category + 1 == categories.size() ? 0 : category + 1;
    }
    sampler.chargeScan(scanned);
    cursors[group] = category;
    return category;
  }

  private double overShare(int group, int category) {
    return grouping.count(group, categories.feature(category), categories.label(category))
        - shares.of(group, categories.total(category));
  }

  private int groupInNeed(int category, Sampler sampler) {
    int neediest = sampler.anyGroup();
    for (int draws = sampler.below(DRAWS); draws > 0; draws--) {
      int group = sampler.anyGroup();
      neediest = overShare(group, category) < overShare(neediest, category) ? group : neediest;
    }
    return neediest;
  }

  private int spareHolder(int category, Sampler sampler) {
    int best = Sampler.NONE;
    double mostOver = Double.NEGATIVE_INFINITY;
    for (int draws = 1 + sampler.below(DRAWS); draws > 0; draws--) {
      int unit = sampler.anyWith(categories.feature(category), categories.label(category));
      double over = overShare(grouping.groupOf(unit), category);
      if (over > mostOver) {
        mostOver = over;
        best = unit;
      }
    }
    return best;
  }

  private void addPartners(int unit, int to, Sampler sampler, Exchange exchange) {
    if (neutralMoves != null && !sampler.oneIn(ODDS_OF_AN_UNLIKE_PARTNER)) {
      neutralMoves.complete(unit, sampler, exchange);
      return;
    }
    int from = grouping.groupOf(unit);
    int companion =
        units.count() < units.members() && sampler.oneIn(ODDS_OF_A_THIRD_UNIT)
            ? sampler.anyIn(sampler.coin() ? from : to)
            : unit;
    exchange.add(companion);
    carry(unit, companion, from, 1);
    int size = units.size(units.kindOf(unit));
    boolean needsPartner =
        limits.distance(from, grouping.size(from) - size) > 0
            || limits.distance(to, grouping.size(to) + size) > 0;
    int partner = Sampler.NONE;
    double leastRise = needsPartner || sampler.coin() ? Double.POSITIVE_INFINITY : 0;
    for (int draws = 1 + sampler.below(PARTNER_DRAWS); draws > 0; draws--) {
      int other =
          sampler.coin() ? sampler.anyIn(to) : sharingALabel(units.kindOf(unit), to, sampler);
      double rise = riseOfReturning(units.kindOf(other), from, to, sampler);
      if (rise < leastRise) {
        leastRise = rise;
        partner = other;
      }
    }
    carry(unit, companion, from, -1);
    exchange.add(partner);
  }

  /** A unit of the group that has one of a kind's labels or, if none turns up, any unit of it. */
  private int sharingALabel(int kind, int group, Sampler sampler) {
    int entries = features.end(kind) - features.start(kind);
    int entry = features.start(kind) + sampler.below(entries);
    int found =
        entries > 0 && grouping.count(group, features.feature(entry), features.label(entry)) > 0
            ? sampler.withLabelIn(group, features.feature(entry), features.label(entry))
            : Sampler.NONE;
    return found == Sampler.NONE ? sampler.anyIn(group) : found;
  }

  private void carry(int unit, int companion, int from, int sign) {
    carry(units.kindOf(unit), sign);
    if (companion != unit) {
      carry(units.kindOf(companion), grouping.groupOf(companion) == from ? sign : -sign);
    }
  }

  private void carry(int kind, int sign) {
    for (int entry = features.start(kind); entry < features.end(kind); entry++) {
      int category = categories.of(features.feature(entry), features.label(entry));
      if (category >= 0) {
        carried[category] += sign * features.count(entry);
      }
    }
  }

  /** The rise in the two groups' penalties if a unit also goes back. */
  private double riseOfReturning(int kind, int from, int to, Sampler sampler) {
    double rise = 0;

    for (int entry = features.start(kind); entry < features.end(kind); entry++) {
      int feature = features.feature(entry);
      int label = features.label(entry);
      int category = categories.of(feature, label);
      if (category >= 0) {
        int there = grouping.count(from, feature, label) - carried[category];
        int here = grouping.count(to, feature, label) + carried[category];
        rise +=
            excesses.penalty(from, category, there + features.count(entry))
                - excesses.penalty(from, category, there)
                + excesses.penalty(to, category, here - features.count(entry))
                - excesses.penalty(to, category, here);
      }
    }
    sampler.chargeEstimate(features.end(kind) - features.start(kind));
    return rise;
  }
}
