package org.divpart.roster.goal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.rule.Naming;
import org.divpart.schema.Figure;

/** One kind of input, such as the numbers to balance. A request has one of each, perhaps empty. */
public interface GoalInput {
  /** The goals that it asks for, in their default order; none if it is empty. */
  List<Goal> goals();

  /** The input of these rising rows alone, as a roster of its own. */
  GoalInput among(int[] rows);

  /** The same where these rising groups count from 0, and there are no others. */
  default GoalInput inGroups(int[] groups) {
    return this;
  }

  /** The groups that it names, and so tells apart from all others. */
  default IntStream namedGroups() {
    return IntStream.empty();
  }

  /** A clause on each member or group that an answer leaves short, for a person to act on. */
  default Stream<String> remarks(FinalGrouping outcome) {
    return Stream.of();
  }

  /** Its figures in an answer, counted afresh from the rows. They are there even if it is empty. */
  List<Figure> figures(FinalGrouping outcome);

  /** How many columns it has, which time and memory follow. */
  default int width() {
    return 0;
  }

  /** Sentences on input that is probably not what the user meant. */
  default List<String> warnings(Naming naming) {
    return List.of();
  }
}
