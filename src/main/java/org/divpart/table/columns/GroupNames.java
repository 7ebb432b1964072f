package org.divpart.table.columns;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.Attribute;
import org.divpart.support.Labels;
import org.divpart.table.Limits;
import org.divpart.table.Numeral;
import org.divpart.table.TableException;

/**
 * What a file calls the groups.
 *
 * @param count how many there are
 * @param names their names, or none if they are numbered from 1
 */
public record GroupNames(int count, List<String> names) {
  /** Shorter labels first puts 2 before 10, and "Team 2" before "Team 10". */
  public static final Comparator<String> NATURAL =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private static final int MAX_LISTED = 20;

  public static GroupNames numbered(int count) {
    return new GroupNames(count, List.of());
  }

  public static GroupNames of(List<String> names) {
    boolean areNumbers =
        IntStream.range(0, names.size())
            .allMatch(group -> names.get(group).equals(Integer.toString(group + 1)));
    return new GroupNames(names.size(), areNumbers ? List.of() : names);
  }

  /** The largest of the groups in a column, and new ones with the first numbers that are free. */
  public static GroupNames keeping(Attribute present, int count) {
    long[] sizes = present.counts();
    List<String> known = labelsIn(present);
    Stream<String> largest =
        known.stream()
            .sorted(Comparator.comparingLong(name -> -sizes[present.categories().indexOf(name)]));
    Stream<String> fresh =
        IntStream.rangeClosed(1, count + known.size())
            .mapToObj(Integer::toString)
            .filter(name -> !known.contains(name));
    return of(Stream.concat(largest, fresh).limit(count).sorted(NATURAL).toList());
  }

  /** The labels in some columns, in order. */
  public static List<String> labelsIn(Attribute... columns) {
    Map<String, String> byKey = new HashMap<>();
    Arrays.stream(columns)
        .flatMap(column -> column.categories().stream())
        .filter(label -> !label.equals(Attribute.MISSING))
        .forEach(label -> byKey.putIfAbsent(columns.length > 1 ? Labels.key(label) : label, label));
    return byKey.values().stream().sorted(NATURAL).toList();
  }

  public String nameOf(int group) {
    return names.isEmpty() ? Integer.toString(group + 1) : names.get(group);
  }

  /** The group that a text names, or −1. */
  private int find(String text) {
    if (names.isEmpty()) {
      int number = number(text);
      return number < count ? number : -1;
    }
    return names.contains(text)
        ? names.indexOf(text)
        : names.stream().map(Labels::key).toList().indexOf(Labels.key(text));
  }

  /** A number from 1, counted from 0; or −1. */
  private static int number(String text) {
    Numeral numeral = Numeral.of(text);
    BigDecimal number = numeral == null ? BigDecimal.ZERO : numeral.value('.').stripTrailingZeros();
    return number.signum() <= 0 || number.scale() > 0 || number.doubleValue() > Limits.ROWS
        ? -1
        : number.intValue() - 1;
  }

  /**
   * A pin is a name or, unless the names are numbers too, a place from 1. The place begins any
   * message. A number past the last is left to the rules.
   */
  int ofPin(String text, String place) {
    int group =
        names.isEmpty() || find(text) < 0 && names.stream().allMatch(name -> number(name) < 0)
            ? number(text)
            : find(text);
    if (group < 0) {
      throw new TableException(
          place
              + ", but a pin must be "
              + (names.isEmpty() ? "a group's number, from 1" : "a group's name." + known(text)));
    }
    return group;
  }

  private String known(String text) {
    return names.isEmpty()
        ? " The groups are 1 to " + count + "; --groups can name them"
        : Labels.suggestion(text, names) + " The groups are " + Labels.listed(names, MAX_LISTED);
  }

  /**
   * Each member's group, or −1 for an empty cell. A label that is no group gets a number past the
   * last, after the listener has heard why.
   */
  public int[] groupsIn(Attribute column, Consumer<String> unknown) {
    int[] groupOfLabel = new int[column.categories().size()];
    for (int each = 0; each < groupOfLabel.length; each++) {
      String label = column.categories().get(each);
      groupOfLabel[each] = find(label);
      if (groupOfLabel[each] < 0 && !label.equals(Attribute.MISSING)) {
        unknown.accept(
            "the column "
                + Labels.quoted(column.name())
                + " holds "
                + Labels.quoted(label)
                + ", which is not a group."
                + known(label));
        groupOfLabel[each] = count;
      }
    }
    return IntStream.range(0, column.members())
        .map(member -> groupOfLabel[column.categoryOf(member)])
        .toArray();
  }
}
