package org.divpart.roster.exact;

/** A group that the exact search is filling. */
public final class PartialGroup {
  private final int number;
  private final int mostMembers;
  private final long[][] counts;
  int size;

  PartialGroup(int number, int mostMembers, long[][] counts) {
    this.number = number;
    this.mostMembers = mostMembers;
    this.counts = counts;
  }

  public int number() {
    return number;
  }

  /** Its members so far. */
  public int size() {
    return size;
  }

  /** The greatest size that it can reach. */
  public int mostMembers() {
    return mostMembers;
  }

  /** Its members so far, by feature and label. */
  public long[][] counts() {
    return counts;
  }
}
