package org.divpart.roster.goal.wishes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.divpart.roster.goal.FinalGrouping;
import org.divpart.roster.goal.Goal;
import org.divpart.roster.goal.GoalInput;
import org.divpart.roster.goal.GoalReport;
import org.divpart.roster.goal.Scale;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.goal.pairs.Pairs;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Standing;
import org.divpart.schema.Figure;
import org.divpart.support.Buckets;
import org.divpart.support.Prose;

/** As many wishes as can be should be met. */
public final class WishesGoal implements Goal, GoalInput {
  /**
   * One member's wish about another.
   *
   * @param member who wishes it
   * @param other whom it is about
   * @param together true to share a group, and false not to
   */
  public record Entry(int member, int other, boolean together) {
    boolean isMetBy(int[] groupOfRow) {
      return (groupOfRow[member] == groupOfRow[other]) == together;
    }

    /** The lower row and then the higher in one number, which sorts faster than a pair. */
    long asSortKey() {
      return (long) Math.min(member, other) << Integer.SIZE | Math.max(member, other);
    }
  }

  private final List<Entry> wishes;
  private final Buckets byMember;

  public WishesGoal(int members, List<Entry> wishes) {
    this.wishes = wishes;
    byMember =
        Buckets.of(wishes.size(), wishes.isEmpty() ? 0 : members, each -> wishes.get(each).member);
  }

  @Override
  public String name() {
    return "wishes";
  }

  @Override
  public List<Goal> goals() {
    return wishes.isEmpty() ? List.of() : List.of(this);
  }

  @Override
  public WishesGoal among(int[] rows) {
    List<Entry> inside = new ArrayList<>();
    for (int member = 0; member < rows.length && !wishes.isEmpty(); member++) {
      for (int each : byMember.all(rows[member])) {
        int other = Arrays.binarySearch(rows, wishes.get(each).other);
        if (other >= 0) {
          inside.add(new Entry(member, other, wishes.get(each).together));
        }
      }
    }
    return new WishesGoal(rows.length, inside);
  }

  @Override
  public Scale scale() {
    return new Scale(true, true, wishes.size(), wishes.size());
  }

  @Override
  public Criterion criterion(Setting setting) {
    return Pairs.toPartAndJoin(pairs(false), pairs(true), setting);
  }

  /** The order in which wishes were given must not change the answer. */
  private List<int[]> pairs(boolean together) {
    return wishes.stream()
        .filter(wish -> wish.together == together)
        .mapToLong(Entry::asSortKey)
        .sorted()
        .mapToObj(key -> new int[] {(int) (key >> Integer.SIZE), (int) key})
        .toList();
  }

  /** The sections have settled every wish that crosses them. */
  @Override
  public Standing join(List<Standing> sections, int[] groupOfRow) {
    Standing inside = Goal.super.join(sections, groupOfRow);
    double met = wishes.stream().filter(wish -> wish.isMetBy(groupOfRow)).count();
    double across = met - inside.value();
    return new Standing(met, inside.bound() + across, inside.anyBound() + across, inside.proved());
  }

  /** A section may leave unmet its share of the wishes that the whole may. */
  @Override
  public double enoughIn(Goal ofSection, double enough, double share) {
    return ofSection.scale().ideal() - Math.floor((wishes.size() - enough) * share);
  }

  /** The unmet wishes are three numbers each: the member, the other, and 1 for together. */
  @Override
  public List<Figure> figures(FinalGrouping outcome) {
    List<Entry> unmet =
        wishes.stream().filter(wish -> !wish.isMetBy(outcome.groupOfRow())).toList();
    IntUnaryOperator row = outcome.naming().row();
    IntStream.Builder flat = IntStream.builder();
    for (Entry wish : unmet) {
      flat.add(row.applyAsInt(wish.member)).add(row.applyAsInt(wish.other));
      flat.add(wish.together ? 1 : 0);
    }
    return List.of(
        Figure.whole("wishes_met", wishes.size() - unmet.size()).printedIf(!wishes.isEmpty()),
        Figure.wholes("unmet_wishes", flat.build().toArray()).unprinted(),
        Figure.whole("unmet_wish_count", unmet.size()).unprinted());
  }

  @Override
  public String state(GoalReport report) {
    return report.value() == wishes.size()
        ? "Every wish is met."
        : "Wishes met: "
            + Prose.number(Math.round(report.value()))
            + " of "
            + Prose.number(wishes.size())
            + ".";
  }
}
