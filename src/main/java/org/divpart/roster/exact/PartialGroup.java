package org.divpart.roster.exact;

/**
 * A group that the exact search is filling.
 *
 * @param number which group it is
 * @param mostMembers the greatest size that it can reach
 * @param counts its members so far, by feature and label
 */
public record PartialGroup(int number, int mostMembers, long[][] counts) {}
