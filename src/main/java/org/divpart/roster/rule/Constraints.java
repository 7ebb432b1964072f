package org.divpart.roster.rule;

import java.util.List;

/** The kinds of hard rule. */
public final class Constraints {
  public static final Constraint TOGETHER = new Together();
  public static final Constraint APART = new Apart();
  public static final Constraint PINNED = new Pinned(false);
  public static final Constraint LOCKED = new Pinned(true);
  public static final Constraint LOCKED_GROUP = new LockedGroup();
  public static final Constraint NEVER_ALONE = new NeverAlone();
  public static final Constraint AT_LEAST = new Quota(true);
  public static final Constraint AT_MOST = new Quota(false);

  public static final Constraint ONE_SECTION = new OneSection();

  /** Every kind, in the order in which messages list rules. */
  public static final List<Constraint> ALL =
      List.of(
          TOGETHER,
          APART,
          PINNED,
          LOCKED,
          LOCKED_GROUP,
          NEVER_ALONE,
          AT_LEAST,
          AT_MOST,
          ONE_SECTION);

  private Constraints() {}
}
