package org.divpart.roster.goal.friends;

import java.util.function.IntConsumer;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Features;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.search.Demands;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Sampler;
import org.divpart.roster.search.Transfer;

/**
 * Each member who named friends is with one. A demand is known by the member's own label in {@link
 * Friendless}.
 */
final class FriendDemands extends Demands {
  private final Features features;
  private final int feature;

  FriendDemands(Grouping grouping, Feature named) {
    super(grouping, named.categories());
    features = grouping.units().features();
    feature = features.indexOf(named);
  }

  @Override
  protected int weightIndex(int group, int label) {
    return label;
  }

  @Override
  protected double recount(int group) {
    int[] alone = {0};
    forEachUnmet(group, label -> alone[0]++);
    return alone[0];
  }

  @Override
  protected void forEachUnmet(int group, IntConsumer action) {
    for (int place = 0; place < grouping.unitsIn(group); place++) {
      int kind = grouping.units().kindOf(grouping.unitAt(group, place));
      for (int entry = features.start(kind, feature);
          entry < features.start(kind, feature + 1);
          entry++) {
        int label = features.label(entry);
        if (label % 2 == 0 && grouping.count(group, feature, label + 1) == 0) {
          action.accept(label);
        }
      }
    }
  }

  @Override
  protected double weigh(Exchange move) {
    Transfer transfer = move.transfer(feature);
    double home = shortfall(move.home());
    double away = shortfall(move.away());
    double rise = 0;
    for (int place = 0; place < transfer.count(); place++) {
      int label = transfer.label(place);
      int own = label & ~1;
      // A member who moves is weighed under their own label, and not again under their friends'.
      if (transfer.gain(label) != 0 && (label == own || transfer.gain(own) == 0)) {
        int atHome = change(move.home(), own, transfer, 1);
        int elsewhere = change(move.away(), own, transfer, -1);
        home += atHome;
        away += elsewhere;
        rise += weight(move.home(), own) * (atHome + elsewhere);
      }
    }
    expect(home, away);
    return rise;
  }

  /** 1 if the member comes to be alone in the group, and −1 if they cease to be. */
  private int change(int group, int own, Transfer transfer, int side) {
    int before = grouping.count(group, feature, own);
    int after = before + side * transfer.gain(own);
    if (before + after == 0) {
      return 0;
    }
    int friends = grouping.count(group, feature, own + 1);
    return (friends + side * transfer.gain(own + 1) == 0 ? after : 0) - (friends == 0 ? before : 0);
  }

  @Override
  protected void propose(int group, int label, Sampler sampler, Exchange move) {
    sampler.unite(sampler.anyWith(feature, label), sampler.anyWith(feature, label + 1), move);
  }

  @Override
  protected boolean drawsTogether() {
    return true;
  }

  /** One whom the unit named, or who named it. */
  @Override
  protected int wantedBy(int unit, Sampler sampler) {
    int label = sampler.labelOf(unit, feature);
    if (label != Sampler.NONE && label % 2 == 1 && sampler.coin()) {
      int kind = grouping.units().kindOf(unit);
      for (int entry = features.start(kind, feature);
          entry < features.start(kind, feature + 1);
          entry++) {
        label = features.label(entry) % 2 == 0 ? features.label(entry) : label;
      }
    }
    return label == Sampler.NONE ? Sampler.NONE : sampler.anyWith(feature, label ^ 1);
  }
}
