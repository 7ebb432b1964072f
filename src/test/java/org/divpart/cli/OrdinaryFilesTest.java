package org.divpart.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.divpart.Attribute;
import org.divpart.Divpart;
import org.divpart.Goals;
import org.divpart.Tags;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files and requests as people have them; each test stands for a kind of fault. */
class OrdinaryFilesTest {
  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
  }

  private static JsonNode assign(String table, String options) throws IOException {
    return Outcome.of(table, "assign --json " + options).json();
  }

  @Test
  void aFileWithoutAHeaderLosesNoMemberUnsaid() throws IOException {
    String plain =
        rows(
            12,
            row ->
                "p"
                    + row
                    + "@example.edu,"
                    + (row % 3 != 1 ? "True" : "False")
                    + ","
                    + (row % 4 < 2 ? "True" : "False"));
    assertEquals(12, assign(plain, "--by B,C -k 3").get("groups").size());
    String names = rows(12, row -> "N" + row + "," + "FM".charAt(row % 2) + ",major" + row % 3);
    assertTrue(assign(names, "--by B,C -k 3").get("notes").toString().contains("--no-header"));
    assertEquals(12, assign("sep=,\n" + names, "--by B,C -k 3 --no-header").get("groups").size());
    assertFalse(
        assign("name,sex,major\n" + names, "--by B,C -k 3")
            .get("notes")
            .toString()
            .contains("--no-header"));
  }

  @Test
  void canvasHasATestStudentAndExcusedMarks() throws IOException {
    String book =
        "Student,ID,Quiz,Final\n"
            + rows(
                8, row -> "N" + row + "," + row + "," + (row == 2 ? "EX" : row) + "," + (60 + row))
            + "\"Student, Test\",99,,0.00\n";
    JsonNode teams = assign(book, "--balance Final -k 2");
    assertEquals(8, teams.get("groups").size());
    assertTrue(teams.get("notes").toString().contains("test student"));
    String reordered =
        "Final, id, STUDENT\n10,,Points Possible\n"
            + rows(4, row -> row + "," + row + ",N" + row)
            + "0,9,Test Student\n";
    assertEquals(4, assign(reordered, "--balance Final -k 2").get("groups").size());
    Outcome.of(book, "assign --balance Quiz -k 2").assertFails(2, "row 4", "--missing");
    assertEquals(
        1,
        assign(book, "--balance Quiz -k 2 --missing ex,abs").at("/by_number/Quiz/missing").asInt());
    Outcome.of("x\n1e999\n2\n3\n", "assign --balance x -k 2").assertFails(2, "row 2", "too large");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Art (ink, clay), Code/Code/Art (ink, clay)|2",
        "a, b/b, c/a, c/a/c, x; y|4",
        "a, b;c/a, b/c/a, b;d|3",
        "a;b/c;d|4",
        "sad :(, a/a|2",
        "a, b;/c;|2"
      })
  void tagsAreCutAsTheColumnWritesThem(String cells, int tags) {
    assertEquals(tags, Tags.split(Attribute.of("t", List.of(cells.split("/")))).labels().size());
  }

  @Test
  void theTagsAreListedAndTheirSeparatorCanBeSet() throws IOException {
    JsonNode teams = assign("id,t\n1,a+b\n2,b\n3,a\n4,c+a\n", "--tags t -k 2 --tag-separator +");
    assertEquals(3, teams.at("/by_tags/t/categories").asInt());
    assertTrue(teams.get("notes").toString().contains("The tags in 't' are"));
  }

  @Test
  void countedTagsMatchEveryGroupingTried() throws IOException {
    Random dice = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      int[][] boxes = new int[8][2];
      for (int[] image : boxes) {
        Arrays.setAll(image, tag -> dice.nextInt(3) == 0 ? 1 + dice.nextInt(9) : 1);
      }
      String table =
          "id,t\n"
              + rows(8, row -> row + "," + "a;".repeat(boxes[row][0]) + "b;".repeat(boxes[row][1]));
      int size = 2 + trial % 3;
      JsonNode found = assign(table, "--tags t --count-tags --sizes " + size + "," + (8 - size));
      int chosen =
          IntStream.range(0, 8)
              .map(row -> found.get("groups").get(row).asInt() == 1 ? 1 << row : 0)
              .sum();
      double best =
          IntStream.range(0, 256)
              .filter(set -> Integer.bitCount(set) == size)
              .mapToDouble(set -> shareGap(boxes, set))
              .min()
              .orElseThrow();
      assertEquals(shareGap(boxes, chosen), found.get("share_gap").asDouble(), 1e-9, table);
      assertTrue(found.get("share_gap_bound").asDouble() <= best + 1e-9, table);
      assertTrue(best < 1 ? shareGap(boxes, chosen) < 1 : shareGap(boxes, chosen) == best, table);
    }
    assertTrue(
        assign("id,t\n1,a;a\n2,a\n", "--tags t -k 2")
            .get("notes")
            .toString()
            .contains("--count-tags"));
  }

  private static double shareGap(int[][] boxes, int set) {
    return IntStream.range(0, 2)
        .mapToDouble(
            tag ->
                Math.abs(
                    IntStream.range(0, 8)
                        .mapToDouble(
                            row ->
                                boxes[row][tag] * ((set >> row & 1) - Integer.bitCount(set) / 8.0))
                        .sum()))
        .max()
        .orElseThrow();
  }

  @Test
  void patientsWithSeveralVisitsAreSpreadEvenlyAndCounted() throws IOException {
    String visits =
        "id,sex\n"
            + rows(
                40,
                id -> id + "," + "FM".charAt(id % 7 % 2) + ("\n" + id + ",").repeat(id * id % 5));
    String options = "--by sex --keep proportions -k 4 --together id";
    assertEquals("[10,10,10,10]", assign(visits, options).get("blocks").toString());
    assertTrue(Outcome.of(visits, "assign " + options).err().contains("each group has 10."));
    Outcome.of(visits, "assign --id id -k 2").assertFails(2, "duplicate", "--together");
  }

  @Test
  void sizesFollowFromTheirLimitsAndPercentagesGetAHint() throws IOException {
    String table = "year\n" + rows(13, row -> "y" + row % 3);
    for (String more : List.of("", " --group-size 6")) {
      assertEquals(
          "[4,4,5]",
          assign(table, "--by year --min-size 4 --max-size 6" + more).get("sizes").toString());
    }
    Outcome.of(table, "assign --by year --sizes 70,15,15").assertFails(2, "0.7,0.15,0.15");
  }

  @Test
  void aWishCountsOnce() {
    assertEquals(
        1,
        Divpart.assign(Goals.builder().members(4).ratherWith(0, 1).ratherWith(0, 1).build(), 2)
            .wishesMet());
  }

  @Test
  void onlyAWindowsConsoleGetsItsCodePage() {
    Properties system = new Properties();
    system.putAll(
        Map.of(
            "os.name",
            "Windows 11",
            "native.encoding",
            "Cp1252",
            "stdout.encoding",
            "Cp1252",
            "stderr.encoding",
            "cp850"));
    assertEquals(Charset.forName("UTF-8"), Terminals.encodingOf("stdout", system));
    assertEquals(Charset.forName("cp850"), Terminals.encodingOf("stderr", system));
    assertEquals(
        List.of("\u0141", ""),
        List.of(
            Main.fromEnvironment(
                Map.of("DIVPART_ARGUMENT_0", ":\u0141", "DIVPART_ARGUMENT_1", ":"))));
  }

  @Test
  void aNumberedListKeepsItsFirstMember() throws IOException {
    String list = "Student 1\nStudent 2\nStudent 3\nStudent 4\n";
    for (String text : List.of(list, "Student\n" + list, "Student name\n" + list)) {
      assertEquals(4, Outcome.of(text, "assign -k 2 --json").json().get("groups").size());
    }
  }
}
