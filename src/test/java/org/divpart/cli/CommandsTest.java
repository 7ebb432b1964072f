package org.divpart.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  private static final String ROSTER =
      "name,kind,home,room\nAda,A,h1,\nBen,A,h1,\nCy,B,,2\nDee,B,,\nEli,A,,\nFlo,B,,\n";

  @TempDir private Path folder;

  @Test
  void splitPrintsTheAgreedFields() throws IOException {
    JsonNode json = Outcome.of("", "split --counts 6,14,21 --groups 2 --json").json();
    assertEquals("361/145", json.get("min_diversity_exact").asText());
    assertEquals(
        "[{\"repeat\":1,\"counts\":[3,6,10]},{\"repeat\":1,\"counts\":[3,8,11]}]",
        json.get("runs").toString());
    assertTrue(json.get("optimal").asBoolean() && json.get("types").size() == 3);
    assertEquals(
        1 - json.get("upper_bound").asDouble() / json.get("diversity").asDouble(),
        json.get("epsilon").asDouble(),
        1e-15);
    assertTrue(Outcome.of("", "split --counts 22,4 -k 6 --sizes even").out().contains("1-4 "));
    assertTrue(
        Outcome.of("", "split --counts 8,2 --sizes 7,3 --order 1 --json")
            .json()
            .get("min_diversity_exact")
            .isNull());
  }

  @Test
  void diversityTakesCountsSharesAndTables() {
    assertEquals("2.88\n", Outcome.of("", "diversity --counts 12,16,20").out());
    assertEquals("2\n", Outcome.of("", "diversity --counts .5,.3,.2 --order inf").out());
    assertEquals("2.88\n", Outcome.of("bird,n\na,12\nb,16\nc,20\n", "diversity").out());
  }

  @Test
  void theUserOrdersTheGoalsAndSaysWhatIsEnough() throws IOException {
    String roster = "name,GPA,friend\nAda,1,Ben\nBen,2,Ada\nCy,3,Dee\nDee,4,Cy\n";
    String command = "assign -k 2 --id name --balance gpa --rather-with friend";
    String hint = "To trade, use --enough balance=0.2 or --priority wishes.";
    assertTrue(Outcome.of(roster, command).err().contains(hint));
    assertEquals(0, Outcome.of(roster, command + " --json").json().get("wishes_met").asInt());
    for (String option : new String[] {"--priority wishes", "--enough gpa=90%"}) {
      Outcome traded = Outcome.of(roster, command + " --json " + option);
      assertEquals(4, traded.json().get("wishes_met").asInt(), option);
      assertFalse(traded.err().contains("To trade"), option);
    }
    assertTrue(
        Outcome.of(roster, command + " --priority tags")
            .err()
            .contains("the goals are balance, wishes"));
    assertTrue(
        Outcome.of(roster, command + " --enough balance").err().contains("as in balance=0.2"));
  }

  @Test
  void helpListsEachOptionUnderItsHeading() {
    String help = Outcome.of("", "assign --help").out();
    assertTrue(
        help.matches(
            "(?s).*begin with:.*--balance.*More goals:.*--enough.*Sizes and rules:.*misread:.*--sheet.*"));
  }

  @Test
  void helpHasExamplesAndTheVersionIsFilledIn() {
    assertTrue(Outcome.of("", "split --help").out().contains("divpart split --counts"));
    assertTrue(Outcome.of("", "--version").out().matches("divpart \\d+\\.\\d+\\.\\d+\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "split --counts 1,-2 -k 1                  | is -2",
        "split --counts 1.5,2 -k 1                 | 1.5",
        "split --counts 99999999999999999999 -k 1  | 64 bits",
        "split --counts 0,0 -k 1                   | all zero",
        "split --counts 1,2 -k 4                   | groups is 4",
        "split --counts 1,2                        | --groups",
        "split --counts 1,2 -k 1 --order nan       | not a number",
        "split --counts 1,2 -k 1 --sizes odd       | even, free",
        "split nowhere.csv -k 2                    | no file nowhere.csv",
        "assign --by knid -k 2                     | Did you mean 'kind'? The columns are 'name', 'kind'",
        "assign --by kind -k 2 --group-size 3      | only one of them",
        "assign --by kind -k 2 --bins kind=2       | row 2, column B (kind) holds 'A'",
        "assign --by kind -k 2 --id kind           | row 3, column B (kind) holds 'A', a duplicate of the id in row 2",
        "assign --by kind -k 2 --pinned name       | row 2, column A holds 'Ada', which is not a group",
        "assign --by kind -k 2 --at-least kind=C:1 | It has 'A', 'B'",
        "assign --by kind -k 2 -o no/such/g.csv    | does not exist",
        "score --by kind --group-column home       | is empty for row 4"
      })
  void badInputExitsWithTwoAndItsCause(String line, String words) {
    Outcome.of(ROSTER, line).assertFails(2, words);
  }

  @Test
  void rulesComeFromColumns() throws IOException {
    JsonNode json =
        Outcome.of(ROSTER, "assign --by kind -k 2 --together home --pinned room --json").json();
    assertEquals(json.at("/groups/0"), json.at("/groups/1"));
    assertEquals(2, json.at("/groups/2").asInt());
    assertEquals("9/10", json.get("retention_exact").asText());
    JsonNode lonely =
        Outcome.of(ROSTER, "assign --by kind -k 2 --never-alone KIND=b --json").json();
    assertEquals(0.5, lonely.get("retention").asDouble());
  }

  @Test
  void rulesComeFromAFileAndConflictsNameMembers() throws IOException {
    Path rules =
        Files.writeString(folder.resolve("rules.csv"), "# wishes\nApart;ada;Ben\npinned;Ada;2\n");
    String line = "assign --by kind -k 2 --id name --json --rules " + rules;
    JsonNode groups = Outcome.of(ROSTER, line).json().get("groups");
    assertEquals(2, groups.get(0).asInt());
    assertNotEquals(groups.get(0), groups.get(1));
    Outcome.of(ROSTER, line + " --together home").assertFails(3, "impossible", "Ada and Ben");
    Files.writeString(rules, "together,Ada,Bem\n");
    Outcome.of(ROSTER, line).assertFails(2, "row 1 of the rules file", "Did you mean 'Ben'");
  }

  @Test
  void scoreNamesTheWorstGroupByItsLabel() throws IOException {
    String grouped = "kind,group\nA,red\nB,red\nA,blue\nA,blue\nB,red\nB,red\n";
    assertTrue(
        Outcome.of(grouped, "score --by kind")
            .out()
            .matches("(?s).*kind +2 +0 +50.0% +blue +100%.*"));
    JsonNode json = Outcome.of(grouped, "score --by kind --json").json();
    assertFalse(json.get("optimal").asBoolean());
    assertEquals(1, json.at("/best/retention").asDouble());
  }

  @Test
  void controlCharactersNeverReachTheTerminal() {
    assertFalse(Outcome.of("type,count\n\033[2Ja,2\nb,2\n", "split -k 2").out().contains("\033"));
    assertFalse(Outcome.of("a\033[2J\nx\n", "assign --by b -k 1").err().contains("\033"));
  }
}
