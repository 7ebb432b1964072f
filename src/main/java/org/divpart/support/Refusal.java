package org.divpart.support;

/** Makes the exception for bad input. */
public final class Refusal {
  private Refusal() {}

  /** Its message is from a template of {@link Prose#fill}. */
  public static IllegalArgumentException of(String template, Object... values) {
    return new IllegalArgumentException(Prose.fill(template, values));
  }
}
