package org.divpart.request;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.Attribute;
import org.divpart.Rules;
import org.divpart.Tags;
import org.divpart.support.Labels;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;

/** The rules about those who have a label: minorities and quotas. */
final class LabelRules {
  private LabelRules() {}

  interface Quota {
    void add(String name, int[] members, int[] limits);
  }

  /** The labels count as one minority. Typed as one text, "F,X" is two, and "B+H" is one. */
  static void neverAlone(Reading reading, Entry entry) {
    Attribute column = reading.source.labels(entry);
    List<String> texts = entry.values().subList(1, entry.values().size());
    if (texts.size() > 1 || !reading.notes.frontEnd.readsFiles()) {
      addMinority(reading, entry, column, texts);
      return;
    }
    for (String minority : pieces(reading, column, texts.get(0), ",")) {
      addMinority(reading, entry, column, pieces(reading, column, minority, "\\+"));
    }
  }

  /** A label may hold the separator itself, as the blood group A+ does. */
  private static List<String> pieces(
      Reading reading, Attribute column, String text, String separator) {
    List<String> pieces = List.of(text.split(separator, -1));
    return matching(reading, column.categories(), text).isEmpty()
            && pieces.stream().noneMatch(Labels::isBlank)
        ? pieces
        : List.of(text);
  }

  private static void addMinority(
      Reading reading, Entry entry, Attribute column, List<String> texts) {
    List<String> labels =
        texts.stream()
            .flatMap(text -> matching(reading, column.categories(), text).stream())
            .toList();
    for (String text : texts) {
      if (!text.equals(Attribute.MISSING)) {
        tell(reading, entry, column.categories(), text, labels.isEmpty());
      }
    }
    if (!labels.isEmpty()) {
      reading.rules.neverAlone(column, labels);
    }
  }

  /** A quota of a category or of a tag; a cell with several tags has each. */
  static void quota(Reading reading, Entry entry, Quota quota) {
    String text = entry.values().get(1);
    Tags tags = reading.source.tags(entry);
    List<String> own = matching(reading, tags.labels(), text);
    BitSet members = new BitSet();
    own.forEach(tag -> Arrays.stream(tags.membersOf(tag)).forEach(members::set));
    if (!reading.source.holdsTags(entry)) {
      Attribute cells = reading.source.labels(entry);
      matching(reading, cells.categories(), text)
          .forEach(cell -> Arrays.stream(cells.membersOf(cell)).forEach(members::set));
    }
    if (reading.asked.has(Option.BY_DEFAULT)
        && IntStream.range(0, tags.members())
            .anyMatch(member -> tags.repeatedTagsOf(member).length > 1)) {
      reading.taken.set(entry.at());
    }
    int[] limits = limits(reading, entry);
    if (members.isEmpty()
        && entry.option() == Option.AT_LEAST
        && Arrays.stream(limits).anyMatch(limit -> limit > 0)) {
      throw new IllegalArgumentException(noOneHas(reading, entry, tags.labels(), text));
    }
    if (members.isEmpty() || !own.isEmpty()) {
      tell(reading, entry, tags.labels(), text, members.isEmpty());
    }
    if (!members.isEmpty()) {
      quota.add(
          tags.name() + " = " + (own.isEmpty() ? text : own.get(0)),
          members.stream().toArray(),
          limits);
    }
  }

  /** One limit for all; one or "-" for each group, also as in "2/1/-"; or some as in "Robots=2". */
  private static int[] limits(Reading reading, Entry entry) {
    List<String> given = entry.values().subList(2, entry.values().size());
    GroupNames groups = reading.groups.names;
    if (given.stream().allMatch(limit -> limit.contains("="))) {
      int[] limits = new int[groups.count()];
      Arrays.fill(limits, Rules.NO_LIMIT);
      for (String named : given) {
        String name = named.substring(0, named.lastIndexOf('='));
        if (groups.find(name) < 0) {
          throw Refusal.of("%s names %s", entry.origin(), groups.unknown(name));
        }
        limits[groups.find(name)] = limit(entry, named.substring(name.length() + 1));
      }
      return limits;
    }
    String joined = String.join("/", given);
    int[] limits = Stream.of(joined.split("/")).mapToInt(limit -> limit(entry, limit)).toArray();
    if (joined.contains("/")
        && limits.length != groups.count()
        && !(reading.groups.areAsFit() && limits.length > 1)) {
      throw Refusal.of(
          "%s lists %s for %q; give one for all, or one for each of the %s groups",
          entry.origin(),
          Prose.counted(limits.length, "number"),
          entry.values().get(1),
          groups.count());
    }
    return limits;
  }

  private static int limit(Entry entry, String text) {
    if (!text.equals("-") && GroupNames.number(text) < 0) {
      throw Refusal.of(
          "%s has the limit %q; it must be a whole number, at least 0", entry.origin(), text);
    }
    return text.equals("-") ? Rules.NO_LIMIT : GroupNames.number(text);
  }

  /** The labels that the source holds equal to a text; failing those, the same number. */
  private static List<String> matching(Reading reading, List<String> labels, String text) {
    String key = reading.source.key(text);
    List<String> equal =
        labels.stream().filter(label -> reading.source.key(label).equals(key)).toList();
    String number = GroupNames.withoutZeroDecimals(text);
    return !equal.isEmpty()
        ? equal
        : labels.stream()
            .filter(label -> GroupNames.withoutZeroDecimals(label).equals(number))
            .toList();
  }

  /**
   * A class may well have no one of a minority, so that stops nothing. But it may be a slip, as may
   * a label that differs from the one that is counted only in its spelling.
   */
  private static void tell(
      Reading reading, Entry entry, List<String> labels, String text, boolean bindsNoOne) {
    List<String> counted = matching(reading, labels, text);
    String key = Labels.looseKey(text);
    List<String> missed =
        labels.stream()
            .filter(label -> !counted.contains(label) && Labels.looseKey(label).equals(key))
            .toList();
    if (counted.isEmpty()) {
      reading.notes.add(entry, noOneHas(reading, entry, labels, text) + ".", bindsNoOne);
    } else if (!missed.isEmpty()) {
      reading.notes.add(
          "%s counts %q in %q, but not %s; spell them alike if they are the same.",
          entry.option().flag, text, reading.source.title(entry.at()), Labels.listed(missed));
    }
  }

  private static String noOneHas(Reading reading, Entry entry, List<String> labels, String text) {
    return Prose.fill(
        "%s names %q, which no member has in %q.%s It has %s",
        entry.origin(),
        text,
        reading.source.title(entry.at()),
        Labels.suggestion(text, labels),
        labels.isEmpty() ? "no value" : Labels.listed(labels));
  }
}
