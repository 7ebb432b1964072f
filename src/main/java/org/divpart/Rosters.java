package org.divpart;

import java.util.List;
import org.divpart.index.Measure;
import org.divpart.roster.Answer;
import org.divpart.roster.Assigner;
import org.divpart.roster.Request;
import org.divpart.roster.constraints.Conflict;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.support.Effort;
import org.divpart.support.Memory;

/**
 * Checks a roster, hands it to the {@link Assigner}, and counts the answer afresh from the rows.
 */
final class Rosters {
  /** The default effort grows with the roster, since every row must be handled. */
  private static final long WORK_PER_MEMBER = 10_000;

  /** What counting and handing over the answer take, for each attribute. */
  private static final long NANOS_PER_LABEL = 30;

  private static final long NANOS_PER_GROUP = 250;
  private static final double BYTES_PER_MEMBER = 12;

  private Rosters() {}

  static Assignment assign(Goals goals, int groups, Rules rules, Options options) {
    Effort effort = start(goals, groups, options);
    SizeLimits limits = options.sizes().orElse(Sizes.even()).limits(goals.members(), groups);
    return summarise(
        goals, solve(goals, limits, rules, options, new int[0], effort), options, true);
  }

  static Score score(Goals goals, int[] groupOfRow, Options options) {
    if (options.sizes().isPresent()) {
      throw new IllegalArgumentException(
          "sizes is set, but a score always uses the sizes of the given groups");
    }
    int[] sizes = sizesOf(groupOfRow, goals.members());
    Effort effort = start(goals, sizes.length, options);
    SizeLimits limits = SizeLimits.exactly(sizes).withShares(Shares.ofGroups(sizes));
    Answer reached = solve(goals, limits, Rules.none(), options, groupOfRow, effort);
    Assignment best = summarise(goals, reached, options, true);
    Assignment given = summarise(goals, reached.about(groupOfRow), options, false);
    // One attribute alone goes to the solver, and so has no criteria to compare by.
    boolean givenIsBetter =
        reached.objective().criteria().isEmpty()
            ? given.exactRetention().exceeds(best.exactRetention())
            : reached.objective().compare(groupOfRow, reached.groupOfRow()) > 0;
    return new Score(given, givenIsBetter ? given : best);
  }

  private static Effort start(Goals goals, int groups, Options options) {
    int members = goals.members();
    int columns = goals.attributes().size() + goals.tags().size();
    Effort effort = options.start(Effort.DEFAULT_WORK + WORK_PER_MEMBER * members);
    effort.reserve(
        (NANOS_PER_LABEL * members + NANOS_PER_GROUP * Math.min(groups, members)) * (1 + columns));
    effort.publish(0, 1);
    Memory.require(
        members * (BYTES_PER_MEMBER + Integer.BYTES * columns),
        "a roster of " + members + " members");
    return effort;
  }

  private static Answer solve(
      Goals goals, SizeLimits limits, Rules rules, Options options, int[] start, Effort effort) {
    Request request =
        new Request(
            goals.keeping(),
            rules.checkedFor(limits.members(), limits.groups()),
            rules.naming(),
            limits,
            start.length > 0 || options.sizes().filter(Sizes::isBinding).isPresent(),
            Measure.ofOrder(options.order()),
            options.seed(),
            start);
    try {
      return Assigner.assign(request, effort);
    } catch (Conflict conflict) {
      throw new InfeasibleException(conflict.getMessage(), conflict.isProved());
    }
  }

  private static int[] sizesOf(int[] groupOfRow, int members) {
    if (groupOfRow.length != members) {
      throw new IllegalArgumentException(
          "groups has "
              + groupOfRow.length
              + " entries; it must have one for each of the "
              + members
              + " members");
    }
    int last = 0;
    for (int row = 0; row < members; row++) {
      if (groupOfRow[row] < 0 || groupOfRow[row] >= members) {
        throw new IllegalArgumentException(
            "groups["
                + row
                + "] is "
                + groupOfRow[row]
                + "; groups must be numbered from 0 without gaps");
      }
      last = Math.max(last, groupOfRow[row]);
    }
    int[] sizes = SizeLimits.sizesIn(groupOfRow, last + 1);
    for (int group = 0; group < last; group++) {
      if (sizes[group] == 0) {
        throw new IllegalArgumentException(
            "group " + group + " has no member; groups must be numbered from 0 without gaps");
      }
    }
    return sizes;
  }

  private static Assignment summarise(Goals goals, Answer answer, Options options, boolean chosen) {
    List<String> warnings = AttributeWarnings.about(goals.attributes());
    if (!answer.note().isEmpty()) {
      warnings.add(answer.note());
    }
    return new Assignment(
        answer.groupOfRow(),
        new Tabulated(goals, answer, Measure.ofOrder(options.order()), chosen),
        warnings);
  }
}
