package org.divpart.roster.goal.balance;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Measurement;

/** The {@link ScoreSums} of a grouping's groups, kept up to date as units move. */
final class RunningSums implements Grouping.KindListener {
  final Grouping grouping;
  final ScoreSums ofKinds;
  final ScoreSums ofGroups;

  RunningSums(Grouping grouping, List<Measurement> columns) {
    this.grouping = grouping;
    ofKinds = new ScoreSums(grouping.units().kinds(), columns.size());
    for (int kind = 0; kind < grouping.units().kinds(); kind++) {
      for (int row : grouping.units().exampleRows(kind)) {
        ofKinds.addRow(kind, columns, row);
      }
    }
    ofGroups = new ScoreSums(grouping.groups(), columns.size());
    recount();
    grouping.listenToKinds(this);
  }

  @Override
  public void tallied(int kind, int group, int sign) {
    ofGroups.add(group, ofKinds, kind, sign);
  }

  /** Adds everything up again, which clears the rounding errors of past moves. */
  Gaps recount() {
    return addUp(ofGroups, grouping::groupOf);
  }

  /** The gaps of another grouping of the units. */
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

  int columns() {
    return ofKinds.width / ScoreSums.FIELDS;
  }
}
