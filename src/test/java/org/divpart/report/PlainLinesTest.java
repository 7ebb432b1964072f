package org.divpart.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.divpart.Assignment;
import org.divpart.Attribute;
import org.divpart.Divpart;
import org.divpart.Goals;
import org.divpart.Keep;
import org.divpart.Numbers;
import org.divpart.Options;
import org.divpart.Rules;
import org.junit.jupiter.api.Test;

class PlainLinesTest {
  private static Attribute column(String name, String letters) {
    return Attribute.of(name, List.of(letters.split("")));
  }

  private static List<String> lines(Goals goals, Assignment answer) {
    return PlainLines.of(goals, answer).stream().map(PlainLines.Line::toString).toList();
  }

  @Test
  void eachGoalSaysWhatCanBeCountedInTheGroups() {
    Goals goals =
        Goals.builder()
            .by(column("sex", "FFFFFMMM"), column("art", "abcdabcd"))
            .keep(Keep.PROPORTIONS)
            .balance(Numbers.of("age", new double[] {1, 2, 3, 4, 2, 1, 4, 3}))
            .friends(0, 1)
            .build();
    assertEquals(
        List.of(
            "Everyone who named friends is with at least one. Nothing better exists.",
            "sex: each group has 2 or 3 'F' and 1 or 2 'M'. art: each group has all 4 kinds, and its share of each to within 1 member. Nothing better exists.",
            "age: each group averages 2.50. No grouping is more alike in average and spread without losing in an earlier goal."),
        lines(goals, Divpart.assign(goals, 2)));
  }

  @Test
  void weightsAndLikenessAreToldInTheirOwnUnits() {
    Goals goals =
        Goals.builder()
            .weights(Numbers.of("hours", new double[] {1, 3, 2, 2}))
            .by(column("sex", "FMFM"))
            .keep(Keep.PROPORTIONS)
            .homogeneous(Numbers.of("age", new double[] {20, 22, 40, 46}))
            .homogeneous(column("speaks", "eeef"))
            .build();
    assertEquals(
        List.of(
            "hours: each group has 4 in all. sex: each group has its share of each value's hours, to within 13% of a group's total. No grouping is nearer to its shares.",
            "age: a group's highest and lowest are 4 apart on average, and at most 6. speaks: 1 of the 2 groups is mixed. No grouping has members more alike without losing in an earlier goal."),
        lines(goals, Divpart.assign(goals, 2)));
  }

  @Test
  void aMatrixIsToldOfAsAWhole() {
    Numbers vectors = Numbers.matrix("v", new double[][] {{0, 5}, {1, 7}, {1, 7}, {0, 5}});
    Goals goals = Goals.builder().balance(vectors).homogeneous(vectors).build();
    List<String> lines = lines(goals, Divpart.assign(goals, 2));
    assertTrue(lines.get(0).contains("mean gap"), lines.get(0));
    assertTrue(lines.get(1).startsWith("The spread within the groups is 100%."), lines.get(1));
  }

  @Test
  void aLineClaimsNoMoreThanIsProved() {
    Goals goals = Goals.builder().by(column("sex", "FFMM")).ratherWith(0, 1).build();
    assertEquals(
        List.of(
            "sex: each group has 1 'F' and 1 'M'. The least mixed group cannot be more mixed.",
            "Wishes met: 0 of 1. Nothing better exists without losing in an earlier goal."),
        lines(goals, Divpart.assign(goals, 2)));
    int[] unmixed = {0, 0, 1, 1};
    assertEquals(
        "sex: each group has 0 to 2 'F' and 0 to 2 'M'. Something better may exist.",
        lines(goals, Divpart.score(goals, unmixed, Options.defaults()).given()).get(0));
    Rules apart = Rules.builder().apart(0, 2).build();
    assertEquals(
        "sex: each group has 1 'F' and 1 'M'.",
        lines(
                goals,
                Divpart.score(goals, new int[] {0, 1, 0, 1}, apart, Options.defaults()).given())
            .get(0));
  }
}
