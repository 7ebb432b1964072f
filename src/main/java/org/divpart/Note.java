package org.divpart;

import java.util.List;

/**
 * Something that the user should know about a request, or why it was refused.
 *
 * @param text a sentence, which names any option in the caller's own terms
 * @param option the option that it concerns, such as "never_with"; empty if there is no single one
 * @param members the rows of those whom it concerns, from 0
 * @param groups the groups that it names, from 0
 * @param rulePassedOver whether a hard rule was not applied, since a name or a label is no one's
 */
public record Note(
    String text,
    String option,
    List<Integer> members,
    List<Integer> groups,
    boolean rulePassedOver) {
  /** The text, which begins by saying so if a rule was passed over. */
  public String headed() {
    return rulePassedOver ? "A rule was passed over: " + text : text;
  }
}
