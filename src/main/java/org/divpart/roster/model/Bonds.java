package org.divpart.roster.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** What the rules settle before any search: who moves as one, and who may not move at all. */
public final class Bonds {
  /**
   * A member who must be in a given group.
   *
   * @param row the member
   * @param group the group
   */
  public record Pin(int row, int group) {}

  private final List<int[]> ties = new ArrayList<>();
  private final List<Pin> pins = new ArrayList<>();
  private final BitSet named = new BitSet();

  /** Makes these members, and any who are tied to them, one block. */
  public void tie(int[] rows) {
    ties.add(rows);
  }

  public void pin(int row, int group) {
    pins.add(new Pin(row, group));
    named.set(row);
  }

  /** Makes the unit of each of these members a kind of its own. */
  public void singleOut(int[] rows) {
    Arrays.stream(rows).forEach(named::set);
  }

  public Blocks blocks(int members) {
    return new Blocks(members, ties);
  }

  public List<Pin> pins() {
    return pins;
  }

  /** The members who are pinned or singled out. */
  IntStream named() {
    return named.stream();
  }
}
