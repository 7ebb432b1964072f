package org.divpart.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a section's members get of their teams, straight from the definitions. */
record Teams(Section section, Case asked) {
  private int groupOf(Section.Seat seat) {
    return section.groups()[seat.place()];
  }

  IntStream moved() {
    return section.seats().stream()
        .filter(
            seat ->
                asked.previous != null
                    && asked.previous[seat.row()] >= 0
                    && asked.previous[seat.row()] != groupOf(seat))
        .mapToInt(Section.Seat::row);
  }

  /** For each who chose, which choice they got, from 1. */
  IntStream choicesGot() {
    return section.seats().stream()
        .filter(
            seat ->
                Stream.concat(asked.choices.stream(), asked.ties.stream())
                    .anyMatch(groups -> groups[seat.row()] >= 0))
        .mapToInt(
            seat ->
                1
                    + (int)
                        IntStream.range(0, asked.choices.size())
                            .takeWhile(rank -> !gets(seat, rank))
                            .count());
  }

  private boolean gets(Section.Seat seat, int rank) {
    return asked.choices.get(rank)[seat.row()] == groupOf(seat)
        || rank < asked.ties.size() && asked.ties.get(rank)[seat.row()] == groupOf(seat);
  }

  IntStream withoutFriend() {
    return section.seats().stream()
        .filter(
            seat -> {
              List<Case.Wish> own =
                  asked.friends.stream().filter(pair -> pair.row() == seat.row()).toList();
              return !own.isEmpty()
                  && own.stream()
                      .allMatch(
                          pair -> section.count(row -> row == pair.other())[seat.place()] == 0);
            })
        .mapToInt(Section.Seat::row);
  }

  /** For each group. A time that no one lists is no time. */
  IntStream commonSlots() {
    int[] common = new int[section.groups().length];
    for (int[] day : asked.available) {
      for (int bit = 1; bit < 1 << Case.TAGS; bit *= 2) {
        int time = bit;
        long[] busy =
            section.count(
                row ->
                    Arrays.stream(asked.neverFree).anyMatch(never -> never == row)
                        || (day[row] & time) == 0
                            && asked.available.stream().anyMatch(any -> any[row] != 0));
        boolean isListed = Arrays.stream(day).anyMatch(bits -> (bits & time) != 0);
        Arrays.setAll(common, place -> common[place] + (isListed && busy[place] == 0 ? 1 : 0));
      }
    }
    return Arrays.stream(common);
  }

  /** Whether it has fewer groups without a time or, failing that, without a second, and so on. */
  boolean liftsThePoorestAbove(Teams other) {
    return Arrays.compare(slotsUpToTheLevel(), other.slotsUpToTheLevel()) > 0;
  }

  private int[] slotsUpToTheLevel() {
    int level = asked.enough.getOrDefault("meeting", 1.0).intValue();
    return commonSlots().map(slots -> Math.min(slots, level)).sorted().toArray();
  }

  long groupsShort() {
    return asked.available.isEmpty()
        ? 0
        : commonSlots().filter(slots -> slots < asked.enough.getOrDefault("meeting", 1.0)).count();
  }
}
