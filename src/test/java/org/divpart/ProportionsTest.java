package org.divpart;

import static org.divpart.PartitionTest.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Proportions and tags, against counts that share no code with the engine. */
class ProportionsTest {
  private static final double TIE = 1e-9;

  private static Attribute letters(String name, String letters) {
    return Attribute.of(name, letters.chars().mapToObj(letter -> (char) letter).toList());
  }

  private static Attribute classes(int... counts) {
    return Attribute.of(
        "class",
        IntStream.range(0, counts.length)
            .flatMap(each -> IntStream.range(0, counts[each]).map(copy -> each))
            .boxed()
            .toList());
  }

  private static Attribute drawn(String name, int members, int categories, Random random) {
    return Attribute.of(
        name,
        Stream.generate(() -> random.nextInt(1 + random.nextInt(categories)))
            .limit(members)
            .toList());
  }

  private static Goals mirror(Attribute... attributes) {
    return Goals.builder().by(attributes).keep(Keep.PROPORTIONS).build();
  }

  private static Assignment assign(Goals goals, int groups, Options options) {
    return Divpart.assign(goals, groups, Rules.none(), options);
  }

  private static List<int[]> categories(Attribute... attributes) {
    return Arrays.stream(attributes)
        .flatMap(each -> each.categories().stream().map(each::membersOf))
        .toList();
  }

  private static int[] spread(int[] rows, int[] grouping, int groups) {
    int[] counts = new int[groups];
    Arrays.stream(rows).forEach(row -> counts[grouping[row]]++);
    return counts;
  }

  /** The empty pairs, and then the gap. */
  private static double[] fit(List<int[]> categories, int[] grouping, double[] shares) {
    double[] fit = new double[2];
    for (int[] rows : categories) {
      int[] counts = spread(rows, grouping, shares.length);
      for (int group = 0; group < shares.length; group++) {
        fit[0] += counts[group] == 0 ? 1 : 0;
        fit[1] = Math.max(fit[1], Math.abs(counts[group] - rows.length * shares[group]));
      }
    }
    return fit;
  }

  private static double[] shares(Instance shape, boolean listed) {
    return Arrays.stream(shape.minSizes())
        .mapToDouble(size -> listed ? (double) size / shape.counts()[0] : 1.0 / shape.groups())
        .toArray();
  }

  @Test
  void oneAttributeWithAnySizesAndTwoWithEvenOnesArePerfectWithoutSearch() {
    Random random = new Random(102);
    for (int i = 0; i < 300 * Instance.ROUNDS; i++) {
      int members = 5 + random.nextInt(400);
      int groups = 1 + random.nextInt(1 + random.nextInt(members));
      Attribute one = drawn("one", members, 1 + random.nextInt(30), random);
      Attribute other = drawn("other", members, 1 + random.nextInt(30), random);
      Attribute both =
          Attribute.of(
              "both",
              IntStream.range(0, members)
                  .mapToObj(row -> one.categoryOf(row) + " " + other.categoryOf(row))
                  .toList());
      Instance listed = Instance.of(new long[] {members}, groups, Instance.Rule.LIST, 2, random);
      Options noSearch = Options.defaults().withSeed(i).withTimeLimit(0);
      Assignment ofOne = assign(mirror(one), groups, noSearch.withSizes(listed.sizes()));
      assertArrayEquals(listed.minSizes(), Arrays.stream(ofOne.sizes()).asLongStream().toArray());
      assertTrue(
          ofOne.optimal()
              && fit(categories(one), ofOne.groups(), shares(listed, true))[1] < 1 - TIE,
          "input " + i);
      Assignment ofTwo = assign(mirror(one, other), groups, noSearch);
      List<int[]> all = categories(one, other, both, classes(members));
      assertTrue(
          ofTwo.optimal() && fit(all, ofTwo.groups(), shares(listed, false))[1] < 1 - TIE,
          "input " + i);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0.025", "2, 0.025", "3, 0.09"})
  void everyMembersChanceIsTheArmsShare(int attributes, double allowed) {
    Attribute[] columns = {
      letters("a", "aaaaabaac"), letters("b", "xyxyxyxxx"), letters("c", "ppqqppqqp")
    };
    int draws = 4_000;
    int[] inTheSmallArm = new int[9];
    for (int seed = 0; seed < draws; seed++) {
      int[] arms =
          assign(
                  mirror(Arrays.copyOf(columns, attributes)),
                  2,
                  Options.defaults().withSizes(Sizes.exactly(7, 2)).withSeed(seed))
              .groups();
      Arrays.setAll(inTheSmallArm, row -> inTheSmallArm[row] + arms[row]);
    }
    Arrays.stream(inTheSmallArm)
        .forEach(times -> assertEquals(2.0 / 9, (double) times / draws, allowed));
  }

  @Test
  void aRareClassIsInEveryFoldAndDiversitySaysWhenItIsNot() {
    Attribute three = classes(17, 7, 2);
    assertArrayEquals(
        new int[] {1, 1},
        spread(three.membersOf("2"), Divpart.assign(mirror(three), 2).groups(), 2));
    assertEquals(
        Optional.of("A group has no one with class = 2, where its share is 1."),
        Divpart.assign(List.of(three), 2).departure());
    Attribute six = classes(10, 53, 681, 638, 199, 18);
    Assignment folds = Divpart.assign(mirror(six), 5);
    assertArrayEquals(new int[] {2, 2, 2, 2, 2}, spread(six.membersOf("0"), folds.groups(), 5));
    assertEquals(Optional.empty(), folds.departure());
    assertEquals(List.of(), Divpart.assign(List.of(six), 5).warnings());
  }

  @Test
  void sizesGiveWayBeforeAClassGoesMissingUnlessTheyWereAskedFor() {
    Goals goals = mirror(classes(20, 20));
    Rules patients = Rules.builder().together(classes(10, 10, 9, 11)).build();
    Assignment folds = Divpart.assign(goals, 2, patients, Options.defaults());
    assertArrayEquals(new int[] {19, 21}, Arrays.stream(folds.sizes()).sorted().toArray());
    assertTrue(
        folds.optimal()
            && folds.emptyPairs() == 0
            && folds.warnings().get(0).contains("from 19 to 21"));
    assertEquals(
        2,
        Divpart.assign(goals, 2, patients, Options.defaults().withSizes(Sizes.even()))
            .emptyPairs());
  }

  @Test
  void sizesStayEvenWhereThatCostsNothing() {
    Random random = new Random(103);
    for (int i = 0; i < 40; i++) {
      Goals goals =
          mirror(drawn("a", 32, 2, random), drawn("b", 32, 4, random), drawn("c", 32, 3, random));
      Assignment teams =
          Divpart.assign(goals, 8, Rules.builder().together(0, 1).build(), Options.defaults());
      Assignment even =
          Divpart.assign(
              goals,
              8,
              Rules.builder().together(0, 1).build(),
              Options.defaults().withSizes(Sizes.even()));
      assertTrue(even.shareGap() >= 1 || Arrays.equals(even.sizes(), teams.sizes()), "input " + i);
    }
  }

  @ParameterizedTest
  @EnumSource
  void sharesOfTheMembersGiveWayToBlocks(Keep keep) {
    Attribute people = classes(IntStream.range(0, 34).map(person -> 50).toArray());
    Goals goals = Goals.builder().by(letters("y", "ab".repeat(850))).keep(keep).build();
    Rules rules = Rules.builder().together(people).build();
    assertArrayEquals(
        new int[] {1350, 350},
        Divpart.assign(goals, 2, rules, Options.defaults().withSizes(Sizes.shares(0.8, 0.2)))
            .sizes());
    assertArrayEquals(
        new int[] {1360, 170, 170},
        assign(goals, 3, Options.defaults().withSizes(Sizes.shares(8, 1, 1))).sizes());
    Options exact = Options.defaults().withSizes(Sizes.exactly(1360, 340));
    assertTrue(
        assertThrows(InfeasibleException.class, () -> Divpart.assign(goals, 2, rules, exact))
                .getMessage()
                .length()
            < 500);
  }

  @ParameterizedTest
  @EnumSource
  void combinationsAreSpreadWhereThatCostsNothing(Keep keep) {
    for (int copies : new int[] {1, 41}) {
      Attribute one = letters("one", "AAABBB".repeat(copies));
      Attribute other = letters("other", "xyyxyy".repeat(copies));
      Attribute both = letters("both", "pqqrss".repeat(copies));
      for (int seed = 0; seed < 10; seed++) {
        Goals goals =
            Goals.builder()
                .by(one, other, letters("same", "z".repeat(6 * copies)))
                .keep(keep)
                .build();
        int[] groups = assign(goals, 2, Options.defaults().withSeed(seed)).groups();
        assertEquals(0.5, fit(categories(both), groups, new double[] {0.5, 0.5})[1]);
      }
    }
  }

  @Test
  void tagsComeAfterDiversityAndNeverCostIt() {
    Random random = new Random(104);
    Attribute major = drawn("major", 120, 5, random);
    Tags skills =
        Tags.of(
            "skills",
            Stream.generate(() -> random.ints(2, 0, 9).boxed().toList()).limit(120).toList());
    Assignment teams = Divpart.assign(Goals.builder().by(major).tags(skills).build(), 10);
    assertEquals(Divpart.assign(List.of(major), 10).retention(), teams.retention());
    assertEquals(
        List.of("diversity", "tags"), teams.goals().stream().map(GoalSummary::name).toList());
    assertTrue(teams.byTags().get(0).shareGap() < 1 && teams.goals().get(1).optimal());
  }

  @Test
  void textsAreSplitIntoTagsAndTheirOrderDoesNotMatter() {
    Tags texts = Tags.split(Attribute.of("t", Arrays.asList("sql; r", null, " r ;;r", "c, d")));
    assertEquals(Set.of("sql", "r", "c, d"), Set.copyOf(texts.labels()));
    assertArrayEquals(
        new int[] {2, 0, 1, 1},
        IntStream.range(0, 4).map(member -> texts.tagsOf(member).length).toArray());
    Tags lists =
        Tags.of("t", Arrays.asList(List.of("r", "sql"), null, List.of("r"), List.of("c, d")));
    assertEquals(texts.labels(), lists.labels());
    assertEquals(2, Tags.split(Attribute.of("t", List.of("c, d"))).labels().size());
  }

  @Test
  void aScoreOfEvenGroupsAgreesWithAssign() {
    Goals goals = mirror(classes(5, 5, 1));
    Assignment made = Divpart.assign(goals, 3);
    Score score = Divpart.score(goals, made.groups(), Options.defaults());
    assertEquals(made.shareGap(), score.given().shareGap());
    Score sorted =
        Divpart.score(goals, new int[] {0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2}, Options.defaults());
    assertTrue(
        score.given().optimal() && !sorted.given().optimal() && sorted.best().shareGap() < 1);
    assertArrayEquals(new int[] {3, 4, 4}, sorted.best().sizes());
  }

  @Test
  void badInputIsRefusedWithItsCause() {
    assertRefused(
        "no member has a tag in 't'",
        () -> Goals.builder().tags(Tags.of("t", List.of(List.of()))).build());
    assertRefused(
        "'t' has 1 members",
        () -> Goals.builder().by(classes(2)).tags(Tags.of("t", List.of(List.of(1)))).build());
    assertRefused(
        "the code 3 in row 0",
        () -> Tags.ofCodes("t", new int[] {0, 1}, new int[] {3}, List.of("a")));
    assertRefused(
        "must rise from 0",
        () -> Tags.ofCodes("t", new int[] {0, 2, 1}, new int[] {0}, List.of("a")));
    assertRefused("the share -0.5", () -> Sizes.shares(1.5, -0.5));
    assertRefused(
        "leave a group empty",
        () -> assign(mirror(classes(3)), 3, Options.defaults().withSizes(Sizes.shares(98, 1, 1))));
  }
}
