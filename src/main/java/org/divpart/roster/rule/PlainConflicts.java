package org.divpart.roster.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.divpart.roster.model.Blocks;
import org.divpart.roster.model.Bonds;
import org.divpart.roster.model.SizeLimits;

/** The conflicts that need no search. The searches rely on these having been ruled out. */
public final class PlainConflicts {
  private final SizeLimits limits;
  private final Naming naming;
  private final Blocks blocks;

  /** By the leader of a block: a pin of one of its members. */
  private final Map<Integer, Bonds.Pin> pins = new TreeMap<>();

  private final int fewestGroups;

  private PlainConflicts(Blocks blocks, SizeLimits limits, int fewestGroups, Naming naming) {
    this.fewestGroups = fewestGroups;
    this.blocks = blocks;
    this.limits = limits;
    this.naming = naming;
  }

  /** Throws the first such conflict. */
  public static void refuse(RuleSet rules, SizeLimits limits, Naming naming) {
    refuse(rules, limits, limits.mayClose() ? 0 : limits.groups(), naming);
  }

  private static void refuse(RuleSet rules, SizeLimits limits, int fewestGroups, Naming naming) {
    PlainConflicts known = new PlainConflicts(rules.blocks(), limits, fewestGroups, naming);
    rules.bonds().pins().forEach(known::addPin);
    rules.list().forEach(rule -> rule.kind().refusePlainConflict(rule, known));
    known.checkBlocks();
    known.checkPinnedSizes();
  }

  /** Throws the first that holds for any number of groups, of any sizes. */
  public static void refuseWhateverTheSizes(RuleSet rules, int members, Naming naming) {
    Blocks blocks = rules.blocks();
    int units = (int) IntStream.range(0, members).filter(row -> blocks.leader(row) == row).count();
    refuse(rules, SizeLimits.between(members, units, 1, members), 1, naming);
  }

  Naming naming() {
    return naming;
  }

  /** The most groups that there may be. */
  int groups() {
    return limits.groups();
  }

  /** How many groups, from the first, are sure to have members. */
  int fewestGroups() {
    return fewestGroups;
  }

  int mostIn(int group) {
    return limits.max(group);
  }

  int leaderOf(int row) {
    return blocks.leader(row);
  }

  /** The group that a member, or anyone tied to it, is pinned to; or −1. */
  int pinOf(int row) {
    Bonds.Pin pin = pins.get(blocks.leader(row));
    return pin == null ? -1 : pin.group();
  }

  private void addPin(Bonds.Pin pin) {
    Bonds.Pin earlier = pins.putIfAbsent(blocks.leader(pin.row()), pin);
    if (earlier != null && earlier.group() != pin.group()) {
      throw Conflict.impossible(
          naming.pin(earlier.row(), earlier.group())
              + "; "
              + naming.pin(pin.row(), pin.group())
              + (earlier.row() == pin.row() ? "" : "; but they must stay together"));
    }
  }

  private void checkBlocks() {
    int units = 0;
    int largest = 0;
    for (int row = 0; row < limits.members(); row++) {
      if (blocks.leader(row) == row) {
        units++;
        largest = blocks.size(row) > blocks.size(largest) ? row : largest;
      }
    }
    if (units < fewestGroups) {
      throw Conflict.impossible(
          "the members who must stay together, such as "
              + naming.members(blocks.rows(largest))
              + ", leave only "
              + units
              + " blocks for "
              + limits.groups()
              + " groups");
    }
    if (blocks.size(largest) > limits.largest()) {
      throw Conflict.impossible(
          naming.members(blocks.rows(largest))
              + " must stay together, but no group may have more than "
              + limits.largest()
              + " members");
    }
  }

  private void checkPinnedSizes() {
    Map<Integer, List<Integer>> pinnedRows = new TreeMap<>();
    pins.forEach(
        (leader, pin) -> {
          for (int row : blocks.rows(leader)) {
            pinnedRows.computeIfAbsent(pin.group(), group -> new ArrayList<>()).add(row);
          }
        });
    pinnedRows.forEach(
        (group, rows) -> {
          if (rows.size() > limits.max(group)) {
            throw Conflict.impossible(
                "pins put "
                    + naming.members(rows.stream().mapToInt(Integer::intValue).toArray())
                    + " in "
                    + naming.group().apply(group)
                    + ", which may have at most "
                    + limits.max(group)
                    + " members");
          }
        });
  }
}
