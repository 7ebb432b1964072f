package org.divpart.roster.goal;

import java.util.List;
import org.divpart.schema.Figure;

/** One kind of input, such as the numbers to balance. A request has one of each, perhaps empty. */
public interface GoalInput {
  /** The goals that it asks for, in their default order; none if it is empty. */
  List<Goal> goals();

  /** The input of these rising rows alone, as a roster of its own. */
  GoalInput among(int[] rows);

  /** Its figures in an answer, counted afresh from the rows. They are there even if it is empty. */
  List<Figure> figures(FinalGrouping outcome);

  /** How many columns it has, which time and memory follow. */
  default int width() {
    return 0;
  }

  /** Sentences on input that is probably not what the user meant. */
  default List<String> warnings() {
    return List.of();
  }
}
