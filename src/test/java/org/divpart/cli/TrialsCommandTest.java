package org.divpart.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.divpart.Divpart;
import org.junit.jupiter.api.Test;

class TrialsCommandTest {
  private static final String DESIGN =
      "randomise --groups drug,placebo --by site --balance age --accept 0.5";
  private static final String PATIENTS =
      "site,age\n"
          + IntStream.range(0, 30)
              .mapToObj(row -> "NS".charAt(row % 2) + "," + row * row % 41 + "\n")
              .collect(Collectors.joining());

  @Test
  void theSeedInTheRecordRepeatsTheDrawAndTestsIt() throws IOException {
    Outcome drawn = Outcome.of(PATIENTS, DESIGN);
    String seed = " --seed " + drawn.err().replaceAll("(?s).*with seed (\\d+): randomise .*", "$1");
    assertEquals(drawn.out(), Outcome.of(PATIENTS, DESIGN + seed).out());
    String scored =
        drawn
            .out()
            .replace("group", "group,score")
            .replace("drug", "drug,7")
            .replace("placebo", "placebo,2");
    assertEquals(
        5,
        Outcome.of(scored, DESIGN + seed + " --outcome score --json")
            .json()
            .get("estimate")
            .asDouble());
    Outcome.of(scored, DESIGN + " --seed 1 --outcome score")
        .assertFails(2, "are not those that this seed draws");
    Outcome.of(scored, DESIGN + " --outcome score").assertFails(2, "needs that draw's --seed");
  }

  @Test
  void drawsAreColumnsOfTheTable() {
    assertEquals(
        "site,age,group,draw_1,draw_2",
        Outcome.of(PATIENTS, DESIGN + " --draws 2").out().lines().findFirst().orElseThrow());
  }

  @Test
  void aGoalThatOnlyAssignHasIsRefused() {
    Outcome.of(PATIENTS, DESIGN + " --avoid site").assertFails(2, "randomise takes no --avoid");
  }

  @Test
  void theVersionIsThatOfTheBuild() throws IOException {
    assertTrue(
        Files.readString(Path.of("pom.xml"))
            .contains("\n  <version>" + Divpart.VERSION + "</version>"));
    assertEquals(
        Divpart.VERSION,
        Outcome.of(PATIENTS, "assign -k 2 --by site --json").json().get("version").asText());
  }
}
