package org.divpart.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.divpart.Assignment;
import org.divpart.Wish;
import org.divpart.schema.Figures;
import org.divpart.schema.Prose;

/** How good a grouping is, goal by goal, in sentences. */
public final class Sentences {
  private Sentences() {}

  private static final int MAX_LISTED = 12;

  /** Each goal's own words, and which options would give another kind of answer. */
  public static List<String> of(Figures figures) {
    List<String> sentences = new ArrayList<>();
    figures.rows("goals").forEach(goal -> sentences.addAll(goal.texts("words")));
    figures
        .text("departure")
        .ifPresent(line -> sentences.add(line + " To mirror the whole, use --keep proportions."));
    for (Figures trade : figures.rows("trade")) {
      sentences.add(
          trade.text("words").orElseThrow()
              + " To trade, use --enough "
              + quoted(trade.text("spare").orElseThrow() + "=" + Prose.plain(trade.real("enough")))
              + " or --priority "
              + quoted(trade.name())
              + ".");
    }
    return sentences;
  }

  private static String quoted(String argument) {
    return argument.matches("[\\p{L}\\d_.=-]+") ? argument : '"' + argument + '"';
  }

  /**
   * The rules that are broken and the wishes that are not met, a line for each of the first few.
   */
  public static List<String> shortfalls(Assignment shown, IntFunction<String> memberName) {
    List<String> lines = firstFew(shown.brokenRules(), rule -> "Broken: " + rule + ".");
    lines.addAll(
        firstFew(shown.unmetWishes(), wish -> "Not met: " + words(wish, memberName) + "."));
    return lines;
  }

  public static String words(Wish wish, IntFunction<String> memberName) {
    return memberName.apply(wish.member())
        + (wish.together() ? " would rather be with " : " would rather not be with ")
        + memberName.apply(wish.other());
  }

  private static <T> List<String> firstFew(List<T> all, Function<T, String> line) {
    List<String> lines = new ArrayList<>(all.stream().limit(MAX_LISTED).map(line).toList());
    if (all.size() > MAX_LISTED) {
      lines.add("And " + Prose.number(all.size() - MAX_LISTED) + " more, which --json lists.");
    }
    return lines;
  }

  /** What the figures in the tables mean. */
  public static List<String> key(Assignment assignment) {
    List<String> key = new ArrayList<>();
    if (!assignment.byAttribute().isEmpty()) {
      key.add("Retention is the diversity of the worst group, as a share of the whole's.");
    }
    if (assignment.byAttribute().size() + assignment.byTags().size() > 0) {
      key.add(
          "The share gap is how many members a group is from its share of a category, at worst.");
    }
    if (!assignment.byNumber().isEmpty()) {
      key.add(
          "The mean gap and SD gap are how far a group is from the whole, at worst, in standard deviations.");
    }
    return key;
  }
}
