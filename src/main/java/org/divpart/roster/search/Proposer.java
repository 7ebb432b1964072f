package org.divpart.roster.search;

import java.util.Arrays;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.SizeLimits;
import org.divpart.support.SplitMix;
import org.jspecify.annotations.Nullable;

/**
 * Draws the next move. It begins with an unmet demand, with a member who goes where they are
 * welcome, or with anyone at all. Companions and partners then complete it.
 */
final class Proposer {
  /** One move in this many takes along someone whom each of its units wants. */
  private static final int ODDS_OF_COMPANY = 4;

  /**
   * One move in this many has one more unit; twice as many if there are blocks, few of which have
   * the same size.
   */
  private static final int ODDS_OF_MORE = 8;

  /**
   * Where sizes may be wrong for a while, one move in this many leaves them so; more if members
   * seek a friend or a choice.
   */
  private static final int ODDS_OF_WRONG_SIZES = 16;

  private static final int ODDS_OF_WRONG_SIZES_FOR_SEEKERS = 3;

  /** One move in this many that mends a size is completed as any other is. */
  private static final int ODDS_OF_A_PARTNER_FOR_SIZES = 4;

  /**
   * Where it matters which group is which, one move in this many swaps or merges two whole groups;
   * far more where members choose among groups that may close, since it opens one in place of
   * another.
   */
  private static final int ODDS_OF_WHOLE_GROUPS = 64;

  private static final int ODDS_OF_WHOLE_GROUPS_THAT_CLOSE = 2;

  private static final int DRAWS_TO_MEND_SIZES = 9;

  private final Grouping grouping;
  private final SizeLimits limits;
  private final Sampler sampler;
  private final Exchange move;
  private final int oddsOfMore;
  private Demands[] drawingTogether = {};

  /** 0 if all groups are alike. */
  private int oddsOfWholeGroups;

  /** 0 if the sizes are always kept. */
  private int oddsOfWrongSizes;

  Proposer(Grouping grouping, SizeLimits limits, SplitMix random, Exchange move) {
    this.grouping = grouping;
    this.limits = limits;
    this.move = move;
    sampler = new Sampler(grouping, random, move);
    oddsOfMore = grouping.units().hasBlocks() ? ODDS_OF_MORE / 2 : ODDS_OF_MORE;
  }

  /** Prepares the moves that suit these demands. */
  void heed(Demands[] all, boolean keepsSizes, boolean hasSeekers) {
    drawingTogether = Arrays.stream(all).filter(Demands::drawsTogether).toArray(Demands[]::new);
    boolean differ = Arrays.stream(all).anyMatch(Demands::tellsGroupsApart);
    oddsOfWholeGroups =
        differ && limits.mayClose()
            ? ODDS_OF_WHOLE_GROUPS_THAT_CLOSE
            : differ || limits.mayClose() ? ODDS_OF_WHOLE_GROUPS : 0;

    oddsOfWrongSizes =
        keepsSizes ? 0 : hasSeekers ? ODDS_OF_WRONG_SIZES_FOR_SEEKERS : ODDS_OF_WRONG_SIZES;
  }

  /** Fills the move, or leaves it empty. Without an agenda, it serves no demand in particular. */
  void propose(@Nullable Agenda agenda) {
    move.begin(0, 0);
    move.charge(RosterWork.PROPOSE_MOVE);
    if (agenda != null) {
      agenda.propose(sampler, move);
      if (agenda.demands instanceof SizeDemands
          && !move.isEmpty()
          && !sampler.oneIn(ODDS_OF_A_PARTNER_FOR_SIZES)) {
        passOn();
        return;
      }
    } else if (oddsOfWholeGroups > 0 && sampler.oneIn(oddsOfWholeGroups)) {
      moveWholeGroup();
      return;
    } else if (drawingTogether.length > 0 && sampler.coin()) {
      welcome(sampler.coin(), sampler.anyUnit(), sampler.anyGroup());
    } else {
      move.send(sampler.anyUnit(), sampler.anyGroup());
    }
    if (!move.isEmpty()) {
      complete();
    }
  }

  /**
   * A group's members all go where one of them would gladly be. Those who are there come back or,
   * if groups may close, perhaps stay.
   */
  private void moveWholeGroup() {
    int unit = sampler.anyUnit();
    move.begin(
        grouping.groupOf(unit),
        drawingTogether.length > 0 ? anyThatDraws().groupFor(unit, sampler) : sampler.anyGroup());
    move.addAll(move.home());
    move.addAll(limits.mayClose() && sampler.coin() ? move.home() : move.away());
  }

  private Demands anyThatDraws() {
    return drawingTogether[sampler.below(drawingTogether.length)];
  }

  /**
   * Fetches someone who would gladly come to the group, or else sends the unit where it would
   * gladly go.
   */
  private void welcome(boolean fetches, int unit, int group) {
    Demands asked = anyThatDraws();
    move.send(
        fetches ? asked.unitFor(group, sampler) : unit,
        fetches ? group : asked.groupFor(unit, sampler));
  }

  /**
   * A wrong size passes from group to group, with members who are glad to move, until it meets its
   * opposite.
   */
  private void passOn() {
    if (drawingTogether.length > 0 && !sampler.oneIn(ODDS_OF_A_PARTNER_FOR_SIZES)) {
      boolean isShort =
          distance(move.away(), 0) > 0 && sampler.coin() || distance(move.home(), 0) == 0;
      welcome(isShort, move.unit(0), move.away());
    }
  }

  private void complete() {
    boolean mayBeWrong = oddsOfWrongSizes > 0 && sampler.oneIn(oddsOfWrongSizes);
    if (move.count() == 1 && !mayBeWrong && (worsensSizes() || sampler.coin())) {
      move.add(sampler.anyIn(move.home() + move.away() - grouping.groupOf(move.unit(0))));
    }
    if (drawingTogether.length > 0 && sampler.oneIn(ODDS_OF_COMPANY)) {
      Demands asked = anyThatDraws();
      for (int place = move.count() - 1; place >= 0; place--) {
        int wanted = asked.wantedBy(move.unit(place), sampler);
        if (wanted != Sampler.NONE
            && grouping.groupOf(wanted) == grouping.groupOf(move.unit(place))) {
          move.add(wanted);
        }
      }
    } else if (!move.isSettled() && sampler.oneIn(oddsOfMore)) {
      move.add(sampler.anyIn(sampler.coin() ? move.home() : move.away()));
    }
    for (int draws = 0; draws < DRAWS_TO_MEND_SIZES && !mayBeWrong && worsensSizes(); draws++) {
      move.add(sampler.anyIn(move.growth(move.home()) > 0 ? move.home() : move.away()));
    }
  }

  private boolean worsensSizes() {
    int growth = move.growth(move.home());
    return growth != 0
        && distance(move.home(), growth) + distance(move.away(), -growth)
            > distance(move.home(), 0) + distance(move.away(), 0);
  }

  /** How far a group would be from its limits with so many more members. */
  private int distance(int group, int growth) {
    return limits.distance(group, grouping.size(group) + growth);
  }
}
