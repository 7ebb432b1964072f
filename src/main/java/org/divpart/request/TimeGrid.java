package org.divpart.request;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.divpart.Attribute;
import org.divpart.support.Labels;

/** Columns that each stand for one time, and hold Yes and No, or a mark and a blank. */
final class TimeGrid {
  private final List<Attribute> columns;

  /** How many cells say each thing. */
  private final Map<Tick, Long> counts = new EnumMap<>(Tick.class);

  private final Set<String> others = new LinkedHashSet<>();
  private boolean hasOnes;

  TimeGrid(List<Attribute> columns) {
    this.columns = columns;
    for (Attribute column : columns) {
      long[] ofLabel = column.counts();
      for (int label = 0; label < ofLabel.length; label++) {
        Tick tick = tick(column, label);
        String cell = column.categories().get(label);
        counts.merge(tick, ofLabel[label], Long::sum);
        hasOnes |= tick == Tick.YES && GroupNames.number(cell) == 1;
        if (tick == Tick.OTHER) {
          others.add(cell);
        }
      }
    }
  }

  /** Some tools mark a cell with the name of its column. */
  private static Tick tick(Attribute column, int label) {
    String cell = column.categories().get(label);
    boolean isItsName =
        column.categories().size() <= 2
            && Labels.key(cell).equals(Labels.key(Labels.itemOfAGrid(column.name())));
    return cell.equals(Attribute.MISSING) ? Tick.BLANK : isItsName ? Tick.YES : Tick.of(cell);
  }

  private long count(Tick... ticks) {
    return Stream.of(ticks).mapToLong(tick -> counts.getOrDefault(tick, 0L)).sum();
  }

  /** Whether the columns are such a grid. Among other numbers, a 1 is an hour or a period. */
  boolean isOne() {
    long ticks = count(Tick.YES, Tick.CROSS, Tick.FREE);
    long known = ticks + count(Tick.NO, Tick.BUSY);
    boolean areHours = hasOnes && others.stream().anyMatch(cell -> cell.matches("\\d.*"));
    return others.isEmpty() ? known > 0 : ticks > 0 && !areHours && known >= count(Tick.OTHER);
  }

  /** Whether the only answer is a no, which then may be a mark for either meaning. */
  boolean hasOnlyNoes() {
    return count(Tick.YES, Tick.CROSS, Tick.FREE, Tick.BUSY) == 0;
  }

  /** The cells, such as "Maybe", that it does not know. They count as not free. */
  List<String> others() {
    return List.copyOf(others);
  }

  BitSet free(int column, boolean yesIsBusy) {
    return members(columns.get(column), tick -> isFree(tick, yesIsBusy));
  }

  BitSet answered(int column) {
    return members(columns.get(column), tick -> tick != Tick.BLANK);
  }

  private static BitSet members(Attribute column, Predicate<Tick> test) {
    BitSet labels = new BitSet();
    for (int label = 0; label < column.categories().size(); label++) {
      labels.set(label, test.test(tick(column, label)));
    }
    BitSet members = new BitSet();
    for (int member = 0; member < column.members(); member++) {
      members.set(member, labels.get(column.categoryOf(member)));
    }
    return members;
  }

  private boolean isFree(Tick tick, boolean yesIsBusy) {
    return switch (tick) {
      case YES -> !yesIsBusy;
      case NO -> yesIsBusy;
      case BLANK -> yesIsBusy && count(Tick.FREE) == 0;
      case CROSS ->
          count(Tick.YES, Tick.FREE) == 0 ? !yesIsBusy : yesIsBusy && count(Tick.FREE) == 0;
      case FREE -> true;
      case BUSY, OTHER -> false;
    };
  }
}
