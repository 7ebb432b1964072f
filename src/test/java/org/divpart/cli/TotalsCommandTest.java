package org.divpart.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class TotalsCommandTest {
  private static void assertSays(String table, String line, String words) {
    Outcome outcome = Outcome.of(table, line);
    assertTrue(outcome.status() == 0 && outcome.err().contains(words), outcome.err());
  }

  @Test
  void theSummaryHasTheTotalsAndSaysWhoseShareTheyAre() {
    assertSays(
        "sales,region\n9,a\n9,a\n1,b\n1,b\n1,b\n1,b\n",
        "assign --groups 3 --weights sales --within region",
        "sales: the groups have from 2 to 18 in all, each just its share of its own section.");
  }

  @Test
  void aLevelReadsAsItsFigureDoes() {
    assertSays(
        "sales,sex\n100,F\n100,M\n99,F\n99,M\n",
        "assign --groups 2 --weights sales --by sex",
        "That is enough: the level is 1%.");
  }

  @Test
  void aTimeThatCouldBeMinutesIsPointedOut() {
    assertSays(
        "length\n59:00\n1:02:03\n30:00\n31:00\n",
        "assign --groups 2 --weights length",
        "'59:00' was read as hours and minutes");
  }

  @Test
  void namesCannotBeAlike() {
    assertSays(
        "name,age\nAda,1\nBen,2\nCy,3\nDee,4\n",
        "assign --groups 2 --homogeneous name",
        "No two members have the same value in 'name'");
  }

  @Test
  void anInfiniteWeightIsRefusedWithItsCell() {
    Outcome.of("name,w\nAda,1\nBen,inf\n", "assign --groups 2 --weights w")
        .assertFails(2, "row 3, column B (w) holds 'inf'");
  }
}
