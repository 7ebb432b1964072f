package org.divpart.request;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divpart.support.Refusal;

/** What a request asks to be done. */
public enum Command {
  ASSIGN,
  SCORE,
  SCHEDULE,
  RANDOMISE,
  PLAN,
  SPLIT,
  DIVERSITY;

  static final Set<Command> ALL = Set.of(values());
  static final Set<Command> OF_COUNTS = Set.of(SPLIT, DIVERSITY);
  static final Set<Command> SEARCHES = Set.of(ASSIGN, SCORE, SCHEDULE);
  static final Set<Command> ROSTERS = with(SEARCHES, RANDOMISE);
  static final Set<Command> DRAWING = Set.of(ASSIGN, SCHEDULE, RANDOMISE);

  static Set<Command> with(Set<Command> some, Command... more) {
    return Stream.concat(some.stream(), Stream.of(more)).collect(Collectors.toSet());
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The command of a roster that has this keyword. */
  public static Command ofRoster(String keyword) {
    for (Command command : values()) {
      if (!OF_COUNTS.contains(command) && command.keyword().equals(keyword.replace('z', 's'))) {
        return command;
      }
    }
    throw Refusal.of(
        "the command is %q; it must be assign, score, schedule, randomise or plan", keyword);
  }
}
