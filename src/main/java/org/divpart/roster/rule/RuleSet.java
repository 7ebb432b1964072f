package org.divpart.roster.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.model.Blocks;
import org.divpart.roster.model.Bonds;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.MemberSets;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.search.Demands;
import org.divpart.roster.search.SizeDemands;
import org.divpart.support.SplitMix;

/** A roster's hard rules, in the forms that the searches take. */
public final class RuleSet {
  /**
   * All the rules of one kind that limits counts.
   *
   * @param kind the kind
   * @param rules the rules
   * @param feature a category for each
   */
  record Counted(CountConstraint kind, List<Rule> rules, MemberSets feature) {
    int breaches(int label, int group, int count, int size) {
      return kind.breaches(rules.get(label), group, count, size);
    }
  }

  private final int members;
  private final List<Rule> rules;
  private final Bonds bonds = new Bonds();
  private final Blocks blocks;
  private final List<Counted> counted = new ArrayList<>();

  public RuleSet(int members, List<Rule> rules) {
    this.members = members;
    this.rules = rules;
    rules.forEach(rule -> rule.kind().bind(rule, bonds));
    blocks = bonds.blocks(members);
    for (Constraint kind : Constraints.ALL) {
      List<Rule> own = rules.stream().filter(rule -> rule.kind() == kind).toList();
      if (kind instanceof CountConstraint counting && !own.isEmpty()) {
        counted.add(
            0,
            new Counted(
                counting, own, new MemberSets(members, own.stream().map(Rule::members).toList())));
      }
    }
  }

  public List<Rule> list() {
    return rules;
  }

  public Blocks blocks() {
    return blocks;
  }

  /** The units that these rules make, told apart by the goals' features and by the rules' own. */
  public Units units(List<? extends Feature> ofGoals, SplitMix random) {
    List<Feature> features = new ArrayList<>(ofGoals);
    counted.forEach(each -> features.add(each.feature));
    return new Units(members, features, blocks, bonds, random);
  }

  /** What the sizes and the rules demand of a grouping of those units. */
  public List<Demands> demands(Grouping grouping, SizeLimits limits) {
    List<Demands> demands = new ArrayList<>(List.of(new SizeDemands(grouping, limits)));
    counted.forEach(each -> demands.add(new RuleDemands(grouping, each, limits)));
    return demands;
  }

  /** False only if a rule keeps these two members out of one group. */
  public boolean mayMeet(int row, int other) {
    for (Counted each : counted) {
      if (each.kind == Constraints.APART && each.feature.shareALabel(row, other)
          || each.kind == Constraints.ONE_SECTION && !each.feature.shareALabel(row, other)) {
        return false;
      }
    }
    return true;
  }

  /** What keeps an exact search of those units to the rules, followed by the goals' pruners. */
  public List<Pruner> pruners(Units units, List<Pruner> ofGoals) {
    List<Pruner> pruners = new ArrayList<>();
    for (Counted each : counted) {
      pruners.add(new CountPruner(each, units.features().indexOf(each.feature)));
    }
    pruners.addAll(ofGoals);
    return pruners;
  }

  /** By row: the group that a member, or anyone tied to it, is pinned to; or −1. */
  public int[] pins() {
    int[] pins = new int[members];
    Arrays.fill(pins, -1);
    for (Bonds.Pin pin : bonds.pins()) {
      Arrays.stream(blocks.rows(blocks.leader(pin.row()))).forEach(row -> pins[row] = pin.group());
    }
    return pins;
  }

  /** For each category of a column, a bound on how many groups can hold it. */
  public long[] mostGroupsReached(Column column) {
    long[] reached = column.counts().clone();
    for (Rule rule : rules) {
      int label = rule.members().length == 0 ? 0 : column.labels()[rule.members()[0]];
      if (rule.members().length == column.counts()[label]
          && Arrays.stream(rule.members()).allMatch(row -> column.labels()[row] == label)) {
        reached[label] = Math.min(reached[label], rule.kind().mostGroupsReached(rule));
      }
    }
    return reached;
  }

  /** The groups that rules name, and so tell apart from all others. */
  public IntStream namedGroups() {
    return IntStream.concat(
        bonds.pins().stream().mapToInt(Bonds.Pin::group),
        rules.stream()
            .filter(Rule::hasLimitsByGroup)
            .limit(1)
            .flatMapToInt(rule -> IntStream.range(0, rule.limits().length)));
  }
}
