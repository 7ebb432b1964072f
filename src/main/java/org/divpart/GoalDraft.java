package org.divpart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.divpart.roster.goal.GoalInput;
import org.divpart.roster.goal.balance.BalanceGoal;
import org.divpart.roster.goal.balance.NumberColumn;
import org.divpart.roster.goal.categories.CategoryInput;
import org.divpart.roster.goal.friends.FriendsGoal;
import org.divpart.roster.goal.homogeneous.HomogeneousGoal;
import org.divpart.roster.goal.homogeneous.Trait;
import org.divpart.roster.goal.meeting.Availability;
import org.divpart.roster.goal.meeting.MeetingGoal;
import org.divpart.roster.goal.placement.ChoicesGoal;
import org.divpart.roster.goal.placement.MovesGoal;
import org.divpart.roster.goal.placement.Rankings;
import org.divpart.roster.goal.repeats.RepeatsGoal;
import org.divpart.roster.goal.weights.WeightsGoal;
import org.divpart.roster.goal.wishes.WishesGoal;
import org.divpart.roster.run.GoalChecks;
import org.divpart.roster.run.GoalList;
import org.divpart.roster.run.Priorities;
import org.divpart.support.Refusal;
import org.jspecify.annotations.Nullable;

/** What a {@link Goals.Builder} has been given, and how that becomes the engine's goals. */
abstract class GoalDraft {
  private static final int MAX_COLUMNS = 200;

  final List<Attribute> attributes = new ArrayList<>();
  final List<Tags> tags = new ArrayList<>();
  final List<Numbers> numbers = new ArrayList<>();
  final List<Attribute> earlierRounds = new ArrayList<>();
  final Set<Wish> wishes = new LinkedHashSet<>();
  boolean countsTags;
  final Map<String, Double> enough = new TreeMap<>();
  final List<List<int[]>> choices = new ArrayList<>();
  final Set<Integer> neverFree = new HashSet<>();
  final List<Tags> available = new ArrayList<>();
  final List<int[]> friends = new ArrayList<>();
  final Map<Integer, BitSet> absent = new TreeMap<>();
  List<int[]> previous = List.of();
  List<String> groupNames = List.of();
  int rounds;
  boolean rotates;
  List<String> priority = List.of();
  Keep keep = Keep.DIVERSITY;
  int members;
  final List<Trait> traits = new ArrayList<>();
  @Nullable NumberColumn weights;

  /** The number of members, after refusing whatever does not fit one roster. */
  int checkedMembers() {
    if (attributes.size() > MAX_COLUMNS) {
      throw Refusal.of(
          "there are %s attributes; give from 1 to %s", attributes.size(), MAX_COLUMNS);
    }
    GoalChecks checks = new GoalChecks();
    attributes.forEach(each -> checks.admit("attribute", each.name(), each.members()));
    tags.forEach(each -> checks.admitTags(each.name(), each.members(), each.labels()));
    checks.allowTheSameNames();
    numbers.forEach(each -> checks.admit("column", each.name(), each.members()));
    earlierRounds.forEach(each -> checks.requireMembers("column", each.name(), each.members()));
    checks.allowTheSameNames();
    available.forEach(each -> checks.admit("column", each.name(), each.members()));
    checks.allowTheSameNames();
    traits.forEach(each -> checks.admit("column", each.name(), each.members()));
    if (weights != null) {
      checks.requireMembers("column", weights.name(), weights.values().members());
    }
    choices.stream().flatMap(List::stream).forEach(each -> checks.admitPlaces("choices", each));
    previous.forEach(each -> checks.admitPlaces("previous", each));
    int count = checks.members(members);
    neverFree.forEach(member -> GoalChecks.admitMember("never_free", member, count));
    wishes.forEach(
        wish ->
            GoalChecks.admitPair(
                wish.together() ? "rather_with" : "rather_not_with",
                wish.member(),
                wish.other(),
                count));
    friends.forEach(pair -> GoalChecks.admitPair("friends", pair[0], pair[1], count));
    if (rounds == 0 && (rotates || !absent.isEmpty())) {
      throw Refusal.of("absent and rotate are for a schedule, so rounds must be given");
    }
    return count;
  }

  GoalList list(int count, Rankings ranked) {
    Map<String, Double> levels = new TreeMap<>(enough);
    Double slots = available.isEmpty() ? null : levels.remove(MeetingGoal.NAME);
    List<Availability.Day> days =
        available.stream()
            .map(day -> new Availability.Day(day.name(), day.labels(), day.named(false).column()))
            .toList();
    CategoryInput categories =
        new CategoryInput(
            attributes.stream().map(Attribute::labelled).toList(),
            keep == Keep.PROPORTIONS,
            tags.stream().map(column -> column.named(countsTags)).toList(),
            weights != null);
    List<GoalInput> inDefaultOrder =
        List.of(
            new MovesGoal(Rankings.of(count, previous.stream().map(List::of).toList())),
            new ChoicesGoal(ranked),
            MeetingGoal.of(
                days.isEmpty() ? Availability.NONE : Availability.of(count, days, neverFree),
                slots == null ? 1 : slots),
            FriendsGoal.of(count, friends),
            WeightsGoal.of(weights, categories),
            categories,
            new BalanceGoal(numbers.stream().flatMap(each -> each.columns().stream()).toList()),
            new RepeatsGoal(earlierRounds.stream().map(Attribute::labelled).toList(), rounds != 0),
            new HomogeneousGoal(List.copyOf(traits)),
            new WishesGoal(
                count,
                wishes.stream()
                    .map(wish -> new WishesGoal.Entry(wish.member(), wish.other(), wish.together()))
                    .toList()));
    return GoalList.of(count, inDefaultOrder, new Priorities(priority, levels));
  }
}
