package org.divpart.solver.model;

import java.util.List;
import org.divpart.support.Argsort;

/** Which group each member of a type joins: the type's members fill the groups in order. */
public final class GroupByOrdinal {
  /**
   * By type, for each run that holds it: members seated by its end, first group, count per group.
   */
  private final long[][] seated;

  private final long[][] firstGroups;
  private final long[][] perGroup;

  public GroupByOrdinal(List<EqualParts> parts, int types) {
    int[] runs = new int[types];
    for (EqualParts part : parts) {
      for (int type : part.types()) {
        runs[type]++;
      }
    }
    seated = new long[types][];
    firstGroups = new long[types][];
    perGroup = new long[types][];
    for (int type = 0; type < types; type++) {
      seated[type] = new long[runs[type]];
      firstGroups[type] = new long[runs[type]];
      perGroup[type] = new long[runs[type]];
      runs[type] = 0;
    }
    long group = 0;
    for (EqualParts part : parts) {
      for (int i = 0; i < part.types().length; i++) {
        int type = part.types()[i];
        int run = runs[type]++;
        seated[type][run] = before(type, run) + part.repeat() * part.counts()[i];
        firstGroups[type][run] = group;
        perGroup[type][run] = part.counts()[i];
      }
      group += part.repeat();
    }
  }

  public long groupOf(int type, long member) {
    int run = Argsort.firstAtLeast(seated[type], member + 1);
    return firstGroups[type][run] + (member - before(type, run)) / perGroup[type][run];
  }

  private long before(int type, int run) {
    return run == 0 ? 0 : seated[type][run - 1];
  }
}
