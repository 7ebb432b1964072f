package org.divpart.roster.objective;

/** How good a grouping is by one criterion. Only values of the same criterion are compared. */
public interface Value {
  /** Better than any grouping: the bound of a criterion that knows no other. */
  Value UNBOUNDED = other -> 1;

  /** Positive if this is the better one, and 0 if the criterion cannot choose. */
  int compare(Value other);
}
