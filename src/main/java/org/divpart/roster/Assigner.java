package org.divpart.roster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.divpart.index.Diversity;
import org.divpart.roster.constraints.Rule;
import org.divpart.roster.criteria.diversity.LeximinSearch;
import org.divpart.roster.criteria.diversity.OwnOptima;
import org.divpart.roster.deal.CountDraw;
import org.divpart.roster.deal.ListDraw;
import org.divpart.roster.deal.Places;
import org.divpart.roster.deal.Starts;
import org.divpart.roster.feasibility.Feasibility;
import org.divpart.roster.feasibility.NearlyEven;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.solver.Solver;
import org.divpart.solver.Solver.Solution;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Argsort;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/** Members in, groups out: the one door into the roster's methods. */
public final class Assigner {
  /**
   * A grouping, and what no other can exceed.
   *
   * @param groupOfRow the group of each member
   * @param bound the bound on the least retention
   * @param bounds the bound on each attribute's retention
   * @param note what to tell the user about the sizes, or nothing
   */
  public record Answer(int[] groupOfRow, Diversity bound, Diversity[] bounds, String note) {}

  private final Request request;
  private final Effort effort;

  /**
   * The searches roll dice of their own, so that the seed changes who goes where and nothing else.
   */
  private final SplitMix searchRandom = new SplitMix(1);

  private final SplitMix seeded;

  private Assigner(Request request, Effort effort) {
    this.request = request;
    this.effort = effort;
    seeded = new SplitMix(request.seed());
  }

  /**
   * Groups the roster.
   *
   * @throws Conflict if no grouping that keeps the rules is found
   */
  public static Answer assign(Request request, Effort effort) {
    Assigner assigner = new Assigner(request, effort);
    boolean plain = request.columns().size() == 1 && request.rules().isEmpty();
    return plain ? assigner.byCounts() : assigner.bySearch();
  }

  private Answer byCounts() {
    Column column = request.columns().get(0);
    SizeClasses sizeClasses = request.limits().sizeClasses();
    Diversity whole = request.measure().diversity(column.counts());
    effort.translate(diversity -> diversity / whole.value());
    Solution solution =
        Solver.solve(column.counts(), sizeClasses, sizeClasses.isFree(), request.measure(), effort);
    IntUnaryOperator draw = drawing(inGroupOrder(solution.parts(), request.limits()), column);
    int[] names = shuffledGroups(request.limits());
    int[] groupOfRow = new int[column.labels().length];
    for (int row = 0; row < groupOfRow.length; row++) {
      groupOfRow[row] = names[draw.applyAsInt(column.labels()[row])];
    }
    Diversity bound = solution.bound().over(whole);
    return new Answer(groupOfRow, bound, new Diversity[] {bound}, "");
  }

  /** Draws a group for each next member of a label, uniformly among the places left for it. */
  private IntUnaryOperator drawing(List<EqualParts> parts, Column column) {
    if (CountDraw.suit(request.limits().groups(), column)) {
      return new CountDraw(parts, request.limits().groups(), column, seeded)::draw;
    }
    Places places = Places.of(parts, column);
    return new ListDraw(places.groups(), places.starts(), seeded)::draw;
  }

  private static List<EqualParts> inGroupOrder(List<EqualParts> parts, SizeLimits limits) {
    long[] listed =
        IntStream.range(0, limits.isUniform() ? 0 : limits.groups())
            .mapToLong(limits::min)
            .toArray();
    return EqualParts.inOrderOfSizes(parts, listed);
  }

  private Answer bySearch() {
    SizeLimits limits = request.limits();
    Units units = new Units(limits.members(), request.columns(), request.rules(), seeded);
    Feasibility feasibility =
        new Feasibility(
            units, request.rules(), request.naming(), request.measure(), searchRandom, effort);
    NearlyEven first =
        request.sizesAsked()
            ? new NearlyEven(feasibility.within(limits), limits, "")
            : NearlyEven.find(feasibility, limits.groups());
    Grouping grouping = first.grouping();
    OwnOptima optima = optima(first.limits());
    SizeLimits even = SizeLimits.even(limits.members(), limits.groups());
    boolean mayBeEven =
        limits.isUniform() && !limits.sizeClasses().isEven() && grouping.keeps(even);
    LeximinSearch.Result evenly =
        mayBeEven ? effort.withShare(0.3, () -> lift(grouping, even, optima(even))) : null;
    if (evenly != null) {
      grouping.restore(evenly.best().groupOfUnit());
    }
    LeximinSearch.Result result = lift(grouping, first.limits(), optima);
    boolean keepEven = evenly != null && evenly.best().compare(result.best().retentions()) >= 0;
    int[] groupOfUnit = (keepEven ? evenly : result).best().groupOfUnit();
    int[] names = shuffledGroups(first.limits());
    Arrays.setAll(groupOfUnit, unit -> names[groupOfUnit[unit]]);
    Diversity[] bounds =
        IntStream.range(0, optima.attributes()).mapToObj(optima::bound).toArray(Diversity[]::new);
    return new Answer(units.toRows(groupOfUnit, seeded), result.bound(), bounds, first.note());
  }

  private OwnOptima optima(SizeLimits limits) {
    return new OwnOptima(
        request.columns(), request.rules(), limits.sizeClasses(), request.measure(), effort);
  }

  private LeximinSearch.Result lift(Grouping grouping, SizeLimits limits, OwnOptima optima) {
    List<int[]> starts = new ArrayList<>();
    if (request.start().length > 0) {
      starts.add(grouping.units().fromRows(request.start()));
    }
    if (request.rules().isEmpty()) {
      int bottleneck = optima.bottleneck();
      Places places =
          Places.of(
              inGroupOrder(optima.parts(bottleneck), limits), request.columns().get(bottleneck));
      starts.add(Starts.fromPlaces(grouping.units(), bottleneck, places));
    }
    return new LeximinSearch(grouping, limits, request.measure(), optima, searchRandom, effort)
        .run(starts);
  }

  /**
   * New numbers for the groups that nothing tells apart, so that no number is always the poorest.
   */
  private int[] shuffledGroups(SizeLimits limits) {
    long[] keys = new long[limits.groups()];
    Arrays.setAll(keys, group -> (long) limits.min(group) << 32 | limits.max(group));
    for (Rule rule : request.rules()) {
      if (rule.kind() == Rule.Kind.PINNED) {
        keys[rule.group()] = -1L - rule.group();
      }
    }
    int[] alike = Argsort.rising(keys);
    int[] shuffled = alike.clone();
    for (int from = 0, to = 1; from < keys.length; to++) {
      if (to == keys.length || keys[alike[to]] != keys[alike[from]]) {
        seeded.shuffle(shuffled, from, to);
        from = to;
      }
    }
    int[] names = new int[keys.length];
    for (int i = 0; i < names.length; i++) {
      names[alike[i]] = shuffled[i];
    }
    return names;
  }
}
