package org.divpart.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Draws the order of a {@link Case}'s goals, and their levels. */
final class RandomPriorities {
  private RandomPriorities() {}

  static void draw(Case asked, Random random) {
    boolean reorders = random.nextInt(3) == 0;
    boolean hasLevels = random.nextInt(3) == 0;
    for (Goal goal : Goal.byDefault(asked)) {
      List<String> names = new ArrayList<>(List.of(goal.name()));
      goal.columns().stream().sorted().filter(column -> random.nextInt(3) == 0).forEach(names::add);
      for (String name : names) {
        if (reorders && random.nextInt(2) == 0) {
          asked.priority.add(random.nextInt(asked.priority.size() + 1), name);
        }
        if (hasLevels && random.nextInt(2) == 0) {
          asked.enough.put(name, level(goal.kind(), asked, random));
        }
      }
    }
  }

  /** Round levels, which some figures meet exactly. */
  private static double level(Goal.Kind kind, Case asked, Random random) {
    return switch (kind) {
      case DIVERSITY -> random.nextInt(11) / 10.0;
      case SHARES, MISSING -> random.nextInt(5) / 2.0;
      case BALANCE, WEIGHTS, HOMOGENEOUS -> new double[] {0, 0.02, 0.2, 0.5, 1}[random.nextInt(5)];
      case REPEATS -> random.nextInt(5);
      case WISHES -> random.nextInt(asked.wishes.size() + 1);
      case MOVES, FRIENDS -> random.nextInt(4);
      case CHOICES, MEETING -> 1 + random.nextInt(3);
    };
  }
}
