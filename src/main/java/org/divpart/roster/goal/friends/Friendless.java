package org.divpart.roster.goal.friends;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.divpart.roster.exact.LabelCosts;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.MemberSets;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Costs;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.objective.SumTracker;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Counts the members who are with none of their friends. Each has two labels of its feature: an
 * even one for themselves, and the next for their friends.
 */
final class Friendless implements Criterion {
  private final MemberSets feature;

  /**
   * Those whose friends are all in other sections, or must be apart from them. They have no labels.
   */
  private final int hopeless;

  /** So many are as good as none. */
  private final long allowed;

  private final FriendsGoal goal;

  Friendless(FriendsGoal goal, Setting setting) {
    this.goal = goal;
    allowed = 0;
    int members = setting.limits().members();

    boolean haveCompany = setting.limits().largest() > 1;
    List<int[]> sets = new ArrayList<>();
    goal.named()
        .forEach(
            (member, friends) -> {
              if (haveCompany
                  && Arrays.stream(friends)
                      .anyMatch(friend -> setting.rules().mayMeet(member, friend))) {
                sets.add(new int[] {member});
                sets.add(friends);
              }
            });
    feature = new MemberSets(members, sets);
    hopeless = goal.named().size() - sets.size() / 2;
  }

  private Friendless(Friendless other, long allowed) {
    goal = other.goal;
    feature = other.feature;
    hopeless = other.hopeless;
    this.allowed = allowed;
  }

  @Override
  public Friendless upTo(double enough) {
    return new Friendless(
        this, (long) Math.min(enough + Tolerances.EQUAL_GAPS, goal.named().size()));
  }

  @Override
  public List<Feature> features() {
    return List.of(feature);
  }

  @Override
  public Costs value(Recount rows) {
    return new Costs(Math.max(allowed, goal.withoutFriend(rows.groupOfRow()).length));
  }

  @Override
  public Costs bound() {
    return new Costs(hopeless);
  }

  @Override
  public List<Pruner> holding(Units units, Value reached, @Nullable Value bound) {
    int index = units.features().indexOf(feature);
    long budget = (long) ((Costs) reached).get(0) - hopeless;
    // As a pairwise cost it counts each friend of a member as a cure, and so can only be too low.
    LabelCosts.Cost alone =
        (label, counts, group) -> label % 2 == 0 && counts[label + 1] == 0 ? counts[label] : 0;
    return List.of(new LabelCosts(index, 0, alone, budget, 1, false));
  }

  @Override
  public boolean isGoal() {
    return true;
  }

  @Override
  public Standing standing(Recount rows, @Nullable Value bound) {
    return Standing.ofCount(goal.withoutFriend(rows.groupOfRow()).length, hopeless, bound);
  }

  @Override
  public Tracker track(Grouping grouping) {
    return new SumTracker(this, new FriendDemands(grouping, feature), hopeless, allowed);
  }
}
