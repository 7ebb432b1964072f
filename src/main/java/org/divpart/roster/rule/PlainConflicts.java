package org.divpart.roster.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.divpart.roster.model.Blocks;
import org.divpart.roster.model.SizeLimits;

/** The conflicts that need no search. The searches rely on these having been ruled out. */
public final class PlainConflicts {
  private final SizeLimits limits;
  private final Naming naming;
  private final Blocks blocks;

  /** By the leader of a block: a pin of one of its members. */
  private final Map<Integer, Rule> pins = new TreeMap<>();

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
    rules.list().stream().filter(rule -> rule.kind() instanceof Pinned).forEach(known::addPin);
    rules.list().forEach(rule -> rule.kind().refusePlainConflict(rule, known));
    known.checkBlocks();
    known.checkPinnedSizes();
    known.checkLockedGroups(rules.list());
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

  int[] blockOf(int row) {
    return blocks.rows(blocks.leader(row));
  }

  /** The group that a member, or anyone tied to it, is pinned to; or −1. */
  int pinOf(int row) {
    Rule pin = pins.get(blocks.leader(row));
    return pin == null ? -1 : pin.group();
  }

  /** "pins" or "locks", for what holds a member who is pinned. */
  String whatHolds(int row) {
    return ((Pinned) Objects.requireNonNull(pins.get(blocks.leader(row))).kind()).plural();
  }

  private void addPin(Rule pin) {
    int row = pin.members()[0];
    Rule earlier = pins.putIfAbsent(blocks.leader(row), pin);
    if (earlier != null && earlier.group() != pin.group()) {
      throw Conflict.impossible(
          naming.rules(List.of(earlier, pin))
              + (earlier.members()[0] == row ? "" : "; but they must stay together"));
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
                whatHolds(rows.get(0))
                    + " put "
                    + naming.members(rows.stream().mapToInt(Integer::intValue).toArray())
                    + " in "
                    + naming.group().apply(group)
                    + ", which may have at most "
                    + limits.max(group)
                    + " members");
          }
        });
  }

  /** A locked group keeps its size, so it and all the others must be able to. */
  private void checkLockedGroups(List<Rule> rules) {
    long fewest = IntStream.range(0, fewestGroups).mapToLong(limits::fewestIn).sum();
    long most = IntStream.range(0, limits.groups()).mapToLong(limits::max).sum();
    List<Rule> locks = rules.stream().filter(rule -> rule.kind() instanceof LockedGroup).toList();
    for (Rule lock : locks) {
      int size = lock.members().length;
      int group = lock.group();
      if (size < limits.min(group)) {
        throw Conflict.impossible(
            naming.rules(List.of(lock)) + ", but the sizes give it at least " + limits.min(group));
      }
      fewest += size - (group < fewestGroups ? limits.fewestIn(group) : 0);
      most += size - limits.max(group);
    }
    if (!locks.isEmpty() && (fewest > limits.members() || most < limits.members())) {
      throw Conflict.impossible(
          naming.rules(locks)
              + (most < limits.members()
                  ? ", which leaves too little room for the rest"
                  : ", which leaves too few to fill the other groups"));
    }
  }
}
