package org.divpart.roster.constraints;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.divpart.roster.model.Blocks;
import org.divpart.roster.model.SizeLimits;

/** The conflicts that need no search. The searches rely on these having been ruled out. */
public final class PlainConflicts {
  private final List<Rule> rules;
  private final SizeLimits limits;
  private final Naming naming;
  private final Blocks blocks;

  /** By the leader of a block: a pin of one of its members. */
  private final Map<Integer, Rule> pins = new TreeMap<>();

  private PlainConflicts(List<Rule> rules, SizeLimits limits, Naming naming) {
    this.rules = rules;
    this.limits = limits;
    this.naming = naming;
    blocks = new Blocks(limits.members(), rules);
  }

  /** Throws the first such conflict. */
  public static void refuse(List<Rule> rules, SizeLimits limits, Naming naming) {
    PlainConflicts conflicts = new PlainConflicts(rules, limits, naming);
    conflicts.checkPins();
    for (Rule rule : rules) {
      if (rule.kind() == Rule.Kind.APART) {
        conflicts.checkApart(rule);
      } else if (rule.kind() == Rule.Kind.NEVER_ALONE && rule.members().length == 1) {
        throw Conflict.impossible(
            rule.name()
                + " is never to be alone, but "
                + naming.members(rule.members())
                + " is its only member");
      }
    }
    conflicts.checkBlocks();
    conflicts.checkPinnedSizes();
  }

  private void checkPins() {
    for (Rule rule : rules) {
      Rule earlier =
          rule.kind() == Rule.Kind.PINNED
              ? pins.putIfAbsent(blocks.leader(rule.members()[0]), rule)
              : null;
      if (earlier != null && earlier.group() != rule.group()) {
        boolean same = earlier.members()[0] == rule.members()[0];
        throw Conflict.impossible(
            naming.rules(List.of(earlier, rule)) + (same ? "" : "; but they must stay together"));
      }
    }
  }

  private void checkApart(Rule rule) {
    Map<Integer, Integer> byBlock = new HashMap<>();
    Map<Integer, Integer> byGroup = new HashMap<>();
    for (int row : rule.members()) {
      Integer partner = byBlock.put(blocks.leader(row), row);
      if (partner != null) {
        throw Conflict.impossible(
            naming.members(partner, row) + " must be both together and apart");
      }
      Rule pin = pins.get(blocks.leader(row));
      Integer neighbour = pin == null ? null : byGroup.put(pin.group(), row);
      if (neighbour != null) {
        throw Conflict.impossible(
            naming.members(neighbour, row)
                + " must be apart, but pins put both in "
                + naming.group().apply(pin.group()));
      }
    }
    if (rule.members().length > limits.groups()) {
      throw Conflict.impossible(
          naming.members(rule.members())
              + " must be apart, which takes "
              + rule.members().length
              + " groups, but there are only "
              + limits.groups());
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
    if (units < limits.groups()) {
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
