package org.divpart.report;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.divpart.schema.Figures;

/**
 * What a summary or a report needs of the front end that it is for.
 *
 * @param memberName what to call a member
 * @param groupName what to call a group
 * @param advice how to ask for an option
 * @param passedOver sentences on the rules that were not applied, which come before all else
 * @param notes the other remarks on the input
 */
public record Telling(
    IntFunction<String> memberName,
    IntFunction<String> groupName,
    Advice advice,
    List<String> passedOver,
    List<String> notes) {
  /** Writes an option with its values as the user would. */
  public interface Advice {
    String asking(String keyword, String... values);
  }

  /** The notes, and then what the figures were made with. */
  List<String> notesWith(Figures figures) {
    return Stream.concat(notes.stream(), Stream.of(Sentences.record(figures))).toList();
  }
}
