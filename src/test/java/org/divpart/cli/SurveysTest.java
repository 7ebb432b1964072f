package org.divpart.cli;

import static org.divpart.cli.ExportsTest.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The questions of a form, as its tool exports them. requests.jsonl has those of every language.
 */
class SurveysTest {
  private static List<String> groups(Outcome outcome) {
    return outcome.out().lines().skip(1).map(line -> line.replaceAll(".*,", "")).toList();
  }

  private static List<String> times(JsonNode json) {
    return json.get("meeting_times").findValues("slots").stream()
        .map(JsonNode::toString)
        .sorted()
        .toList();
  }

  private static List<String> timesOfAll(String table, String option) throws IOException {
    return times(Outcome.of(table.replace('/', '\n'), "assign -k 1 --json " + option).json());
  }

  @Test
  void noIsNoTime() throws IOException {
    String days = "--json --available Mon,Tue,Wed";
    assertEquals(List.of("[]"), times(run("assign -k 1", "yes-no-grid.csv", days).json()));
    assertEquals(
        List.of("[\"Mon\"]", "[\"Tue\"]"),
        times(run("assign -k 2", "yes-no-grid.csv", days).json()));
  }

  @ParameterizedTest
  @CsvSource({
    "Yes,No",
    "TRUE,false",
    "1,0",
    "1.0,0.0",
    "x,",
    "✓,✗",
    "○,×",
    "Oui,Non",
    "y,-",
    "'\"Yes, I can\"',No."
  })
  void everyPairOfAnswersGivesTheSameTimes(String yes, String no) throws IOException {
    String table = "name,a,b,c/Ada,Y,Y,N/Ben,Y,N,N".replace("Y", "%1$s").replace("N", "%2$s");
    String filled = table.formatted(yes, no == null ? "" : no);
    assertEquals(List.of("[\"a\"]"), timesOfAll(filled, "--available a,b,c"));
    assertEquals(List.of("[\"c\"]"), timesOfAll(filled, "--busy a,b,c"));
  }

  @Test
  void oneItemOfTwoQuestionsIsTwoTimes() throws IOException {
    assertEquals(
        List.of("[\"Tue noon\"]"),
        timesOfAll("name,Mon [noon],Tue [noon]/Ada,No,Yes", "--available B,C"));
  }

  @Test
  void freeAndBusyMeanTheSameUnderEitherOption() throws IOException {
    for (String option : List.of("--available a,b", "--busy a,b")) {
      assertEquals(List.of("[\"a\"]"), timesOfAll("name,a,b/Ada,Free,Busy/Ben,Free,Free", option));
    }
  }

  @Test
  void noAnswerIsFreeAtAnyTimeButAllNoesAtNone() throws IOException {
    assertEquals(List.of("[\"a\"]"), timesOfAll("name,a,b/Ada,Yes,No/Ben,,", "--available a,b"));
    Outcome never =
        Outcome.of("name,a,b\nAda,Yes,No\nBen,No,No", "assign -k 1 --id name --available a,b");
    assertTrue(never.err().contains("1 group has no time in common"), never.err());
    assertTrue(never.err().contains("No time suits Ben"), never.err());
    assertEquals(List.of("[]"), timesOfAll("name,a/Ada,Mon/Ben,Mon;Tue", "--busy a"));
  }

  @Test
  void listsKeepTheirNumbersAndLoseTheirNones() throws IOException {
    assertEquals(List.of("[\"a 1\"]"), timesOfAll("name,a,b/Ada,1,1/Ben,1,2", "--available a,b"));
    assertEquals(
        List.of("[]"),
        timesOfAll("name,a,b/Ada,Not available,9AM/Ben,Not available,noon", "--available a,b"));
    assertEquals(
        List.of("[\"a am\"]"),
        timesOfAll("name,a,b/Ada,Both,Neither/Ben,am,pm", "--available a,b"));
    String german = "name,a,b\nAda,9;10,nie da\nBen,10,nie da";
    assertTrue(Outcome.of(german, "assign -k 1 --available a,b").err().contains("'10', 'nie da'"));
  }

  @Test
  void aDayOnWhichNoOneIsBusyHasEveryTime() throws IOException {
    assertEquals(
        List.of("[\"b am\",\"b pm\"]"), timesOfAll("name,a,b/Ada,am,/Ben,pm,", "--busy a,b"));
    assertEquals(List.of("[\"b\"]"), timesOfAll("name,a,b/Ada,All day,/Ben,,", "--busy a,b"));
  }

  @Test
  void aGridOfNoesAndBlanksIsRefused() {
    for (String option : List.of("--available", "--busy")) {
      Outcome.of("name,a,b\nAda,Nein,\nBen,,Nein", "assign -k 1 " + option + " a,b")
          .assertFails(2, "write x");
    }
  }

  @Test
  void surveyMonkeysTicksRepeatTheirHeadings() throws IOException {
    String table = "Id,When?,,\n,Mon,Tue,Wed\n1,Mon,Tue,\n2,Mon,,Wed\n3,Mon,Tue,\n";
    JsonNode json = Outcome.of(table, "assign -k 1 --json --available Mon,Tue,Wed").json();
    assertEquals(3, json.get("groups").size());
    assertEquals(List.of("[\"Mon\"]"), times(json));
    assertTrue(
        Outcome.of(table, "assign -k 1 --available When?").err().contains("set --header-row"));
  }

  @Test
  void aPollsRowsOfHoursAndOfCountsAreTold() {
    String table = ",Mon,Tue\n,10h,14h\nAda,OK,(OK)\nBen,OK,OK\nCy,OK,OK\nCount,3:0:0,2:1:0\n";
    String told = Outcome.of(table, "assign -k 1 --available Mon,Tue").err();
    for (String words : List.of("Row 2 may be", "Row 6 may be", "counts as not free")) {
      assertTrue(told.contains(words), told);
    }
  }

  @Test
  void aRankingGridIsReadByRanksAndNamedByChoices() throws IOException {
    assertTrue(run("assign", "ranking-grid.csv", "--choices B,C,D").err().contains("use --ranks"));
    run("assign", "ranking-grid.csv", "--choices B,C,D --groups Art,Chess,Drama")
        .assertFails(2, "use --ranks");
    for (String columns : List.of("B,C,D", "Rank", "Rank -k 3")) {
      assertEquals(
          List.of("Art", "Art", "Chess", "Chess", "Drama", "Drama"),
          groups(run("assign", "ranking-grid.csv", "--ranks " + columns)));
    }
    run("assign", "ranking-grid.csv", "--ranks B,C --choices D").assertFails(2, "only one");
    Outcome.of("name,Art\nAda,0", "assign --ranks Art").assertFails(2, "holds '0'");
  }

  @Test
  void aCellHoldsARankingOrTies() throws IOException {
    assertEquals(
        List.of("Drama", "Drama", "Chess", "Chess", "Robots", "Robots"),
        groups(run("assign", "ranking-cell.csv", "--choices B")));
    JsonNode tied = run("assign", "tied-choices.csv", "--choices first,second --json").json();
    assertEquals("[\"Choir\",\"Maps 1\",\"Maps 2\"]", tied.get("group_names").toString());
    assertEquals("[6,0,0]", tied.get("choice_counts").toString());
  }

  @Test
  void commasBetweenChoicesAreTold() {
    String note = "Only a semicolon separates";
    assertTrue(
        Outcome.of("k,a\n1,\"Art, Law\"\n2,\"Law, Art\"", "assign --choices a")
            .err()
            .contains(note));
    assertFalse(
        Outcome.of("k,a\n1,\"Art, Law\"\n2,Zoo", "assign --choices a").err().contains(note));
  }
}
