package org.divpart.roster;

import java.util.List;
import java.util.stream.Stream;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.MemberSets;

/**
 * What a roster's groups should keep.
 *
 * @param columns the attributes
 * @param proportions whether those are to be in proportion, and not diverse
 * @param tags the columns of tags
 * @param later the goals after those
 */
public record Keeping(
    List<Column> columns, boolean proportions, List<MemberSets> tags, LaterGoals later) {
  public Keeping(List<Column> columns, boolean proportions, List<MemberSets> tags) {
    this(columns, proportions, tags, LaterGoals.NONE);
  }

  /** Whether the first goal is the attributes' diversity. */
  public boolean diversity() {
    return !proportions && !columns.isEmpty();
  }

  /** The attributes, and then the tags. */
  public List<Feature> categories() {
    return Stream.<Feature>concat(columns.stream(), tags.stream()).toList();
  }
}
