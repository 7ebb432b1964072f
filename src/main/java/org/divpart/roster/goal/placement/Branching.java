package org.divpart.roster.goal.placement;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.rule.Constraints;
import org.divpart.roster.rule.OneSection;
import org.divpart.roster.rule.Rule;
import org.divpart.support.Buckets;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.jspecify.annotations.Nullable;

/**
 * The best {@link Seating} where groups may close, or must each take one section, by branch and
 * bound. Each group has <em>options</em>: the sections, and to stay closed. A flow that lets it use
 * all of its options at once is a bound. Where that flow mixes them, one branch keeps one option
 * and the other drops it. It branches too on which of two members who must be apart leaves a group.
 */
final class Branching {
  /** What may be spent after the first flow, at most and as a share of the effort. */
  private static final long WORK = 100_000_000;

  private static final long WORK_FOR_CLOSURES = 400_000_000;

  /** The closures of more groups than this would not be settled with that work either. */
  private static final int FEW_GROUPS = 36;

  private static final double SHARE = 0.4;

  /**
   * One branch.
   *
   * @param options by group, its options
   * @param barred the choices that members do not get, each as {@link Seating#choice} numbers it
   */
  private record Node(BitSet[] options, Set<Long> barred) {}

  private final Rankings rankings;
  private final SizeLimits limits;
  private final Effort effort;
  private final List<Rule> rules;
  private final int[] pins;
  private final int[] sectionOfRow;

  /** By section: the sizes that its groups may have. */
  private final int[] leastSizes;

  private final int[] mostSizes;

  /** The option that follows the sections. */
  private final int closed;

  private int @Nullable [] seats;
  private boolean seatsAreValid;
  private int[] leastCounts;

  Branching(Rankings rankings, Setting setting) {
    this.rankings = rankings;
    limits = setting.limits();
    effort = setting.effort();
    pins = setting.rules().pins();
    rules = setting.rules().list();
    List<Rule> sections =
        rules.stream().filter(rule -> rule.kind() == Constraints.ONE_SECTION).toList();
    closed = Math.max(1, sections.size());
    sectionOfRow = new int[limits.members()];
    leastSizes = new int[closed];
    mostSizes = new int[closed];
    mostSizes[0] = limits.members();
    for (int section = 0; section < sections.size(); section++) {
      for (int row : sections.get(section).members()) {
        sectionOfRow[row] = section;
      }
      leastSizes[section] = OneSection.leastSize(sections.get(section));
      mostSizes[section] = OneSection.mostSize(sections.get(section));
    }
    leastCounts = new int[rankings.last() + 1];
    BitSet all = new BitSet();
    all.set(0, limits.mayClose() ? closed + 1 : closed);
    Node root = new Node(new BitSet[limits.groups()], Set.of());
    Arrays.fill(root.options, all);
    SplitMix random = new SplitMix(setting.seed());
    seat(root, pins, random)
        .ifPresent(
            found -> {
              leastCounts = rankings.counts(found);
              effort.runWithin(
                  Math.min(
                      effort.isTimed()
                          ? Effort.UNLIMITED
                          : limits.mayClose() && limits.groups() <= FEW_GROUPS
                              ? WORK_FOR_CLOSURES
                              : WORK,
                      effort.share(SHARE)),
                  () -> explore(root, found, random));
            });
  }

  /** The best valid seats or, if none were found, the nearest to valid ones. */
  Optional<int[]> seats() {
    return Optional.ofNullable(seats);
  }

  /** How many members have each rank, in seats that none better. */
  int[] leastCounts() {
    return leastCounts;
  }

  /**
   * The best seats in the groups that a grouping has open, each for the section that it has there.
   *
   * @param odds of one in so many of the other rules, the members stay in their seats
   */
  Optional<int[]> seatsLike(int[] groupOfRow, int odds, SplitMix random) {
    int[] staying = pins.clone();
    for (Rule rule : rules) {
      if (rule.kind() != Constraints.ONE_SECTION && random.below(odds) == 0) {
        Arrays.stream(rule.members()).forEach(row -> staying[row] = groupOfRow[row]);
      }
    }
    BitSet[] options = new BitSet[limits.groups()];
    Arrays.fill(options, only(closed));
    for (int row = 0; row < groupOfRow.length; row++) {
      options[groupOfRow[row]] = only(sectionOfRow[row]);
    }
    return seat(new Node(options, Set.of()), staying, random);
  }

  private static BitSet only(int option) {
    BitSet options = new BitSet();
    options.set(option);
    return options;
  }

  private Optional<int[]> seat(Node node, int[] staying, SplitMix random) {
    BitSet[] options = node.options;
    int[] least = new int[options.length];
    int[] most = new int[options.length];
    for (int group = 0; group < options.length; group++) {
      int smallest = limits.members();
      for (int section = 0; section < closed; section++) {
        if (options[group].get(section)) {
          smallest = Math.min(smallest, leastSizes[section]);
          most[group] = Math.max(most[group], Math.min(limits.max(group), mostSizes[section]));
        }
      }
      least[group] = options[group].get(closed) ? 0 : Math.max(limits.min(group), smallest);
      if (least[group] > most[group]) {
        return Optional.empty();
      }
    }
    return effort.exhausted()
        ? Optional.empty()
        : Seating.best(
            rankings,
            new Seating.Room(staying, sectionOfRow, closed, options, node.barred, least, most),
            random,
            effort);
  }

  /** Depth first, so that it soon has valid seats. */
  private void explore(Node root, int[] seatsOfRoot, SplitMix random) {
    Deque<Node> pending = new ArrayDeque<>();
    branch(root, seatsOfRoot, pending);
    boolean wasCutShort = false;
    while (!pending.isEmpty() && !wasCutShort) {
      Node node = pending.pop();
      seat(node, pins, random)
          .filter(
              found ->
                  !seatsAreValid
                      || rankings.costs(found).compare(rankings.costs(seats().orElseThrow())) > 0)
          .ifPresent(found -> branch(node, found, pending));
      wasCutShort = effort.exhausted();
    }
    if (!wasCutShort && seatsAreValid) {
      leastCounts = rankings.counts(seats().orElseThrow());
    }
  }

  private void branch(Node node, int[] found, Deque<Node> pending) {
    List<Node> children = byOption(node, found);
    children = children.isEmpty() ? byPairApart(node, found) : children;
    seats = children.isEmpty() || !seatsAreValid ? found : seats;
    seatsAreValid |= children.isEmpty();
    children.forEach(pending::push);
  }

  /** Where two who must be apart both get one group by choice, one or the other does not. */
  private List<Node> byPairApart(Node node, int[] found) {
    for (Rule rule : rules) {
      int[] rows = rule.kind() == Constraints.APART ? rule.members() : new int[0];
      Map<Integer, Integer> holders = new HashMap<>();
      for (int row : rows) {
        int group = found[row];
        boolean hasChosen =
            pins[row] < 0
                && rankings.namedAny(row)
                && rankings.rank(row, group) < rankings.last()
                && !node.barred.contains(Seating.choice(row, group));
        Integer other = hasChosen ? holders.put(group, row) : null;
        if (other != null) {
          return IntStream.of(row, other)
              .mapToObj(
                  leaver -> {
                    Set<Long> barred = new HashSet<>(node.barred);
                    barred.add(Seating.choice(leaver, group));
                    return new Node(node.options, barred);
                  })
              .toList();
        }
      }
    }
    return List.of();
  }

  /**
   * Branches on the emptiest group that may close and is too small, or else on the mixed one that
   * is nearest to one section.
   */
  private List<Node> byOption(Node node, int[] found) {
    BitSet[] options = node.options;
    Buckets rows = Buckets.of(found.length, options.length, row -> found[row]);
    int chosen = -1;
    int chosenOption = 0;
    double surest = -1;
    for (int group = 0; group < options.length; group++) {
      int size = rows.size(group);
      int[] counts = new int[closed + 1];
      Arrays.stream(rows.all(group)).forEach(row -> counts[sectionOfRow[row]]++);
      int section =
          IntStream.range(0, closed)
              .reduce((one, other) -> counts[other] > counts[one] ? other : one)
              .orElseThrow();
      int lacking = Math.max(limits.min(group), leastSizes[section]) - size;
      if (size > 0 && (counts[section] < size || lacking > 0 || size > mostSizes[section])) {
        boolean closes = options[group].get(closed) && lacking > counts[section];
        double sureness =
            lacking > 0 && options[group].get(closed)
                ? 1.0 + (double) lacking / (size + lacking)
                : (double) counts[section] / (size + Math.max(0, lacking));
        if (sureness > surest) {
          surest = sureness;
          chosen = group;
          chosenOption = closes ? closed : section;
        }
      }
    }
    if (chosen < 0) {
      return List.of();
    }
    BitSet[] without = options.clone();
    without[chosen] = (BitSet) options[chosen].clone();
    without[chosen].clear(chosenOption);
    BitSet[] with = options.clone();
    with[chosen] = only(chosenOption);
    return List.of(new Node(without, node.barred), new Node(with, node.barred));
  }
}
