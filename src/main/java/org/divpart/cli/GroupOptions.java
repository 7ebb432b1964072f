package org.divpart.cli;

import java.util.List;
import java.util.Optional;
import org.divpart.Attribute;
import org.divpart.Divpart;
import org.divpart.Options;
import org.divpart.Sizes;
import org.divpart.support.Labels;
import org.divpart.table.columns.GroupNames;
import org.divpart.table.columns.RosterFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which groups a roster is to make: their number or names, and their sizes. */
final class GroupOptions {
  @Mixin private final SizeOptions sizes = new SizeOptions();

  @Option(
      names = "--group-size",
      paramLabel = "N",
      converter = Converters.Whole.class,
      description = "The size to come nearest to, in place of --groups.")
  private @Nullable Long groupSize;

  @Option(
      names = "--may-close",
      description =
          "A group may stay empty, in place of reaching its least size. --groups also takes names and sizes, as in Robots=3-5,Drama=4-8.")
  private boolean mayClose;

  private Optional<NamedGroups> named = Optional.empty();
  private boolean rangeGaveTheCount;

  Options applyTo(Options options) {
    if (sizes.givesGroups() && groupSize != null) {
      throw new IllegalArgumentException(
          "give either the number of --groups or a --group-size, not both");
    }
    named = sizes.namedGroups().map(NamedGroups::parse);
    Optional<Sizes> own = named.flatMap(NamedGroups::sizes);
    if (own.isPresent() && sizes.givesSizes()) {
      throw new IllegalArgumentException(
          "--groups gives each group's size, so --sizes, --min-size and --max-size must be left out");
    }
    Options sized = own.map(options::withSizes).orElseGet(() -> sizes.applyTo(options));
    return mayClose ? sized.withSizes(sized.sizes().orElse(Sizes.even()).mayClose()) : sized;
  }

  /** Without a number, the groups are the previous ones, or those that anyone chose. */
  GroupNames groups(
      RosterFile roster, TeamOptions teams, @Nullable Attribute sections, Console console) {
    if (named.isPresent()) {
      return GroupNames.of(named.get().names());
    }
    Optional<Attribute> previous = teams.previous(roster);
    boolean followsFromTheRange =
        sizes.givesRange() && !mayClose && previous.isEmpty() && teams.chosen(roster).isEmpty();
    if (sizes.givesGroups() || groupSize != null || followsFromTheRange) {
      int count =
          sizes.givesGroups()
              ? checked("--groups", sizes.groups(), roster)
              : count(roster, sections);
      return previous
          .map(column -> GroupNames.keeping(column, count))
          .orElse(GroupNames.numbered(count));
    }
    List<String> names = previous.map(GroupNames::labelsIn).orElse(teams.chosen(roster));
    if (names.isEmpty()) {
      throw new IllegalArgumentException("give either the number of --groups or a --group-size");
    }
    if (previous.isEmpty()) {
      console.note(
          "The groups are those that anyone chose: "
              + Labels.listed(names, names.size())
              + ". --groups names them, with their sizes.");
    }
    return GroupNames.of(names);
  }

  private int count(RosterFile roster, @Nullable Attribute sections) {
    int size = groupSize == null ? 0 : checked("--group-size", groupSize, roster);
    int nearest =
        size == 0
            ? 0
            : sections == null
                ? Divpart.groupsOfSize(roster.members(), size)
                : Divpart.groupsOfSize(sections, size);
    if (!sizes.givesRange() || mayClose) {
      return nearest;
    }
    int count =
        sections == null
            ? Divpart.groupsWithin(roster.members(), size, sizes.least(), sizes.most())
            : Divpart.groupsWithin(sections, size, sizes.least(), sizes.most());
    rangeGaveTheCount = count != nearest;
    return count;
  }

  /** Whether only a range says how many groups there are, so that the rules may change that. */
  boolean areAsFit() {
    return rangeGaveTheCount && groupSize == null;
  }

  /** A range that served to count the groups does not ask for uneven ones. */
  Options settled(Options options) {
    return rangeGaveTheCount
        ? options.withSizes(Sizes.evenWithin(sizes.least(), sizes.most()))
        : options;
  }

  private static int checked(String option, long asked, RosterFile roster) {
    if (asked < 1 || asked > roster.members()) {
      throw new IllegalArgumentException(
          option
              + " is "
              + asked
              + "; it must be from 1 to the number of members, "
              + roster.members());
    }
    return (int) asked;
  }
}
