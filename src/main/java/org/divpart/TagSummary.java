package org.divpart;

/**
 * How near to their shares a grouping keeps one column of tags.
 *
 * @param name the column's name
 * @param categories how many different tags it has
 * @param shareGap the largest distance of a group's count of a tag from its share, in members
 * @param emptyPairs how many pairs of a group and a tag have no member
 */
public record TagSummary(String name, int categories, double shareGap, long emptyPairs) {}
