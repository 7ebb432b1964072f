package org.divpart.roster.goal.balance;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.LikeUnits;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.roster.search.Exchange;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.jspecify.annotations.Nullable;

/** The {@link ScoreSums} of a grouping's groups, kept up to date as units move. */
final class RunningSums implements Grouping.Listener {
  final Grouping grouping;

  /** Empty in a huge table, where it would take three times the memory of the numbers. */
  private final ScoreSums ofKinds;

  final ScoreSums ofGroups;
  private final List<Measurement> numbers;
  private final boolean isHuge;
  private final Feature profiles;
  private final Effort effort;

  /** What the move that was last weighed adds to its home group. */
  private final ScoreSums change;

  private @Nullable Exchange weighed;
  private long editionWeighed;
  private @Nullable NumberMoves moves;
  private int followers;

  RunningSums(
      Grouping grouping,
      List<Measurement> numbers,
      Feature profiles,
      boolean isHuge,
      Effort effort) {
    this.effort = effort;
    this.profiles = profiles;
    change = new ScoreSums(1, numbers.size());
    this.grouping = grouping;
    this.numbers = numbers;
    this.isHuge = isHuge;
    ofKinds = isHuge ? new ScoreSums(0, 0) : ScoreSums.ofKinds(grouping.units(), numbers);
    ofGroups = new ScoreSums(grouping.groups(), numbers.size());
  }

  /** It follows the grouping for as long as any tracker has joined and not left. */
  RunningSums join() {
    if (followers++ == 0) {
      resume();
    }
    return this;
  }

  void leave() {
    if (--followers == 0) {
      grouping.stopListening(this);
    }
  }

  /** Adds everything up, and follows the grouping from here on. */
  private void resume() {
    if (isHuge) {
      // Every member is a kind of their own, so no lot is drawn.
      ofGroups.setTo(numbers, grouping.units().toRows(grouping.snapshot(), new SplitMix(0)));
    }
    recount();
    grouping.listen(this);
  }

  @Override
  public void tallied(int kind, int group, int sign) {
    add(ofGroups, group, kind, sign);
  }

  private void add(ScoreSums sums, int set, int kind, int sign) {
    if (isHuge) {
      for (int row : grouping.units().exampleRows(kind)) {
        sums.addRow(set, numbers, row, sign);
      }
    } else {
      sums.add(set, ofKinds, kind, sign);
    }
  }

  /**
   * What a move adds to its home group's sums, and takes from the other's. Without a move it is not
   * to be used.
   */
  double[] change(@Nullable Exchange move) {
    if (move != null && (move != weighed || move.edition() != editionWeighed)) {
      weighed = move;
      editionWeighed = move.edition();
      change.clear();
      for (int place = 0; place < move.count(); place++) {
        int unit = move.unit(place);
        add(change, 0, grouping.units().kindOf(unit), -move.side(grouping.groupOf(unit)));
      }
      move.charge(RosterWork.weighGaps((long) columns() * move.count()) * (isHuge ? 2 : 1) / 2);
    }
    return change.cells;
  }

  /**
   * The gaps as they stand. Any other table is added up again, which clears the rounding errors of
   * the millions of swaps that it tries; a huge one makes too few moves in a group to need that.
   */
  Gaps recount() {
    return isHuge ? ofGroups.gaps() : addUp(ofGroups, grouping::groupOf);
  }

  /** The gaps of another grouping of the units, unless the table is huge. */
  Gaps gapsOf(int[] groupOfUnit) {
    return addUp(new ScoreSums(grouping.groups(), columns()), unit -> groupOfUnit[unit]);
  }

  private Gaps addUp(ScoreSums sums, IntUnaryOperator groupOf) {
    sums.clear();
    for (int unit = 0; unit < grouping.units().count(); unit++) {
      sums.add(groupOf.applyAsInt(unit), ofKinds, grouping.units().kindOf(unit), 1);
    }
    return sums.gaps();
  }

  /** Made on first use. If time runs out they are incomplete, and no search may run. */
  NumberMoves moves() {
    NumberMoves made = moves;
    if (made == null) {
      Units units = grouping.units();
      made =
          new NumberMoves(
              this,
              new UnitScores(units, numbers, effort),
              LikeUnits.butFor(units, List.of(profiles)));
      moves = effort.mustStop() ? null : made;
    }
    return made;
  }

  int columns() {
    return numbers.size();
  }
}
