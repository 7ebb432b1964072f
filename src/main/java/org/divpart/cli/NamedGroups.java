package org.divpart.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.divpart.Sizes;
import org.divpart.support.Labels;

/**
 * A list such as "drug,placebo", "drug=20,placebo=20", "train=0.8,test=0.2" or
 * "Robots=3-5,Drama=4-8".
 *
 * @param names the names
 * @param sizes the sizes, if it gives any
 */
record NamedGroups(List<String> names, Optional<Sizes> sizes) {
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?s)([^=]*[^=\\s])\\s*(?:=\\s*(?:(0?\\.\\d+)|(\\d{1,9})(?:\\s*[-\u2013]\\s*(\\d{1,9}))?))?");

  static NamedGroups parse(String text) {
    List<Matcher> entries =
        Arrays.stream(text.split(",", -1)).map(entry -> ENTRY.matcher(entry.strip())).toList();
    boolean allMatch = entries.stream().allMatch(Matcher::matches);
    if (!allMatch
        || entries.stream()
                .map(
                    entry ->
                        entry.group(2) != null ? "share" : entry.group(3) != null ? "size" : "none")
                .distinct()
                .count()
            > 1) {
      throw new IllegalArgumentException(
          "--groups is '"
              + text
              + "'; it must be a number, or names such as drug,placebo, all with a size or a range, as in Robots=3-5,Drama=4, or all with a share");
    }
    List<String> names = entries.stream().map(entry -> entry.group(1)).toList();
    if (names.stream().map(Labels::key).distinct().count() < names.size()) {
      throw new IllegalArgumentException(
          "--groups is '" + text + "'; it must name each group once");
    }
    return new NamedGroups(names, sizes(entries));
  }

  private static Optional<Sizes> sizes(List<Matcher> entries) {
    if (entries.get(0).group(2) != null) {
      return Optional.of(
          Sizes.shares(
              entries.stream().mapToDouble(entry -> Double.parseDouble(entry.group(2))).toArray()));
    }
    if (entries.get(0).group(3) == null) {
      return Optional.empty();
    }
    long[] least = entries.stream().mapToLong(entry -> Long.parseLong(entry.group(3))).toArray();
    long[] most =
        entries.stream()
            .mapToLong(entry -> Long.parseLong(entry.group(entry.group(4) == null ? 3 : 4)))
            .toArray();
    return Optional.of(
        Arrays.equals(least, most) ? Sizes.exactly(least) : Sizes.ranges(least, most));
  }
}
