package org.divpart.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.Assignment;
import org.divpart.Schedule;
import org.divpart.Wish;
import org.divpart.schema.Figures;
import org.divpart.support.Prose;

/** How good a grouping is, goal by goal, in sentences. */
public final class Sentences {
  private Sentences() {}

  private static final int MAX_LISTED = 12;

  /** Each goal's own words, and which options would give another kind of answer. */
  public static List<String> of(Figures figures, Telling.Advice advice) {
    List<String> sentences = new ArrayList<>();
    figures.rows("goals").forEach(goal -> sentences.addAll(goal.texts("words")));
    String mirroring = " To mirror the whole, use " + advice.asking("keep", "proportions") + ".";
    figures.text("departure").ifPresent(line -> sentences.add(line + mirroring));
    trades(figures, advice).forEach(sentences::add);
    ofBlocks(figures).ifPresent(sentences::add);
    return sentences;
  }

  /** How many patients or households the groups have, unless only a few members stay together. */
  private static Optional<String> ofBlocks(Figures figures) {
    int[] blocks = figures.has("blocks") ? figures.wholes("blocks") : new int[0];
    IntSummaryStatistics counts = Arrays.stream(blocks).summaryStatistics();
    if (blocks.length == 0
        || 4 * counts.getSum() > 3L * Arrays.stream(figures.wholes("sizes")).sum()) {
      return Optional.empty();
    }
    return Optional.of(
        "Counting those who stay together as one, each group has " + Words.range(counts) + ".");
  }

  /** Where a later goal falls short and an earlier one has room to spare, how to trade them. */
  public static Stream<String> trades(Figures figures, Telling.Advice advice) {
    return figures.rows("trade").stream().map(trade -> trade(trade, advice));
  }

  private static String trade(Figures trade, Telling.Advice advice) {
    String level = Prose.plain(trade.real("enough"));
    return Prose.fill(
        "%s To trade, use %s or %s.",
        trade.text("words").orElseThrow(),
        advice.asking("enough", trade.text("spare").orElseThrow(), level),
        advice.asking("priority", trade.name()));
  }

  /**
   * An argument as a shell would take it. Double quotes serve on Windows too, but not all is safe
   * in them.
   */
  public static String quoted(String argument) {
    if (argument.matches("[\\p{L}\\d_.,:=/+%@-]+")) {
      return argument;
    }
    return argument.matches("[^$`\"!]*") && !argument.endsWith("\\") && !argument.contains("\\\\")
        ? '"' + argument + '"'
        : "'" + argument.replace("'", "'\\''") + "'";
  }

  /** A schedule's own words and then, once each, what its rounds say of their other goals. */
  public static List<String> of(Schedule schedule, Telling.Advice advice) {
    List<Assignment> rounds = schedule.rounds();
    Map<String, List<String>> roundsOf = new LinkedHashMap<>();
    for (int round = 0; round < rounds.size(); round++) {
      Figures figures = rounds.get(round).figures();
      List<String> own = new ArrayList<>(List.of(Words.shape(rounds.get(round)) + "."));
      figures.rows("goals").stream()
          .filter(goal -> !goal.name().equals("repeats"))
          .forEach(goal -> own.add(String.join(" ", goal.texts("words"))));
      own.addAll(firstFew(rounds.get(round).remarks(), remark -> remark));
      for (String sentence : own) {
        roundsOf
            .computeIfAbsent(sentence, none -> new ArrayList<>())
            .add(Integer.toString(round + 1));
      }
    }
    List<String> sentences = new ArrayList<>(schedule.figures().texts("words"));
    roundsOf.forEach(
        (sentence, numbers) -> {
          String some = (numbers.size() == 1 ? "Round " : "Rounds ") + String.join(", ", numbers);
          sentences.add((numbers.size() == rounds.size() ? "Each round" : some) + ": " + sentence);
        });
    rounds.stream()
        .flatMap(round -> trades(round.figures(), advice))
        .findFirst()
        .filter(trade -> !schedule.optimal())
        .ifPresent(sentences::add);
    return sentences;
  }

  /** A trial's arms, its design, and any test. */
  public static List<String> ofTrial(Figures figures, IntFunction<String> armName) {
    int[] sizes = figures.wholes("sizes");
    List<String> sentences = new ArrayList<>();
    sentences.add(
        Prose.fill(
            "%s drawn at random: %s.",
            Prose.counted(Arrays.stream(sizes).sum(), "member"),
            IntStream.range(0, sizes.length)
                .mapToObj(
                    arm -> Prose.number(sizes[arm]) + " to " + Prose.groupTitle(armName.apply(arm)))
                .collect(Collectors.joining(", "))));
    sentences.addAll(figures.texts("words"));
    if (figures.has("test_words")) {
      sentences.add(figures.text("test_words").orElseThrow());
    }
    sentences.add("The input's hash is " + figures.text("input_hash").orElseThrow() + ".");
    return sentences;
  }

  /** What an answer was made with. */
  public static String record(Figures figures) {
    return Prose.fill(
        "Made by divpart %s with seed %s: %s",
        figures.text("version").orElseThrow(),
        figures.whole("seed"),
        figures.text("options").orElseThrow());
  }

  /**
   * A line for each rule that is broken, member or group that is left short, and wish that is not
   * met; of each kind the first few. A broken "rather not" is never left out.
   */
  public static List<String> shortfalls(Assignment shown, IntFunction<String> memberName) {
    Function<Wish, String> unmet = wish -> "Not met: " + words(wish, memberName) + ".";
    List<String> lines = firstFew(shown.brokenRules(), rule -> "Broken: " + rule + ".");
    shown.unmetWishes().stream().filter(wish -> !wish.together()).map(unmet).forEach(lines::add);
    lines.addAll(firstFew(shown.remarks(), remark -> remark));
    lines.addAll(firstFew(shown.unmetWishes().stream().filter(Wish::together).toList(), unmet));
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
      lines.add("And " + Prose.number(all.size() - MAX_LISTED) + " more, which the JSON lists.");
    }
    return lines;
  }

  /** The groups' totals, and how far apart their like members are. */
  static List<String> inTheirOwnUnits(Assignment shown) {
    List<Figures> rows =
        new ArrayList<>(shown.figures().rows("by_weights").stream().limit(1).toList());
    rows.addAll(shown.figures().rows("by_homogeneous"));
    return firstFew(rows, row -> row.name() + ": " + row.text("words").orElseThrow() + ".");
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
    if (!assignment.figures().rows("by_weights").isEmpty()) {
      key.add(
          "The weight gap is how far a group is from its share, at worst, as a percentage of the total that it should have.");
    }
    if (!assignment.figures().rows("by_homogeneous").isEmpty()) {
      key.add("The spread is how much of a column's variation is left inside the groups.");
    }
    return key;
  }
}
