package org.divpart.solver.model;

import java.util.List;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.support.Effort;

/** The best partition found so far and the least bound proved so far. They meet at a proof. */
public final class Incumbent {
  private final Measure measure;
  private final Effort effort;
  private List<EqualParts> parts;
  private Diversity value;
  private Diversity bound;

  /** Starts from any partition, and from the measure's ceiling. */
  public Incumbent(Problem problem, List<EqualParts> start, Effort effort) {
    this.measure = problem.measure();
    this.effort = effort;
    parts = start;
    value = EqualParts.least(start, measure);
    bound = measure.ceiling(problem.counts());
    effort.publish(value.value(), bound.value());
  }

  public List<EqualParts> parts() {
    return parts;
  }

  public Diversity value() {
    return value;
  }

  public Diversity bound() {
    return bound;
  }

  public boolean isProved() {
    return !bound.exceeds(value);
  }

  /** Takes the partition unless it is worse. */
  public void offer(List<EqualParts> candidate) {
    effort.spend(Work.checkPartition(EqualParts.work(candidate), measure));
    Diversity candidateValue = EqualParts.least(candidate, measure);
    if (candidateValue.compare(value) >= 0) {
      parts = candidate;
      value = candidateValue;
      effort.publish(value.value(), bound.value());
    }
  }

  /** Records a proof that no partition has every part above this diversity. */
  public void ruleOutAbove(Diversity diversity) {
    bound = bound.min(diversity);
    effort.publish(value.value(), bound.value());
  }
}
