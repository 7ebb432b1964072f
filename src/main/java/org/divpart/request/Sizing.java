package org.divpart.request;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.divpart.Options;
import org.divpart.Sizes;
import org.divpart.support.Numeral;
import org.divpart.support.Refusal;

/** What a request says of the sizes of the groups, and so of their number. */
public record Sizing(Request asked) {
  boolean hasRange() {
    return asked.has(Option.MIN_SIZE) || asked.has(Option.MAX_SIZE);
  }

  long least() {
    return atLeastOne(asked.whole(Option.MIN_SIZE, 1));
  }

  long most() {
    return asked.whole(Option.MAX_SIZE, Long.MAX_VALUE);
  }

  /** A group that may close can be empty whatever its range says. */
  private long atLeastOne(long least) {
    return least == 0 && asked.has(Option.MAY_CLOSE) ? 1 : least;
  }

  private boolean is(String word) {
    return asked.all(Option.SIZES).size() == 1 && word.equalsIgnoreCase(asked.text(Option.SIZES));
  }

  /** The size, the share or the range of each group; or none. */
  List<Entry> listed() {
    return is("even") || is("free") ? List.of() : asked.all(Option.SIZES);
  }

  /** The number of groups, if it is given outright or by a list of sizes. */
  public Optional<Long> count() {
    if (asked.has(Option.GROUPS) && Numeral.of(asked.text(Option.GROUPS)) == null) {
      throw asked
          .all(Option.GROUPS)
          .get(0)
          .refusal(0, "a whole number, or a list of two or more names");
    }
    return asked
        .one(Option.GROUPS)
        .map(entry -> entry.whole(0))
        .or(() -> Optional.of((long) listed().size()).filter(count -> count > 0));
  }

  Options applyTo(Options options) {
    Options sized = options;
    if (hasRange()) {
      if (asked.has(Option.SIZES) && !is("free")) {
        throw Refusal.of(
            "--sizes is %s, so --min-size and --max-size must be left out",
            String.join(",", asked.texts(Option.SIZES)));
      }
      sized = options.withSizes(Sizes.between(least(), most()));
    } else if (asked.has(Option.SIZES)) {
      sized =
          options.withSizes(
              is("free") ? Sizes.free() : is("even") ? Sizes.even() : ofEach(listed()));
    }
    return asked.has(Option.MAY_CLOSE)
        ? sized.withSizes(sized.sizes().orElse(Sizes.even()).mayClose())
        : sized;
  }

  private Sizes ofEach(List<Entry> sizes) {
    if (sizes.stream().allMatch(Sizing::isShare)) {
      return Sizes.shares(sizes.stream().mapToDouble(size -> size.real(0)).toArray());
    }
    long[] least = new long[sizes.size()];
    long[] most = new long[sizes.size()];
    Map<String, long[]> ranges = new HashMap<>();
    for (int group = 0; group < least.length; group++) {
      Entry size = sizes.get(group);
      long[] range = ranges.computeIfAbsent(size.first(), fresh -> range(size));
      least[group] = range[0];
      most[group] = range[1];
    }
    return Arrays.equals(least, most) ? Sizes.exactly(least) : Sizes.ranges(least, most);
  }

  private static boolean isShare(Entry size) {
    return Numeral.of(size.first()) != null && size.real(0) > 0 && size.real(0) < 1;
  }

  private long[] range(Entry size) {
    String text = size.first();
    int dash = Math.max(text.indexOf('-', 1), text.indexOf('\u2013'));
    List<String> ends =
        dash < 0 ? size.values() : List.of(text.substring(0, dash), text.substring(dash + 1));
    try {
      Entry range = new Entry(size.option(), ends, -1);
      long least = range.whole(0);
      return dash < 0
          ? new long[] {least, least}
          : new long[] {
            atLeastOne(least), ends.get(1).isBlank() ? Integer.MAX_VALUE : range.whole(1)
          };
    } catch (IllegalArgumentException notWhole) {
      throw size.refusal(
          0,
          "a size or a range. Give even, free, sizes such as 7,3, ranges such as 3-5, or only shares such as 0.8,0.2");
    }
  }
}
