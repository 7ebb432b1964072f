package org.divpart;

import java.util.List;
import java.util.Optional;
import org.divpart.schema.Figures;

/** The {@link Quality} of a grouping, read from its figures. */
abstract class Reported implements Quality {
  private final Figures figures;

  Reported(Figures figures) {
    this.figures = figures;
  }

  /** Every figure by its name in the JSON and in C. */
  public Figures figures() {
    return figures;
  }

  /** What it was made with. */
  public Provenance provenance() {
    return Provenance.in(figures);
  }

  @Override
  public boolean optimal() {
    return figures.flag("optimal");
  }

  @Override
  public boolean allProved() {
    return figures.flag("all_proved");
  }

  @Override
  public Optional<String> firstUnproved() {
    return figures.text("first_unproved");
  }

  /** For {@code toString}: "optimal" alone would be taken to speak of every goal. */
  String proof() {
    return firstUnproved()
        .map(name -> ", firstUnproved=" + name)
        .orElse(allProved() ? ", optimal" : "");
  }

  @Override
  public List<GoalSummary> goals() {
    return figures.rows("goals").stream()
        .map(
            row ->
                new GoalSummary(
                    row.name(), row.real("value"), row.real("bound"), row.flag("optimal")))
        .toList();
  }

  @Override
  public double retention() {
    return figures.real("retention");
  }

  @Override
  public Optional<Fraction> retentionExact() {
    return figures.text("retention_exact").map(Fraction::parse);
  }

  @Override
  public double upperBound() {
    return figures.real("upper_bound");
  }

  @Override
  public double shareGap() {
    return figures.real("share_gap");
  }

  @Override
  public double shareGapBound() {
    return figures.real("share_gap_bound");
  }

  @Override
  public long emptyPairs() {
    return figures.whole("empty_pairs");
  }

  @Override
  public List<AttributeSummary> byAttribute() {
    return figures.rows("by_attribute").stream().map(AttributeSummary::new).toList();
  }

  @Override
  public Optional<String> departure() {
    return figures.text("departure");
  }
}
