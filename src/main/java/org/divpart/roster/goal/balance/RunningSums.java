package org.divpart.roster.goal.balance;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Measurement;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.jspecify.annotations.Nullable;

/** The {@link ScoreSums} of a grouping's groups, kept up to date as units move. */
final class RunningSums implements Grouping.KindListener {
  final Grouping grouping;

  /** Empty in a huge table, where it would take three times the memory of the numbers. */
  final ScoreSums ofKinds;

  final ScoreSums ofGroups;
  private final List<Measurement> numbers;
  private final boolean isHuge;
  private @Nullable UnitScores scores;
  private int followers;

  RunningSums(Grouping grouping, List<Measurement> numbers, boolean isHuge) {
    this.grouping = grouping;
    this.numbers = numbers;
    this.isHuge = isHuge;
    int kinds = isHuge ? 0 : grouping.units().kinds();
    ofKinds = new ScoreSums(kinds, numbers.size());
    for (int kind = 0; kind < kinds; kind++) {
      for (int row : grouping.units().exampleRows(kind)) {
        ofKinds.addRow(kind, numbers, row, 1);
      }
    }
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
      pause();
    }
  }

  /** Stops following the grouping. */
  void pause() {
    grouping.stopListeningToKinds(this);
  }

  /** Adds everything up, and follows the grouping from here on. */
  void resume() {
    if (isHuge) {
      // Every member is a kind of their own, so no lot is drawn.
      ofGroups.setTo(numbers, grouping.units().toRows(grouping.snapshot(), new SplitMix(0)));
    }
    recount();
    grouping.listenToKinds(this);
  }

  @Override
  public void tallied(int kind, int group, int sign) {
    if (isHuge) {
      for (int row : grouping.units().exampleRows(kind)) {
        ofGroups.addRow(group, numbers, row, sign);
      }
    } else {
      ofGroups.add(group, ofKinds, kind, sign);
    }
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

  /** Made on first use. If time runs out it is incomplete, and no search may run. */
  UnitScores scores(Effort effort) {
    UnitScores made = scores != null ? scores : new UnitScores(grouping.units(), numbers, effort);
    scores = effort.mustStop() ? null : made;
    return made;
  }

  int columns() {
    return numbers.size();
  }
}
