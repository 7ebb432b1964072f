package org.divpart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.divpart.roster.model.Blocks;
import org.divpart.roster.model.LabelledColumn;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.Constraints;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.rule.PlainConflicts;
import org.divpart.roster.rule.Rule;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of groups that counting does not rule out. A greatest size, {@code apart} and {@code
 * at_most} each ask to pack the blocks into bins, which takes some number of groups. A least size
 * and {@code at_least} each ask to cover bins with them, which allows only so many.
 */
final class GroupCounts {
  /** More groups than any roster has. */
  private static final int TOO_MANY = Integer.MAX_VALUE;

  private int fewest = 1;
  private int most = TOO_MANY;
  private Supplier<String> whyNoFewer = () -> "the roster";
  private Supplier<String> whyNoMore = () -> "the roster";

  /** The one number of a quota that lists the groups. */
  static GroupCounts exactly(int groups) {
    GroupCounts counts = new GroupCounts();
    counts.fewest = groups;
    counts.most = groups;
    return counts;
  }

  /**
   * What a range of sizes allows these members, in any sections.
   *
   * @throws IllegalArgumentException if it allows no number
   */
  static GroupCounts ofSizes(long[] membersBySection, long min, long max) {
    Sizes.between(min, max);
    GroupCounts counts = new GroupCounts();
    int fewest = 0;
    int most = 0;
    for (long members : membersBySection) {
      if ((members - 1) / max + 1 > members / min) {
        throw Refusal.of(
            "%s cannot make groups of %s",
            Prose.counted(members, "member"),
            max >= members ? "at least " + min : min + " to " + max);
      }
      fewest += (int) ((members - 1) / max + 1);
      most += (int) (members / min);
    }
    counts.fewest = fewest;
    counts.most = most;
    counts.whyNoFewer = () -> "a greatest size of " + max;
    counts.whyNoMore = () -> "a least size of " + min;
    return counts;
  }

  /**
   * What the range and the rules allow together. No quota may list the groups.
   *
   * @throws Conflict if they allow no number
   */
  static GroupCounts ofRules(
      int members,
      List<Rule> rules,
      Naming naming,
      @Nullable LabelledColumn sections,
      long min,
      long max) {
    // But for at_least, a plain conflict with a group for each block holds with fewer groups too.
    RuleSet withoutLeast =
        new RuleSet(
            members, rules.stream().filter(rule -> rule.kind() != Constraints.AT_LEAST).toList());
    int units =
        (int)
            IntStream.range(0, members)
                .filter(row -> withoutLeast.blocks().leader(row) == row)
                .count();
    PlainConflicts.refuse(withoutLeast, SizeLimits.between(members, units, 1, max), naming);

    Blocks blocks =
        new Blocks(
            members,
            rules.stream().filter(GroupCounts::tiesItsMembers).map(Rule::members).toList());
    int[] sectionOf = sections == null ? new int[members] : sections.column().labels();
    List<GroupCounts> bySection = new ArrayList<>();
    String ofBlocks = blocks.any() ? " with the members who stay together" : "";
    Map<Integer, int[]> sizes = weights(IntStream.range(0, members).toArray(), blocks, sectionOf);
    for (int section = 0;
        section < (sections == null ? 1 : sections.categories().size());
        section++) {
      int[] own = sizes.getOrDefault(section, new int[0]);
      GroupCounts counts = new GroupCounts();
      counts.atLeast(toPack(own, max), () -> "a greatest size of " + max + ofBlocks);
      counts.atMost(toCover(own, min), () -> "a least size of " + min + ofBlocks);
      bySection.add(counts);
    }
    for (Rule rule : rules) {
      Supplier<String> why = () -> "the rule '" + rule.kind().describe(rule, naming) + "'";
      if (rule.kind() == Constraints.AT_LEAST) {
        Map<Integer, int[]> held = weights(rule.members(), blocks, sectionOf);
        int least = rule.limits()[0];
        for (int section = 0; section < bySection.size(); section++) {
          int[] own = held.getOrDefault(section, new int[0]);
          bySection.get(section).atMost(least > max ? 0 : toCover(own, least), why);
        }
      } else if (rule.kind() == Constraints.AT_MOST || rule.kind() == Constraints.APART) {
        int room = rule.kind() == Constraints.APART ? 1 : rule.limits()[0];
        weights(rule.members(), blocks, sectionOf)
            .forEach((section, own) -> bySection.get(section).atLeast(toPack(own, room), why));
      }
    }
    return sections == null ? bySection.get(0).checked() : summed(bySection, sections);
  }

  /** Two or three who are never alone cannot be parted either. */
  private static boolean tiesItsMembers(Rule rule) {
    return rule.kind() == Constraints.TOGETHER
        || rule.kind() == Constraints.NEVER_ALONE && rule.members().length <= 3;
  }

  private static GroupCounts summed(List<GroupCounts> bySection, LabelledColumn sections) {
    for (int section = 0; section < bySection.size(); section++) {
      try {
        bySection.get(section).checked();
      } catch (Conflict conflict) {
        throw conflict.in(sections.name() + " = " + sections.categories().get(section));
      }
    }
    GroupCounts all = new GroupCounts();
    Supplier<String> why = () -> "keeping the rules within " + sections.name();
    all.atLeast(bySection.stream().mapToInt(GroupCounts::fewest).sum(), why);
    all.atMost(bySection.stream().mapToInt(GroupCounts::most).sum(), why);
    return all;
  }

  /** By section: how many of these rows each block holds, rising and without the zeros. */
  private static Map<Integer, int[]> weights(int[] rows, Blocks blocks, int[] sectionOf) {
    int[] leaders = Arrays.stream(rows).map(blocks::leader).toArray();
    Arrays.sort(leaders);
    Map<Integer, IntStream.Builder> held = new HashMap<>();
    for (int from = 0, to = 1; from < leaders.length; to++) {
      if (to == leaders.length || leaders[to] != leaders[from]) {
        held.computeIfAbsent(sectionOf[leaders[from]], none -> IntStream.builder()).add(to - from);
        from = to;
      }
    }
    Map<Integer, int[]> rising = new HashMap<>();
    held.forEach((section, own) -> rising.put(section, own.build().sorted().toArray()));
    return rising;
  }

  /**
   * A lower bound on the bins of this size that hold the rising weights. For each weight w, it
   * looks at the items from w up: a bin holds only size / w of them, and those that leave no room
   * for w take a whole bin, as in Martello and Toth's bound L2.
   */
  private static int toPack(int[] weights, long size) {
    if (weights.length > 0 && weights[weights.length - 1] > size) {
      return TOO_MANY;
    }
    long bins = 0;
    for (int first = 0; first < weights.length; first++) {
      int least = weights[first];
      if (first == 0 || least > weights[first - 1]) {
        long filled =
            Arrays.stream(weights, first, weights.length)
                .mapToLong(weight -> weight > size - least ? size : weight)
                .sum();
        long byCount = (weights.length - first - 1) / (size / least) + 1;
        bins = Math.max(bins, Math.max(byCount, (filled - 1) / size + 1));
      }
    }
    return (int) bins;
  }

  /** An upper bound on the bins that the rising weights can each fill to this level. */
  private static int toCover(int[] weights, long level) {
    int[] small = Arrays.stream(weights).filter(weight -> weight < level).toArray();
    if (small.length == 0) {
      return weights.length;
    }
    long perBin = (level - 1) / small[small.length - 1] + 1;
    return weights.length
        - small.length
        + (int) Math.min(Arrays.stream(small).sum() / level, small.length / perBin);
  }

  int fewest() {
    return fewest;
  }

  int most() {
    return most;
  }

  void atLeast(int groups, Supplier<String> why) {
    whyNoFewer = groups > fewest ? why : whyNoFewer;
    fewest = Math.max(fewest, groups);
  }

  private void atMost(int groups, Supplier<String> why) {
    whyNoMore = groups < most ? why : whyNoMore;
    most = Math.min(most, groups);
  }

  /** Keeps only the numbers that the other allows too. */
  void narrowTo(GroupCounts other) {
    atLeast(other.fewest, other.whyNoFewer);
    atMost(other.most, other.whyNoMore);
  }

  /** Throws a {@link Conflict} if no number is left. */
  GroupCounts checked() {
    if (fewest == TOO_MANY || most == 0) {
      throw Conflict.impossible(
          "no number of groups can keep " + (most == 0 ? whyNoMore : whyNoFewer).get());
    }
    if (fewest > most) {
      throw Conflict.impossible(
          Prose.fill(
              "%s takes at least %s groups, but %s allows at most %s",
              whyNoFewer.get(), fewest, whyNoMore.get(), most));
    }
    return this;
  }
}
