package org.divpart;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.divpart.index.Counts;
import org.divpart.index.Hill;
import org.divpart.index.Measure;
import org.divpart.roster.randomise.Design;
import org.divpart.roster.randomise.Trial;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.run.GoalChecks;
import org.divpart.roster.run.PlanRun;
import org.divpart.roster.run.Trials;
import org.divpart.schema.Figures;
import org.divpart.solver.Solver;
import org.divpart.solver.Solver.Solution;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Effort;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;
import org.divpart.support.SplitMix;

/**
 * The operations.
 *
 * <pre>{@code
 * Partition partition = Divpart.partition(new long[] {6, 14, 21}, 2);
 * partition.runs();     // [1 x [3, 6, 10], 1 x [3, 8, 11]]
 * partition.optimal();  // true
 * }</pre>
 *
 * <p>Counts must not be negative or all zero, and may add up to 2^62. Bad input throws an {@link
 * IllegalArgumentException} that names it. Running out of effort is no error: the answer then says
 * how far from the best it may be. Arrays are copied, and never changed.
 */
public final class Divpart {
  /** The version of this library. */
  public static final String VERSION = "0.3.0";

  /** A seed that is drawn has so few bits that every language and format holds it exactly. */
  private static final int BITS_OF_A_DRAWN_SEED = 48;

  private Divpart() {}

  /** The inverse Simpson index of the counts: the effective number of types. */
  public static double diversity(long[] counts) {
    return diversity(counts, 2);
  }

  /** The Hill number of the counts, at an order from 0 to infinity. */
  public static double diversity(long[] counts, double order) {
    return diversity(counts, Options.defaults().withOrder(order));
  }

  /** The diversity of the counts, at the options' order and with their similarity. */
  public static double diversity(long[] counts, Options options) {
    long[] copy = counts.clone();
    Counts.requirePopulation(copy);
    return options.measureOf(copy.length).diversity(copy).rounded();
  }

  /** The Hill number of shares or other abundances, which need not add up to 1. */
  public static double diversity(double[] shares, double order) {
    return diversity(shares, Options.defaults().withOrder(order));
  }

  /** The same at the options' order, and with their similarity. */
  public static double diversity(double[] shares, Options options) {
    double[] copy = shares.clone();
    Hill.requireAbundances(copy);
    return options.measureOf(copy.length).diversity(copy);
  }

  /** The most groups that can all have exactly the whole's proportions: the counts' gcd. */
  public static long maxPerfectGroups(long[] counts) {
    long[] copy = counts.clone();
    Counts.requirePopulation(copy);
    return Counts.gcd(copy);
  }

  /** Splits the counts into groups of free sizes, with the greatest least inverse Simpson index. */
  public static Partition partition(long[] counts, long groups) {
    return partition(counts, groups, Options.defaults());
  }

  /**
   * Splits the counts so that the least diverse group is as diverse as can be.
   *
   * @param counts the members of each type
   * @param groups from 1 to the number of members
   * @param options the sizes, which are free by default, the order and the effort
   */
  public static Partition partition(long[] counts, long groups, Options options) {
    Effort effort = options.start(Effort.DEFAULT_WORK);
    long[] copy = counts.clone();
    Sizes sizes = options.sizes().orElse(Sizes.free());
    SizeClasses sizeClasses = sizes.sizeClasses(Counts.requirePopulation(copy), groups);
    Measure measure = options.measureOf(copy.length);
    Solution solution = Solver.solve(copy, sizeClasses, sizes.isFree(), measure, effort);
    if (!sizeClasses.fit(solution.parts())) {
      throw new IllegalStateException("the partition breaks its sizes");
    }
    List<EqualParts> parts =
        EqualParts.inOrderOfSizes(solution.parts(), sizes.listed(sizeClasses.members()));
    return new Partition(copy, groups, measure, parts, solution);
  }

  /** Puts a roster's members into groups of even sizes that keep each attribute's diversity. */
  public static Assignment assign(List<Attribute> attributes, int groups) {
    return assign(attributes, groups, Rules.none(), Options.defaults());
  }

  /**
   * Puts a roster's members into groups. An attribute's <em>retention</em> is the diversity of its
   * least diverse group over that of the whole roster; this maximises the least retention, then the
   * next least, and so on.
   *
   * @param attributes what to keep diverse: at least one, all with the same members
   * @param groups from 1 to the number of members; see {@link #groupsOfSize}
   * @param rules what no answer may break
   * @param options the sizes, the order, the seed and the effort; without a rule for sizes they are
   *     even, or as near to even as members who stay together allow
   * @throws InfeasibleException if the rules cannot be met, or no way to meet them is found
   */
  public static Assignment assign(
      List<Attribute> attributes, int groups, Rules rules, Options options) {
    return assign(Goals.builder().by(attributes).build(), groups, rules, options);
  }

  /** Puts a roster's members into groups of even sizes that meet the goals as well as can be. */
  public static Assignment assign(Goals goals, int groups) {
    return assign(goals, groups, Rules.none(), Options.defaults());
  }

  /**
   * The same under rules, and with options. Without a rule for sizes they are even, unless members
   * must stay together: then sizes give way as little as they must or, for proportions, wherever
   * that brings the categories nearer to their shares.
   *
   * @throws InfeasibleException if the rules cannot be met, or no way to meet them is found
   */
  public static Assignment assign(Goals goals, int groups, Rules rules, Options options) {
    RosterCall call = new RosterCall(goals, rules, options).withoutRounds();
    return new Assignment(ifFeasible(() -> call.assign(groups, call.start())));
  }

  /**
   * Puts the members into as few groups as can keep the rules and a range of sizes; or as many, if
   * the range has no maximum. The sizes are as even as by default, where the rules allow that. A
   * warning says so if the number is not proved to be the best.
   *
   * @param options with the range as {@link Sizes#between} or {@link Sizes#evenWithin}
   * @throws InfeasibleException if no number of groups keeps the rules, or none is found to
   */
  public static Assignment assign(Goals goals, Rules rules, Options options) {
    RosterCall call = new RosterCall(goals, rules, options).withoutRounds();
    return new Assignment(ifFeasible(() -> new FittingRun(call).solve()));
  }

  /**
   * Plans the rounds that {@link Goals.Builder#rounds} asks for, all together, so that as few pairs
   * as can be meet again. Each round keeps the rules, and the repeats have their place in the order
   * of goals.
   *
   * @throws InfeasibleException if a round cannot keep the rules, or no way to keep them is found
   */
  public static Schedule schedule(Goals goals, int groups, Rules rules, Options options) {
    RosterCall call = new RosterCall(goals, rules, options);
    return new Schedule(ifFeasible(() -> call.schedule(groups, Map.of(), call.start())));
  }

  /**
   * Plans the rounds in a number of groups that suits them all, which is chosen as in {@link
   * #assign(Goals, Rules, Options)}.
   */
  public static Schedule schedule(Goals goals, Rules rules, Options options) {
    goals.rota().check(goals.members());
    return new Schedule(
        ifFeasible(() -> new FittingRun(new RosterCall(goals, rules, options)).solve()));
  }

  /**
   * Assigns members to arms by rerandomisation: it draws as plain stratified randomisation does,
   * until the numbers are balanced enough. The attributes are the strata, members who stay together
   * are a cluster, and {@link Goals.Builder#previous} fixes earlier waves. Unless the options have
   * a seed, it draws one.
   *
   * @param accept the share of random assignments to accept, from the most balanced
   * @throws InfeasibleException if no draw keeps the rules, or it is stopped first
   */
  public static Randomisation randomise(
      Goals goals, int arms, double accept, Rules rules, Options options) {
    if (rules.sections() != null) {
      throw Refusal.of("randomise has no within; give the sections to by, as strata");
    }
    long clock =
        SplitMix.scramble(SplitMix.scramble(System.nanoTime()) + System.currentTimeMillis());
    Options seeded =
        options.hasSeed() ? options : options.withSeed(clock >>> Long.SIZE - BITS_OF_A_DRAWN_SEED);
    Sizes sizes = options.sizes().orElse(Sizes.even());
    double[] weights = sizes.armShares(arms);
    Naming naming = rules.naming().withGroupNames(goals.groupNames(arms, true));
    Trial trial =
        Trials.of(
            goals.list(), rules.checkedFor(goals.members(), arms), weights, sizes.exact(), naming);
    Effort effort = seeded.start(Effort.UNLIMITED);
    Design design = ifFeasible(() -> new Design(trial, accept, seeded.seed(), true, effort));
    String own =
        new RosterCall(goals, rules, seeded).inWords(arms) + ", accept " + Prose.plain(accept);
    return new Randomisation(
        design, Provenance.add(ifFeasible(() -> design.figures(effort)), seeded, own), seeded);
  }

  static <T> T ifFeasible(Supplier<T> solve) {
    try {
      return solve.get();
    } catch (Conflict conflict) {
      throw new InfeasibleException(conflict.getMessage(), conflict.isProved());
    }
  }

  /**
   * The number of groups whose mean size is nearest to the size wanted; of two equally near, the
   * smaller number. It leaves no one in a group alone, unless the size is 1.
   */
  public static int groupsOfSize(int members, int size) {
    if (size < 1 || size > members) {
      throw Refusal.of(
          "the group size is %s; it must be from 1 to the number of members, %s", size, members);
    }
    long fewer = members / size;
    long over = members - fewer * size;
    boolean moreIsNearer = (size - over) * fewer < over * (fewer + 1);
    return (int) (moreIsNearer && members / (fewer + 1) > 1 ? fewer + 1 : fewer);
  }

  /**
   * The same for {@link Rules.Builder#within}: the sum over the sections, with one at least each.
   */
  public static int groupsOfSize(Attribute sections, int size) {
    return Arrays.stream(sections.counts())
        .mapToInt(members -> groupsOfSize((int) members, (int) Math.min(members, size)))
        .sum();
  }

  /**
   * The number of groups whose sizes can lie in a range: the one nearest to that of a group size
   * or, if that is 0, as few as fit. Without a greatest size either, it is as many as fit. It knows
   * no rules; {@link #assign(Goals, Rules, Options)} finds a number that keeps them.
   *
   * @throws IllegalArgumentException if there is no such number
   */
  public static int groupsWithin(int members, int size, long min, long max) {
    GroupCounts counts = GroupCounts.ofSizes(new long[] {members}, min, max);
    int wanted = size != 0 ? groupsOfSize(members, size) : max == Long.MAX_VALUE ? members : 1;
    return Math.max(counts.fewest(), Math.min(counts.most(), wanted));
  }

  /** The same summed over the sections of a roster. */
  public static int groupsWithin(Attribute sections, int size, long min, long max) {
    return Arrays.stream(sections.counts())
        .mapToInt(members -> groupsWithin((int) members, (int) Math.min(members, size), min, max))
        .sum();
  }

  /**
   * Groups members of whom only the counts are known, in time and memory that follow the rows and
   * the groups.
   *
   * @param goals attributes, with a row for each combination of labels, and what to keep of them
   * @param counts the members of each row
   * @param options the order, the seed, the effort, and sizes that are even, listed or shares
   */
  public static Plan plan(Goals goals, long[] counts, int groups, Options options) {
    long[] copy = counts.clone();
    if (copy.length != goals.members()) {
      throw Refusal.of(
          "counts has %s entries; it must have one for each of the %s rows",
          copy.length, goals.members());
    }
    Sizes sizes = options.sizes().orElse(Sizes.even());
    if (!sizes.sizeClasses(Counts.requirePopulation(copy), groups).isFixed()) {
      throw Refusal.of("sizes is %s; a plan takes even or listed sizes, or shares", sizes);
    }
    PlanRun run =
        new PlanRun(
            options.sizesOfRoster(),
            groups,
            options.measureOfRoster(),
            options.seed(),
            options::start);
    return new Plan(
        new RosterCall(goals, Rules.none(), options)
            .recorded(run.plan(goals.list(), copy), groups));
  }

  /** Scores an existing grouping with the default options. */
  public static Score score(List<Attribute> attributes, int[] groups) {
    return score(attributes, groups, Options.defaults());
  }

  /**
   * Measures an existing grouping, beside what {@code assign} reaches with the same sizes.
   *
   * @param attributes what should be diverse
   * @param groups the group of each member, numbered from 0 without gaps
   * @param options the order, the seed and the effort, but no sizes
   */
  public static Score score(List<Attribute> attributes, int[] groups, Options options) {
    return score(Goals.builder().by(attributes).build(), groups, options);
  }

  /** The same by any goals. Groups whose sizes are within one of each other have even shares. */
  public static Score score(Goals goals, int[] groups, Options options) {
    return score(goals, groups, Rules.none(), options);
  }

  /**
   * The same under rules. The given grouping lists those that it breaks, and the best one keeps
   * them; if no grouping with these sizes can, a warning says so, and the best one ignores them.
   * Under weights the groups have equal shares, unless the options list sizes or shares.
   */
  public static Score score(Goals goals, int[] groups, Rules rules, Options options) {
    if (options.sizes().isPresent() && !goals.list().hasWeights()) {
      throw Refusal.of("sizes is set, but a score always uses the sizes of the given groups");
    }
    int[] copy = groups.clone();
    int count = GoalChecks.groupsIn(copy, goals.members());
    Sizes shares = options.sizes().orElse(null);
    if (shares != null && shares.proportions().length != count) {
      throw Refusal.of(
          "sizes is %s; a score takes only a share of the weight for each of its %s groups",
          shares, count);
    }
    RosterCall call = new RosterCall(goals, rules, options).withoutRounds();
    List<Figures> both = call.score(copy, count, call.start());
    return new Score(new Assignment(both.get(0)), new Assignment(both.get(1)));
  }
}
