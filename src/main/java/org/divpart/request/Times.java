package org.divpart.request;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.divpart.Tags;
import org.divpart.support.Labels;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;

/** Reads when the members are free, from lists of times or a grid, of free or of busy times. */
final class Times {
  /** A Yes/No question has no more answers than this, with "Maybe". */
  private static final int MOST_ANSWERS = 3;

  private final Reading reading;
  private final Source source;
  private final List<Entry> entries;
  private final boolean areBusy;
  private final BitSet answered = new BitSet();
  private final BitSet everFree = new BitSet();

  private Times(Reading reading, List<Entry> entries) {
    this.reading = reading;
    this.entries = entries;
    source = reading.source;
    areBusy = entries.get(0).option() == Option.BUSY;
  }

  static void read(Reading reading, List<Entry> entries) {
    if (reading.asked.has(Option.AVAILABLE) && reading.asked.has(Option.BUSY)) {
      throw Refusal.of("--available and --busy are both given; give only one of them");
    }
    new Times(reading, entries).read();
  }

  private void read() {
    boolean holdLists = entries.stream().anyMatch(source::holdsTags);
    TimeGrid grid =
        new TimeGrid(holdLists ? List.of() : entries.stream().map(source::labels).toList());
    if (grid.isOne()) {
      readGrid(grid);
    } else {
      readLists(entries.stream().map(source::tags).toList());
    }
    if (everFree.isEmpty() && !answered.isEmpty()) {
      throw Refusal.of(
          "%s leaves no member free at any time. If its cells mean the opposite, use %s",
          entries.get(0).origin(), (areBusy ? Option.AVAILABLE : Option.BUSY).flag);
    }
    answered.andNot(everFree);
    reading.goals.neverFree(answered.stream().toArray());
  }

  private void readGrid(TimeGrid grid) {
    for (int column = 0; column < entries.size(); column++) {
      BitSet free = grid.free(column, areBusy);
      answered.or(grid.answered(column));
      add(
          source.title(entries.get(column).at()),
          List.of(""),
          member -> free.get(member) ? IntStream.of(0) : IntStream.empty());
    }
    if (!grid.others().isEmpty()) {
      tell(
          "Each column is one time. A cell that is neither a yes nor a no counts as not free: %s.",
          Labels.listed(grid.others()));
    }
  }

  private void readLists(List<Tags> days) {
    Set<String> named = new LinkedHashSet<>();
    Set<String> listedWithOthers = new HashSet<>();
    for (Tags day : days) {
      List<String> labels = day.labels();
      BitSet times = new BitSet();
      IntStream.range(0, labels.size())
          .filter(time -> isATime(labels.get(time)))
          .forEach(times::set);
      times.stream().mapToObj(labels::get).forEach(named::add);
      IntFunction<IntStream> freeTimes =
          member -> {
            int[] listed = day.tagsOf(member);
            answered.set(member, answered.get(member) || listed.length > 0);
            for (int time : listed.length > 1 ? listed : new int[0]) {
              listedWithOthers.add(labels.get(time));
            }
            return areBusy
                ? times.stream().filter(time -> Arrays.binarySearch(listed, time) < 0)
                : IntStream.of(listed).filter(times::get);
          };
      add(day.name(), labels, freeTimes);
    }
    List<String> alone = named.stream().filter(time -> !listedWithOthers.contains(time)).toList();
    if (days.size() > 1
        && listedWithOthers.isEmpty()
        && named.size() > 1
        && named.size() <= MOST_ANSWERS) {
      tell(
          "The cells %s were taken as times of day. If they mean yes and no, write 1 and 0 in their place.",
          Labels.listed(alone));
    } else if (alone.size() == 1 && named.size() > MOST_ANSWERS) {
      tell(
          "%q was taken as a time, though no one lists it with another. If it means none, write None in its place.",
          alone.get(0));
    }
    if (areBusy) {
      tell(
          "The times are only those at which someone is busy: %s.",
          Labels.listed(List.copyOf(named)));
    }
  }

  /**
   * A word such as "None" is an answer, but no time. One letter or digit may be a shift or an hour.
   */
  private static boolean isATime(String label) {
    Tick tick = Tick.of(label);
    return tick != Tick.BLANK && (label.length() == 1 || tick != Tick.NO && tick != Tick.BUSY);
  }

  /** Adds a day's times, from the places among them of those at which each member is free. */
  private void add(String day, List<String> times, IntFunction<IntStream> freeTimes) {
    int[] starts = new int[source.members() + 1];
    IntStream.Builder codes = IntStream.builder();
    for (int member = 0; member < source.members(); member++) {
      int[] own = freeTimes.apply(member).toArray();
      Arrays.stream(own).forEach(codes);
      starts[member + 1] = starts[member] + own.length;
      everFree.set(member, everFree.get(member) || own.length > 0);
    }
    reading.goals.available(Tags.ofCodes(day, starts, codes.build().toArray(), times));
  }

  private void tell(String template, Object... values) {
    reading.notes.add(entries.get(0), Prose.fill(template, values), false);
  }
}
