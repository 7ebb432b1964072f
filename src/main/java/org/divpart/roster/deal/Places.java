package org.divpart.roster.deal;

import java.util.List;
import org.divpart.roster.model.Column;
import org.divpart.solver.model.EqualParts;
import org.divpart.support.ListDraw;
import org.divpart.support.SplitMix;

/**
 * A partition of one attribute as a group for each member of each label. A label's places go round
 * its groups in turn, so that members sorted by other attributes are spread out.
 *
 * @param starts where each label's places begin, and at the end how many there are
 * @param groups the group of each place
 */
public record Places(int[] starts, int[] groups) {
  /** The group of each row, drawn uniformly among the places left for its label. */
  public static int[] drawn(List<EqualParts> parts, Column column, int groups, SplitMix random) {
    if (CountDraw.suit(groups, column)) {
      return new CountDraw(parts, groups, column, random).draw(column.labels());
    }
    Places places = of(parts, column);
    ListDraw list = new ListDraw(places.groups, places.starts, random);
    int[] labels = column.labels();
    int[] groupOfRow = new int[labels.length];
    for (int row = 0; row < labels.length; row++) {
      groupOfRow[row] = list.draw(labels[row]);
    }
    return groupOfRow;
  }

  /** The groups are numbered in the order of the parts. */
  public static Places of(List<EqualParts> parts, Column column) {
    int[] starts = new int[column.categories() + 1];
    int[] firstHolders = new int[column.categories() + 1];
    for (EqualParts part : parts) {
      for (int label : part.types()) {
        firstHolders[label + 1] += (int) part.repeat();
      }
    }
    for (int label = 0; label < column.categories(); label++) {
      starts[label + 1] = starts[label] + (int) column.counts()[label];
      firstHolders[label + 1] += firstHolders[label];
    }
    int[] holders = new int[firstHolders[column.categories()]];
    int[] quotas = new int[holders.length];
    int[] next = firstHolders.clone();
    int group = 0;
    for (EqualParts part : parts) {
      for (long copy = 0; copy < part.repeat(); copy++, group++) {
        for (int i = 0; i < part.types().length; i++) {
          holders[next[part.types()[i]]] = group;
          quotas[next[part.types()[i]]++] = (int) part.counts()[i];
        }
      }
    }
    int[] groups = new int[starts[column.categories()]];
    for (int label = 0, place = 0; label < column.categories(); label++) {
      for (int end = firstHolders[label + 1]; end > firstHolders[label]; ) {
        int kept = firstHolders[label];
        for (int at = kept; at < end; at++) {
          groups[place++] = holders[at];
          holders[kept] = holders[at];
          quotas[kept] = quotas[at] - 1;
          kept += quotas[kept] > 0 ? 1 : 0;
        }
        end = kept;
      }
    }
    return new Places(starts, groups);
  }
}
