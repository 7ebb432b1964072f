package org.divpart;

import java.util.List;
import java.util.Optional;

/** The {@link Quality} of a grouping that has been counted. */
abstract class Tallied implements Quality {
  private final Tally counted;

  Tallied(Tally counted) {
    this.counted = counted;
  }

  Tally counted() {
    return counted;
  }

  @Override
  public boolean optimal() {
    return goals().get(0).optimal();
  }

  @Override
  public List<GoalSummary> goals() {
    return counted.goals();
  }

  @Override
  public double retention() {
    return Tally.ofDiversity(counted.retention(), counted.retentionBound()).value();
  }

  @Override
  public Optional<Fraction> retentionExact() {
    return Fraction.of(counted.retention());
  }

  @Override
  public double upperBound() {
    return Tally.ofDiversity(counted.retention(), counted.retentionBound()).bound();
  }

  @Override
  public double shareGap() {
    return counted.shareGap();
  }

  @Override
  public double shareGapBound() {
    return counted.shareGapBound();
  }

  @Override
  public long emptyPairs() {
    return counted.emptyPairs();
  }

  @Override
  public List<AttributeSummary> byAttribute() {
    return counted.byAttribute();
  }

  @Override
  public Optional<String> departure() {
    return Optional.of(counted.departure()).filter(line -> !line.isEmpty());
  }
}
