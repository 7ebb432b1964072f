package org.divpart.bridge;

import org.divpart.InfeasibleException;

/** What a caller in another language is told of an exception. */
public final class Failure {
  // The values of divpart_status in divpart.h.
  public static final int NONE = 0;
  public static final int OUT_OF_MEMORY = 4;
  private static final int INVALID_ARGUMENT = 1;
  private static final int INFEASIBLE = 2;
  private static final int NONE_FOUND = 3;
  private static final int INTERNAL = 5;

  public static final String NO_ROOM = "there is not enough memory for this input";

  private Failure() {}

  public static int status(Throwable thrown) {
    if (thrown instanceof InfeasibleException infeasible) {
      return infeasible.proved() ? INFEASIBLE : NONE_FOUND;
    }
    if (thrown instanceof IllegalArgumentException) {
      return INVALID_ARGUMENT;
    }
    return thrown instanceof OutOfMemoryError ? OUT_OF_MEMORY : INTERNAL;
  }

  public static String message(Throwable thrown) {
    return switch (status(thrown)) {
      case OUT_OF_MEMORY -> NO_ROOM + ": " + thrown.getMessage();
      case INTERNAL -> "an internal error, which is a bug in divpart: " + thrown;
      default -> String.valueOf(thrown.getMessage());
    };
  }
}
