package org.divpart.roster.goal.homogeneous;

import java.util.List;
import org.divpart.roster.model.SizeLimits;

/**
 * A column in which a group's members should be alike. It puts each member at a place on one of its
 * <em>axes</em>: a number has one axis, and a category has one for each label.
 */
public interface Trait {
  /** The axis of a member who has no value. */
  int MISSING = -1;

  /** What the user calls it, or the matrix that it is part of. */
  String source();

  String name();

  int members();

  Trait among(int[] rows);

  int axes();

  int axis(int row);

  double place(int row);

  /** The sum of the members' squared distances from their mean. */
  double variation();

  /**
   * What is left of that at the least, in groups of these sizes.
   *
   * @param work what finding out may take
   */
  double leastLeft(SizeLimits limits, long work);

  /** What one group's members have, for the report. */
  String valuesOf(int[] rows);

  /** How alike the members of these groups are, as a clause. */
  String describe(List<int[]> groups);
}
