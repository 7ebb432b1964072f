package org.divpart.table;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.divpart.support.Labels;
import org.divpart.support.Numeral;
import org.divpart.support.Prose;

/**
 * Tells from one row, and from what the table's first rows are like, whether it may be something
 * other than a member. It is sure only where a member could hardly look so.
 */
final class RowSigns {
  /** What a row may be. */
  enum Kind {
    MEMBER("", ""),
    UNITS("a row of units", "rows of units"),
    HEADER("a further header", "further headers"),
    COMMENT("a comment", "comments"),
    SECTION("another section", "another section"),
    SUMMARY("a row of totals or averages", "rows of totals or averages"),
    NOTE("a heading or a footnote", "headings or footnotes"),
    TEST_STUDENT("Canvas's test student", "Canvas's test students"),
    OUTSIDE("outside the table", "outside the table");

    final String one;
    final String several;

    Kind(String one, String several) {
      this.one = one;
      this.several = several;
    }
  }

  /**
   * A row's likeliest kind.
   *
   * @param kind the kind
   * @param sure false if it may well be a member
   */
  record Sign(Kind kind, boolean sure) {
    static final Sign MEMBER = new Sign(Kind.MEMBER, false);
  }

  private static final Pattern UNIT = Pattern.compile("\\(.*\\)|\\[.*]");
  private static final Pattern SECTION = Pattern.compile("\\[[^\\]]+]");
  private static final Pattern CLOSING_HEADING =
      Pattern.compile(
          "(summary|notes?|key|legend|statistics|abbreviations|references|footnotes|sources?):?");
  private static final Pattern FOOTNOTE =
      Pattern.compile(
          "(?s)(sources?|notes?|n\\.b\\.|legend|key)\\s*\\d*\\s*:.*|(generated|exported|printed|downloaded|last updated|copyright|\u00a9) .+");
  private static final Pattern MARKED = Pattern.compile("(?s)([*\u2020\u2021]+|\\(?\\d\\)).+ .+");
  private static final String LIMITS =
      "points? possible|out of|max(imum)?\\.? (points|scores?|marks?)";
  private static final Pattern LIMITS_OF_MARKS = Pattern.compile("(" + LIMITS + "):?");
  private static final String TOTAL =
      "(grand |sub-? ?|column |class |overall |group )?(totals?|sum|averages?|avg\\.?|mean|median)";
  private static final Pattern PLAINLY_SUMMARY =
      Pattern.compile("(" + TOTAL + "|std\\.? ?dev\\.?|standard deviation):?");

  /** Only its figures tell whether a row with such a word is a member. */
  private static final Pattern MAY_BE_A_NAME = Pattern.compile("sum|total|mean|average");

  private static final Pattern PERHAPS_SUMMARY =
      Pattern.compile(
          Prose.fill(
              "(min|max|minimum|maximum|count|n|sd|std|range|mode|all|overall|summe|gesamt|totale?|totaal|moyenne|promedio|mittelwert):?|%s[ :(].*|.* %s:?",
              TOTAL, TOTAL));

  /** A column is numeric, or always filled, if this share of the first rows says so. */
  private static final double USUALLY = 0.75;

  /** A lone text of this many words is more like a sentence than a name. */
  private static final int WORDS_OF_A_SENTENCE = 6;

  private final Row header;
  private final int first;
  private final int named;

  private final Gradebook gradebook;

  /** Where a school's own logins are hashes, one tells nothing. */
  private final boolean loginsAreHashes;

  private final boolean isText;
  private final BitSet numeric = new BitSet();
  private final BitSet usuallyText = new BitSet();

  /** The columns that hold only their own name, as a tick, or nothing. */
  private final BitSet ticked = new BitSet();

  private final boolean namesStartWithHash;
  private final List<Row> sample;

  /** The sample is the first rows below the header that are not empty. */
  RowSigns(Row header, int first, boolean isText, List<Row> sample) {
    this.header = header;
    this.first = first;
    this.isText = isText;
    this.sample = sample;
    named = header.filled();
    gradebook = new Gradebook(header);
    loginsAreHashes = sample.stream().filter(gradebook::hasAHashAsLogin).count() > 1;
    for (int column = first; column < header.width(); column++) {
      int at = column;
      long filled = sample.stream().filter(row -> !Labels.isNoValue(row.cell(at))).count();
      long numbers = sample.stream().filter(row -> isNumber(row.cell(at))).count();
      numeric.set(column, numbers > 1 && numbers >= USUALLY * (filled - 1));
      ticked.set(
          column,
          sample.stream()
              .allMatch(row -> row.cell(at).isEmpty() || row.cell(at).equals(header.cell(at))));
      usuallyText.set(column, !numeric.get(column) && filled >= USUALLY * (sample.size() - 1));
    }
    namesStartWithHash =
        sample.stream()
                .filter(row -> row.filled() > 1 && row.cell(first).matches("(?s)#(?! |q2:).*"))
                .count()
            > 1;
  }

  private static boolean isNumber(String cell) {
    return Numeral.ofQuantity(cell) != null || Moment.of(cell) != null;
  }

  /** Of a row right below the header, or below others that are no members. */
  Sign atTheTop(Row row) {
    List<String> cells =
        row.cells().stream()
            .map(Labels::trim)
            .filter(cell -> !cell.isEmpty() && !cell.equals("-"))
            .toList();
    if (cells.isEmpty()) {
      return new Sign(Kind.UNITS, false);
    }
    if (cells.stream().allMatch(cell -> UNIT.matcher(cell).matches())) {
      return new Sign(
          Kind.UNITS,
          sample.stream()
              .noneMatch(other -> other.number() > row.number() && sharesBrackets(row, other)));
    }
    // Qualtrics writes the questions, and then their ids.
    boolean surveyHeader =
        sample.stream()
            .limit(2)
            .anyMatch(
                other ->
                    other.number() >= row.number()
                        && other.cell(first).startsWith("{\"ImportId\""));
    if (surveyHeader
        || echoes(row) > 1
        || LIMITS_OF_MARKS.matcher(Labels.key(cells.get(0))).matches()) {
      return new Sign(Kind.HEADER, true);
    }
    long words =
        numeric.stream()
            .filter(column -> !Labels.isNoValue(row.cell(column)) && !isNumber(row.cell(column)))
            .count();
    boolean nameless =
        Labels.isBlank(row.cell(first))
            && sample.stream().filter(other -> Labels.isBlank(other.cell(first))).count() <= 2;
    boolean hasNumbers = cells.stream().anyMatch(RowSigns::isNumber);
    boolean sharesALabel = sharesALabel(row);
    // SurveyMonkey writes each question's answers beneath it, and a ticked cell repeats its answer.
    boolean hasAnswers = cells.contains("Response") || cells.contains("Open-Ended Response");
    if (nameless && !hasNumbers && (hasAnswers || words > (sharesALabel ? 1 : 0))) {
      return new Sign(Kind.HEADER, true);
    }
    if (hasNumbers || sharesALabel || nameless) {
      return nameless && !sharesALabel ? new Sign(Kind.HEADER, false) : Sign.MEMBER;
    }
    return words > 1
        ? new Sign(Kind.HEADER, numeric.get(first) && words == numeric.cardinality())
        : Sign.MEMBER;
  }

  private static boolean sharesBrackets(Row row, Row other) {
    return IntStream.range(0, row.width())
        .anyMatch(
            column ->
                !Labels.isBlank(row.cell(column))
                    && UNIT.matcher(Labels.trim(other.cell(column))).matches());
  }

  private boolean sharesALabel(Row row) {
    return IntStream.range(first, row.width())
        .filter(column -> !Labels.isNoValue(row.cell(column)))
        .anyMatch(
            column ->
                sample.stream()
                    .anyMatch(
                        other ->
                            other.number() != row.number()
                                && other.cell(column).equals(row.cell(column))));
  }

  /**
   * How many of a row's cells say their column's name again; a letter or a number may be chance.
   */
  private long echoes(Row row) {
    return IntStream.range(first, header.width())
        .filter(column -> header.cell(column).length() > 1 && !isNumber(header.cell(column)))
        .filter(column -> !ticked.get(column))
        .filter(
            column ->
                row.cell(column)
                    .replace(" ", "")
                    .equalsIgnoreCase(header.cell(column).replace(" ", "")))
        .count();
  }

  /** Of any row. Nearly all are members, so those are told at a glance. */
  Sign anywhere(Row row, boolean afterAGap) {
    if (row.firstFilled() >= header.width()) {
      return new Sign(Kind.OUTSIDE, !isText);
    }
    String start = Labels.trim(row.cell(row.firstFilled()));
    if (gradebook.isTestStudent(row) || !loginsAreHashes && gradebook.hasAHashAsLogin(row)) {
      return new Sign(Kind.TEST_STUDENT, true);
    }
    if (gradebook.isPointsPossible(row)) {
      return new Sign(Kind.HEADER, true);
    }
    boolean alone = named > 1 && row.firstFilled() == row.width() - 1;
    if (row.cell(first).startsWith("#") && named > 1) {
      boolean fits = !isText || row.cells().size() == header.cells().size();
      boolean comment =
          start.startsWith("#q2:")
              || start.startsWith("# ")
              || !fits
              || (alone && !namesStartWithHash && !Labels.isError(start));
      if (comment) {
        return new Sign(Kind.COMMENT, !start.matches("# ?\\d+"));
      }
    }
    if (start.equals(Labels.trim(header.cell(first)))
        && named > 1
        && row.cells().subList(0, row.width()).equals(header.cells().subList(0, header.width()))) {
      return new Sign(Kind.HEADER, echoes(row) > 0);
    }
    if (alone
        && afterAGap
        && (SECTION.matcher(start).matches()
            || CLOSING_HEADING.matcher(Labels.key(start)).matches())) {
      return new Sign(Kind.SECTION, true);
    }
    if (alone
        && row.look().spanned().get(header.width() - 1)
        && row.look().spanned().cardinality() >= named - 1) {
      return new Sign(Kind.NOTE, true);
    }
    return Sign.MEMBER;
  }

  /** Of a row that may sum up others. It is sure if the row lacks labels that members have. */
  Sign asSummary(Row row, boolean atTheEnd, boolean setApart) {
    String text = "";
    for (int column = first; column < row.width(); column++) {
      if (!Labels.isBlank(row.cell(column))
          && !(numeric.get(column) && Labels.isNoValue(row.cell(column)))
          && !isNumber(row.cell(column))) {
        if (!text.isEmpty()) {
          boolean isCalledSo = PLAINLY_SUMMARY.matcher(text).matches() || text.equals("count");
          return atTheEnd && isCalledSo && !sharesALabel(row)
              ? new Sign(Kind.SUMMARY, false)
              : Sign.MEMBER;
        }
        text = Labels.key(row.cell(column));
      }
    }
    boolean lacksLabels =
        usuallyText.stream()
            .anyMatch(column -> Labels.isBlank(row.cell(column)) || isNumber(row.cell(column)));
    boolean hasFigures = row.filled() > 1;
    if (PLAINLY_SUMMARY.matcher(text).matches() && row.cells().size() > 1) {
      boolean mayBeAMember = hasFigures && !setApart && MAY_BE_A_NAME.matcher(text).matches();
      return new Sign(Kind.SUMMARY, (atTheEnd && !mayBeAMember) || (lacksLabels && hasFigures));
    }
    boolean unlabelled = text.isEmpty() && atTheEnd && lacksLabels;
    if (unlabelled || (hasFigures && PERHAPS_SUMMARY.matcher(text).matches())) {
      return new Sign(Kind.SUMMARY, !unlabelled && lacksLabels && (setApart || text.contains(" ")));
    }
    return Sign.MEMBER;
  }

  boolean isCalledASummary(Row row) {
    return row.cells().stream().anyMatch(cell -> MAY_BE_A_NAME.matcher(Labels.key(cell)).matches());
  }

  /** Whether a row is worth {@link #asSummary} although it is in the middle of the table. */
  boolean mentionsASummary(Row row) {
    for (int column = row.firstFilled();
        column < Math.min(row.width(), row.firstFilled() + 2);
        column++) {
      String cell = row.cell(column);
      if (cell.contains("otal")
          || cell.contains("OTAL")
          || cell.contains("verage")
          || cell.contains("VERAGE")) {
        return true;
      }
    }
    return false;
  }

  /** Of one of the last rows. */
  Sign asFootnote(Row row, boolean setApart) {
    String start = Labels.key(row.cell(row.firstFilled()));
    boolean fits =
        !isText || (row.cells().size() >= header.width() && row.width() <= header.cells().size());
    boolean alone = row.filled() == 1;
    boolean footnote = FOOTNOTE.matcher(start).matches();
    if (named == 1) {
      return footnote && setApart ? new Sign(Kind.NOTE, true) : Sign.MEMBER;
    }
    if ((footnote && (alone || !fits || setApart)) || (!fits && setApart && !sharesALabel(row))) {
      return new Sign(Kind.NOTE, true);
    }
    boolean sentence =
        MARKED.matcher(start).matches()
            || start.contains(": ")
            || Labels.words(start).size() >= WORDS_OF_A_SENTENCE;
    boolean likeTheNames =
        sample.stream()
                .filter(
                    other ->
                        other.filled() > 1
                            && Labels.words(other.cell(row.firstFilled())).size()
                                >= WORDS_OF_A_SENTENCE - 2)
                .count()
            > 1;
    if (alone && (sentence || setApart)) {
      return new Sign(Kind.NOTE, sentence && setApart && !likeTheNames);
    }
    boolean wordsForNumbers =
        numeric.stream()
            .anyMatch(column -> !Labels.isNoValue(row.cell(column)) && !isNumber(row.cell(column)));
    return setApart && (wordsForNumbers || start.endsWith(":")) && !sharesALabel(row)
        ? new Sign(Kind.NOTE, false)
        : Sign.MEMBER;
  }
}
