package org.divpart.roster.goal.meeting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.model.MemberSets;
import org.divpart.support.Buckets;
import org.divpart.support.Labels;
import org.divpart.support.Refusal;

/**
 * When each member is free.
 *
 * @param slots the names of the times
 * @param free by member, the slots; one who gave no answer has them all
 * @param unanswered the members who gave none
 */
public record Availability(List<String> slots, List<Slots> free, int[] unanswered) {
  public static final Availability NONE = new Availability(List.of(), List.of(), new int[0]);

  /**
   * One column of times.
   *
   * @param name its name; in a survey's grid that ends with the day, as in "When? [Monday]"
   * @param times the name of each time; an empty one goes by its day alone
   * @param holders who is free at each
   */
  public record Day(String name, List<String> times, MemberSets holders) {}

  /**
   * With several columns, a slot's name begins with its day. A member with no time gave no answer,
   * unless they are among those who are never free.
   */
  public static Availability of(int members, List<Day> days, Set<Integer> neverFree) {
    List<String> slots = new ArrayList<>();
    List<IntStream.Builder> listed = Stream.generate(IntStream::builder).limit(members).toList();
    for (Day day : days) {
      int first = slots.size();
      String name = Labels.itemOfAGrid(day.name);
      String prefix = days.size() > 1 || !name.equals(day.name) ? name + " " : "";
      day.times.forEach(time -> slots.add(time.isEmpty() ? name : prefix + time));
      for (int row = 0; row < members; row++) {
        IntStream.Builder own = listed.get(row);
        day.holders.forEachLabel(row, time -> own.add(first + time));
      }
    }
    if (slots.isEmpty()) {
      throw Refusal.of("no member lists a time in '%s'", days.get(0).name);
    }
    Slots all = Slots.of(IntStream.range(0, slots.size()).toArray());
    List<Slots> free = new ArrayList<>();
    IntStream.Builder unanswered = IntStream.builder();
    for (int row = 0; row < members; row++) {
      Slots own =
          Slots.of(neverFree.contains(row) ? new int[0] : listed.get(row).build().toArray());
      boolean isUnanswered = own.words() == 0 && !neverFree.contains(row);
      free.add(isUnanswered ? all : own);
      if (isUnanswered) {
        unanswered.add(row);
      }
    }
    return new Availability(slots, free, unanswered.build().toArray());
  }

  int[] neverFree() {
    return IntStream.range(0, free.size()).filter(row -> free.get(row).words() == 0).toArray();
  }

  Availability among(int[] rows) {
    return slots.isEmpty()
        ? this
        : new Availability(slots, Arrays.stream(rows).mapToObj(free::get).toList(), new int[0]);
  }

  /** The slots that these members have in common; none if there is no one. */
  Slots sharedBy(int[] rows) {
    Slots shared = rows.length == 0 ? Slots.of(rows) : free.get(rows[0]);
    for (int place = 1; place < rows.length; place++) {
      shared = shared.and(free.get(rows[place]));
    }
    return shared;
  }

  /** The slots that each group has in common; none for an empty one. */
  List<Slots> common(int[] groupOfRow, int groups) {
    Buckets rows = Buckets.of(groupOfRow.length, groups, row -> groupOfRow[row]);
    return IntStream.range(0, groups).mapToObj(group -> sharedBy(rows.all(group))).toList();
  }
}
