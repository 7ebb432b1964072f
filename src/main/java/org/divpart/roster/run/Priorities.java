package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.divpart.roster.goal.Goal;
import org.divpart.roster.goal.RankedGoal;
import org.divpart.support.Labels;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;

/**
 * The user's order of goals, and their levels.
 *
 * @param first the names of the goals that come first
 * @param enough by a goal's name, the level of its figure past which it asks for nothing more
 */
public record Priorities(List<String> first, Map<String, Double> enough) {
  public static final Priorities NONE = new Priorities(List.of(), Map.of());

  public boolean isEmpty() {
    return first.isEmpty() && enough.isEmpty();
  }

  /**
   * The columns that these name, and so make goals of their own. A goal's name hides a column's.
   *
   * @throws IllegalArgumentException if a name or a level does not fit these goals
   */
  Set<String> columnsIn(List<Goal> goals) {
    Set<String> columns = new HashSet<>();
    for (String name : first) {
      if (first.indexOf(name) != first.lastIndexOf(name)) {
        throw Refusal.of("priority names '%s' twice; name each once", name);
      }
      find("priority", name, goals, columns);
    }
    enough.forEach((name, level) -> check(name, level, find("enough", name, goals, columns)));
    return columns;
  }

  private static Goal find(String argument, String name, List<Goal> goals, Set<String> columns) {
    Optional<Goal> named = goals.stream().filter(goal -> goal.name().equals(name)).findFirst();
    List<Goal> holders = goals.stream().filter(goal -> goal.columns().contains(name)).toList();
    if (named.isPresent()) {
      return named.get();
    }
    if (holders.size() == 1) {
      columns.add(name);
      return holders.get(0);
    }
    String start = argument + " names '" + name + "', which ";
    if (holders.size() > 1) {
      throw Refusal.of(
          "%sis a column of both %s and %s; name one of those",
          start, holders.get(0).name(), holders.get(1).name());
    }
    List<String> known =
        goals.stream().flatMap(goal -> goal.columns().stream()).distinct().toList();
    throw Refusal.of(
        "%sis not asked for; the goals are %s%s",
        start,
        String.join(", ", goals.stream().map(Goal::name).toList()),
        known.isEmpty() ? "" : ", and their columns " + Labels.firstFew(known));
  }

  private static void check(String name, double level, Goal goal) {
    // A level above the ideal is most likely a percentage, or a count of something else.
    double most = goal.scale().rises() ? goal.scale().ideal() : Double.MAX_VALUE;
    if (!(level >= 0 && level <= most)) {
      throw Refusal.of(
          "enough is %s for '%s'; it must be %s",
          Prose.plain(level),
          name,
          goal.scale().rises() ? "from 0 to " + Prose.plain(most) : "a number, at least 0");
    }
  }

  /** The goals in order. A column that only has a level stays just before the rest of its goal. */
  List<RankedGoal> rank(List<Goal> byDefault, Set<String> ownColumns) {
    List<Goal> goals = new ArrayList<>();
    for (Goal goal : byDefault) {
      List<String> own = goal.columns().stream().filter(ownColumns::contains).toList();
      own.forEach(column -> goals.add(goal.narrowed(column, column::equals)));
      if (own.isEmpty()) {
        goals.add(goal);
      } else if (own.size() < goal.columns().size()) {
        goals.add(goal.narrowed(goal.name(), column -> !own.contains(column)));
      }
    }
    goals.sort(
        Comparator.comparingInt(
            goal -> first.contains(goal.name()) ? first.indexOf(goal.name()) : first.size()));
    return goals.stream()
        .map(
            goal ->
                new RankedGoal(
                    goal,
                    enough.containsKey(goal.name())
                        ? OptionalDouble.of(enough.get(goal.name()))
                        : goal == goals.get(goals.size() - 1)
                            ? OptionalDouble.empty()
                            : goal.enoughIfFollowed()))
        .toList();
  }
}
