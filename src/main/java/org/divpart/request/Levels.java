package org.divpart.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.divpart.support.Refusal;

/** Reads the order of the goals, and the levels that are enough. */
final class Levels {
  /** Their figures count members, groups or pairs, so a share of one has no meaning. */
  private static final Set<String> COUNTS =
      Set.of("moves", "choices", "meeting", "friends", "repeats", "wishes");

  private Levels() {}

  /** A typed list has commas, which a column's name may hold too. */
  static void priority(Reading reading) {
    List<String> order = new ArrayList<>();
    for (String names : reading.asked.texts(Option.PRIORITY)) {
      boolean isOne = reading.source.has(names) || !reading.notes.frontEnd.readsFiles();
      order.addAll(isOne ? List.of(names) : List.of(names.split(",", -1)));
    }
    reading.goals.priority(
        order.stream().map(name -> asKnown(reading, name)).toArray(String[]::new));
  }

  static void enough(Reading reading, Entry entry) {
    String goal = asKnown(reading, entry.first());
    String text = entry.values().get(1).strip();
    boolean isPercent = text.endsWith("%");
    double level = new Entry(entry.option(), List.of(text.replaceAll("%$", "e-2")), -1).real(0);
    boolean isShareGap = goal.equals("proportions") || goal.equals("tags");
    if (isPercent && isShareGap || COUNTS.contains(goal) && (isPercent || level > 0 && level < 1)) {
      throw Refusal.of(
          "--enough is %s for %q, whose figure is a count; give a whole number, and no share",
          text, goal);
    }
    reading.goals.enough(goal, level);
  }

  /** A column that can become a goal of its own goes by its title. */
  private static String asKnown(Reading reading, String name) {
    if (!reading.notes.frontEnd.readsFiles()) {
      return name;
    }
    int column =
        reading.source.has(name) ? reading.source.find(name, "--priority", false).get(0) : -1;
    boolean isOfAGoal =
        Stream.of(Option.BY, Option.TAGS, Option.BALANCE, Option.WEIGHTS, Option.HOMOGENEOUS)
            .flatMap(option -> reading.asked.all(option).stream())
            .anyMatch(entry -> entry.at() == column);
    return isOfAGoal ? reading.source.title(column) : name.strip();
  }
}
