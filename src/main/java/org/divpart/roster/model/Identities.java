package org.divpart.roster.model;

import java.util.function.IntConsumer;

/** A feature that tells every member from every other, and counts nothing. */
public final class Identities implements Feature {
  @Override
  public long[] counts() {
    return new long[0];
  }

  @Override
  public void forEachLabel(int row, IntConsumer action) {}

  @Override
  public void refine(Profiles profiles) {
    profiles.splitAll();
  }
}
