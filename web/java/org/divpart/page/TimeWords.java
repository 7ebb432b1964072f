package org.divpart.page;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.page.jdk.Browser;
import org.divpart.support.Labels;
import org.divpart.table.Moment;

/** Tells whether texts are times, by the clock or by the browser's own names of the weekdays. */
final class TimeWords {
  /** Besides the browser's own. */
  private static final String LANGUAGES =
      "en es fr de pt it nl pl cs sv da nb fi hu ro tr el ru uk ar he hi id zh ja ko";

  private static final Pattern CLOCK = Pattern.compile("(?s).*\\d([:h]\\d\\d|\\s?[ap]\\.?m\\b).*");
  private static final int DAYS = 7;

  /** For each language, the first words of the seven long names and then of the short ones. */
  private static final List<List<String>> WEEKDAYS =
      Stream.of(Browser.weekdays(LANGUAGES).split("\n"))
          .map(week -> Stream.of(week.split("\t")).map(day -> Labels.words(day).get(0)).toList())
          .toList();

  private TimeWords() {}

  static boolean areTimes(List<String> texts) {
    List<String> some = texts.stream().limit(PageColumn.SAMPLE).toList();
    List<List<String>> words =
        some.stream()
            .map(text -> PageColumn.isShort(text) ? Labels.words(text) : List.<String>of())
            .toList();
    return PageColumn.mostly(some, TimeWords::isOfTheClock)
        || WEEKDAYS.stream().anyMatch(week -> areDays(words, week));
  }

  /**
   * A long question is sure to have a word that is a weekday somewhere, so only the first counts.
   */
  static boolean mayBeATime(String heading) {
    List<String> first = Labels.words(heading).stream().limit(1).toList();
    return isOfTheClock(heading) || WEEKDAYS.stream().anyMatch(week -> dayIn(first, week) >= 0);
  }

  private static boolean isOfTheClock(String text) {
    return CLOCK.matcher(Labels.key(text)).matches() || Moment.of(text) != null;
  }

  /** One day is too little, since "man" is a Monday in Danish. */
  private static boolean areDays(List<List<String>> texts, List<String> week) {
    int[] days =
        texts.stream().mapToInt(words -> dayIn(words, week)).filter(day -> day >= 0).toArray();
    return 2 * days.length > texts.size() && IntStream.of(days).distinct().count() > 1;
  }

  private static int dayIn(List<String> words, List<String> week) {
    for (String word : words) {
      for (int day = 0; day < DAYS; day++) {
        String full = week.get(day);
        boolean isCutShort = word.length() > 1 && full.startsWith(word);
        if (isCutShort || word.startsWith(full) || word.equals(week.get(DAYS + day))) {
          return day;
        }
      }
    }
    return -1;
  }
}
