package org.divpart.request;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.Attribute;
import org.divpart.Numbers;
import org.divpart.RequestException;
import org.divpart.Similarity;
import org.divpart.Tags;
import org.divpart.support.Labels;
import org.divpart.support.LazyList;
import org.divpart.support.Numeral;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;
import org.divpart.support.TagCells;
import org.jspecify.annotations.Nullable;

/**
 * Columns in memory, as a library's caller gives them. No labels are merged. A column is an {@link
 * Attribute}, {@link Tags}, {@link Numbers}, a double[] or a long[], and is turned into another of
 * those where an option needs that. It is made only then, since it may hold gigabytes.
 */
public final class Columns implements Source {
  private final List<String> names = new ArrayList<>();
  private final List<Supplier<Object>> values = new ArrayList<>();
  private final Map<Integer, Attribute> labelled = new HashMap<>();
  private final Set<String> attributes = new HashSet<>();
  private final Map<String, Similarity> similarities;
  private final int members;
  private IntFunction<String> memberName = this::rowName;

  /** The similarities are those of the columns of these names. */
  public Columns(int members, Map<String, Similarity> similarities) {
    if (members < 1) {
      throw new RequestException("the roster is empty; it needs at least one member", null);
    }
    this.members = members;
    this.similarities = similarities;
  }

  /** Adds a column, and returns its place. */
  public int add(String name, Supplier<Object> column) {
    names.add(name);
    values.add(column);
    return names.size() - 1;
  }

  /** Labels or, if any cell is a collection, tags. */
  public static Object ofCells(String name, List<?> cells) {
    if (cells.stream().noneMatch(cell -> cell instanceof Collection)) {
      return Attribute.of(name, new LazyList<>(cells.size(), row -> present(cells.get(row))));
    }
    Stream<?> texts = cells.stream().filter(cell -> cell instanceof String).distinct();
    String separator = TagCells.separatorOf(texts.map(String::valueOf).toList());
    Function<Object, Collection<?>> tagsIn =
        cell ->
            cell instanceof Collection<?> tags
                ? tags
                : TagCells.tagsIn(Objects.toString(cell, ""), separator);
    return Tags.of(name, cells.stream().map(tagsIn).toList());
  }

  /** Null for a missing value. */
  private static @Nullable Object present(@Nullable Object cell) {
    if (cell instanceof Double real) {
      return real.isNaN() ? null : Prose.plain(real);
    }
    return cell == null || cell.equals(Float.NaN) || Labels.isBlank(cell.toString()) ? null : cell;
  }

  /** Names the members, unless a column does. */
  public void nameBy(List<String> given) {
    memberName = given::get;
  }

  @Override
  public List<String> headings() {
    return names;
  }

  @Override
  public boolean has(String name) {
    return names.contains(name);
  }

  @Override
  public List<Integer> find(String text, String origin, boolean isList) {
    if (!has(text)) {
      throw Refusal.of(
          "%s names %q, but there is no such column.%s The columns are %s",
          origin, text, Labels.suggestion(text, names), Labels.listed(names));
    }
    if (names.indexOf(text) != names.lastIndexOf(text)) {
      throw Refusal.of("%s names %q, but several columns have that name", origin, text);
    }
    return List.of(names.indexOf(text));
  }

  @Override
  public String title(int column) {
    return names.get(column);
  }

  @Override
  public void want(Entry entry) {
    if (isAttribute(entry)) {
      attributes.add(title(entry.at()));
    }
  }

  private static boolean isAttribute(Entry entry) {
    return entry.option() == Option.BY || entry.option() == Option.BY_DEFAULT;
  }

  @Override
  public void load() {
    if (!attributes.containsAll(similarities.keySet())) {
      throw Refusal.of(
          "a similarity is given for %s, but each must be in --by", similarities.keySet());
    }
  }

  @Override
  public int members() {
    return members;
  }

  @Override
  public void nameBy(int column) {
    Attribute ids = labels(column);
    if (ids.missing() > 0 || ids.categories().size() < members) {
      // Categories are numbered as they first appear, so that of a new id is its row.
      int member =
          IntStream.range(0, members)
              .filter(row -> ids.categoryOf(row) < row || cell(ids, row).isEmpty())
              .findFirst()
              .orElseThrow();
      throw Refusal.of(
          "--id names %q; every member must have a different one, but %s has %q",
          ids.name(), Notes.mark('m', member), cell(ids, member));
    }
    memberName = ids.categories()::get;
  }

  @Override
  public Attribute labels(Entry entry) {
    Similarity similarity = isAttribute(entry) ? similarities.get(title(entry.at())) : null;
    return similarity == null ? labels(entry.at()) : labels(entry.at()).withSimilarity(similarity);
  }

  private Attribute labels(int column) {
    Object given = values(column);
    if (given instanceof double[] reals) {
      given = ofCells(title(column), new LazyList<>(members, row -> reals[row]));
    }
    if (given instanceof Attribute labels) {
      return labels;
    }
    throw Refusal.of(
        "the column %q holds lists, but must have one label for each member", title(column));
  }

  /** Labels are kept, since several options may read them. Numbers may be too large for that. */
  private Object values(int column) {
    Object made = labelled.containsKey(column) ? labelled.get(column) : values.get(column).get();
    int length = made instanceof double[] reals ? reals.length : members;
    if (made instanceof Attribute labels) {
      labelled.put(column, labels);
      length = labels.members();
    }
    if (length != members) {
      throw Refusal.of(
          "the column %q has %s values, for %s members", title(column), length, members);
    }
    return made;
  }

  @Override
  public boolean holdsTags(Entry entry) {
    return values(entry.at()) instanceof Tags;
  }

  @Override
  public Attribute binned(Entry entry, int bins) {
    return Attribute.binned(title(entry.at()), reals(entry, values(entry.at())), bins);
  }

  @Override
  public Tags tags(Entry entry) {
    return values(entry.at()) instanceof Tags tags ? tags : Tags.split(labels(entry.at()));
  }

  @Override
  public boolean holdsNumbers(Entry entry) {
    Object given = values(entry.at());
    return given instanceof double[]
        || given instanceof Numbers
        || Source.areMostly(
            labels(entry.at()),
            label -> Numeral.ofQuantity(label) != null || label.matches("\\d{4}-\\d\\d-\\d\\d"));
  }

  @Override
  public Numbers numbers(Entry entry) {
    Object given = values(entry.at());
    return given instanceof Numbers matrix
        ? matrix
        : Numbers.of(title(entry.at()), reals(entry, given));
  }

  private double[] reals(Entry entry, Object given) {
    if (given instanceof double[] reals) {
      return reals;
    }
    Attribute labels = labels(entry.at());
    double[] ofLabel =
        labels.categories().stream().mapToDouble(label -> number(entry, label)).toArray();
    return IntStream.range(0, members)
        .mapToDouble(row -> ofLabel[labels.categoryOf(row)])
        .toArray();
  }

  /** A date counts in days. */
  private double number(Entry entry, String label) {
    Numeral numeral = Numeral.ofQuantity(label);
    if (numeral != null && !(numeral.isAmbiguous() && label.contains(","))) {
      return numeral.value('.').doubleValue();
    }
    if (label.equals(Attribute.MISSING) || Labels.isNoValue(label)) {
      return Double.NaN;
    }
    try {
      return LocalDate.parse(label).toEpochDay();
    } catch (DateTimeException noDate) {
      throw Refusal.of(
          "the column %q holds %q, but %s needs numbers such as 1234.5, or dates such as 2024-01-31",
          title(entry.at()), label, entry.origin());
    }
  }

  @Override
  public long[] counts(Entry entry) {
    return values(entry.at()) instanceof long[] counts ? counts : Source.super.counts(entry);
  }

  @Override
  public void readCells(int column, ObjIntConsumer<String> visitor) {
    Object given = values(column);
    Attribute labels = given instanceof Tags ? null : labels(column);
    for (int member = 0; member < members; member++) {
      visitor.accept(labels == null ? lines((Tags) given, member) : cell(labels, member), member);
    }
  }

  private static String lines(Tags lists, int member) {
    return String.join(
        "\n", IntStream.of(lists.tagsOf(member)).mapToObj(lists.labels()::get).toList());
  }

  private static String cell(Attribute labels, int member) {
    String label = labels.categories().get(labels.categoryOf(member));
    return label.equals(Attribute.MISSING) ? "" : label;
  }

  @Override
  public String key(String label) {
    return label;
  }

  @Override
  public String nameOf(int member) {
    return memberName.apply(member);
  }

  @Override
  public String rowName(int member) {
    return "member " + member;
  }

  @Override
  public String place(int member, int column) {
    return "row " + member + " of " + Labels.quoted(title(column));
  }
}
