package org.divpart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.divpart.roster.model.MemberSets;
import org.divpart.roster.model.Named;
import org.divpart.support.Buckets;
import org.divpart.support.Refusal;
import org.divpart.support.TagCells;
import org.jspecify.annotations.Nullable;

/**
 * Any number of tags for each member of a roster, such as skills or the labels of a multi-label
 * sample. Only the tags that members have are stored.
 */
public final class Tags {
  private final String name;
  private final int members;
  private final List<String> labels = new ArrayList<>();
  private final MemberSets sets;

  /** The same, with a member once for each time that they were given a tag. */
  private final MemberSets withRepeats;

  /** Member i has the codes from {@code starts[i]} up to {@code starts[i + 1]}. */
  private Tags(String name, int[] starts, int[] codes, List<String> names) {
    this.name = Objects.requireNonNull(name, "name");
    members = starts.length - 1;
    int[] rowOfPlace = rowOfEachPlace(starts, codes, names.size());
    Buckets places = Buckets.of(codes.length, names.size(), place -> codes[place]);
    int[][] holders = new int[names.size()][];
    Arrays.setAll(holders, code -> distinctRows(places, code, rowOfPlace));
    // Sorting by the holders makes the answer independent of how a caller coded or ordered the
    // tags.
    List<Integer> used =
        IntStream.range(0, holders.length)
            .filter(code -> holders[code].length > 0)
            .boxed()
            .sorted((one, other) -> Arrays.compare(holders[one], holders[other]))
            .toList();
    used.forEach(code -> labels.add(names.get(code)));
    sets = new MemberSets(members, used.stream().map(code -> holders[code]).toList());
    withRepeats =
        Arrays.stream(sets.counts()).sum() == codes.length
            ? sets
            : new MemberSets(
                members,
                used.stream()
                    .map(
                        code ->
                            Arrays.stream(places.all(code))
                                .map(place -> rowOfPlace[place])
                                .toArray())
                    .toList());
  }

  private int[] rowOfEachPlace(int[] starts, int[] codes, int known) {
    if (members < 1) {
      throw Refusal.of("the tags '%s' are empty; they need at least one member", name);
    }
    int[] rows = new int[codes.length];
    for (int row = 0; row < members; row++) {
      if (starts[0] != 0
          || starts[members] != codes.length
          || starts[row + 1] < starts[row]
          || starts[row + 1] > codes.length) {
        throw Refusal.of(
            "the starts of the tags '%s' must rise from 0 to the number of codes, %s",
            name, codes.length);
      }
      for (int place = starts[row]; place < starts[row + 1]; place++) {
        if (codes[place] < 0 || codes[place] >= known) {
          throw Refusal.of(
              "the tags '%s' have the code %s in row %s; codes must be from 0 to %s",
              name, codes[place], row, known - 1);
        }
        rows[place] = row;
      }
    }
    return rows;
  }

  private static int[] distinctRows(Buckets places, int code, int[] rowOfPlace) {
    int[] rows = new int[places.size(code)];
    int kept = 0;
    for (int i = 0; i < rows.length; i++) {
      int row = rowOfPlace[places.get(code, i)];
      if (kept == 0 || rows[kept - 1] != row) {
        rows[kept++] = row;
      }
    }
    return Arrays.copyOf(rows, kept);
  }

  /** Tags that are the same if they are equal. A member with null has none. */
  public static Tags of(String name, List<? extends @Nullable Collection<?>> tagsOfEachMember) {
    Map<Object, Integer> codeOfTag = new LinkedHashMap<>();
    int[] starts = new int[tagsOfEachMember.size() + 1];
    IntStream.Builder codes = IntStream.builder();
    int row = 0;
    for (Collection<?> tags : tagsOfEachMember) {
      row++;
      starts[row] = starts[row - 1];
      for (Object tag : tags == null ? List.of() : tags) {
        if (tag != null) {
          codeOfTag.putIfAbsent(tag, codeOfTag.size());
          codes.add(codeOfTag.get(tag));
          starts[row]++;
        }
      }
    }
    return new Tags(
        name,
        starts,
        codes.build().toArray(),
        codeOfTag.keySet().stream().map(Object::toString).toList());
  }

  /**
   * Tags in compressed sparse rows: member i has the codes from {@code starts[i]} up to {@code
   * starts[i + 1]}, each an index into the labels.
   *
   * @throws IllegalArgumentException if there is no member, or a start or a code is out of range
   */
  public static Tags ofCodes(String name, int[] starts, int[] codes, List<String> labels) {
    return new Tags(name, starts.clone(), codes.clone(), labels);
  }

  /** The same from each member's codes. */
  public static Tags ofCodes(
      String name, int members, IntFunction<int[]> codesOf, List<String> labels) {
    int[] starts = new int[members + 1];
    IntStream.Builder codes = IntStream.builder();
    for (int member = 0; member < members; member++) {
      int[] own = codesOf.apply(member);
      Arrays.stream(own).forEach(codes);
      starts[member + 1] = starts[member] + own.length;
    }
    return new Tags(name, starts, codes.build().toArray(), labels);
  }

  /**
   * The tags in a column of texts such as "sql; r". They are split at semicolons or commas,
   * whichever the column uses, but never inside brackets. Spaces around a tag do not count, and a
   * missing value has no tags.
   */
  public static Tags split(Attribute texts) {
    return split(texts, TagCells.separatorOf(texts.categories()));
  }

  /** The same with a given separator. */
  public static Tags split(Attribute texts, String separator) {
    if (separator.isEmpty()) {
      throw Refusal.of("the separator of the tags '%s' is empty", texts.name());
    }
    List<List<String>> tagsOfCell = new ArrayList<>();
    for (String cell : texts.categories()) {
      tagsOfCell.add(
          texts.isMissing(tagsOfCell.size()) ? List.of() : TagCells.tagsIn(cell, separator));
    }
    return of(
        texts.name(),
        IntStream.range(0, texts.members())
            .mapToObj(row -> tagsOfCell.get(texts.categoryOf(row)))
            .toList());
  }

  /** The name of the column. */
  public String name() {
    return name;
  }

  /** The number of members, with tags or without. */
  public int members() {
    return members;
  }

  /** The names of the tags that any member has. */
  public List<String> labels() {
    return Collections.unmodifiableList(labels);
  }

  /** A member's tags, as indices into {@link #labels}. */
  public int[] tagsOf(int member) {
    IntStream.Builder found = IntStream.builder();
    sets.forEachLabel(Objects.checkIndex(member, members), found);
    return found.build().toArray();
  }

  /** The members who have a tag, rising; none if no one has. */
  public int[] membersOf(String tag) {
    return IntStream.range(0, members)
        .filter(
            member ->
                Arrays.stream(tagsOf(member)).anyMatch(label -> labels.get(label).equals(tag)))
        .toArray();
  }

  /** Whether any member was given a tag more than once. */
  public boolean hasRepeats() {
    return withRepeats != sets;
  }

  /** A member's tags, each as often as it was given. */
  public int[] repeatedTagsOf(int member) {
    IntStream.Builder found = IntStream.builder();
    withRepeats.forEachLabel(Objects.checkIndex(member, members), found);
    return found.build().toArray();
  }

  Named<MemberSets> named(boolean countsRepeats) {
    return new Named<>(name, countsRepeats ? withRepeats : sets);
  }

  @Override
  public String toString() {
    return "Tags[" + name + ", " + members + " members, " + labels.size() + " tags]";
  }
}
