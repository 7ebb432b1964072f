package org.divpart;

/**
 * No grouping keeps the rules, or none was found. The message names the members or rules at fault.
 */
public final class InfeasibleException extends RequestException {
  private static final long serialVersionUID = 1;

  /** Whether no grouping exists. */
  private final boolean proved;

  InfeasibleException(String message, boolean proved) {
    super(message, null);
    this.proved = proved;
  }

  /** For divpart's own front ends. */
  public InfeasibleException(Note note, boolean proved) {
    super(note.text(), note);
    this.proved = proved;
  }

  /** True if the rules are impossible; false if more effort might still find a grouping. */
  public boolean proved() {
    return proved;
  }
}
