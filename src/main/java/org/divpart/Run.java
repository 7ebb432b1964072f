package org.divpart;

import java.util.Arrays;
import java.util.Objects;
import org.divpart.index.Measure;
import org.divpart.solver.model.EqualParts;

/** Consecutive groups of a {@link Partition} that hold the same counts. */
public final class Run {
  private final EqualParts run;
  private final int types;
  private final Measure measure;

  Run(EqualParts run, int types, Measure measure) {
    this.run = run;
    this.types = types;
    this.measure = measure;
  }

  /** How many groups there are in the run. */
  public long repeat() {
    return run.repeat();
  }

  /** One group's members of each type, in the order of the input. */
  public long[] counts() {
    return run.dense(types);
  }

  /** One group's members of one type. */
  public long count(int type) {
    return run.count(Objects.checkIndex(type, types));
  }

  /** The types of which a group has members, rising: a short list where most types are rare. */
  public int[] typesPresent() {
    return run.types().clone();
  }

  /** One group's members of each of the {@link #typesPresent}. */
  public long[] countsPresent() {
    return run.counts().clone();
  }

  /** One group's members in all. */
  public long size() {
    return run.size();
  }

  /** One group's diversity, at the partition's order. */
  public double diversity() {
    return run.diversity(measure).rounded();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Run that
        && types == that.types
        && repeat() == that.repeat()
        && Arrays.equals(run.types(), that.run.types())
        && Arrays.equals(run.counts(), that.run.counts());
  }

  @Override
  public int hashCode() {
    return Objects.hash(repeat(), Arrays.hashCode(run.types()), Arrays.hashCode(run.counts()));
  }

  @Override
  public String toString() {
    return repeat() + " x " + Arrays.toString(counts());
  }
}
