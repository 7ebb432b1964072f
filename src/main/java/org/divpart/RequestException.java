package org.divpart;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request that is refused, with the option, the members and the groups at fault. */
public class RequestException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Note note;

  /** For divpart's own front ends. */
  public RequestException(String message, @Nullable Note note) {
    super(message);
    this.note = note;
  }

  /** Whether its message is in the caller's terms already. */
  public boolean hasNote() {
    return note != null;
  }

  /** The message as data. Only a {@link Roster}'s refusals have more than their text. */
  public Note note() {
    return note != null ? note : new Note(getMessage(), "", List.of(), List.of(), false);
  }
}
