package org.divpart.solver.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.divpart.index.Counts;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.Work;
import org.divpart.support.Effort;

/**
 * Lifts poor parts by sharing their members anew with richer ones, the poorest first. It works on
 * runs of identical parts, so one step lifts any number of groups, and no step lowers the least
 * diversity.
 *
 * <p>This is local search over pairs of groups; a pass tries each pair of runs once.
 */
public final class PairImprovement {
  /** Identical parts; every run that is older than {@code checked} has failed to lift them. */
  private static final class Run {
    private final Diversity diversity;
    private final int age;
    private EqualParts equalParts;
    private int checked;

    Run(EqualParts equalParts, Diversity diversity, int age) {
      this.equalParts = equalParts;
      this.diversity = diversity;
      this.age = age;
    }
  }

  private final Measure measure;
  private final Resplitter resplitter;
  private final Effort effort;

  /** From the poorest to the richest. */
  private final List<Run> runs = new ArrayList<>();

  private int born;

  public PairImprovement(
      List<EqualParts> parts, Measure measure, Resplitter resplitter, Effort effort) {
    this.measure = measure;
    this.resplitter = resplitter;
    this.effort = effort;
    for (EqualParts equalParts : parts) {
      runs.add(new Run(equalParts, diversityOf(equalParts.types(), equalParts.counts()), born++));
    }
    effort.spend(Work.sortRuns(runs.size()));
    runs.sort((one, other) -> Diversity.order(one.diversity, other.diversity));
  }

  /** Lifts the poorest part for as long as that succeeds. */
  public List<EqualParts> liftPoorest() {
    boolean lifted = true;
    while (lifted) {
      lifted = lift(0);
    }
    return parts();
  }

  /** Lifts the poorest part, then the next, until no two parts can do better together. */
  public List<EqualParts> liftAll() {
    for (boolean changed = true; changed && !effort.exhausted(); ) {
      changed = false;
      for (int rank = 0; rank < runs.size() && !effort.exhausted(); rank++) {
        while (rank < runs.size() && lift(rank)) {
          changed = true;
        }
      }
    }
    return parts();
  }

  private List<EqualParts> parts() {
    List<EqualParts> parts = new ArrayList<>(runs.size());
    for (Run run : runs) {
      parts.add(run.equalParts);
    }
    return parts;
  }

  private boolean lift(int rank) {
    Run poorer = runs.get(rank);
    for (int partner = runs.size() - 1; partner >= rank; partner--) {
      Run richer = runs.get(partner);
      if (!effort.spend(Work.CONSIDER_PARTNER)) {
        return false;
      }
      boolean available = richer != poorer || poorer.equalParts.repeat() >= 2;
      if (available && richer.age >= poorer.checked && tryPair(poorer, richer)) {
        return true;
      }
    }
    poorer.checked = born;
    return false;
  }

  private boolean tryPair(Run poorer, Run richer) {
    Pair pair = Pair.of(poorer.equalParts, richer.equalParts);
    effort.spend(Work.formPair(pair.types().length));
    long[] one = resplitter.resplit(pair, poorer.diversity);
    if (one == null) {
      return false;
    }
    long[] other = Counts.plus(Counts.plus(pair.poorer(), 1, pair.richer()), -1, one);
    Diversity oneDiversity = diversityOf(pair.types(), one);
    Diversity otherDiversity = diversityOf(pair.types(), other);
    int least = oneDiversity.min(otherDiversity).compare(poorer.diversity);
    if (least < 0
        || (least == 0
            && !oneDiversity.exceeds(richer.diversity)
            && !otherDiversity.exceeds(richer.diversity))) {
      return false;
    }
    long copies =
        poorer == richer
            ? poorer.equalParts.repeat() / 2
            : Math.min(poorer.equalParts.repeat(), richer.equalParts.repeat());
    withdraw(poorer, copies);
    withdraw(richer, copies);
    insert(pair.run(copies, one), oneDiversity);
    insert(pair.run(copies, other), otherDiversity);
    effort.spend(Work.replacePair(runs.size()));
    return true;
  }

  private void withdraw(Run run, long copies) {
    run.equalParts = run.equalParts.times(run.equalParts.repeat() - copies);
    if (run.equalParts.repeat() == 0) {
      runs.remove(run);
    }
  }

  private void insert(EqualParts equalParts, Diversity diversity) {
    int low = 0;
    for (int high = runs.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (Diversity.order(runs.get(middle).diversity, diversity) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    for (; low < runs.size() && Diversity.order(runs.get(low).diversity, diversity) == 0; low++) {
      Run run = runs.get(low);
      effort.spend(Work.COMPARE_RUNS);
      if (Arrays.equals(run.equalParts.types(), equalParts.types())
          && Arrays.equals(run.equalParts.counts(), equalParts.counts())) {
        run.equalParts = equalParts.times(run.equalParts.repeat() + equalParts.repeat());
        return;
      }
    }
    runs.add(low, new Run(equalParts, diversity, born++));
  }

  private Diversity diversityOf(int[] types, long[] part) {
    effort.spend(Work.measurePart(part.length, measure));
    return measure.among(types).diversity(part);
  }
}
