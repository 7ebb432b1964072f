package org.divpart;

/**
 * One member's wish about another.
 *
 * @param member who wishes it
 * @param other whom it is about
 * @param together true to share a group, and false not to
 */
public record Wish(int member, int other, boolean together) {}
