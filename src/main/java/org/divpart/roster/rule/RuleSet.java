package org.divpart.roster.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.local.Breaches;
import org.divpart.roster.model.Blocks;
import org.divpart.roster.model.Bonds;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.MemberSets;
import org.divpart.roster.model.Units;
import org.divpart.support.SplitMix;

/** A roster's hard rules, in the forms that the searches take. */
public final class RuleSet {
  /**
   * All the rules of one kind that limits counts.
   *
   * @param kind the kind
   * @param feature a category for each rule
   */
  record Counted(CountConstraint kind, Feature feature) {}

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
      if (kind instanceof CountConstraint counting) {
        List<int[]> sets =
            rules.stream().filter(rule -> rule.kind() == kind).map(Rule::members).toList();
        counted.add(0, new Counted(counting, new MemberSets(members, sets)));
      }
    }
  }

  public List<Rule> list() {
    return rules;
  }

  public Blocks blocks() {
    return blocks;
  }

  Bonds bonds() {
    return bonds;
  }

  /** The units that these rules make, told apart by the goals' features and by the rules' own. */
  public Units units(List<? extends Feature> ofGoals, SplitMix random) {
    List<Feature> features = new ArrayList<>(ofGoals);
    counted.forEach(each -> features.add(each.feature));
    return new Units(members, features, blocks, bonds, random);
  }

  /** Starts the running count of breaches in a grouping of those units. */
  public Breaches track(Grouping grouping) {
    return new CountBreaches(grouping, counted);
  }

  /** What keeps an exact search of those units to the rules, followed by the goals' pruners. */
  public List<Pruner> pruners(Units units, List<Pruner> ofGoals) {
    List<Pruner> pruners = new ArrayList<>();
    for (Counted each : counted) {
      if (each.feature.categories() > 0) {
        pruners.add(new CountPruner(each.kind, units.features().indexOf(each.feature)));
      }
    }
    pruners.addAll(ofGoals);
    return pruners;
  }

  /** The rules that a grouping of the rows breaks. */
  public List<Rule> brokenBy(int[] groupOfRow) {
    return rules.stream().filter(rule -> !rule.kind().isKept(rule, groupOfRow)).toList();
  }

  /** For each category of a column, a bound on how many groups can hold it. */
  public long[] mostGroupsReached(Column column) {
    long[] reached = column.counts().clone();
    for (Rule rule : rules) {
      int label = column.labels()[rule.members()[0]];
      if (rule.members().length == column.counts()[label]
          && Arrays.stream(rule.members()).allMatch(row -> column.labels()[row] == label)) {
        reached[label] = Math.min(reached[label], rule.kind().mostGroupsReached(rule));
      }
    }
    return reached;
  }

  /** The groups that rules name, and so tell apart from all others. */
  public IntStream namedGroups() {
    return bonds.pins().stream().mapToInt(Bonds.Pin::group);
  }
}
