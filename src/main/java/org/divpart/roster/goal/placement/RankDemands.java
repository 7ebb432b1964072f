package org.divpart.roster.goal.placement;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.search.CountDemands;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Sampler;
import org.divpart.roster.search.Transfer;
import org.divpart.support.Buckets;

/**
 * Each member is in a group that they ranked well. One member at a rank outweighs all at the better
 * ones, so the sum of the shortfalls orders the groupings as {@link Placements} does.
 */
final class RankDemands extends CountDemands {
  /**
   * To the search, each rank past the one that it stresses costs this many times more, and each
   * before it so many times less.
   */
  private static final double STEEPNESS = 3;

  private static final double DISCOUNT = 10;

  /**
   * A double adds whole numbers exactly up to 2⁵³. Many ranks of many members share these bits, and
   * are then ordered only roughly.
   */
  private static final int BITS = 40;

  private static final int DRAWS = 4;

  private final Placements placements;

  /** By rank. */
  private final double[] costs;

  /** By rank: what a member there costs the search. */
  private final double[] felt;

  private final int columns;

  /** By rank: how many columns of choices are of a better one. */
  private final int[] columnsBefore;

  /** By column, and then that of a group which was not named. */
  private final int[] rankOfColumn;

  /**
   * Label after label: the groups that it names, or one past the last group in place of any other.
   */
  private final int[] named;

  /** The label of those who named no group, or none. */
  private final int unboundLabel;

  /** By group: the choices that name it, numbered label after label. */
  private final Buckets namers;

  private int stressed;

  RankDemands(Placements placements, Grouping grouping) {
    super(grouping, placements.features(), false);
    this.placements = placements;
    Rankings rankings = placements.rankings;
    columns = rankings.choices().size();
    rankOfColumn = Arrays.copyOf(rankings.ranks(), columns + 1);
    rankOfColumn[columns] = rankings.last();
    columnsBefore = new int[rankings.last() + 1];
    Arrays.setAll(
        columnsBefore, rank -> (int) Arrays.stream(rankOfColumn).filter(own -> own < rank).count());
    costs = new double[rankings.last() + 1];
    felt = new double[costs.length];
    int costly = Math.max(1, rankings.last() - placements.firstCostlyRank);
    double base = Math.min(rankings.members() + 1, 1L << Math.max(1, BITS / costly));
    for (int rank = placements.firstCostlyRank; rank < costs.length; rank++) {
      costs[rank] =
          rank == placements.firstCostlyRank ? 1 : Math.min(1L << BITS, base * costs[rank - 1]);
    }
    stressRank(placements.firstCostlyRank);
    named = new int[placements.examples.length * columns];
    for (int choice = 0; choice < named.length; choice++) {
      int group = rankings.choices().get(choice % columns)[placements.examples[choice / columns]];
      named[choice] = group < 0 ? grouping.groups() : Math.min(group, grouping.groups());
    }
    namers = Buckets.of(named.length, grouping.groups() + 1, choice -> named[choice]);
    unboundLabel =
        IntStream.range(0, placements.examples.length)
            .filter(label -> !rankings.namedAny(placements.examples[label]))
            .findFirst()
            .orElse(Sampler.NONE);
  }

  /** Makes one member at this rank cost the search 1. */
  void stressRank(int worst) {
    stressed = worst;
    Arrays.setAll(
        felt,
        rank ->
            costs[rank] == 0
                ? 0
                : StrictMath.pow(rank < worst ? DISCOUNT : STEEPNESS, rank - worst));
  }

  /** The sum of the shortfalls with so many members at each rank. */
  double totalOf(int[] counts) {
    return IntStream.range(0, counts.length).mapToDouble(rank -> counts[rank] * costs[rank]).sum();
  }

  /** How many members are at each rank but the first. */
  int[] counts() {
    int[] counts = new int[costs.length];
    for (int group = 0; group < grouping.groups(); group++) {
      int own = group;
      forEachUnmet(group, label -> counts[rank(label, own)] += count(own, label));
    }
    return counts;
  }

  private int rank(int label, int group) {
    int column = 0;
    while (column < columns && named[label * columns + column] != group && label != unboundLabel) {
      column++;
    }
    return rankOfColumn[column];
  }

  /** One of a label's choices before this rank, or any group in place of one that is not there. */
  private int choice(int label, int beforeRank, Sampler sampler) {
    int group = named[label * columns + sampler.below(columnsBefore[beforeRank])];
    return group < grouping.groups() ? group : sampler.anyGroup();
  }

  @Override
  protected double shortfall(int group, int label, int count, int size) {
    return count == 0 ? 0 : count * costs[rank(label, group)];
  }

  /** A member's cost does not depend on who else is in the group, so this reads no count. */
  @Override
  protected double weigh(Exchange move) {
    Transfer transfer = move.transfer(feature(0));
    double home = shortfall(move.home());
    double away = shortfall(move.away());
    double rise = 0;
    for (int place = 0; place < transfer.count(); place++) {
      int label = transfer.label(place);
      int gain = transfer.gain(label);
      int here = rank(label, move.home());
      int there = rank(label, move.away());
      home += gain * costs[here];
      away -= gain * costs[there];
      rise += gain * weight(move.home(), label) * (felt[here] - felt[there]);
    }
    move.charge(RosterWork.weighRanks(transfer.count(), columns));
    expect(home, away);
    return rise;
  }

  @Override
  protected boolean tellsGroupsApart() {
    return true;
  }

  /**
   * Sends a member to a better choice. Of a few who could come back, it takes the one who minds
   * least.
   */
  @Override
  protected void propose(int group, int label, Sampler sampler, Exchange move) {
    int away = choice(label, Math.max(1, rank(label, group)), sampler);
    move.send(holderIn(group, label, sampler), away);
    int partner = Sampler.NONE;
    for (int draws = sampler.below(DRAWS);
        draws > 0 && grouping.unitsIn(away) > 0 && !move.isEmpty();
        draws--) {
      int other = sampler.anyIn(away);
      partner =
          partner == Sampler.NONE || loss(other, group, sampler) < loss(partner, group, sampler)
              ? other
              : partner;
    }
    move.add(partner);
  }

  private double loss(int unit, int to, Sampler sampler) {
    int label = sampler.labelOf(unit, feature(0));
    return costs[rank(label, to)] - costs[rank(label, grouping.groupOf(unit))];
  }

  @Override
  protected boolean drawsTogether() {
    return true;
  }

  @Override
  protected int groupFor(int unit, Sampler sampler) {
    return choice(sampler.labelOf(unit, feature(0)), rankOfColumn[columns], sampler);
  }

  /** One who named the group. Those who named none are content anywhere, however few they are. */
  @Override
  protected int unitFor(int group, Sampler sampler) {
    if (namers.size(group) == 0 || unboundLabel != Sampler.NONE && sampler.coin()) {
      return unboundLabel == Sampler.NONE ? Sampler.NONE : anyHolder(unboundLabel, sampler);
    }
    return anyHolder(namers.get(group, sampler.below(namers.size(group))) / columns, sampler);
  }

  @Override
  protected boolean isWorthPressing(int group, int label) {
    return rank(label, group) >= stressed;
  }

  @Override
  protected boolean isTradeOff() {
    return stressed == placements.firstCostlyRank;
  }

  @Override
  public boolean fixesPlaces() {
    return placements.movesAllowed == 0 && placements.firstCostlyRank == 1;
  }
}
