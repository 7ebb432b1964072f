package org.divpart.roster.goal.diversity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.divpart.index.Diversity;
import org.divpart.roster.deal.Places;
import org.divpart.roster.deal.Starts;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Aim;
import org.divpart.roster.objective.Task;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.search.Demands;

/**
 * Follows {@link Retention}. Three short cuts come first: a deal by the tightest attribute's own
 * optimum, the very counts of every attribute's, and the retentions of all of those at once. Then
 * one step raises the least retention, another the next least, and so on.
 */
final class RetentionTracker implements Tracker {
  private static final int SHORT_CUTS = 3;

  /** Smaller groups have many optima, and aiming at a particular one only hinders. */
  private static final int LEAST_SIZE_FOR_TARGET_COUNTS = 8;

  /**
   * An aim that would gain less than this share, for groups of one member, is just to gain
   * anything.
   */
  private static final double LEAST_BOLD_GAIN = 0.1;

  private static final double IMPORTANCE_PAST_THE_LEAST = 0.25;

  /** A least retention is near from this share of its bound. */
  private static final double NEAR = 0.96;

  private final Grouping grouping;
  private final List<Column> columns;
  private final Diversities diversities;
  private final OwnOptima optima;
  private final DiversityDemands[] floors;
  private final RetentionProof proof;

  RetentionTracker(Retention criterion, Grouping grouping) {
    this.grouping = grouping;
    columns = criterion.features();
    optima = criterion.optima();
    diversities = new Diversities(grouping, columns, criterion.measure());
    double[] passMarks = new double[columns.size()];
    BestSwaps bestSwaps =
        BestSwaps.suit(diversities) ? new BestSwaps(diversities, passMarks) : null;
    floors = new DiversityDemands[columns.size()];
    Arrays.setAll(floors, each -> new DiversityDemands(diversities, each, passMarks, bestSwaps));
    proof = new RetentionProof(criterion);
  }

  @Override
  public Retentions value() {
    return optima.retentions(diversities);
  }

  private Demands floor(int attribute, Diversity retention, boolean strict) {
    return floors[attribute].to(optima.threshold(attribute, retention, strict));
  }

  private <T> List<T> each(IntFunction<T> ofAttribute) {
    return IntStream.range(0, floors.length).mapToObj(ofAttribute).toList();
  }

  @Override
  public List<Demands> hold() {
    Retentions reached = value();
    return each(attribute -> floor(attribute, reached.of(attribute), false));
  }

  @Override
  public int steps() {
    return SHORT_CUTS + floors.length;
  }

  @Override
  public double importance(int step) {
    return step > SHORT_CUTS ? IMPORTANCE_PAST_THE_LEAST : 1;
  }

  @Override
  public Optional<Aim> aim(Task task, int step, double ambition) {
    Retentions reached = (Retentions) task.value();
    if (step >= SHORT_CUTS) {
      return raising(task, step - SHORT_CUTS, ambition);
    }
    if (IntStream.range(0, floors.length)
        .noneMatch(each -> optima.aim(each).exceeds(reached.of(each)))) {
      return Optional.empty();
    }
    SizeLimits limits = task.workspace().limits();
    // Copying the optima of thousands of groups may take all the effort, and gains nothing until it
    // is done.
    boolean isFar =
        BestSwaps.suit(diversities)
            && reached.least().value() < NEAR * optima.bounds().least().value();
    return switch (step) {
      case 0 -> dealt(task).map(Aim::startingFrom);
      case 1 -> {
        // With open sizes, each attribute's optimum has sizes of its own.
        List<Demands> targets =
            limits.sizeClasses().isFixed() && !isFar
                ? each(attribute -> targetCounts(attribute, limits)).stream()
                    .flatMap(Optional::stream)
                    .toList()
                : List.of();
        yield targets.size() < floors.length
            ? Optional.empty()
            : Optional.of(new Aim(Aim.Kind.ONCE, targets, List.of()));
      }
      default ->
          Optional.of(
              new Aim(
                  Aim.Kind.ONCE,
                  each(attribute -> floor(attribute, optima.aim(attribute), false)),
                  List.of()));
    };
  }

  /**
   * Places go by the first features, and a grouping that is dealt anew loses the rules and the
   * earlier goals.
   */
  private Optional<int[]> dealt(Task task) {
    Units units = grouping.units();
    SizeLimits limits = task.workspace().limits();
    if (!task.isFirst()
        || !units.features().leadingColumns().containsAll(columns)
        || !task.workspace().rules().list().isEmpty()
        || limits.areOwnRanges()) {
      return Optional.empty();
    }
    int tightest = optima.tightest(IntStream.range(0, floors.length).toArray());
    Places places = Places.of(limits.inGroupOrder(optima.parts(tightest)), columns.get(tightest));
    return Optional.of(Starts.fromPlaces(units, diversities.feature(tightest), places));
  }

  private Optional<Demands> targetCounts(int attribute, SizeLimits limits) {
    return grouping.usualSize() < LEAST_SIZE_FOR_TARGET_COUNTS
        ? Optional.empty()
        : TargetCounts.of(optima.parts(attribute), grouping, columns.get(attribute), limits);
  }

  /**
   * So many of the poorest attributes keep what they have, and the least of the others is to rise.
   */
  private Optional<Aim> raising(Task task, int settled, double ambition) {
    Retentions reached = (Retentions) task.value();
    int[] order = optima.poorestFirst(reached);
    int[] open = Arrays.copyOfRange(order, settled, order.length);
    Diversity least = reached.of(open[0]);
    if (settled == 0) {
      optima.refineWhereReached(least);
      task.tighten(optima.bounds());
    }
    if (Arrays.stream(open).anyMatch(each -> !optima.bound(each).exceeds(least))) {
      return Optional.empty();
    }
    int tightest = optima.tightest(open);
    Diversity top = optima.aim(tightest);
    double gain = ambition * (top.value() / least.value() - 1);
    boolean isBold =
        ambition == 1 ? top.exceeds(least) : gain > LEAST_BOLD_GAIN / grouping.usualSize();
    Diversity target =
        !isBold ? least : ambition == 1 ? top : Diversity.exact(least.value() * (1 + gain));
    List<Demands> pursued = new ArrayList<>();
    for (int attribute : open) {
      Demands floor = floor(attribute, target, !isBold);
      boolean copies =
          isBold && ambition == 1 && attribute == tightest && !optima.isCapped(attribute);
      pursued.add(
          copies ? targetCounts(attribute, task.workspace().limits()).orElse(floor) : floor);
    }
    List<Demands> held =
        Arrays.stream(order, 0, settled)
            .mapToObj(each -> floor(each, reached.of(each), false))
            .toList();
    return Optional.of(new Aim(isBold ? Aim.Kind.BOLD : Aim.Kind.LEAST, pursued, held));
  }

  @Override
  public boolean prove(Task task, int step) {
    return proof.settles(task, step - SHORT_CUTS);
  }

  @Override
  public void stop() {
    diversities.stop();
  }
}
