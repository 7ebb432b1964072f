package org.divpart.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.divpart.support.Labels;
import org.divpart.support.Numeral;

/** Tells whether the row that was taken for the header may be a member. */
public final class HeaderSigns {
  /** What the row is. */
  public enum Verdict {
    HEADER,
    /** Half of its cells could stand anywhere in their columns. */
    DOUBTFUL,
    /** It can hardly be anything else. */
    MEMBER
  }

  private static final Pattern HEADING_OF_A_LIST =
      Pattern.compile(
          "(.*name|nom|nombre|nome|naam|id|e?mail|student|pupil|member|person|people|participant|player|guest|attendee|employee|patient|subject|sample)s?");

  /** No one would call a column so. */
  private static final Pattern PLAINLY_A_VALUE =
      Pattern.compile("true|false|[^@\\s]+@[^@\\s]+\\.\\w+");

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

  /** Whether it is one column, of names for instance, whose first cell has no word of a heading. */
  boolean isListWithoutHeading() {
    return header.width() == 1
        && Labels.words(header.cell(0)).stream()
            .noneMatch(word -> HEADING_OF_A_LIST.matcher(word).matches() && !isOneOfASeries(word));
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

  /** A column of ticks holds its own name or nothing, so it takes another value too. */
  private boolean blendsIn(int column) {
    String own = Labels.key(header.cell(column));
    List<String> others =
        below.stream()
            .map(row -> Labels.key(row.cell(column)))
            .filter(cell -> !cell.isEmpty())
            .toList();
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
