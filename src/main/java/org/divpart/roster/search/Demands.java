package org.divpart.roster.search;

import java.util.function.IntConsumer;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.support.IndexSet;
import org.divpart.support.Tolerances;

/**
 * The small things that one goal or rule asks of a grouping: this member has a friend, that group's
 * mean is within a gap. A demand's <em>shortfall</em> is how far it is from being met, where 1 is
 * about one member in the wrong place. They are met as a whole while their shortfalls add up to no
 * more than a budget.
 *
 * <p>A subclass says what a move would do to them, and whom to move for one. The {@link Search}
 * does the rest.
 */
public abstract class Demands {
  protected final Grouping grouping;
  final Weights weights;

  /** By group: the sum of its demands' shortfalls. */
  private final double[] shortfalls;

  final IndexSet groupsInNeed;

  /** Whether the present run of the search holds them; if not, it pursues them. */
  boolean isHeld;

  private double total;
  private double budget;
  private boolean isTight;
  private long movesAtSurvey = -1;
  private double homeAfter;
  private double awayAfter;

  /** For about so many demands. */
  protected Demands(Grouping grouping, long demands) {
    this.grouping = grouping;
    weights = new Weights(demands);
    shortfalls = new double[grouping.groups()];
    groupsInNeed = new IndexSet(grouping.groups());
  }

  /** The sum of a group's shortfalls, counted afresh. */
  protected abstract double recount(int group);

  /** What a move would add to the weighted shortfalls. It tells {@link #expect} the plain ones. */
  protected abstract double weigh(Exchange move);

  /** Begins a move that may meet one of a group's demands, or leaves the move empty. */
  protected abstract void propose(int group, int demand, Sampler sampler, Exchange move);

  /** Shows each of a group's demands that is not met. By default a group has only one. */
  protected void forEachUnmet(int group, IntConsumer action) {
    action.accept(0);
  }

  /** False only if a demand is met. */
  protected boolean isUnmet(int group, int demand) {
    return shortfalls[group] > 0;
  }

  /** Whether an unmet demand should gain weight and have moves proposed for it. */
  protected boolean isWorthPressing(int group, int demand) {
    return true;
  }

  /** The number of the weight of one of a group's demands. */
  protected int weightIndex(int group, int demand) {
    return group;
  }

  /**
   * Whether many are sure to stay unmet, so that pressing each of those would only mislead the
   * search.
   */
  protected boolean isTradeOff() {
    return budget >= 1;
  }

  /** Whether they leave most members only one group to be in. */
  public boolean fixesPlaces() {
    return false;
  }

  /** Whether two groups that trade all of their members can meet a demand. */
  protected boolean tellsGroupsApart() {
    return false;
  }

  /** Whether it has its own {@link #wantedBy}, or {@link #groupFor} and {@link #unitFor}. */
  protected boolean drawsTogether() {
    return false;
  }

  /** A unit whom this one would gladly join, or take along; or {@link Sampler#NONE}. */
  protected int wantedBy(int unit, Sampler sampler) {
    return Sampler.NONE;
  }

  /** A group that a unit would gladly go to, or any group. */
  protected int groupFor(int unit, Sampler sampler) {
    int wanted = wantedBy(unit, sampler);
    return wanted == Sampler.NONE || grouping.groupOf(wanted) == grouping.groupOf(unit)
        ? sampler.anyGroup()
        : grouping.groupOf(wanted);
  }

  /** A unit that would gladly come to a group, or {@link Sampler#NONE}. */
  protected int unitFor(int group, Sampler sampler) {
    int host = sampler.anyIn(group);
    return host == Sampler.NONE ? host : wantedBy(host, sampler);
  }

  protected final double weight(int group, int demand) {
    return weights.of(weightIndex(group, demand));
  }

  protected final double shortfall(int group) {
    return shortfalls[group];
  }

  /** Hears the two groups' shortfalls after the move that is being weighed. */
  protected final void expect(double atHome, double away) {
    homeAfter = atHome;
    awayAfter = away;
  }

  /** To be called when the demands themselves have changed. */
  protected final void changed() {
    movesAtSurvey = -1;
  }

  /** Forgets what the weights have learnt. */
  public final void resetWeights() {
    weights.reset();
  }

  /** Sets the budget, which is 0 at first. */
  public final Demands allowing(double sum) {
    budget = sum * (1 + Tolerances.EQUAL_COSTS) + Tolerances.RUNNING_SHORTFALL;
    isTight = false;
    return this;
  }

  /** Sets the budget to what they have now, where they count something and any less is a gain. */
  public final Demands tightened() {
    allowing(total());
    isTight = true;
    return this;
  }

  final boolean areBeaten() {
    return isTight && total + 1 <= budget;
  }

  /** The sum of the shortfalls, recounted if anything but the search has changed the grouping. */
  public final double total() {
    if (movesAtSurvey != grouping.moves()) {
      movesAtSurvey = grouping.moves();
      total = 0;
      for (int group = 0; group < shortfalls.length; group++) {
        shortfalls[group] = recount(group);
        total += shortfalls[group];
        groupsInNeed.set(group, shortfalls[group] > 0);
      }
    }
    return total;
  }

  public final boolean areMet() {
    return total() <= budget;
  }

  /** Whether the move could lower a shortfall. */
  final boolean mayGainBy(Exchange move) {
    return total > budget && shortfalls[move.home()] + shortfalls[move.away()] > 0;
  }

  /** What a move would add to the energy. Within the budget, moves are free. */
  final double price(Exchange move) {
    move.charge(RosterWork.WEIGH_DEMANDS);
    double rise = weigh(move);
    return total <= budget && totalAfter(move) <= budget ? 0 : rise;
  }

  /** Whether the move that was just priced leaves them further over the budget. */
  final boolean areBrokenBy(Exchange move) {
    return totalAfter(move) > Math.max(total, budget);
  }

  private double totalAfter(Exchange move) {
    return total + (homeAfter - shortfalls[move.home()]) + (awayAfter - shortfalls[move.away()]);
  }

  /** Hears that the move that was just priced has been made. */
  final void follow(Exchange move) {
    total = totalAfter(move);
    shortfalls[move.home()] = homeAfter;
    shortfalls[move.away()] = awayAfter;
    groupsInNeed.set(move.home(), homeAfter > 0);
    groupsInNeed.set(move.away(), awayAfter > 0);
    total = groupsInNeed.isEmpty() ? 0 : total;
    movesAtSurvey = grouping.moves();
  }

  /** Stops following the grouping, if it keeps running figures of its own. */
  public void stop() {}
}
