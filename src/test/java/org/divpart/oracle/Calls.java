package org.divpart.oracle;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.divpart.Assignment;
import org.divpart.Attribute;
import org.divpart.Divpart;
import org.divpart.Goals;
import org.divpart.Keep;
import org.divpart.Numbers;
import org.divpart.Options;
import org.divpart.Plan;
import org.divpart.Rules;
import org.divpart.Schedule;
import org.divpart.Score;
import org.divpart.Similarity;
import org.divpart.Sizes;
import org.divpart.Tags;

/** Puts a case to the public API. Where that has several ways to say a thing, a lot picks one. */
final class Calls {
  private static final List<String> NAMES = List.of("a", "b", "c", "d", "e");
  private static final int MOST_POLLS_BEFORE_CANCELLING = 6;

  private final Case asked;
  private final Random random;

  Calls(Case asked) {
    this.asked = asked;
    random = new Random(asked.seed * asked.seed);
  }

  Assignment assign() {
    return Divpart.assign(goals().build(), asked.groups, rules(), options());
  }

  Score score() {
    return Divpart.score(goals().build(), asked.given, rules(), options());
  }

  Plan plan() {
    return Divpart.plan(goals().build(), asked.counts, asked.groups, options());
  }

  Schedule schedule(List<int[]> absentByRound, boolean rotates) {
    Goals.Builder goals = goals().rounds(absentByRound.size());
    IntStream.range(0, absentByRound.size())
        .forEach(round -> goals.absent(round, absentByRound.get(round)));
    return Divpart.schedule(
        (rotates ? goals.rotate() : goals).build(), asked.groups, rules(), options());
  }

  private Goals.Builder goals() {
    Goals.Builder goals = Goals.builder().members(asked.rows);
    goals.keep(asked.proportions ? Keep.PROPORTIONS : Keep.DIVERSITY);
    List<Attribute> attributes =
        IntStream.range(0, asked.attributes.size()).mapToObj(this::attribute).toList();
    if (random.nextBoolean()) {
      goals.by(attributes);
    } else {
      attributes.forEach(each -> goals.by(each));
    }
    goals.countTags(asked.countsTags());
    for (int index = 0; index < asked.tags.size(); index++) {
      goals.tags(tags("tags " + index, asked.tags.get(index)));
    }
    for (int index = 0; index < asked.numbers.size(); index++) {
      goals.balance(Numbers.of("number " + index, asked.numbers.get(index)));
    }
    if (asked.weights != null && asked.seed % 3 == 0) {
      goals.weights(Numbers.of(Case.WEIGHT, asked.weights), row -> "row " + row);
    } else if (asked.weights != null) {
      goals.weights(Numbers.of(Case.WEIGHT, asked.weights));
    }
    for (int index = 0; index < asked.traits.size(); index++) {
      double[] values = asked.traits.get(index).values();
      if (asked.traits.get(index).areLabels()) {
        goals.homogeneous(
            column(
                "trait " + index,
                Arrays.stream(values)
                    .mapToInt(code -> Double.isNaN(code) ? Case.NO_LABEL : (int) code)
                    .toArray()));
      } else {
        goals.homogeneous(Numbers.of("trait " + index, values));
      }
    }
    for (int[] round : asked.earlierRounds) {
      if (random.nextBoolean()) {
        goals.avoid(round);
      } else {
        goals.avoid(column("round", round));
      }
    }
    for (Case.Wish wish : asked.wishes) {
      if (wish.together()) {
        goals.ratherWith(wish.row(), wish.other());
      } else {
        goals.ratherNotWith(wish.row(), wish.other());
      }
    }
    asked.friends.forEach(pair -> goals.friends(pair.row(), pair.other()));
    for (int day = 0; day < asked.available.size(); day++) {
      goals.available(tags("day " + day, asked.available.get(day)));
    }
    goals.neverFree(asked.neverFree);
    for (int rank = 0; rank < asked.choices.size(); rank++) {
      if (rank < asked.ties.size()) {
        goals.tiedChoices(asked.choices.get(rank), asked.ties.get(rank));
      } else {
        goals.choices(asked.choices.get(rank));
      }
    }
    if (asked.previous != null) {
      goals.previous(asked.previous);
    }
    goals.groupNames(NAMES.subList(0, random.nextBoolean() ? asked.groups : 0));
    asked.enough.forEach((name, level) -> goals.enough(name, level));
    return goals.priority(asked.priority.toArray(String[]::new));
  }

  private Attribute attribute(int index) {
    Case.Column drawn = asked.attributes.get(index);
    String name = "attribute " + index;
    if (drawn.similarity() == null) {
      return column(name, drawn.labels());
    }
    return random.nextBoolean()
        ? column(name, drawn.labels()).withSimilarity(Similarity.of(NAMES, drawn.similarity()))
        : Attribute.ofCodes(name, drawn.labels(), NAMES)
            .withSimilarity(Similarity.of(drawn.similarity()));
  }

  private Attribute column(String name, int[] labels) {
    return random.nextBoolean()
        ? Attribute.ofCodes(name, labels, NAMES)
        : Attribute.of(
            name,
            Arrays.stream(labels)
                .mapToObj(label -> label == Case.NO_LABEL ? null : NAMES.get(label))
                .toList());
  }

  /** How often a row is given a tag that it has. */
  static int timesGiven(Case asked, int row, int tag) {
    return (row + tag + asked.seed) % 4 == 0 ? 2 + row % 3 : 1;
  }

  private Tags tags(String name, int[] bitsOfRow) {
    return Tags.of(
        name,
        IntStream.range(0, bitsOfRow.length)
            .mapToObj(
                row ->
                    IntStream.range(0, Case.TAGS)
                        .filter(tag -> (bitsOfRow[row] >> tag & 1) == 1)
                        .boxed()
                        .flatMap(
                            tag ->
                                Collections.nCopies(timesGiven(asked, row, tag), NAMES.get(tag))
                                    .stream())
                        .toList())
            .toList());
  }

  private Rules rules() {
    Rules.Builder rules = Rules.builder().naming(row -> "row " + row, group -> "team " + group);
    for (int[] rows : asked.together) {
      if (random.nextBoolean()) {
        rules.together(rows);
      } else {
        rules.together(marking(rows, 1));
      }
    }
    for (int[] rows : asked.apart) {
      if (random.nextBoolean()) {
        rules.apart(rows);
      } else {
        rules.apart(marking(rows, 1));
      }
    }
    for (int[] rows : asked.neverAlone) {
      switch (random.nextInt(rows.length > 1 ? 3 : 2)) {
        case 0 -> rules.neverAlone("minority", rows);
        case 1 -> rules.neverAlone(marking(rows, 1), NAMES.get(0));
        default -> rules.neverAlone(marking(rows, 2), NAMES.subList(0, 2));
      }
    }
    for (Case.Pin pin : asked.pins) {
      if (pin.group() == asked.lockedGroup) {
        rules.locked(pin.row(), pin.group()).lockedGroup(pin.group());
      } else {
        rules.pinned(pin.row(), pin.group());
      }
    }
    asked.quotas.forEach(quota -> add(quota, rules));
    if (asked.within != null) {
      rules.within(column("section", asked.within));
    }
    return rules.build();
  }

  private void add(Case.Quota quota, Rules.Builder rules) {
    Attribute marked = marking(quota.rows(), 1);
    String label = NAMES.get(0);
    switch (random.nextInt(3) + (quota.isLeast() ? 0 : 3)) {
      case 0 -> rules.atLeast("some", quota.rows(), quota.limits());
      case 1 -> rules.atLeast(marked, label, quota.limits());
      case 2 -> rules.atLeast(Tags.split(marked), label, quota.limits());
      case 3 -> rules.atMost("some", quota.rows(), quota.limits());
      case 4 -> rules.atMost(marked, label, quota.limits());
      default -> rules.atMost(Tags.split(marked), label, quota.limits());
    }
  }

  private Sizes closing(Sizes sizes) {
    return asked.mayClose ? sizes.mayClose() : sizes;
  }

  private long[] everyOther(int first) {
    return IntStream.range(0, asked.groups)
        .mapToLong(group -> asked.sizeValues[2 * group + first])
        .toArray();
  }

  /** A column in which these rows have the first few labels in turn, and the others none. */
  private Attribute marking(int[] rows, int labels) {
    int[] marks = new int[asked.rows];
    Arrays.fill(marks, Case.NO_LABEL);
    IntStream.range(0, rows.length).forEach(place -> marks[rows[place]] = place % labels);
    return column("marked", marks);
  }

  private Options options() {
    Options options =
        Options.defaults().withOrder(asked.order).withSeed(asked.seed).withProgress(progress -> {});
    AtomicInteger polls = new AtomicInteger(random.nextInt(MOST_POLLS_BEFORE_CANCELLING));
    options =
        switch (asked.stop) {
          case NEVER -> options;
          case NO_TIME ->
              random.nextBoolean()
                  ? options.withTimeLimit(0)
                  : options.withTimeLimit(Duration.ZERO);
          case CANCELLED -> options.withCancellation(() -> polls.decrementAndGet() < 0);
        };
    long[] values = asked.sizeValues;
    return switch (asked.sizeRule) {
      case DEFAULT ->
          asked.operation == Case.Operation.ASSIGN
                  && (asked.weights == null ? random.nextBoolean() : !asked.weightsFreeTheSizes())
              ? options.withSizes(Sizes.evenWithin(1, asked.rows))
              : options;
      case EVEN -> options.withSizes(Sizes.even());
      case FREE -> options.withSizes(Sizes.free());
      case RANGE -> options.withSizes(closing(Sizes.between(values[0], values[1])));
      case RANGES -> options.withSizes(closing(Sizes.ranges(everyOther(0), everyOther(1))));
      case LISTED -> options.withSizes(Sizes.exactly(values));
      case SHARES ->
          options.withSizes(Sizes.shares(Arrays.stream(values).asDoubleStream().toArray()));
    };
  }
}
