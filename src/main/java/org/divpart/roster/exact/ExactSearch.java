package org.divpart.roster.exact;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * Finds a grouping that some {@link Pruner}s accept, or proves that there is none. {@link
 * SetPartitioning} does that where the groups can be listed, and {@link Backtracking} elsewhere.
 */
public final class ExactSearch {
  /** How a search ended. */
  public enum Verdict {
    FOUND,
    IMPOSSIBLE,
    UNKNOWN
  }

  /** Up to this many units, backtracking can try every grouping. */
  public static final int TINY_ROSTER = 16;

  public static final int MAX_KINDS = 400;
  private static final int MAX_LABELS = 4_000;

  /** Listing passes over most groups unseen: at best, about this many for each unit of work. */
  private static final double GROUPS_PER_WORK = 2;

  /** Units join a listed group one by one, which takes too long for larger ones. */
  private static final int LARGEST_LISTED = 100;

  /** These keep the tables of a listing under 150 MB, and its branches within a small stack. */
  private static final int MAX_GROUPS_LISTED = 400;

  private static final int MAX_PRUNERS = 24;

  /** Backtracking first gets this much work, which is little beside what the listing takes. */
  private static final long EASY_CASE = 200_000;

  private static final double EASY_CASE_PER_GROUP = 0.05;

  /** Tests set this, since their oracles can check only tiny rosters. */
  static volatile boolean listsAlways;

  private final Units units;
  private final SizeLimits limits;
  private final List<Pruner> pruners;
  private final Effort effort;
  private Predicate<int[]> isAcceptable = groupOfUnit -> true;
  private int[] found = new int[0];
  private long mostSaving;

  public ExactSearch(Units units, SizeLimits limits, List<Pruner> pruners, Effort effort) {
    this.units = units;
    this.limits = limits;
    this.pruners = pruners;
    this.effort = effort;
  }

  public static boolean canTake(Units units) {
    return units.kinds() <= MAX_KINDS && units.features().labels() <= MAX_LABELS;
  }

  /**
   * Goes on past each whole grouping that fails a test, to which like units and groups are alike.
   */
  public ExactSearch takingOnly(Predicate<int[]> test) {
    isAcceptable = test;
    return this;
  }

  /** How many different groups there are to list, before any pruner has its say. */
  public static double possibleGroups(Units units, SizeLimits limits) {
    if (limits.largest() > LARGEST_LISTED
        || limits.groups() > MAX_GROUPS_LISTED
        || !canTake(units)
        || units.count() <= TINY_ROSTER) {
      return Double.POSITIVE_INFINITY;
    }
    double[] ofSize = new double[limits.largest() + 1];
    ofSize[0] = 1;
    for (int kind = 0; kind < units.kinds(); kind++) {
      for (int size = ofSize.length - 1; size > 0; size--) {
        for (int copies = Math.min(units.copies(kind), size / units.size(kind));
            copies > 0;
            copies--) {
          ofSize[size] += ofSize[size - copies * units.size(kind)];
        }
      }
    }
    return Arrays.stream(ofSize).sum();
  }

  /** Whether so many groups may be listed with this much work. */
  public static boolean lists(double possibleGroups, long work) {
    return possibleGroups <= GROUPS_PER_WORK * work;
  }

  public Verdict run() {
    return run(0, new SplitMix(0));
  }

  /**
   * Prefers a grouping that leaves up to so many steps of the last pruner's budget unspent. The
   * random numbers choose among equally good ones.
   */
  public Verdict run(long wanted, SplitMix random) {
    found = new int[units.count()];
    Programme all = new Programme(units, limits, pruners, group -> true, found);
    Predicate<List<Candidate>> takes = chosen -> isAcceptable.test(all.place(chosen, found));
    if (!listsAlways) {
      double groups = possibleGroups(units, limits);
      boolean lists = lists(groups, effort.remaining()) && pruners.size() <= MAX_PRUNERS;
      long work = lists ? EASY_CASE + (long) (groups * EASY_CASE_PER_GROUP) : Effort.UNLIMITED;
      Verdict verdict = effort.within(work, () -> new Backtracking(all, takes, effort).run());
      if (verdict != Verdict.UNKNOWN || !lists || effort.exhausted()) {
        mostSaving = verdict == Verdict.IMPOSSIBLE ? -1 : Long.MAX_VALUE;
        return verdict;
      }
    }
    SetPartitioning search = new SetPartitioning(all, takes, random, effort);
    Verdict verdict = search.run(wanted);
    mostSaving = search.mostSaving();
    return verdict;
  }

  /** The group of each unit, after a search that found one. */
  public int[] found() {
    return found;
  }

  /**
   * After a search, finished or not: no grouping leaves more steps of the last pruner's budget
   * unspent. It is −1 if there is no grouping.
   */
  public long mostSaving() {
    return mostSaving;
  }
}
