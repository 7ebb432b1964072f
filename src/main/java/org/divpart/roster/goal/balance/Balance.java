package org.divpart.roster.goal.balance;

import java.util.List;
import java.util.stream.Stream;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.objective.Tie;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.divpart.roster.search.Demands;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Every group should have the whole's mean and SD in each numeric column; see {@link Gaps}. With a
 * level that is enough, only the mean gap counts, and only down to there.
 */
final class Balance implements Criterion {
  /** Up to this many values, each kind's sums are kept. */
  private static final int MOST_VALUES_SUMMED_BY_KIND = 400_000;

  final List<Measurement> columns;
  final NumberProfiles profiles;
  final double leastMean;

  /** The level, or NaN. */
  final double enough;

  private final List<Feature> features;
  private final Effort effort;

  /** The criterion without the level, which keeps the running sums for both. */
  private final Balance whole;

  private @Nullable RunningSums running;

  /** Members who agree in the categories swap first, which keeps those even if they come later. */
  Balance(List<Measurement> numbers, Setting setting) {
    SizeLimits limits = setting.limits();
    effort = setting.effort();
    columns = numbers.stream().filter(Measurement::varies).toList();
    profiles = new NumberProfiles(columns);
    features =
        columns.isEmpty()
            ? List.of()
            : Stream.concat(setting.categories().stream(), Stream.of(profiles.feature)).toList();
    leastMean = columns.stream().mapToDouble(each -> MeanBounds.of(each, limits)).max().orElse(0);
    enough = Double.NaN;
    whole = this;
  }

  private Balance(Balance whole, double enough) {
    columns = whole.columns;
    effort = whole.effort;
    profiles = whole.profiles;
    features = whole.features;
    leastMean = whole.leastMean;
    this.enough = enough;
    this.whole = whole;
  }

  @Override
  public List<Feature> features() {
    return features;
  }

  @Override
  public Criterion upTo(double level) {
    return new Balance(this, level);
  }

  boolean hasLevel() {
    return whole != this;
  }

  @Override
  public Value value(Recount rows) {
    return value(sums(rows).gaps());
  }

  Value value(Gaps gaps) {
    return hasLevel() ? new MeanGap(Math.max(enough, gaps.mean())) : gaps;
  }

  /** A mean gap that is at least the level. */
  private record MeanGap(double gap) implements Value {
    @Override
    public int compare(Value other) {
      return Gaps.order(gap, ((MeanGap) other).gap);
    }
  }

  /**
   * The gaps that a grouping may have and be no worse. With means that are not close, any SDs would
   * do beside nearer means.
   */
  private static Gaps allowedBy(Value value) {
    if (value instanceof MeanGap level) {
      return new Gaps(level.gap, Gaps.ANY.sd());
    }
    Gaps gaps = (Gaps) value;
    return gaps.meansAreClose()
        ? new Gaps(Math.min(gaps.larger(), gaps.meanAllowed()), gaps.larger())
        : new Gaps(gaps.mean(), Gaps.ANY.sd());
  }

  private ScoreSums sums(Recount rows) {
    ScoreSums sums = new ScoreSums(rows.groups(), columns.size());
    sums.setTo(columns, rows.groupOfRow());
    return sums;
  }

  @Override
  public GapBound bound() {
    return GapBound.of(leastMean, leastMean);
  }

  @Override
  public List<Pruner> holding(Units units, Value reached, @Nullable Value bound) {
    Gaps allowed = allowedBy(reached);
    return columns.isEmpty()
        ? List.of()
        : List.of(
            profiles.pruner(
                units,
                allowed.mean() + 2 * Tolerances.EQUAL_GAPS,
                allowed.sd() + Tolerances.EQUAL_GAPS));
  }

  @Override
  public boolean isGoal() {
    return true;
  }

  @Override
  public double figure(Value value) {
    return value instanceof GapBound bound
        ? bound.mean()
        : value instanceof MeanGap level ? level.gap : ((Gaps) value).mean();
  }

  @Override
  public Standing standing(Recount rows, @Nullable Value bound) {
    Gaps gaps = sums(rows).gaps();
    GapBound known = bound == null ? bound() : (GapBound) bound;
    double least = GapBound.beside(known.mean(), gaps.mean());
    return new Standing(
        gaps.mean(),
        least,
        GapBound.beside(known.anyMean(), gaps.mean()),
        least == gaps.mean() && known.compare(gaps) <= 0);
  }

  @Override
  public Tracker track(Grouping grouping) {
    return new GapTracker(this, follow(grouping));
  }

  @Override
  public List<Criterion> lastTieBreaks() {
    return columns.isEmpty() ? List.of() : List.of(new Tie(features, this::allGaps));
  }

  /**
   * Under the widest gaps, every other column and group should be as near to the whole as it can
   * be.
   */
  private Demands allGaps(Grouping grouping) {
    RunningSums sums = follow(grouping);
    Gaps reached = sums.recount();
    return new SquareDemands(
        sums, GapCost.within(new Gaps(reached.mean(), reached.larger()), GapCost.USUAL_SD_WEIGHT));
  }

  /** The running sums, which its level and its tie-break share. Each must leave them. */
  private RunningSums follow(Grouping grouping) {
    RunningSums sums = whole.running;
    if (sums == null || sums.grouping != grouping) {
      boolean isHuge =
          (long) grouping.units().members() * columns.size() > MOST_VALUES_SUMMED_BY_KIND
              && !profiles.hasCategories();
      sums = new RunningSums(grouping, columns, profiles.feature, isHuge, effort);
      whole.running = sums;
    }
    return sums.join();
  }
}
