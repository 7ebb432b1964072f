package org.divpart.roster.goal.diversity;

import java.util.Arrays;
import java.util.Objects;
import org.divpart.index.Diversity;
import org.divpart.roster.local.Aim;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.objective.Task;
import org.divpart.support.Effort;
import org.jspecify.annotations.Nullable;

/** The ways to raise a {@link Stage} by local search. None leaves the stage worse than it was. */
final class LocalPhase {
  /** Attempts take these in turn, since no one temperature suits every roster. */
  private static final double[] TEMPERATURES = {0.12, 0.2, 0.07, 0.3};

  private static final double TEMPERATURE_FOR_TARGET_COUNTS = 0.25;
  private static final double TEMPERATURE_FOR_A_CLIMB = 0.03;

  /** Smaller groups have many optima, and aiming at a particular one only hinders. */
  private static final int LEAST_SIZE_FOR_TARGET_COUNTS = 8;

  private final Task task;
  private final Grouping grouping;
  private final Diversities diversities;
  private final OwnOptima optima;
  private final Effort effort;
  private int attempts;

  LocalPhase(Task task, Diversities diversities, OwnOptima optima) {
    this.task = task;
    this.diversities = diversities;
    this.optima = optima;
    grouping = task.grouping();
    effort = task.effort();
  }

  boolean weighsSwaps() {
    return BestSwaps.suit(diversities);
  }

  Candidate present() {
    return new Candidate(grouping.snapshot(), retentions());
  }

  private Retentions retentions() {
    effort.spend(diversities.workOfLeast());
    return optima.retentions(diversities);
  }

  /** Offers the stage a grouping that was made elsewhere. */
  void offer(Stage stage, int[] groupOfUnit) {
    load(groupOfUnit);
    conclude(stage);
  }

  /** Tries to bring every open attribute to this retention, or past it. */
  boolean reach(Stage stage, Diversity retention, boolean strict, long patience) {
    if (effort.exhausted()) {
      return false;
    }
    load(stage.candidate().groupOfUnit());
    Aim aim = new Shortfall(diversities, stage.thresholds(retention, strict));
    boolean reached = task.pursue(aim, TEMPERATURES[attempts++ % TEMPERATURES.length], patience);
    conclude(stage);
    return reached && stage.least().compare(retention) >= (strict ? 1 : 0);
  }

  /** The same from the grouping as it stands, though the stage may know a better one. */
  boolean goOn(Stage stage, Diversity retention, long patience) {
    boolean reached =
        task.pursue(
            new Shortfall(diversities, stage.thresholds(retention, false)),
            TEMPERATURE_FOR_A_CLIMB,
            patience);
    conclude(stage);
    return reached;
  }

  /** Tries to bring every attribute to its own optimum at once, which spares the later stages. */
  void reachOwnOptima(Stage stage, long patience) {
    load(stage.candidate().groupOfUnit());
    task.pursue(
        new Shortfall(diversities, optima.thresholds(optima::aim)), TEMPERATURES[0], patience);
    conclude(stage);
  }

  /** Tries to give the tightest open attribute, or all, the very counts of its own optimum. */
  boolean copyOptimum(Stage stage, boolean all, long patience) {
    if (grouping.units().members() / grouping.groups() < LEAST_SIZE_FOR_TARGET_COUNTS
        || effort.exhausted()) {
      return false;
    }
    load(stage.candidate().groupOfUnit());
    int tightest = stage.tightest();
    boolean sameSizes = task.limits().sizeClasses().isFixed();
    if (all && !sameSizes) {
      return false; // each attribute's optimum has sizes of its own
    }
    @Nullable TargetCounts[] targets = new TargetCounts[optima.attributes()];
    for (int attribute = 0; attribute < targets.length; attribute++) {
      boolean copied = attribute == tightest || (all && stage.isOpen(attribute));
      effort.spend(
          RosterWork.setTargetCounts((long) grouping.groups() * diversities.categories(attribute)));
      boolean fits = TargetCounts.canHold(grouping, diversities.feature(attribute));
      if (fits && copied) {
        targets[attribute] =
            TargetCounts.of(
                optima.parts(attribute), grouping, diversities.feature(attribute), task.limits());
      } else if (fits && sameSizes && !stage.isOpen(attribute)) {
        targets[attribute] = TargetCounts.current(grouping, diversities.feature(attribute));
      }
      if (copied && targets[attribute] == null) {
        return false;
      }
    }
    boolean reached = pursue(targets, stage.thresholds(optima.aim(tightest), false), patience);
    conclude(stage);
    return reached;
  }

  private boolean pursue(@Nullable TargetCounts[] targets, Threshold[] others, long patience) {
    for (int attribute = 0; attribute < targets.length; attribute++) {
      TargetCounts target = targets[attribute];
      if (target != null) {
        grouping.listen(diversities.feature(attribute), target);
      }
    }
    boolean reached =
        task.pursue(
            new Shortfall(diversities, others, targets), TEMPERATURE_FOR_TARGET_COUNTS, patience);
    Arrays.stream(targets).filter(Objects::nonNull).forEach(grouping::stopListening);
    return reached;
  }

  void load(int[] groupOfUnit) {
    effort.spend(
        RosterWork.restore(groupOfUnit.length, grouping.restore(groupOfUnit), optima.attributes()));
  }

  private void conclude(Stage stage) {
    if (task.workspace().isValid(task.limits()) && task.keepsEarlierGoals()) {
      Retentions retentions = retentions();
      if (stage.accepts(retentions)) {
        stage.adopt(new Candidate(grouping.snapshot(), retentions));
      }
    }
  }
}
