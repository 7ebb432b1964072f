package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.divpart.roster.goal.Goal;
import org.divpart.roster.goal.GoalInput;
import org.divpart.roster.goal.RankedGoal;
import org.divpart.roster.goal.categories.CategoryInput;
import org.divpart.roster.goal.placement.PlacementGoal;
import org.divpart.roster.goal.proportions.ProportionsGoal;
import org.divpart.roster.goal.repeats.RepeatsGoal;
import org.divpart.roster.goal.weights.WeightsGoal;
import org.divpart.support.Prose;
import org.jspecify.annotations.Nullable;

/**
 * All that a roster's groups should be like: its inputs, and the goals that they ask for, in order.
 */
public final class GoalList {
  private final int members;
  private final CategoryInput categories;
  private final List<GoalInput> inputs;
  private final Priorities priorities;
  private final Set<String> ownColumns;
  private final List<RankedGoal> ranked;

  /** Whether sizes that are only a plan give way to the goals, as they do if proportions lead. */
  private final boolean sharesLead;

  /**
   * The inputs are in their default order, and one of them is the categories.
   *
   * @throws IllegalArgumentException if the priorities do not fit the goals
   */
  public static GoalList of(int members, List<GoalInput> inputs, Priorities priorities) {
    return new GoalList(members, inputs, priorities, priorities.columnsIn(goalsOf(inputs)), null);
  }

  /** The categories alone, which are all that a plan has. */
  static GoalList ofCategories(int members, CategoryInput categories) {
    return of(members, List.of(categories), Priorities.NONE);
  }

  private GoalList(
      int members,
      List<GoalInput> inputs,
      Priorities priorities,
      Set<String> ownColumns,
      @Nullable GoalList whole) {
    this.members = members;
    this.inputs = inputs;
    this.priorities = priorities;
    this.ownColumns = ownColumns;
    categories = input(CategoryInput.class);
    ranked = priorities.rank(goalsOf(inputs), ownColumns);
    sharesLead =
        whole != null
            ? whole.sharesLead
            : !ranked.isEmpty() && ranked.get(0).goal() instanceof ProportionsGoal;
  }

  <T> T input(Class<T> kind) {
    return inputs.stream().filter(kind::isInstance).map(kind::cast).findFirst().orElseThrow();
  }

  /** As in "diversity of sex + major, then balance of gpa to 0.2". */
  public String inWords() {
    return ranked.stream()
        .map(
            goal -> {
              List<String> columns = goal.goal().columns();
              return goal.name()
                  + (columns.isEmpty() || columns.equals(List.of(goal.name()))
                      ? ""
                      : " of " + String.join(" + ", columns))
                  + (goal.enough().isPresent()
                      ? " to " + Prose.plain(goal.enough().getAsDouble())
                      : "");
            })
        .collect(Collectors.joining(", then "));
  }

  public boolean hasWeights() {
    return categories.hasWeights();
  }

  /** The same goals, where the groups' shares of the weight are in proportion to these. */
  public GoalList withShares(double[] shares) {
    return hasWeights()
        ? changing(input -> input instanceof WeightsGoal own ? own.withShares(shares) : input)
        : this;
  }

  boolean hasPriorities() {
    return !priorities.isEmpty();
  }

  boolean sharesLead() {
    return sharesLead;
  }

  /** The first goal about who is in which group. */
  Optional<PlacementGoal> placement() {
    return ranked.stream()
        .map(RankedGoal::goal)
        .filter(PlacementGoal.class::isInstance)
        .map(PlacementGoal.class::cast)
        .findFirst();
  }

  /** Those of so many groups that a goal tells apart from all others. */
  IntStream namedGroups(int groups) {
    return inputs.stream().flatMapToInt(GoalInput::namedGroups).filter(group -> group < groups);
  }

  private static List<Goal> goalsOf(List<GoalInput> inputs) {
    return inputs.stream().flatMap(input -> input.goals().stream()).toList();
  }

  int members() {
    return members;
  }

  CategoryInput categories() {
    return categories;
  }

  List<GoalInput> inputs() {
    return inputs;
  }

  List<RankedGoal> ranked() {
    return ranked;
  }

  Optional<RankedGoal> named(String name) {
    return ranked.stream().filter(goal -> goal.name().equals(name)).findFirst();
  }

  /**
   * How many of the first goals are those of the categories as they are by default: all, or none.
   */
  int leadingCategories() {
    List<Goal> own = categories.goals();
    boolean whole =
        own.stream().flatMap(goal -> goal.columns().stream()).noneMatch(ownColumns::contains);
    return whole ? leading(own) : 0;
  }

  private int leading(List<Goal> goals) {
    boolean lead =
        IntStream.range(0, goals.size())
            .allMatch(
                place ->
                    ranked.get(place).name().equals(goals.get(place).name())
                        && ranked.get(place).enough().isEmpty());
    return lead ? goals.size() : 0;
  }

  /** Whether the categories, in their default order, are all that there is. */
  boolean isOnlyCategories() {
    return !ranked.isEmpty() && leadingCategories() == ranked.size();
  }

  /**
   * The goals that are the same for the whole roster as for its sections taken together, as far as
   * they decide which section a group takes: those that lead the order, and any up to the last
   * about who is where. Repeats are left out, since a schedule changes what they count.
   */
  GoalList acrossSections() {
    List<GoalInput> kept = new ArrayList<>(List.of(CategoryInput.unnamed(List.of(), false)));
    for (int place = 0; place < ranked.size(); place++) {
      boolean leads = ranked.subList(0, place).stream().allMatch(GoalList::addsUp);
      boolean precedesPlacement =
          ranked.subList(place, ranked.size()).stream()
              .anyMatch(each -> each.goal() instanceof PlacementGoal);
      if (addsUp(ranked.get(place)) && (leads || precedesPlacement)) {
        kept.add((GoalInput) ranked.get(place).goal());
      }
    }
    List<String> order = ranked.stream().map(RankedGoal::name).toList();
    return new GoalList(members, kept, new Priorities(order, priorities.enough()), Set.of(), null);
  }

  private static boolean addsUp(RankedGoal ranked) {
    Goal goal = ranked.goal();
    return goal instanceof PlacementGoal || goal.scale().isSum() && !(goal instanceof RepeatsGoal);
  }

  /** The same goals with other inputs. */
  GoalList changing(UnaryOperator<GoalInput> change) {
    return new GoalList(
        members, inputs.stream().map(change).toList(), priorities, ownColumns, this);
  }

  /** The goals of these rising rows and groups alone, each with its part of what is enough. */
  GoalList among(int[] rows, int[] groups) {
    List<GoalInput> own = inputs.stream().map(input -> input.among(rows).inGroups(groups)).toList();
    GoalList part = new GoalList(rows.length, own, priorities, ownColumns, this);
    Map<String, Double> levels = new HashMap<>();
    for (RankedGoal goal : part.ranked) {
      Goal whole = named(goal.name()).orElseThrow().goal();
      goal.enough()
          .ifPresent(
              level ->
                  levels.put(
                      goal.name(),
                      whole.enoughIn(goal.goal(), level, (double) rows.length / members)));
    }
    return part.with(levels);
  }

  /** The same goals, of which these ask for all that they can get. */
  GoalList withoutLevels(Set<String> names) {
    Map<String, Double> levels = new HashMap<>(priorities.enough());
    levels.keySet().removeAll(names);
    return with(levels);
  }

  GoalList withLevels(Map<String, Double> more) {
    Map<String, Double> levels = new HashMap<>(priorities.enough());
    levels.putAll(more);
    return with(levels);
  }

  private GoalList with(Map<String, Double> levels) {
    return new GoalList(
        members, inputs, new Priorities(priorities.first(), levels), ownColumns, this);
  }
}
