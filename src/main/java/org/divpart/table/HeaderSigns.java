package org.divpart.table;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.support.Labels;
import org.divpart.support.Numeral;

/** Tells a header from a member by the shape of the rows beneath it. */
public final class HeaderSigns {
  /** What the row is. */
  public enum Verdict {
    HEADER,
    /** Half of its cells could stand anywhere in their columns, or one sign alone tells. */
    DOUBTFUL,
    /** Doubtful too, but it has the very shape of the names beneath it. */
    LIKE_A_NAME,
    /** It can hardly be anything else. */
    MEMBER
  }

  private static final String FOR_NAMES = ".*name|nom|nombre|nome|naam|id|e?mail";

  /** These are surnames too, as in "Anna Person". */
  private static final String FOR_PEOPLE =
      "student|pupil|member|person|people|participant|player|guest|attendee|employee|patient|subject|sample";

  private static final Pattern HEADING_OF_A_LIST =
      Pattern.compile("(" + FOR_NAMES + "|" + FOR_PEOPLE + ")s?");

  /** No one would call a column so. */
  private static final Pattern PLAINLY_A_VALUE =
      Pattern.compile("true|false|[^@\\s]+@[^@\\s]+\\.\\w+");

  /** Fewer cells than this show no shape. */
  private static final int LEAST_CELLS = 4;

  private static final double NEARLY_ALL = 0.9;

  private final Row header;
  private final List<Row> below;

  HeaderSigns(Row header, List<Row> sample) {
    this.header = header;
    below =
        sample.stream()
            .filter(
                row ->
                    row.number() > header.number()
                        && row.width() > 0
                        && !row.cells().equals(header.cells()))
            .toList();
  }

  /** Whether it is one cell with a word that often heads a list of names. */
  boolean headsAList() {
    return header.width() == 1
        && Labels.words(header.cell(0)).stream()
            .anyMatch(word -> HEADING_OF_A_LIST.matcher(word).matches() && !isOneOfASeries(word));
  }

  /** As "Student 1" is above "Student 2". A heading such as "Student" has no more to it. */
  private boolean isOneOfASeries(String word) {
    int length = Labels.words(header.cell(0)).size();
    return length > 1
        && header.cell(0).chars().anyMatch(Character::isDigit)
        && below.stream()
            .map(row -> Labels.words(row.cell(0)))
            .allMatch(words -> words.contains(word) && words.size() == length);
  }

  /** Of one column, in which a heading's word and its shape are the only two signs. */
  Verdict verdictOnAList() {
    int signs = columnsStandingOut() + (headsAList() ? 1 : 0);
    if (signs == 1 && headsAList() && mayBeAName()) {
      return Verdict.LIKE_A_NAME;
    }
    return signs == 0 ? Verdict.MEMBER : signs == 1 ? Verdict.DOUBTFUL : Verdict.HEADER;
  }

  /** Whether its words could be someone's name, and not only a heading. */
  private boolean mayBeAName() {
    List<String> words = Labels.words(String.join(" ", header.cells()));
    return !Labels.key(header.cell(0)).matches("(" + FOR_PEOPLE + ")s?")
        && words.stream().noneMatch(word -> word.matches("(" + FOR_NAMES + ")s?"));
  }

  /** Whether every column is of texts that mostly differ, and nothing sets the top row apart. */
  boolean headsOnlyNames() {
    return IntStream.range(0, header.width())
            .mapToObj(this::beneath)
            .allMatch(
                cells ->
                    cells.size() >= LEAST_CELLS && 3 * Set.copyOf(cells).size() > 2 * cells.size())
        && columnsStandingOut() == 0
        && mayBeAName();
  }

  Verdict verdict() {
    int[] blending = IntStream.range(0, header.width()).filter(this::blendsIn).toArray();
    if (2 * blending.length < header.filled()) {
      return Verdict.HEADER;
    }
    return Arrays.stream(blending)
            .anyMatch(column -> isPlainlyAValue(Labels.key(header.cell(column))))
        ? Verdict.MEMBER
        : Verdict.DOUBTFUL;
  }

  /** Whether a column beneath it has one of its texts. A title may hold any number. */
  boolean sharesALabel() {
    return IntStream.range(0, header.width())
        .anyMatch(column -> Numeral.of(header.cell(column)) == null && blendsIn(column));
  }

  /** In how many columns the cells beneath have a shape that its own lacks. */
  int columnsStandingOut() {
    return (int) IntStream.range(0, header.width()).filter(this::standsOut).count();
  }

  /** The shapes are numbers, addresses, a few categories, and names of several words. */
  private boolean standsOut(int column) {
    String own = Labels.key(header.cell(column));
    List<String> others = beneath(column).stream().filter(cell -> !Labels.isNoValue(cell)).toList();
    if (Labels.isNoValue(own) || others.size() < LEAST_CELLS || others.contains(own)) {
      return false;
    }
    return 2 * others.stream().distinct().count() <= others.size() && Numeral.of(own) == null
        || Stream.<Predicate<String>>of(
                cell -> Numeral.of(cell) != null,
                HeaderSigns::isPlainlyAValue,
                cell -> cell.contains(" "))
            .anyMatch(
                shape ->
                    !shape.test(own)
                        && others.stream().filter(shape).count() >= NEARLY_ALL * others.size());
  }

  private List<String> beneath(int column) {
    return below.stream()
        .map(row -> Labels.key(row.cell(column)))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  /** A column of ticks holds its own name or nothing, so it takes another value too. */
  private boolean blendsIn(int column) {
    String own = Labels.key(header.cell(column));
    List<String> others = beneath(column);
    return others.stream().anyMatch(cell -> !cell.equals(own))
        && (others.contains(own)
            || (Numeral.of(own) != null
                && others.stream().allMatch(cell -> Numeral.of(cell) != null))
            || (isPlainlyAValue(own) && others.stream().allMatch(HeaderSigns::isPlainlyAValue)));
  }

  private static boolean isPlainlyAValue(String key) {
    return PLAINLY_A_VALUE.matcher(key).matches();
  }
}
