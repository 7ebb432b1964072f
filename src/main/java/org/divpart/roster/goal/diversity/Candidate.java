package org.divpart.roster.goal.diversity;

/**
 * A grouping that keeps every rule.
 *
 * @param groupOfUnit the group of each unit
 * @param retentions its retentions
 */
record Candidate(int[] groupOfUnit, Retentions retentions) {}
