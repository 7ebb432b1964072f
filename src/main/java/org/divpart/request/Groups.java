package org.divpart.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.Attribute;
import org.divpart.Options;
import org.divpart.Sizes;
import org.divpart.support.Labels;
import org.divpart.support.LazyList;
import org.divpart.support.Numeral;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;

/** Settles which groups a request is for, and reads the columns whose cells name groups. */
final class Groups {
  /** Shorter labels first puts 2 before 10, and "Team 2" before "Team 10". */
  private static final Comparator<String> NATURAL =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private final Reading reading;
  private final Request asked;
  private final Sizing sizing;
  private final int first;
  private final Choices choices;
  final GroupNames names;

  /** Whether a range gave the number of groups, and so does not ask for uneven ones. */
  private boolean rangeGaveTheCount;

  Groups(Reading reading) {
    this.reading = reading;
    asked = reading.asked;
    sizing = new Sizing(asked);
    first = reading.notes.frontEnd.first();
    if (asked.has(Option.GROUP_SIZE)
        && (asked.has(Option.GROUPS) || asked.has(Option.GROUP_NAMES))) {
      throw Refusal.of("--groups and --group-size are both given; give only one of them");
    }
    if (reading.command == Command.SCORE) {
      Set<String> given = sizesIn(List.of(reading.required(Option.GROUPING))).keySet();
      choices = new Choices(reading, this, given);
      names = tellingTheOrder(named(ordered(given)));
    } else if (asked.has(Option.GROUP_NAMES)) {
      choices = new Choices(reading, this, asked.texts(Option.GROUP_NAMES));
      names = listed();
    } else {
      Map<String, Long> present = sizesIn(asked.all(Option.PREVIOUS));
      choices = new Choices(reading, this, present.keySet());
      names = counted(present);
    }
  }

  private GroupNames named(List<String> labels) {
    return new GroupNames(labels.size(), labels, first);
  }

  private GroupNames listed() {
    List<String> labels = asked.texts(Option.GROUP_NAMES);
    if (labels.stream().map(reading.source::key).distinct().count() < labels.size()
        || asked.whole(Option.GROUPS, labels.size()) != labels.size()) {
      throw Refusal.of(
          "--groups has the names %s; it must name each group once", Labels.listed(labels));
    }
    if (!asked.has(Option.SIZES)
        && !asked.has(Option.PREVIOUS)
        && !asked.has(Option.CHOICES)
        && !asked.has(Option.RANKS)
        && (lookLikeSizes(labels) || labels.stream().allMatch(label -> label.contains("=")))) {
      reading.notes.add(
          "--groups has %s, which were taken as names. Sizes and shares go in --sizes.",
          Labels.listed(labels));
    }
    return named(labels);
  }

  /** Numbers that could be sizes, and that do not just count the groups. */
  private boolean lookLikeSizes(List<String> labels) {
    double[] numbers =
        labels.stream()
            .map(Numeral::of)
            .takeWhile(Objects::nonNull)
            .mapToDouble(numeral -> numeral.value('.').doubleValue())
            .toArray();
    int members = reading.source.members();
    boolean countUp =
        IntStream.range(1, numbers.length).allMatch(at -> numbers[at] == numbers[at - 1] + 1);
    return numbers.length == labels.size()
        && Arrays.stream(numbers).allMatch(number -> number > 0 && number <= members)
        && (!countUp || Arrays.stream(numbers).sum() == members);
  }

  /** Without a number, the groups are the previous ones, or those that anyone chose. */
  private GroupNames counted(Map<String, Long> present) {
    Map<String, String> spellings = new LinkedHashMap<>();
    choices.names().forEach(name -> spell(name, spellings));
    List<String> chosen =
        choices.areInOrder()
            ? List.copyOf(spellings.values())
            : ordered(spellings.values().stream().sorted(NATURAL).toList());
    boolean hasRange = sizing.hasRange() && !asked.has(Option.MAY_CLOSE);
    Optional<Long> given = asked.has(Option.GROUP_SIZE) ? Optional.empty() : sizing.count();
    if (given.isEmpty() && !asked.has(Option.GROUP_SIZE) && present.size() + chosen.size() > 0) {
      List<String> labels = present.isEmpty() ? chosen : ordered(present.keySet());
      if (present.isEmpty() && reading.notes.frontEnd == FrontEnd.COMMAND_LINE) {
        reading.notes.add(
            "The groups are those that anyone chose: %s. --groups gives each its own size.",
            Labels.listed(labels, labels.size()));
      }
      return named(labels);
    }
    if (given.isEmpty() && !asked.has(Option.GROUP_SIZE) && !hasRange) {
      throw Refusal.of(
          "nothing says how many groups there are; give either --groups or --group-size");
    }
    int count = given.map(this::checked).orElseGet(() -> ofSize(hasRange));
    if (!present.isEmpty()) {
      return keeping(present, count);
    }
    if (chosen.size() == count && chosen.stream().allMatch(name -> GroupNames.number(name) < 0)) {
      return named(chosen);
    }
    // A form numbers its groups from 1, even where a library does not.
    boolean fromOne =
        chosen.stream().anyMatch(label -> GroupNames.number(label) == count)
            && chosen.stream().allMatch(label -> GroupNames.number(label) > 0);
    return fromOne ? named(numbers(1, count).toList()) : new GroupNames(count, List.of(), first);
  }

  private int checked(long count) {
    int members = reading.source.members();
    boolean mayExceed = reading.command == Command.PLAN || asked.has(Option.MAY_CLOSE);
    if (count < 1 || count > (mayExceed ? Integer.MAX_VALUE : members)) {
      throw Refusal.of(
          "--groups is %s; it must be from 1 to the number of members%s",
          count, mayExceed ? "" : ", " + members);
    }
    return (int) count;
  }

  private int ofSize(boolean hasRange) {
    int members = reading.source.members();
    long size = asked.whole(Option.GROUP_SIZE, 0);
    Attribute sections = asked.one(Option.WITHIN).map(reading.source::labels).orElse(null);
    if (asked.has(Option.GROUP_SIZE)
        && (size < 1 || size > members && sections == null || size > Integer.MAX_VALUE)) {
      throw Refusal.of(
          "--group-size is %s; it must be from 1 to the number of members, %s", size, members);
    }
    int nearest = size == 0 ? 0 : Sizing.groupsOfSize(members, sections, (int) size);
    int count =
        hasRange
            ? Sizing.groupsWithin(members, sections, (int) size, sizing.least(), sizing.most())
            : nearest;
    rangeGaveTheCount = count != nearest;
    return count;
  }

  /** Whether only a range says how many groups there are, so that the rules may change that. */
  boolean areAsFit() {
    return rangeGaveTheCount && !asked.has(Option.GROUP_SIZE);
  }

  /** A group size is asked for in members, so it holds under weights, which free other sizes. */
  Options settled(Options options) {
    if (asked.has(Option.GROUP_SIZE) && asked.has(Option.WEIGHTS) && options.sizes().isEmpty()) {
      return options.withSizes(Sizes.evenWithin(1, reading.source.members()));
    }
    long most = Math.min(sizing.most(), Math.max(sizing.least(), reading.source.members()));
    return rangeGaveTheCount && !areAsFit()
        ? options.withSizes(Sizes.evenWithin(sizing.least(), most))
        : options;
  }

  /** The largest of the present groups, and new ones with the first numbers that are free. */
  private GroupNames keeping(Map<String, Long> present, int count) {
    List<String> labels = numbers(first, count).toList();
    if (!new HashSet<>(labels).containsAll(present.keySet())) {
      Set<String> taken =
          present.keySet().stream()
              .map(GroupNames::withoutZeroDecimals)
              .collect(Collectors.toSet());
      Stream<String> largest =
          ordered(present.keySet()).stream()
              .sorted(Comparator.comparingLong(name -> -present.get(name)));
      Stream<String> fresh = numbers(1, count + taken.size()).filter(name -> !taken.contains(name));
      labels = ordered(Stream.concat(largest, fresh).limit(count).toList());
    }
    return tellingTheOrder(named(labels));
  }

  /** The front ends put names in different orders, so the user must be told which was used. */
  private GroupNames tellingTheOrder(GroupNames kept) {
    int count = kept.count();
    List<String> sizes = sizing.listed();
    boolean userListed =
        reading.command != Command.SCORE || reading.notes.frontEnd != FrontEnd.PAGE;
    if (userListed
        && !kept.names().isEmpty()
        && sizes.size() == count
        && sizes.stream().distinct().count() > 1) {
      List<String> order =
          new LazyList<>(
              Math.min(count, Labels.MAX_LISTED),
              group -> Prose.fill("%s to %q", sizes.get(group), kept.nameOf(group)));
      reading.notes.add(
          "--sizes went to the groups in this order: %s.%s",
          String.join(", ", order),
          reading.command == Command.SCORE ? "" : " --groups can give each its own.");
    }
    return kept;
  }

  private static Stream<String> numbers(int from, int count) {
    return IntStream.range(0, count).mapToObj(group -> Integer.toString(from + group));
  }

  /** Python sorts its own labels, and leaves as they are those of mixed kinds. */
  private List<String> ordered(Collection<String> labels) {
    List<String> sorted = new ArrayList<>(labels);
    Map<String, Integer> places = new HashMap<>();
    asked.texts(Option.GROUP_ORDER).forEach(label -> places.put(label, places.size()));
    if (places.keySet().containsAll(labels)) {
      sorted.sort(Comparator.comparing(places::get));
    } else if (places.isEmpty()
        || labels.stream().allMatch(label -> GroupNames.number(label) >= 0)) {
      sorted.sort(NATURAL);
    }
    return sorted;
  }

  /** The members of each group in some columns, under the shortest spelling of its name. */
  private Map<String, Long> sizesIn(List<Entry> entries) {
    Map<String, String> spellings = new LinkedHashMap<>();
    Map<String, Long> byKey = new HashMap<>();
    for (Entry entry : entries) {
      Attribute column = reading.source.labels(entry);
      long[] counts = column.counts();
      for (int each = 0; each < counts.length; each++) {
        String label = column.categories().get(each);
        if (!isNoGroup(entry, label)) {
          byKey.merge(spell(label, spellings), counts[each], Long::sum);
        }
      }
    }
    Map<String, Long> sizes = new LinkedHashMap<>();
    spellings.forEach((key, label) -> sizes.put(label, byKey.get(key)));
    return sizes;
  }

  /** Keeps the shortest spelling of a group's name, and returns its key. */
  private String spell(String label, Map<String, String> spellings) {
    String key = GroupNames.withoutZeroDecimals(reading.source.key(label));
    spellings.merge(key, label, (one, other) -> other.length() < one.length() ? other : one);
    return key;
  }

  /** Where groups count from 0, −1 is what an answer gives for no group. */
  boolean isNoGroup(Entry entry, String label) {
    return label.equals(Attribute.MISSING)
        || entry.option() != Option.GROUPING
            && (Labels.isBlank(label)
                || first == 0 && GroupNames.withoutZeroDecimals(label).equals("-1"));
  }

  /**
   * Each member's group, or −1 for none. A label that is no group gets a number past the last,
   * after the listener has heard why.
   */
  int[] in(Entry entry, Consumer<String> unknown) {
    Attribute column = reading.source.labels(entry);
    int[] groupOfLabel = new int[column.categories().size()];
    for (int each = 0; each < groupOfLabel.length; each++) {
      String label = column.categories().get(each);
      boolean isNone = isNoGroup(entry, label);
      groupOfLabel[each] = isNone ? -1 : names.find(label);
      if (groupOfLabel[each] < 0 && !isNone) {
        unknown.accept(label);
        groupOfLabel[each] = names.count();
      }
    }
    int[] groups = new int[column.members()];
    // The native library would call a lambda for each of millions of members.
    for (int member = 0; member < groups.length; member++) {
      groups[member] = groupOfLabel[column.categoryOf(member)];
    }
    return groups;
  }

  void addChoices() {
    choices.addTo(names);
  }

  int[] previous(Entry entry) {
    List<String> ended = new ArrayList<>();
    int[] groups = in(entry, ended::add);
    if (!ended.isEmpty()
        && Arrays.stream(groups).allMatch(group -> group < 0 || group == names.count())) {
      String example = names.unknown(ended.get(0));
      reading.notes.add(
          "--previous holds none of the groups, so everyone in it moves. It has " + example + ".");
    }
    return groups;
  }

  /** The grouping that someone has. */
  int[] given(Entry entry) {
    int[] groups = in(entry, label -> {});
    for (int member = 0; member < groups.length; member++) {
      if (groups[member] < 0) {
        throw Refusal.of(
            "the column %q is empty for %s; every member needs a group",
            reading.source.title(entry.at()), Notes.mark('m', member));
      }
    }
    return groups;
  }
}
