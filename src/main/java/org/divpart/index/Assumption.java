package org.divpart.index;

/** What a method may take for granted. Each asks the {@link Measure} before it is chosen. */
public enum Assumption {
  /** A part's diversity follows from its counts in any order: its cost is a sum over the types. */
  INTERCHANGEABLE_TYPES,

  /** A sum of parts above a threshold is above it too, so no least part exceeds the whole. */
  CONVEX,

  /** The diversity is (Σx)² / xᵀZx. */
  QUADRATIC,

  /** The parts above a threshold form a round cone, after a linear map that is well conditioned. */
  ROUND_CONE
}
