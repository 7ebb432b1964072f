package org.divpart.request;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.divpart.Attribute;
import org.divpart.Divpart;
import org.divpart.Options;
import org.divpart.Sizes;
import org.divpart.support.Numeral;
import org.divpart.support.Refusal;
import org.jspecify.annotations.Nullable;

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
    return word.equalsIgnoreCase(asked.text(Option.SIZES)) && asked.texts(Option.SIZES).size() == 1;
  }

  /** The size, the share or the range of each group; or none. */
  List<String> listed() {
    return is("even") || is("free") ? List.of() : asked.texts(Option.SIZES);
  }

  /** The number of groups that comes nearest to a size, in a roster or summed over sections. */
  public static int groupsOfSize(int members, @Nullable Attribute sections, int size) {
    return sections == null
        ? Divpart.groupsOfSize(members, size)
        : Divpart.groupsOfSize(sections, size);
  }

  /** Like {@link #groupsOfSize}, where the sizes must lie in a range. */
  public static int groupsWithin(
      int members, @Nullable Attribute sections, int size, long least, long most) {
    return sections == null
        ? Divpart.groupsWithin(members, size, least, most)
        : Divpart.groupsWithin(sections, size, least, most);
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

  private Sizes ofEach(List<String> sizes) {
    if (sizes.stream().allMatch(this::isShare)) {
      return Sizes.shares(sizes.stream().mapToDouble(size -> entry(size).real(0)).toArray());
    }
    long[] least = new long[sizes.size()];
    long[] most = new long[sizes.size()];
    // Thousands of groups have only a few different sizes, and each is read once.
    Map<String, long[]> ranges = new HashMap<>();
    Function<String, long[]> read = this::range;
    for (int group = 0; group < least.length; group++) {
      long[] range = ranges.computeIfAbsent(sizes.get(group), read);
      least[group] = range[0];
      most[group] = range[1];
    }
    return Arrays.equals(least, most) ? Sizes.exactly(least) : Sizes.ranges(least, most);
  }

  /** Some texts as an entry of the sizes, so that a refusal names where those were given. */
  private Entry entry(String... texts) {
    return new Entry(Option.SIZES, List.of(texts), -1, asked.all(Option.SIZES).get(0).origin());
  }

  private boolean isShare(String size) {
    double number = Numeral.of(size) == null ? 0 : entry(size).real(0);
    return number > 0 && number < 1;
  }

  private long[] range(String size) {
    int dash = Math.max(size.indexOf('-', 1), size.indexOf('\u2013'));
    try {
      if (dash < 0) {
        long exactly = entry(size).whole(0);
        return new long[] {exactly, exactly};
      }
      Entry ends = entry(size.substring(0, dash), size.substring(dash + 1));
      long most = ends.values().get(1).isBlank() ? Integer.MAX_VALUE : ends.whole(1);
      return new long[] {atLeastOne(ends.whole(0)), most};
    } catch (IllegalArgumentException notWhole) {
      String allowed =
          "a size or a range. Give even, free, sizes such as 7,3, ranges such as 3-5, or only shares such as 0.8,0.2";
      throw entry(size).refusal(0, allowed);
    }
  }
}
