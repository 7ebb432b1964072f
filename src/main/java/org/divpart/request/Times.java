package org.divpart.request;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.divpart.Tags;
import org.divpart.support.Labels;
import org.divpart.support.Refusal;

/** Reads when the members are free, from lists of times or a grid, of free or of busy times. */
final class Times {
  private static final int MOST_SHOWN = 20;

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
      readLists(new TimeLists(entries.stream().map(source::tags).toList(), source::key));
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
    if (grid.hasOnlyNoes()) {
      throw Refusal.of(
          "%s has no cell that says yes. If the marked cells are the busy times, write x in each, and use --busy",
          entries.get(0).origin());
    }
    List<String> times = ColumnFinder.itemsOf(source, entries);
    if (Set.copyOf(times).size() < times.size()) {
      // "Monday [noon]" and "Tuesday [noon]" are two times.
      times =
          entries.stream()
              .map(entry -> source.title(entry.at()).replaceAll("[\\[\\]]", ""))
              .toList();
    }
    for (int column = 0; column < entries.size(); column++) {
      BitSet free = grid.free(column, areBusy);
      answered.or(grid.answered(column));
      add(times.get(column), List.of(""), member -> free.get(member) ? new int[] {0} : new int[0]);
    }
    if (!grid.others().isEmpty()) {
      reading.notes.tell(
          entries.get(0),
          "Each column is one time. A cell that is neither a yes nor a no counts as not free: %s.",
          Labels.listed(grid.others()));
    }
  }

  private void readLists(TimeLists lists) {
    for (int column = 0; column < entries.size(); column++) {
      int day = column;
      answered.or(lists.answered(day));
      add(
          lists.nameOf(day),
          lists.times(),
          member -> areBusy ? lists.notListed(day, member) : lists.listed(day, member));
    }
    // A library's caller sees the times in the answer, and needs a note only if they look odd.
    boolean needsANote =
        reading.notes.frontEnd.readsFiles() || areBusy || lists.mayHoldOtherAnswers();
    if (needsANote && !lists.times().contains("")) {
      reading.notes.tell(
          entries.get(0),
          "The times are those that anyone lists: %s. If some mean yes and no, write 1 and 0 in their place; for no time, write None.",
          Labels.listed(lists.times(), MOST_SHOWN));
    }
  }

  /** Adds a day's times, from the places among them of those at which each member is free. */
  private void add(String day, List<String> times, IntFunction<int[]> freeTimes) {
    IntFunction<int[]> noting =
        member -> {
          int[] own = freeTimes.apply(member);
          everFree.set(member, everFree.get(member) || own.length > 0);
          return own;
        };
    reading.goals.available(Tags.ofCodes(day, source.members(), noting, times));
  }
}
