package org.divpart.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.divpart.Tags;
import org.divpart.support.Labels;

/** Columns whose cells list times: one for the week, or one for each day. */
final class TimeLists {
  private static final Set<String> EVERY_TIME =
      Set.of("both", "all", "all day", "any", "any time", "anytime", "always");
  private static final int NO_TIME = -1;
  private static final int ALL_TIMES = -2;

  private final List<Tags> days;

  /** Those that anyone lists on any day. */
  private final List<String> times = new ArrayList<>();

  /** By day and tag: its place among the times, or one of the two constants. */
  private final List<int[]> timeOfTag = new ArrayList<>();

  /** Two spellings with one key are one time. */
  TimeLists(List<Tags> days, UnaryOperator<String> key) {
    this.days = days;
    Map<String, Integer> places = new HashMap<>();
    for (Tags day : days) {
      int[] own = new int[day.labels().size()];
      for (int tag = 0; tag < own.length; tag++) {
        String label = day.labels().get(tag);
        if (EVERY_TIME.contains(Labels.key(label))) {
          own[tag] = ALL_TIMES;
        } else if (meansNone(label)) {
          own[tag] = NO_TIME;
        } else {
          own[tag] = places.computeIfAbsent(key.apply(label), fresh -> times.size());
          if (own[tag] == times.size()) {
            times.add(label);
          }
        }
      }
      timeOfTag.add(own);
    }
    if (times.isEmpty()) {
      times.add(""); // "All day" is then each day's one time
    }
  }

  /** One letter or digit, such as N or 0, may be a shift or an hour. */
  private static boolean meansNone(String label) {
    Tick tick = Tick.of(label);
    return tick == Tick.BLANK || label.length() > 1 && (tick == Tick.NO || tick == Tick.BUSY);
  }

  List<String> times() {
    return times;
  }

  String nameOf(int day) {
    return days.get(day).name();
  }

  BitSet answered(int day) {
    BitSet members = new BitSet();
    for (int member = 0; member < days.get(day).members(); member++) {
      members.set(member, days.get(day).tagsOf(member).length > 0);
    }
    return members;
  }

  /** The places of the times that a member lists on a day. */
  int[] listed(int day, int member) {
    int[] listed = days.get(day).tagsOf(member);
    int count = 0;
    for (int tag : listed) {
      int time = timeOfTag.get(day)[tag];
      if (time == ALL_TIMES) {
        return IntStream.range(0, times.size()).toArray();
      } else if (time != NO_TIME) {
        listed[count++] = time;
      }
    }
    return Arrays.copyOf(listed, count);
  }

  int[] notListed(int day, int member) {
    BitSet others = new BitSet();
    others.set(0, times.size());
    Arrays.stream(listed(day, member)).forEach(others::clear);
    return others.stream().toArray();
  }

  /**
   * Whether a grid has a time that no one lists beside another, as a word for yes or no would be.
   */
  boolean mayHoldOtherAnswers() {
    if (days.size() == 1) {
      return false;
    }
    BitSet besideOthers = new BitSet();
    for (int day = 0; day < days.size(); day++) {
      for (int member = 0; member < days.get(day).members(); member++) {
        int[] listed = listed(day, member);
        Arrays.stream(listed.length > 1 ? listed : new int[0]).forEach(besideOthers::set);
      }
    }
    return besideOthers.cardinality() < times.size();
  }
}
