package org.divpart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.divpart.roster.constraints.Constraints;
import org.divpart.roster.constraints.Naming;
import org.divpart.roster.constraints.Rule;
import org.divpart.support.Buckets;

/**
 * A roster whose groups may not cross its sections: each is solved as a roster of its own. The
 * sections are in the order of their first members, and so are their groups' numbers.
 */
final class Sections {
  /**
   * One section.
   *
   * @param name what messages call it
   * @param rows its members in the whole roster, rising
   * @param groups the numbers of its groups in the whole roster, rising
   */
  record Section(String name, int[] rows, int[] groups) {}

  private final Attribute column;
  private final List<Section> list = new ArrayList<>();

  /** Each group has its section's category. */
  private Sections(Attribute column, int[] sectionOfGroup) {
    this.column = column;
    int count = column.categories().size();
    Buckets rows = Buckets.of(column.members(), count, column::categoryOf);
    Buckets groups = Buckets.of(sectionOfGroup.length, count, group -> sectionOfGroup[group]);
    for (int section = 0; section < count; section++) {
      list.add(new Section(nameOf(column, section), rows.all(section), groups.all(section)));
    }
  }

  private static String nameOf(Attribute column, int section) {
    return column.name() + " = " + column.categories().get(section);
  }

  /**
   * Shares the groups among the sections. A group with a pinned member is of that one's section.
   */
  static Sections plan(Attribute column, int groups, List<Rule> rules, Naming naming) {
    int[] left = apportion(column, groups);
    int[] sectionOfGroup = new int[groups];
    Arrays.fill(sectionOfGroup, -1);
    for (Rule rule : rules) {
      int section = column.categoryOf(rule.members()[0]);
      boolean crosses =
          Arrays.stream(rule.members()).anyMatch(row -> column.categoryOf(row) != section);
      if (rule.kind() == Constraints.TOGETHER && crosses) {
        throw impossible(naming.rules(List.of(rule)) + ", but they differ in " + column.name());
      }
      if (rule.kind() == Constraints.PINNED && sectionOfGroup[rule.group()] != section) {
        if (sectionOfGroup[rule.group()] >= 0 || left[section]-- == 0) {
          throw impossible(
              naming.rules(List.of(rule))
                  + ", but other pins leave that group no place in "
                  + nameOf(column, section));
        }
        sectionOfGroup[rule.group()] = section;
      }
    }
    for (int group = 0, section = 0; group < groups; group++) {
      if (sectionOfGroup[group] < 0) {
        while (left[section] == 0) {
          section++;
        }
        sectionOfGroup[group] = section;
        left[section]--;
      }
    }
    return new Sections(column, sectionOfGroup);
  }

  private static InfeasibleException impossible(String why) {
    return new InfeasibleException("the rules are impossible: " + why, true);
  }

  /**
   * Dean's method: each further group goes where the mean size is largest, halfway through the
   * step. That agrees with {@link Divpart#groupsOfSize}, and likewise leaves no one alone if it
   * can.
   */
  private static int[] apportion(Attribute column, int groups) {
    long[] members = column.counts();
    if (groups < members.length || groups > column.members()) {
      throw new IllegalArgumentException(
          "groups is "
              + groups
              + "; with "
              + members.length
              + " sections in '"
              + column.name()
              + "' it must be from "
              + members.length
              + " to "
              + column.members());
    }
    int[] own = new int[members.length];
    Arrays.fill(own, 1);
    ToDoubleFunction<Integer> claim =
        section -> {
          double after = (double) members[section] / (own[section] + 1);
          return after < 2 ? after : (after + (double) members[section] / own[section]) / 2;
        };
    PriorityQueue<Integer> next =
        new PriorityQueue<>(
            Comparator.comparingDouble(claim).reversed().thenComparing(section -> section));
    IntStream.range(0, own.length).forEach(next::add);
    for (int given = own.length; given < groups; given++) {
      int section = next.remove();
      own[section]++;
      next.add(section);
    }
    return own;
  }

  /** The sections of a grouping that someone has; nothing if a group crosses them. */
  static Optional<Sections> of(Attribute column, int[] groupOfRow, int groups) {
    int[] sectionOfGroup = new int[groups];
    for (int row = 0; row < groupOfRow.length; row++) {
      sectionOfGroup[groupOfRow[row]] = column.categoryOf(row);
    }
    return IntStream.range(0, groupOfRow.length)
            .allMatch(row -> sectionOfGroup[groupOfRow[row]] == column.categoryOf(row))
        ? Optional.of(new Sections(column, sectionOfGroup))
        : Optional.empty();
  }

  List<Section> list() {
    return list;
  }

  /** For each section, the goals among its members. */
  List<Goals> split(Goals goals) {
    Map<Integer, List<Wish>> inside =
        goals.wishes().stream()
            .filter(wish -> column.categoryOf(wish.member()) == column.categoryOf(wish.other()))
            .collect(Collectors.groupingBy(wish -> column.categoryOf(wish.member())));
    return IntStream.range(0, list.size())
        .mapToObj(
            section -> goals.among(list.get(section).rows, inside.getOrDefault(section, List.of())))
        .toList();
  }

  /** For each section, what the rules demand of its members. */
  List<List<Rule>> split(List<Rule> rules) {
    List<List<Rule>> split = new ArrayList<>();
    list.forEach(section -> split.add(new ArrayList<>()));
    for (Rule rule : rules) {
      Arrays.stream(rule.members())
          .boxed()
          .collect(Collectors.groupingBy(column::categoryOf))
          .forEach(
              (index, rows) -> {
                Section section = list.get(index);
                int[] members =
                    rows.stream().mapToInt(row -> Arrays.binarySearch(section.rows, row)).toArray();
                int group =
                    rule.kind() == Constraints.PINNED
                        ? Arrays.binarySearch(section.groups, rule.group())
                        : 0;
                if (members.length >= rule.kind().leastMembers() && group >= 0) {
                  split.get(index).add(new Rule(rule.kind(), members, group, rule.name()));
                }
              });
    }
    return split;
  }

  /** The sections' answers as one. */
  Assignment join(Goals goals, List<Assignment> parts, List<String> broken) {
    int[] groupOfRow = new int[column.members()];
    List<String> warnings = AttributeWarnings.about(goals.attributes());
    for (int index = 0; index < list.size(); index++) {
      Section section = list.get(index);
      for (int row = 0; row < section.rows.length; row++) {
        groupOfRow[section.rows[row]] = section.groups[parts.get(index).groupOf(row)];
      }
      if (!parts.get(index).counted().note().isEmpty()) {
        warnings.add("In " + section.name + ": " + parts.get(index).counted().note());
      }
    }
    Tally joined =
        new JoinedTally(goals, list, parts.stream().map(Assignment::counted).toList())
            .of(groupOfRow);
    return new Assignment(groupOfRow, joined, warnings, broken);
  }
}
