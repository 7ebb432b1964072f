package org.divpart.roster.goal.meeting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.model.MemberSets;

/**
 * When each member is free.
 *
 * @param slots the names of the times
 * @param free by member, the slots; one who gave no answer has them all
 * @param unanswered the members who gave none
 */
public record Availability(List<String> slots, List<BitSet> free, int[] unanswered) {
  public static final Availability NONE = new Availability(List.of(), List.of(), new int[0]);

  private static final Pattern DAY_OF_A_GRID = Pattern.compile("(?s).*\\[(.+)\\]\\s*");

  /**
   * One column of times.
   *
   * @param name its name; in a survey's grid that ends with the day, as in "When? [Monday]"
   * @param times the name of each time
   * @param holders who is free at each
   */
  public record Day(String name, List<String> times, MemberSets holders) {}

  /** With several columns, a slot's name begins with its day. */
  public static Availability of(int members, List<Day> days) {
    List<String> slots = new ArrayList<>();
    List<BitSet> free = Stream.generate(BitSet::new).limit(members).toList();
    for (Day day : days) {
      int first = slots.size();
      Matcher grid = DAY_OF_A_GRID.matcher(day.name);
      String prefix = grid.matches() ? grid.group(1) + " " : days.size() > 1 ? day.name + " " : "";
      day.times.forEach(time -> slots.add(prefix + time));
      for (int row = 0; row < members; row++) {
        BitSet own = free.get(row);
        day.holders.forEachLabel(row, time -> own.set(first + time));
      }
    }
    if (slots.isEmpty()) {
      throw new IllegalArgumentException("no member lists a time in '" + days.get(0).name + "'");
    }
    int[] unanswered = IntStream.range(0, members).filter(row -> free.get(row).isEmpty()).toArray();
    Arrays.stream(unanswered).forEach(row -> free.get(row).set(0, slots.size()));
    return new Availability(slots, free, unanswered);
  }

  Availability among(int[] rows) {
    return slots.isEmpty()
        ? this
        : new Availability(slots, Arrays.stream(rows).mapToObj(free::get).toList(), new int[0]);
  }

  BitSet allSlots() {
    BitSet all = new BitSet();
    all.set(0, slots.size());
    return all;
  }

  /** The slots that each group has in common; none for an empty one. */
  List<BitSet> common(int[] groupOfRow, int groups) {
    List<BitSet> common = Stream.generate(BitSet::new).limit(groups).toList();
    Arrays.stream(groupOfRow).forEach(group -> common.get(group).set(0, slots.size()));
    for (int row = 0; row < groupOfRow.length; row++) {
      common.get(groupOfRow[row]).and(free.get(row));
    }
    return common;
  }
}
