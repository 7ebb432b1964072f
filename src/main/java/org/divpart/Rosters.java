package org.divpart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.roster.Assigner;
import org.divpart.roster.Assigner.Answer;
import org.divpart.roster.Request;
import org.divpart.roster.constraints.Conflict;
import org.divpart.roster.criteria.diversity.Retentions;
import org.divpart.roster.criteria.diversity.Tabulation;
import org.divpart.roster.model.SizeLimits;
import org.divpart.solver.model.SizeClasses;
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
  private static final int MAX_ATTRIBUTES = 200;

  private Rosters() {}

  static Assignment assign(
      List<Attribute> attributes, int groups, Rules rules, Options options, int[] start) {
    int members = members(attributes);
    Effort effort = options.start(Effort.DEFAULT_WORK + WORK_PER_MEMBER * members);
    effort.reserve(
        (NANOS_PER_LABEL * members + NANOS_PER_GROUP * Math.min(groups, members))
            * (1 + attributes.size()));
    effort.publish(0, 1);
    Sizes sizes = options.sizes().orElse(Sizes.even());
    SizeClasses sizeClasses = sizes.sizeClasses(members, groups);
    Memory.require(members * (12.0 + 4 * attributes.size()), "a roster of " + members + " members");
    SizeLimits limits =
        sizes.listed().length > 0
            ? SizeLimits.exactly(
                Arrays.stream(sizes.listed()).mapToInt(size -> (int) size).toArray())
            : SizeLimits.between(
                members, groups, sizeClasses.smallestSize(), sizeClasses.largestSize());
    Measure measure = Measure.ofOrder(options.order());
    Request request =
        new Request(
            attributes.stream().map(Attribute::column).toList(),
            rules.checkedFor(members, groups),
            rules.naming(),
            limits,
            options.sizes().isPresent(),
            measure,
            options.seed(),
            start);
    try {
      return summarise(attributes, Assigner.assign(request, effort), groups, measure);
    } catch (Conflict conflict) {
      throw new InfeasibleException(conflict.getMessage(), conflict.isProved());
    }
  }

  static Score score(List<Attribute> attributes, int[] groupOfRow, Options options) {
    if (options.sizes().isPresent()) {
      throw new IllegalArgumentException(
          "sizes is set, but a score always uses the sizes of the given groups");
    }
    long[] sizes = sizesOf(groupOfRow, members(attributes));
    Assignment best =
        assign(
            attributes,
            sizes.length,
            Rules.none(),
            options.withSizes(Sizes.exactly(sizes)),
            groupOfRow);
    Diversity[] bounds =
        best.byAttribute().stream().map(AttributeSummary::bound).toArray(Diversity[]::new);
    Answer answer = new Answer(groupOfRow, new Retentions(bounds, best.bound()), "");
    Assignment given =
        summarise(attributes, answer, sizes.length, Measure.ofOrder(options.order()));
    return new Score(given, given.exactRetention().exceeds(best.exactRetention()) ? given : best);
  }

  private static long[] sizesOf(int[] groupOfRow, int members) {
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
    long[] sizes = new long[last + 1];
    for (int group : groupOfRow) {
      sizes[group]++;
    }
    for (int group = 0; group < last; group++) {
      if (sizes[group] == 0) {
        throw new IllegalArgumentException(
            "group " + group + " has no member; groups must be numbered from 0 without gaps");
      }
    }
    return sizes;
  }

  private static int members(List<Attribute> attributes) {
    if (attributes.isEmpty() || attributes.size() > MAX_ATTRIBUTES) {
      throw new IllegalArgumentException(
          "there are " + attributes.size() + " attributes; give from 1 to " + MAX_ATTRIBUTES);
    }
    Attribute first = attributes.get(0);
    Set<String> names = new HashSet<>();
    for (Attribute attribute : attributes) {
      if (attribute.members() != first.members()) {
        throw new IllegalArgumentException(
            "the attribute '"
                + attribute.name()
                + "' has "
                + attribute.members()
                + " members, but '"
                + first.name()
                + "' has "
                + first.members()
                + "; all must have the same number");
      }
      if (!names.add(attribute.name())) {
        throw new IllegalArgumentException(
            "the attribute '" + attribute.name() + "' is given twice; give each once");
      }
    }
    return first.members();
  }

  private static Assignment summarise(
      List<Attribute> attributes, Answer answer, int groups, Measure measure) {
    List<AttributeSummary> summaries = new ArrayList<>();
    for (Attribute attribute : attributes) {
      Tabulation tabulation =
          Tabulation.of(attribute.column(), answer.groupOfRow(), groups, measure);
      summaries.add(
          new AttributeSummary(attribute, tabulation, answer.bound().of(summaries.size())));
    }
    List<String> warnings = AttributeWarnings.about(attributes);
    if (!answer.note().isEmpty()) {
      warnings.add(answer.note());
    }
    return new Assignment(answer.groupOfRow(), groups, summaries, answer.bound().least(), warnings);
  }
}
