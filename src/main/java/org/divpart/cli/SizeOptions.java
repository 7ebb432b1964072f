package org.divpart.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.divpart.Options;
import org.divpart.Sizes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How many groups to make, and of what sizes. */
final class SizeOptions {
  @Option(
      names = {"--groups", "-k"},
      paramLabel = "K",
      description = "The number of groups.")
  private @Nullable String groups;

  @Option(
      names = "--sizes",
      paramLabel = "RULE",
      description = "even, free, or a size or a share for each group, as in 7,3 or 0.8,0.2.")
  private @Nullable String sizes;

  @Option(
      names = "--min-size",
      paramLabel = "N",
      converter = Converters.Whole.class,
      description = "The least size of a group.")
  private @Nullable Long minSize;

  @Option(
      names = "--max-size",
      paramLabel = "N",
      converter = Converters.Whole.class,
      description = "The greatest size of a group.")
  private @Nullable Long maxSize;

  boolean givesGroups() {
    return groups != null || isList();
  }

  long groups() {
    if (!givesGroups()) {
      throw new IllegalArgumentException("say how many groups to make with --groups");
    }
    if (groups == null) {
      return String.valueOf(sizes).split(",", -1).length;
    }
    try {
      return new Converters.Whole().convert(groups);
    } catch (TypeConversionException refused) {
      throw new IllegalArgumentException(
          "Invalid value for option '--groups': " + refused.getMessage(), refused);
    }
  }

  /** The text of --groups, if it lists names. */
  Optional<String> namedGroups() {
    return Optional.ofNullable(groups)
        .filter(
            text ->
                text.contains("=")
                    || text.contains(",") && text.chars().anyMatch(Character::isLetter));
  }

  boolean givesSizes() {
    return sizes != null || givesRange();
  }

  boolean givesRange() {
    return minSize != null || maxSize != null;
  }

  long least() {
    return minSize == null ? 1 : minSize;
  }

  long most() {
    return maxSize == null ? Long.MAX_VALUE : maxSize;
  }

  Options applyTo(Options options) {
    if (givesRange()) {
      if (sizes != null && !sizes.equalsIgnoreCase("free")) {
        throw new IllegalArgumentException(
            "--sizes is " + sizes + ", so --min-size and --max-size must be left out");
      }
      return options.withSizes(Sizes.between(least(), most()));
    }
    if (sizes == null) {
      return options;
    }
    return options.withSizes(
        isList() ? listed() : sizes.equalsIgnoreCase("free") ? Sizes.free() : Sizes.even());
  }

  private boolean isList() {
    return sizes != null && !sizes.equalsIgnoreCase("free") && !sizes.equalsIgnoreCase("even");
  }

  private Sizes listed() {
    List<String> values =
        Arrays.stream(String.valueOf(sizes).split(",", -1)).map(String::strip).toList();
    try {
      return values.stream().allMatch(value -> value.matches("0?\\.\\d+"))
          ? Sizes.shares(values.stream().mapToDouble(Double::parseDouble).toArray())
          : Sizes.exactly(values.stream().mapToLong(Long::parseLong).toArray());
    } catch (NumberFormatException notAList) {
      throw new IllegalArgumentException(
          "--sizes is '"
              + sizes
              + "'; it must be even, free, or whole numbers such as 7,3, or shares such as 0.8,0.2",
          notAList);
    }
  }
}
