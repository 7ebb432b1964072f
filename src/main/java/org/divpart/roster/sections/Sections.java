package org.divpart.roster.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.divpart.roster.model.Column;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.Constraints;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.rule.OneSection;
import org.divpart.roster.rule.Pinned;
import org.divpart.roster.rule.Rule;
import org.divpart.support.Argsort;
import org.divpart.support.Buckets;

/**
 * The sections of a roster, in the order of their first members.
 *
 * @param name the name of their column
 * @param labels the name of each
 * @param column the section of each member
 * @param rules the whole roster's rules
 * @param naming the words for its members and groups
 */
public record Sections(
    String name, List<String> labels, Column column, List<Rule> rules, Naming naming) {
  /** The section of a group that none has been given yet, or that is closed. */
  static final int OPEN = -1;

  public Sections withRules(List<Rule> others) {
    return new Sections(name, labels, column, others, naming);
  }

  int count() {
    return labels.size();
  }

  int members(int section) {
    return (int) column.counts()[section];
  }

  String nameOf(int section) {
    return name + " = " + labels.get(section);
  }

  /** The section of each group in a grouping that someone has; nothing if a group crosses them. */
  public Optional<int[]> ofGroupsIn(int[] groupOfRow, int groups) {
    int[] sectionOfRow = column.labels();
    int[] sectionOfGroup = new int[groups];
    Arrays.fill(sectionOfGroup, OPEN);
    for (int row = 0; row < groupOfRow.length; row++) {
      sectionOfGroup[groupOfRow[row]] = sectionOfRow[row];
    }
    return IntStream.range(0, groupOfRow.length)
            .allMatch(row -> sectionOfGroup[groupOfRow[row]] == sectionOfRow[row])
        ? Optional.of(sectionOfGroup)
        : Optional.empty();
  }

  /**
   * The section of each group that has a pinned member; the others are {@link #OPEN}.
   *
   * @throws Conflict if a rule puts members of two sections in one group
   */
  int[] ofPinnedGroups(int groups) {
    int[] sectionOfRow = column.labels();
    int[] sectionOfGroup = new int[groups];
    Arrays.fill(sectionOfGroup, OPEN);
    Rule[] pinOfGroup = new Rule[groups];
    for (Rule rule : rules) {
      int section = rule.members().length == 0 ? OPEN : sectionOfRow[rule.members()[0]];
      if (rule.kind() == Constraints.TOGETHER
          && Arrays.stream(rule.members()).anyMatch(row -> sectionOfRow[row] != section)) {
        throw crossing(List.of(rule));
      }
      if (rule.kind() instanceof Pinned && sectionOfGroup[rule.group()] != section) {
        if (sectionOfGroup[rule.group()] != OPEN) {
          throw crossing(List.of(pinOfGroup[rule.group()], rule));
        }
        sectionOfGroup[rule.group()] = section;
        pinOfGroup[rule.group()] = rule;
      }
    }
    return sectionOfGroup;
  }

  /**
   * A rule for each section, that its members fill groups of their own with sizes in its range.
   *
   * @throws Conflict if another rule puts members of two sections in one of so many groups
   */
  public List<Rule> asRules(int groups, int[] leastSizes, int[] mostSizes) {
    ofPinnedGroups(groups);
    Buckets rows = Buckets.of(column.labels().length, count(), row -> column.labels()[row]);
    return IntStream.range(0, count())
        .mapToObj(
            each -> OneSection.of(nameOf(each), rows.all(each), leastSizes[each], mostSizes[each]))
        .toList();
  }

  /**
   * The section of each group if each in turn, from the largest, goes to the section with most
   * members left.
   */
  public int[] filling(int[] sizes) {
    long[] left = column.counts().clone();
    int[] sectionOfGroup = new int[sizes.length];
    for (int group : Argsort.falling(Arrays.stream(sizes).asLongStream().toArray())) {
      int section =
          IntStream.range(0, left.length)
              .reduce((one, other) -> left[other] > left[one] ? other : one)
              .orElseThrow();
      sectionOfGroup[group] = section;
      left[section] -= sizes[group];
    }
    return sectionOfGroup;
  }

  /**
   * How many groups each section holds now, by most of their members; nothing unless every group
   * has members.
   */
  Optional<int[]> groupsHeld(int[] previous, int groups) {
    Buckets rows =
        Buckets.of(
            previous.length,
            groups + 1,
            row -> previous[row] < 0 ? groups : Math.min(groups, previous[row]));
    int[] held = new int[count()];
    for (int group = 0; group < groups && rows.size(group) > 0; group++) {
      int[] sorted =
          Arrays.stream(rows.all(group)).map(row -> column.labels()[row]).sorted().toArray();
      held[sorted[sorted.length / 2]]++; // the median is the majority, if there is one
    }
    return Arrays.stream(held).sum() == groups ? Optional.of(held) : Optional.empty();
  }

  private Conflict crossing(List<Rule> crossing) {
    return Conflict.impossible(naming.rules(crossing) + ", but they differ in " + name);
  }

  /**
   * Each section as a roster, with these groups. A pin to another section's group is left out, and
   * so is what joins two sections; {@link #ofPinnedGroups} refuses those.
   */
  public List<Section> withGroups(int[] sectionOfGroup) {
    int[] sectionOfRow = column.labels();
    Buckets rows = Buckets.of(sectionOfRow.length, count(), row -> sectionOfRow[row]);
    Buckets groups =
        Buckets.of(
            sectionOfGroup.length,
            count() + 1,
            group -> sectionOfGroup[group] == OPEN ? count() : sectionOfGroup[group]);
    List<Section> sections = new ArrayList<>();
    for (int index = 0; index < count(); index++) {
      int[] ownRows = rows.all(index);
      int[] ownGroups = groups.all(index);
      sections.add(
          new Section(
              nameOf(index),
              ownRows,
              ownGroups,
              new ArrayList<>(),
              naming.among(ownRows, ownGroups)));
    }
    for (Rule rule : rules) {
      Map<Integer, List<Integer>> parts =
          Arrays.stream(rule.members())
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      row -> sectionOfRow[row], TreeMap::new, Collectors.toList()));
      // A least number binds the groups of a section that has none of its members too.
      IntStream.range(0, rule.kind() == Constraints.AT_LEAST ? count() : 0)
          .forEach(index -> parts.putIfAbsent(index, List.of()));
      parts.forEach((index, members) -> addPart(rule, members, sections.get(index)));
    }
    return sections;
  }

  private static void addPart(Rule rule, List<Integer> rows, Section section) {
    int[] members =
        rows.stream().mapToInt(row -> Arrays.binarySearch(section.rows(), row)).toArray();
    rule.among(members, section.groups()).ifPresent(section.rules()::add);
  }
}
