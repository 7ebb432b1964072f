package org.divpart.support;

/** Bad input, with a message whose template {@link Prose#fill} fills. */
public class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public Refusal(String template, Object... values) {
    super(Prose.fill(template, values));
  }
}
