package org.divpart.roster.goal.balance;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.local.Guard;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.objective.Task;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/** Every group should have the whole's mean and SD in each numeric column; see {@link Gaps}. */
final class Balance implements Criterion {
  /** From this many values, trying swaps at random would take too long. */
  private static final int LEAST_VALUES_OF_A_LARGE_TABLE = 30_000;

  /** Up to this many, each kind's sums are kept, which those swaps need. */
  private static final int MOST_VALUES_FOR_RANDOM_SWAPS = 400_000;

  final List<Measurement> columns;
  final NumberProfiles profiles;
  private final List<Feature> features;
  private final long values;
  final double leastMean;
  private @Nullable RunningSums running;

  /** Members who agree in the categories swap first, which keeps those even if they come later. */
  Balance(List<Measurement> numbers, List<Feature> categories, SizeLimits limits) {
    columns = numbers.stream().filter(Measurement::varies).toList();
    profiles = new NumberProfiles(columns, limits.members());
    values = (long) limits.members() * columns.size();
    features =
        columns.isEmpty()
            ? List.of()
            : Stream.concat(categories.stream(), Stream.of(profiles)).toList();
    leastMean = columns.stream().mapToDouble(each -> MeanBounds.of(each, limits)).max().orElse(0);
  }

  @Override
  public List<Feature> features() {
    return features;
  }

  @Override
  public Criterion upTo(double enough) {
    return new NearMeans(this, enough);
  }

  @Override
  public Gaps value(Recount rows) {
    return sums(rows).gaps();
  }

  ScoreSums sums(Recount rows) {
    ScoreSums sums = new ScoreSums(rows.groups(), columns.size());
    sums.setTo(columns, rows.groupOfRow());
    return sums;
  }

  @Override
  public GapBound bound() {
    return GapBound.of(leastMean, leastMean);
  }

  /** With means that are not close, any SDs would do beside nearer means. */
  @Override
  public Pruner pruner(Units units, Value target, boolean strict) {
    Gaps gaps = (Gaps) target;
    double larger = gaps.meansAreClose() ? gaps.larger() + Tolerances.EQUAL_GAPS : SwapSearch.ANY;
    return columns.isEmpty()
        ? Pruner.NONE
        : profiles.pruner(
            units, Math.min(larger, gaps.meanAllowed() + 2 * Tolerances.EQUAL_GAPS), larger);
  }

  @Override
  public boolean isGoal() {
    return true;
  }

  @Override
  public Standing standing(Recount rows, @Nullable Value bound) {
    Gaps gaps = value(rows);
    GapBound known = bound == null ? bound() : (GapBound) bound;
    double least = GapBound.beside(known.mean(), gaps.mean());
    return new Standing(
        gaps.mean(),
        least,
        GapBound.beside(known.anyMean(), gaps.mean()),
        least == gaps.mean() && known.compare(gaps) <= 0);
  }

  /** Whether a search could change anything. */
  boolean isOpen(Task task) {
    return !columns.isEmpty()
        && !task.effort().mustStop()
        && !task.effort().exhausted()
        && task.limits().groups() > 1;
  }

  @Override
  public Tracker track(Grouping grouping) {
    return new Running(follow(grouping));
  }

  @Override
  public List<Criterion> lastTieBreaks() {
    return columns.isEmpty() ? List.of() : List.of(new AllGaps(this));
  }

  /** The running sums, which its level and its tie-break share. Each must leave them. */
  RunningSums follow(Grouping grouping) {
    if (running == null || running.grouping != grouping) {
      running =
          new RunningSums(
              grouping,
              columns,
              values > MOST_VALUES_FOR_RANDOM_SWAPS && !profiles.hasCategories());
    }
    return running.join();
  }

  /** The search that suits the size of the table. */
  GapSearch search(Task task, RunningSums sums, BiPredicate<Gaps, Gaps> beats) {
    int feature = task.grouping().units().features().indexOf(profiles);
    Task held = task.withSizesHeld();
    boolean isSmall = values < LEAST_VALUES_OF_A_LARGE_TABLE;
    Supplier<GapSearch> randomSwaps = () -> new GapRounds(held, sums, feature, leastMean, beats);
    return (isSmall && columns.size() < LargeTableSearch.LEAST_COLUMNS_OF_A_WIDE_TABLE)
            || profiles.hasCategories()
        ? randomSwaps.get()
        : new LargeTableSearch(
            held,
            sums,
            feature,
            leastMean,
            beats,
            values > MOST_VALUES_FOR_RANDOM_SWAPS ? null : randomSwaps,
            isSmall);
  }

  private final class Running implements Tracker {
    private final RunningSums sums;

    Running(RunningSums sums) {
      this.sums = sums;
    }

    @Override
    public Gaps value() {
      return sums.recount();
    }

    @Override
    public Value improve(Task task) {
      if (!isOpen(task)) {
        return bound();
      }
      search(task, sums, Gaps::beats).run();
      return profiles.hasCategories()
          ? new GapProof(task, sums, profiles, Gaps::beats).run(leastMean)
          : bound();
    }

    @Override
    public Guard guard() {
      Gaps held = value();
      double mean = held.meanAllowed() + Tolerances.EQUAL_GAPS / 2;
      double larger = held.larger() + Tolerances.EQUAL_GAPS / 2;
      IntPredicate holds =
          group -> {
            Gaps gaps = sums.ofGroups.gaps(group);
            return gaps.mean() <= mean && gaps.larger() <= larger;
          };
      return (home, away) -> holds.test(home) && holds.test(away);
    }

    @Override
    public void stop() {
      sums.leave();
    }
  }
}
