package org.divpart.request;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.divpart.support.Labels;
import org.divpart.support.Numeral;
import org.divpart.support.Prose;

/** What the groups are called, and which group a user's text means. */
public final class GroupNames {
  private static final Pattern WHOLE_WITH_DECIMALS = Pattern.compile("(-?\\d+)\\.0+");

  private final int count;

  /** None if the groups have only their numbers. */
  private final List<String> names;

  private final int first;
  private final Map<String, Integer> byName = new HashMap<>();

  /** −1 for a key that several names share. */
  private final Map<String, Integer> byKey = new HashMap<>();

  /** Groups that are numbered from the first number on, unless they have names. */
  GroupNames(int count, List<String> given, int first) {
    this.count = count;
    this.first = first;
    boolean areNumbers =
        IntStream.range(0, given.size())
            .allMatch(group -> given.get(group).equals(Integer.toString(group + first)));
    names = areNumbers ? List.of() : given;
    for (int group = 0; group < names.size(); group++) {
      byName.put(names.get(group), group);
      byKey.merge(Labels.looseKey(names.get(group)), group, (one, other) -> -1);
    }
  }

  /** A table library may have made 1.0 of a 1. */
  static String withoutZeroDecimals(String label) {
    Matcher whole = WHOLE_WITH_DECIMALS.matcher(label);
    return label.endsWith("0") && whole.matches() ? whole.group(1) : label;
  }

  /** The whole number from 0 that a text holds, or −1. */
  static int number(String text) {
    Numeral numeral = Numeral.of(text);
    double value = numeral == null ? -1 : numeral.value('.').doubleValue();
    return value >= 0 && value == (int) value ? (int) value : -1;
  }

  public int count() {
    return count;
  }

  /** None if the groups have only their numbers. */
  public List<String> names() {
    return names;
  }

  public String nameOf(int group) {
    return group < names.size() ? names.get(group) : Integer.toString(group + first);
  }

  /** The group that a text names, or −1. */
  int find(String text) {
    if (names.isEmpty()) {
      int group = number(text) - first;
      return group >= 0 && group < count ? group : -1;
    }
    Integer exact = byName.getOrDefault(text, byName.get(withoutZeroDecimals(text)));
    return exact != null ? exact : byKey.getOrDefault(Labels.looseKey(text), -1);
  }

  /** The groups that are teams of a topic, as "Maps 1" and "Maps B" are of "Maps". */
  int[] teamsOf(String topic) {
    Pattern team = Pattern.compile(Pattern.quote(Labels.looseKey(topic)) + "[ _#-]+(\\d+|\\p{L})");
    return IntStream.range(0, names.size())
        .filter(group -> team.matcher(Labels.looseKey(names.get(group))).matches())
        .toArray();
  }

  /**
   * A pin is a name or, where that cannot be mistaken for one, a place in the order of the groups.
   * A number past the last is left to the rules.
   */
  int ofPin(String text, boolean mayAlwaysBeAPlace) {
    int named = find(text);
    boolean isPlace =
        named < 0 && (mayAlwaysBeAPlace || names.stream().allMatch(name -> number(name) < 0));
    return isPlace ? number(text) - first : named;
  }

  /** The end of a message on a text that is no group. */
  String unknown(String text) {
    String known =
        names.isEmpty()
            ? first + " to " + nameOf(count - 1) + "; --groups can name them"
            : Labels.listed(names);
    return Prose.fill(
        "%q, which is not a group.%s The groups are %s",
        text, Labels.suggestion(text, names), known);
  }
}
