package org.divpart.roster.rule;

/** Rules that could not be met, with a message that names them. */
public final class Conflict extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean proved;

  public Conflict(String message, boolean proved) {
    super(message);
    this.proved = proved;
  }

  public static Conflict impossible(String reason) {
    return new Conflict("the rules are impossible: " + reason, true);
  }

  /** The same, saying where in the roster it is. */
  public Conflict in(String section) {
    return new Conflict(getMessage() + " (in " + section + ")", proved);
  }

  /** Whether no grouping exists, rather than that none was found. */
  public boolean isProved() {
    return proved;
  }
}
