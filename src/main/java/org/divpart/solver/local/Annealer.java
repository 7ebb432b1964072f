package org.divpart.solver.local;

import java.util.List;
import org.divpart.index.Measure;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.SizeClasses;
import org.divpart.solver.model.Work;
import org.divpart.support.Effort;
import org.divpart.support.IndexSet;
import org.divpart.support.SplitMix;

/**
 * Simulated annealing on moves and swaps of single members, towards a {@link Target} just above the
 * best partition so far. The energy is the sum of every group's excess, which rewards balance
 * everywhere, plus a penalty on the groups that miss the target, which grows as the run cools.
 *
 * <p>A step costs the same however many members there are.
 */
public final class Annealer {
  private static final int STAGES = 32;
  private static final int CACHED_CELLS = 100_000;
  private static final double HOT = 0.35;
  private static final double COLD = 0.06;
  private static final double[] LAST_PENALTIES = {3, 9};

  /** Runs differ in how hot they start, by halves, and in how low the first penalty is. */
  private static final int HEAT_CHOICES = 3;

  private static final int FIRST_PENALTY_CHOICES = 5;

  /** One random word sets the odds: half of the steps start from a failing group. */
  private static final int ANY_GROUP_BIT = 0b001;

  /** A quarter of the steps move a member out, a quarter move one in, and the rest swap two. */
  private static final int MOVE_BITS = 0b110;

  private static final int MOVE_OUT = 0b000;
  private static final int MOVE_IN = 0b010;

  private final Measure measure;
  private final SizeClasses sizeClasses;
  private final Grid grid;
  private final SplitMix random;
  private final Effort effort;
  private final double[] excesses;
  private final IndexSet failing;
  private Target target;
  private double temperature;
  private double penalty;
  private boolean improved;

  public Annealer(Problem problem, List<EqualParts> start, SplitMix random, Effort effort) {
    this.measure = problem.measure();
    this.sizeClasses = problem.sizeClasses();
    this.random = random;
    this.effort = effort;
    grid = new Grid(problem, start);
    excesses = new double[grid.groups()];
    failing = new IndexSet(grid.groups());
    effort.spend(Work.layOutGrid((long) grid.groups() * grid.columns(), EqualParts.work(start)));
    if (measure.hasSimilarity()) {
      effort.spend(
          Work.layOutOverlaps(grid.columns(), (long) start.size() * problem.types(), measure));
    }
    target = aimHigher();
  }

  public static boolean appliesTo(Problem problem) {
    return Grid.canHold(problem) && problem.measure().hasCost();
  }

  /** Cools once within about this much work, and returns a better partition, or none. */
  public List<EqualParts> run(long work) {
    int workPerStep = Work.annealingStep(grid.groups() * grid.columns() > CACHED_CELLS, measure);
    long steps = work / STAGES / workPerStep;
    double unit = unitOfImbalance();
    double lastPenalty = LAST_PENALTIES[random.below(LAST_PENALTIES.length)];
    // A low first penalty lets common types move, though each such move upsets a group by far.
    double firstPenalty =
        lastPenalty
            * StrictMath.pow(1.0 + grid.count(0, 0), -random.below(FIRST_PENALTY_CHOICES) / 3.0);
    double hottest = HOT * StrictMath.pow(2, -random.below(HEAT_CHOICES));
    for (int stage = 0; stage < STAGES; stage++) {
      double progress = stage / (STAGES - 1.0);
      temperature = unit * hottest * StrictMath.pow(COLD / HOT, progress * progress);
      penalty =
          firstPenalty * StrictMath.pow(lastPenalty / firstPenalty, Math.min(1, 1.5 * progress));
      for (long step = 0; step < steps && effort.spend(workPerStep); step++) {
        step();
        if (failing.isEmpty()) {
          improved = true;
          effort.spend(grid.save());
          target = aimHigher();
        }
      }
    }
    return improved ? grid.savedParts() : List.of();
  }

  /** Where the run ended, which is usually worse than where it began, but elsewhere. */
  public List<EqualParts> lastParts() {
    grid.save();
    return grid.savedParts();
  }

  /** The energy that it takes to unbalance a typical type by one member. */
  private double unitOfImbalance() {
    long size = sizeClasses.members() / sizeClasses.groups();
    if (measure.hasSimilarity()) {
      return 2 * grid.typicalUnlikeness() * target.weight(size);
    }
    long typical = Math.min(1 << 20, 1 + size / grid.columns());
    double curvature =
        measure.cost(typical + 1) + measure.cost(typical - 1) - 2 * measure.cost(typical);
    return Math.max(curvature, measure.order() == 0 ? 1 : 0) * target.weight(size);
  }

  private Target aimHigher() {
    effort.spend(Work.raiseTarget(grid.groups(), measure));
    int worst = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int group = 0; group < grid.groups(); group++) {
      double diversity = measure.diversityAt(grid.size(group), grid.cost(group));
      if (diversity < least) {
        least = diversity;
        worst = group;
      }
    }
    target = Target.above(measure, grid.size(worst), grid.cost(worst));
    for (int group = 0; group < grid.groups(); group++) {
      record(group, target.excess(grid.size(group), grid.cost(group)));
    }
    failing.set(worst, true);
    return target;
  }

  private void step() {
    long bits = random.next();
    int one = (bits & ANY_GROUP_BIT) == 0 ? failing.draw(random) : random.below(grid.groups());
    int other = random.below(grid.groups() - 1);
    other += other >= one ? 1 : 0;
    if ((bits & MOVE_BITS) == MOVE_OUT
        && sizeClasses.canPass(grid.size(one), grid.size(other), 1)) {
      tryMove(one, other);
    } else if ((bits & MOVE_BITS) == MOVE_IN
        && sizeClasses.canPass(grid.size(other), grid.size(one), 1)) {
      tryMove(other, one);
    } else {
      trySwap(one, other);
    }
  }

  private void tryMove(int from, int to) {
    int type = grid.pickType(from, random);
    if (type >= 0
        && accept(
            from, -1, grid.costOfChange(from, type, -1), to, grid.costOfChange(to, type, 1))) {
      grid.move(type, from, to);
    }
  }

  private void trySwap(int one, int other) {
    int given = grid.pickType(one, random);
    int taken = grid.pickType(other, random);
    if (given == taken || given < 0 || taken < 0) {
      return;
    }
    double oneChange = grid.costOfChange(one, given, -1) + grid.costOfChange(one, taken, 1);
    double otherChange = grid.costOfChange(other, taken, -1) + grid.costOfChange(other, given, 1);
    double shared = 2 * grid.similarity(given, taken);
    if (accept(one, 0, oneChange - shared, other, otherChange - shared)) {
      grid.move(given, one, other);
      grid.move(taken, other, one);
    }
  }

  private boolean accept(int one, int growth, double oneChange, int other, double otherChange) {
    double oneExcess = target.excess(grid.size(one) + growth, grid.cost(one) + oneChange);
    double otherExcess = target.excess(grid.size(other) - growth, grid.cost(other) + otherChange);
    double rise =
        energy(oneExcess) + energy(otherExcess) - energy(excesses[one]) - energy(excesses[other]);
    if (rise > temperature * random.exponential()) {
      return false;
    }
    if (measure.hasSimilarity()) {
      effort.spend(Work.updateOverlaps(grid.columns()));
    }
    record(one, oneExcess);
    record(other, otherExcess);
    return true;
  }

  private double energy(double excess) {
    return excess > 0 ? excess * (1 + penalty) : excess;
  }

  private void record(int group, double excess) {
    excesses[group] = excess;
    failing.set(group, excess > 0);
  }
}
