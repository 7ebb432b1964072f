package org.divpart.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What three teachers want, each in one command; and the files that teams come in and go to. */
class TeamsCommandTest {
  private static final String FOLDER = "src/test/resources/teams/";
  private static final String COURSE =
      " --id name --within section --min-size 4 --max-size 5 --available free --never-alone gender=Woman --at-least skills=coding:1 --balance gpa --enough balance=0.2 --never-with refuse --json";

  @Test
  void aCourseGetsTeamsThatCanMeet() throws IOException {
    JsonNode teams = Outcome.of("", "assign " + FOLDER + "course.csv" + COURSE).json();
    assertEquals(0, teams.get("groups_short").asInt());
    assertEquals(25, teams.get("meeting_times").size());
    assertTrue(teams.get("mean_gap").asDouble() <= 0.2);
  }

  @Test
  void theCoursesWishesAreProvedToBeTheMost() throws IOException {
    String line = "assign " + FOLDER + "course.csv --rather-with friends" + COURSE;
    JsonNode teams = Outcome.of("", line).json();
    assertEquals(76, teams.get("wishes_met").asInt());
    assertTrue(teams.get("all_proved").asBoolean() && teams.get("first_unproved").isNull());
  }

  @Test
  void theCourseIsMendedWithTheFewestMoves() throws IOException {
    JsonNode teams =
        Outcome.of("", "assign " + FOLDER + "course-week3.csv --previous group" + COURSE).json();
    assertEquals(3, teams.get("moved").size());
    assertTrue(teams.get("optimal").asBoolean());
  }

  /** Only the first 100,000 ids are kept, and the others are looked up together. */
  @Test
  void moversFarDownTheFileHaveTheirNames(@TempDir Path folder) throws IOException {
    int stayers = 100_000;
    StringBuilder table = new StringBuilder("name,team\n");
    for (int row = 0; row < stayers + 50; row++) {
      table
          .append("P")
          .append(row)
          .append(row >= stayers ? ",ended\n" : row % 2 == 0 ? ",a\n" : ",b\n");
    }
    Path file = Files.writeString(folder.resolve("teams.csv"), table);
    JsonNode mended =
        Outcome.of("", "assign " + file + " --id name --previous team -k 2 --json").json();
    assertEquals(50, mended.get("moved").size());
    assertEquals("P100049", mended.get("moved").get(49).asText());
    assertTrue(mended.get("remarks").get(0).asText().startsWith("P100000 "));
  }

  @Test
  void everyPupilGetsAFriend() throws IOException {
    JsonNode classes =
        Outcome.of(
                "",
                "assign "
                    + FOLDER
                    + "pupils.csv --id name -k 4 --by gender,sen --keep proportions --balance reading --friends friend1,friend2,friend3,friend4 --json --rules "
                    + FOLDER
                    + "pupils-rules.csv")
            .json();
    assertEquals(0, classes.get("without_friend").size());
    assertTrue(
        classes.get("share_gap").asDouble() < 1 && classes.get("mean_gap").asDouble() < 0.05);
  }

  @Test
  void asFewGroupsAsKeepTheRules() throws IOException {
    String pairs = "name,pair\nA,x\nB,x\nC,y\nD,y\nE,z\nF,z\n";
    String asked = " --max-size 3 --together pair --json";
    assertEquals("[2,2,2]", Outcome.of(pairs, "assign" + asked).json().get("sizes").toString());
    JsonNode weeks = Outcome.of(pairs, "schedule --rounds 2" + asked).json();
    assertEquals("[2,2,2]", weeks.get("rounds").get("2").get("sizes").toString());
  }

  @Test
  void aGridIsFoundByItsQuestion() throws IOException {
    String form =
        "name,When are you free? [Monday],When are you free? [Tuesday]\nA,9AM;noon;,\nB,,\"9AM, noon\"\nC,noon;,\nD,,noon\n";
    JsonNode times =
        Outcome.of(form, "assign -k 2 --available free --json").json().get("meeting_times");
    assertEquals(
        List.of("Monday noon", "Tuesday noon"),
        times.findValues("slots").stream().map(slots -> slots.get(0).asText()).sorted().toList());
  }

  @Test
  void groupsHaveNamesInEveryColumn() {
    String form = "first,pin\nrobots,\nRobots,Drama\nRobots,\nDrama,\n";
    assertEquals(
        "first,pin,group\nrobots,,Robots\nRobots,Drama,Drama\nRobots,,Robots\nDrama,,Drama\n",
        Outcome.of(
                form,
                "assign --groups Robots=1-3,Drama=2,Chess=3-4 --may-close --choices first --pinned pin")
            .out());
    Outcome.of(form, "assign --groups Robot,Drama --choices first")
        .assertFails(2, "'robots', which is not a group", "Did you mean 'Robot'?");
  }

  @Test
  void aBrokenRefusalIsNeverHidden() {
    StringBuilder table = new StringBuilder("name,likes,refuses,group\n");
    IntStream.range(0, 40)
        .forEach(
            row ->
                table.append(
                    "p%d,p%d,p%d,%d\n".formatted(row, (row + 1) % 40, (row + 2) % 40, row % 2)));
    String summary =
        Outcome.of(
                table.toString(),
                "score --id name --rather-with likes --rather-not-with refuses --time-limit 0")
            .out();
    assertEquals(40, summary.lines().filter(line -> line.contains("rather not")).count());
  }

  @Test
  void aListOfNamesGetsAColumnForEachRound() {
    List<String> lines =
        Outcome.of("Ada\nBen\nCy\nDee\n", "schedule --rounds 3 --group-size 2")
            .out()
            .lines()
            .toList();
    assertEquals("A,round_1,round_2,round_3", lines.get(0));
    assertEquals(
        List.of("Ada", "Ben", "Cy", "Dee"),
        lines.stream().skip(1).map(line -> line.split(",")[0]).toList());
    assertTrue(
        Outcome.of(
                "name,away\nAda,2\nBen,\nCy,\nDee,\n",
                "schedule --rounds 2 --groups in,out --absent away")
            .out()
            .matches("(?s).*Ada,2,(in|out),\n.*"));
  }

  @Test
  void canvasGetsAnIdAndAGroupsName() {
    String gradebook = "Student,ID,SIS Login ID,x\n\"A, B\",92,ab,1\n\"C, D\",93,cd,2\n";
    assertEquals(
        List.of("canvas_user_id,group_name", "92,Group 1", "93,Group 2"),
        Outcome.of(gradebook, "assign -k 2 --pinned x --export canvas").out().lines().toList());
    assertTrue(
        Outcome.of("mail\na@x\nb@x\n", "assign -k 1 --export canvas:login_id=mail")
            .out()
            .startsWith("login_id,group_name"));
    Outcome.of("name\na\nb\n", "assign -k 1 --export canvas")
        .assertFails(2, "canvas:login_id=email");
  }

  @Test
  void rulesMayNameMembersByTheirRows(@TempDir Path folder) throws IOException {
    Path rules =
        Files.writeString(folder.resolve("rules.csv"), "pinned,row 2,2\ntogether,Row 2,row 5\n");
    String line = "assign -k 2 --by sex --json --rules " + rules;
    String table = "name,sex\nSam,F\nSam,F\nKim,M\nLee,M\n";
    assertEquals("[2,1,1,2]", Outcome.of(table, line).json().get("groups").toString());
    Outcome.of("name,sex\nSam,F\nKim,M\n", line).assertFails(2, "'row 5'", "no member");
    // An id comes first.
    assertEquals(
        2,
        Outcome.of("name,sex\nA,F\nrow 2,F\nB,M\nC,M\n", line + " --id name")
            .json()
            .get("groups")
            .get(1)
            .asInt());
  }

  @Test
  void aShellExpandsNothingInTheRecord() throws IOException {
    JsonNode answer =
        Outcome.of("id,$HOME's\n1,a\n2,b\n", "assign -k 2 --json --by $HOME's").json();
    assertEquals("assign -k 2 --json --by '$HOME'\\''s'", answer.get("options").asText());
  }
}
