package org.divpart;

/**
 * How far a solve has come.
 *
 * @param value the best so far: the least diversity for a partition, and for a roster the least
 *     retention or, where that is not the goal, the share gap
 * @param upperBound what no answer can beat, as far as is proved
 * @param seconds the time since the solve began
 */
public record Progress(double value, double upperBound, double seconds) {}
