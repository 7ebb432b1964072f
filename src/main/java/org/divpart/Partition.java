package org.divpart;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.Solver.Solution;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.GroupByOrdinal;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Counts per group, with how good they are. Groups count from 0, from the smallest to the largest,
 * or in the order of a list of sizes. Iterating gives each group's counts.
 */
public final class Partition implements Iterable<long[]> {
  private final long[] counts;
  private final long groups;
  private final double order;
  private final List<EqualParts> parts;
  private final List<Run> runs;
  private final Diversity whole;
  private final Solution solution;

  /** Built on first use; threads that race build equal ones. */
  private volatile @Nullable GroupByOrdinal byOrdinal;

  Partition(
      long[] counts, long groups, Measure measure, List<EqualParts> parts, Solution solution) {
    this.counts = counts;
    this.groups = groups;
    this.order = measure.order();
    this.parts = parts;
    this.solution = solution;
    whole = measure.diversity(counts);
    List<Run> all = new ArrayList<>(parts.size());
    for (EqualParts part : parts) {
      all.add(new Run(part, counts.length, measure));
    }
    runs = List.copyOf(all);
  }

  /** The groups, with consecutive equal ones in one run. */
  public List<Run> runs() {
    return runs;
  }

  /** The number of groups. */
  public long groups() {
    return groups;
  }

  /** The number of types, those with no members included. */
  public int types() {
    return counts.length;
  }

  /** The order of the Hill number that was preserved. */
  public double order() {
    return order;
  }

  /** The diversity of the whole population. */
  public double diversity() {
    return whole.rounded();
  }

  /** The diversity of the least diverse group. */
  public double minDiversity() {
    return solution.value().rounded();
  }

  /** The same as a fraction, at the orders where it is one: 0, 2 and infinity. */
  public Optional<Fraction> minDiversityExact() {
    return Fraction.of(solution.value());
  }

  /** A least diversity that no partition with these sizes exceeds; the value itself if optimal. */
  public double upperBound() {
    return solution.optimal() ? minDiversity() : solution.bound().roundedUp();
  }

  /** The loss: 1 − minDiversity / diversity. Some similarities allow a gain, which is negative. */
  public double epsilon() {
    return solution.value().over(whole).shortOfOne();
  }

  /** Whether it is proved that no partition with these sizes has a greater least diversity. */
  public boolean optimal() {
    return solution.optimal();
  }

  /**
   * The group that a member joins, so that a stream of members can be split without being held.
   *
   * @param type the member's type, as an index into the counts
   * @param member how many members of that type came before it
   * @throws IllegalArgumentException if there is no such type or member
   */
  public long groupOf(int type, long member) {
    if (type < 0 || type >= counts.length) {
      throw Refusal.of("type is %s; it must be from 0 to %s", type, counts.length - 1);
    }
    if (member < 0 || member >= counts[type]) {
      throw Refusal.of(
          "member is %s; it must be at least 0 and below the type's count, %s",
          member, counts[type]);
    }
    GroupByOrdinal known = byOrdinal;
    if (known == null) {
      known = new GroupByOrdinal(parts, counts.length);
      byOrdinal = known;
    }
    return known.groupOf(type, member);
  }

  @Override
  public Iterator<long[]> iterator() {
    return new Iterator<>() {
      private int run;
      private long given;

      @Override
      public boolean hasNext() {
        return run < runs.size();
      }

      @Override
      public long[] next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        Run current = runs.get(run);
        if (++given == current.repeat()) {
          given = 0;
          run++;
        }
        return current.counts();
      }
    };
  }

  @Override
  public String toString() {
    return Prose.fill(
        "Partition[groups=%s, minDiversity=%s%s%s]",
        groups,
        minDiversity(),
        optimal() ? ", optimal" : ", upperBound=" + upperBound(),
        runs.size() * (long) types() <= 200 ? ", runs=" + runs : "");
  }
}
