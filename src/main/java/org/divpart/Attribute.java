package org.divpart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.divpart.index.SimilarityMatrix;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.LabelledColumn;
import org.divpart.roster.model.QuantileBins;
import org.divpart.support.Memory;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One label for each member of a roster: a column such as gender or major. Members with no value
 * form a category of their own. Categories count from 0 in order of first appearance.
 */
public final class Attribute {
  /** What the category of members with no value is called. */
  public static final String MISSING = "(missing)";

  private final String name;
  private final Column column;
  private final List<String> categories;
  private final int missingCategory;

  /** By category, the code that it was given as; and how many codes there were. */
  private final int[] codes;

  private final int codeCount;

  private Attribute(Attribute plain, SimilarityMatrix similarity) {
    name = plain.name;
    column =
        new Column(
            plain.column.labels(),
            plain.column.counts(),
            similarity.isIdentity() ? null : similarity);
    categories = plain.categories;
    missingCategory = plain.missingCategory;
    codes = plain.codes;
    codeCount = plain.codeCount;
  }

  private Attribute(String name, int[] ownedCodes, List<String> labels) {
    this.name = Objects.requireNonNull(name, "name");
    if (ownedCodes.length == 0) {
      throw Refusal.of("the attribute '%s' is empty; it needs at least one member", name);
    }
    // Renumbering makes the answer independent of how a caller happened to code its labels.
    int[] numbers = new int[labels.size() + 1];
    long[] counts = new long[Math.min(numbers.length, ownedCodes.length)];
    List<String> found = new ArrayList<>();
    for (int row = 0; row < ownedCodes.length; row++) {
      int code = ownedCodes[row];
      if (code < -1 || code >= numbers.length - 1) {
        throw Refusal.of(
            "the attribute '%s' has the code %s in row %s; codes must be from 0 to %s, or -1 for a missing value",
            name, code, row, labels.size() - 1);
      }
      if (numbers[code + 1] == 0) {
        found.add(code < 0 ? MISSING : labels.get(code));
        numbers[code + 1] = found.size();
      }
      ownedCodes[row] = numbers[code + 1] - 1;
      counts[ownedCodes[row]]++;
    }
    column = new Column(ownedCodes, Arrays.copyOf(counts, found.size()));
    categories = List.copyOf(found);
    missingCategory = numbers[0] - 1;
    codeCount = labels.size();
    codes = new int[found.size()];
    for (int code = -1; code < codeCount; code++) {
      if (numbers[code + 1] > 0) {
        codes[numbers[code + 1] - 1] = code;
      }
    }
  }

  /** An attribute whose categories are the values that are equal; null is a missing value. */
  public static Attribute of(String name, List<? extends @Nullable Object> values) {
    Map<Object, Integer> codeOfValue = new HashMap<>();
    List<String> labels = new ArrayList<>();
    int[] codes = new int[values.size()];
    int row = 0;
    for (Object value : values) {
      if (value != null && codeOfValue.putIfAbsent(value, labels.size()) == null) {
        labels.add(value.toString());
      }
      codes[row++] = value == null ? -1 : codeOfValue.get(value);
    }
    return new Attribute(name, codes, labels);
  }

  /**
   * An attribute from an index into the labels for each member, or −1 for a missing value.
   *
   * @throws IllegalArgumentException if there is no member, or a code is out of range
   */
  public static Attribute ofCodes(String name, int[] codes, List<String> labels) {
    return new Attribute(name, codes.clone(), labels);
  }

  /**
   * The same from a function of the row, which spares a large roster one copy of its codes.
   *
   * @throws IllegalArgumentException if there is no member, or a code is out of range
   */
  public static Attribute ofCodes(
      String name, int members, IntUnaryOperator codeOf, List<String> labels) {
    Memory.require((double) Integer.BYTES * members, "the attribute '" + name + "'");
    int[] codes = new int[Math.max(0, members)];
    Arrays.setAll(codes, codeOf);
    return new Attribute(name, codes, labels);
  }

  /**
   * A measurement cut at its quantiles into bins of about equal size; NaN is a missing value. Equal
   * values share a bin, so there may be fewer bins than asked for.
   *
   * @throws IllegalArgumentException if there is no member, or fewer than 2 bins are asked for
   */
  public static Attribute binned(String name, double[] values, int bins) {
    if (bins < 2) {
      throw Refusal.of("bins is %s for '%s'; it must be at least 2", bins, name);
    }
    QuantileBins cut = QuantileBins.of(values, bins);
    return new Attribute(name, cut.codes(), cut.labels());
  }

  /**
   * The same attribute, whose like categories count for less in a diversity. Rows with names are
   * matched to the categories; those without are by code, or in order of first appearance. A
   * missing value is like no other.
   *
   * @throws IllegalArgumentException if a category has no row
   */
  public Attribute withSimilarity(Similarity similarity) {
    if (similarity.names().isEmpty()) {
      return new Attribute(this, similarity.requireTypes(codeCount).among(codes));
    }
    int[] present = IntStream.range(0, codes.length).filter(each -> !isMissing(each)).toArray();
    int[] found = similarity.rowsOf(Arrays.stream(present).mapToObj(categories::get).toList());
    int[] rows = new int[codes.length];
    Arrays.fill(rows, SimilarityMatrix.UNLIKE_ANY);
    IntStream.range(0, present.length).forEach(each -> rows[present[each]] = found[each]);
    return new Attribute(this, similarity.requireTypes(similarity.types()).among(rows));
  }

  /** The similarity of its categories, in their order, if any two are alike. */
  public Optional<Similarity> similarity() {
    return Optional.ofNullable(column.similarity())
        .map(matrix -> new Similarity(matrix, categories));
  }

  /** The attribute's name. */
  public String name() {
    return name;
  }

  /** The number of members. */
  public int members() {
    return column.labels().length;
  }

  /** The names of the categories that have members. */
  public List<String> categories() {
    return categories;
  }

  /** The members of each category. */
  public long[] counts() {
    return column.counts().clone();
  }

  /** A member's category, as an index into {@link #categories}. */
  public int categoryOf(int member) {
    return column.labels()[member];
  }

  /** The members whose category has this name, rising; none if there is no such category. */
  public int[] membersOf(String category) {
    boolean[] matches = new boolean[categories.size()];
    for (int i = 0; i < matches.length; i++) {
      matches[i] = categories.get(i).equals(category);
    }
    return IntStream.range(0, members()).filter(member -> matches[categoryOf(member)]).toArray();
  }

  /** How many members have no value. */
  public int missing() {
    return missingCategory < 0 ? 0 : (int) column.counts()[missingCategory];
  }

  LabelledColumn labelled() {
    return new LabelledColumn(name, categories, missingCategory, column);
  }

  boolean isMissing(int category) {
    return category == missingCategory;
  }

  @Override
  public String toString() {
    return Prose.fill(
        "Attribute[%s, %s members, %s categories]", name, members(), categories.size());
  }
}
