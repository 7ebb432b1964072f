package org.divpart.roster.goal.friends;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.divpart.roster.goal.FinalGrouping;
import org.divpart.roster.goal.Goal;
import org.divpart.roster.goal.GoalInput;
import org.divpart.roster.goal.GoalReport;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.rule.Naming;
import org.divpart.schema.Figure;
import org.divpart.support.Buckets;
import org.divpart.support.Prose;

/**
 * As few members as can be should be with none of those whom they named.
 *
 * @param named by member, in order, those whom they named. A section may hold none of those.
 */
public record FriendsGoal(SortedMap<Integer, int[]> named) implements Goal, GoalInput {
  /** From pairs of a member and a friend, in any order and with any repeats. */
  public static FriendsGoal of(int members, List<int[]> pairs) {
    if (pairs.isEmpty()) {
      return new FriendsGoal(new TreeMap<>());
    }
    Buckets byMember = Buckets.of(pairs.size(), members, pair -> pairs.get(pair)[0]);
    SortedMap<Integer, int[]> named = new TreeMap<>();
    for (int member = 0; member < members; member++) {
      int[] friends = byMember.all(member);
      Arrays.setAll(friends, at -> pairs.get(friends[at])[1]);
      if (friends.length > 0) {
        named.put(member, distinct(friends));
      }
    }
    return new FriendsGoal(named);
  }

  private static int[] distinct(int[] rows) {
    return rows.length == 1 ? rows : Arrays.stream(rows).sorted().distinct().toArray();
  }

  @Override
  public String name() {
    return "friends";
  }

  @Override
  public List<Goal> goals() {
    return named.isEmpty() ? List.of() : List.of(this);
  }

  @Override
  public FriendsGoal among(int[] rows) {
    SortedMap<Integer, int[]> inside = new TreeMap<>();
    for (int member = 0; member < rows.length && !named.isEmpty(); member++) {
      int[] friends = named.get(rows[member]);
      if (friends != null) {
        inside.put(
            member,
            Arrays.stream(friends)
                .map(row -> Arrays.binarySearch(rows, row))
                .filter(place -> place >= 0)
                .toArray());
      }
    }
    return new FriendsGoal(inside);
  }

  @Override
  public Criterion criterion(Setting setting) {
    return new Friendless(this, setting);
  }

  int[] withoutFriend(int[] groupOfRow) {
    return named.entrySet().stream()
        .filter(each -> !isWithAny(each.getKey(), each.getValue(), groupOfRow))
        .mapToInt(Map.Entry::getKey)
        .toArray();
  }

  private static boolean isWithAny(int member, int[] friends, int[] groupOfRow) {
    for (int friend : friends) {
      if (groupOfRow[friend] == groupOfRow[member]) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<Figure> figures(FinalGrouping outcome) {
    return List.of(
        outcome
            .members("without_friend", withoutFriend(outcome.groupOfRow()))
            .printedIf(!named.isEmpty()));
  }

  @Override
  public Stream<String> remarks(FinalGrouping outcome) {
    Naming naming = outcome.naming();
    return Arrays.stream(withoutFriend(outcome.groupOfRow()))
        .mapToObj(
            row -> {
              int[] friends = Objects.requireNonNull(named.get(row));
              return naming.member().apply(row)
                  + " is with none of their friends"
                  + (friends.length == 0 ? "" : " (" + naming.members(friends) + ")");
            });
  }

  @Override
  public String state(GoalReport report) {
    long alone = Math.round(report.value());
    return alone == 0
        ? "Everyone who named friends is with at least one."
        : Prose.counted(alone, "member")
            + (alone == 1 ? " is" : " are")
            + " with none of the friends that they named.";
  }
}
