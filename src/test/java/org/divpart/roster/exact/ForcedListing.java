package org.divpart.roster.exact;

/** Makes the exact search list the groups even of a roster that an oracle can check. */
public final class ForcedListing {
  private ForcedListing() {}

  /** It holds for every thread, so no other test may run meanwhile. */
  public static void during(Runnable test) {
    ExactSearch.listsAlways = true;
    try {
      test.run();
    } finally {
      ExactSearch.listsAlways = false;
    }
  }
}
