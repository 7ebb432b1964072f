package org.divpart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.divpart.request.Option;
import org.junit.jupiter.api.Test;

/** Columns and options by name. */
class RosterTest {
  private static final Path SOURCE = Path.of("src/main/java");

  private enum Sex {
    F,
    M
  }

  private record Pupil(
      String name, Sex sex, LocalDate born, Optional<Double> grade, List<String> likes) {}

  private static Roster pupils() {
    return Roster.ofRecords(
            List.of(
                new Pupil("Ada", Sex.F, LocalDate.of(2015, 1, 1), Optional.of(1.0), List.of("Di")),
                new Pupil("Ben", Sex.M, LocalDate.of(2015, 1, 1), Optional.of(2.0), List.of()),
                new Pupil("Cy", Sex.F, LocalDate.of(2016, 6, 1), Optional.empty(), List.of("Ben")),
                new Pupil("Di", Sex.M, LocalDate.of(2016, 6, 1), Optional.of(2.0), List.of())))
        .ask("id", "name");
  }

  @Test
  void recordsGiveLabelsDatesNumbersAndNames() {
    Answer<Assignment> answer =
        pupils()
            .ask("groups", "Oak", "Yew")
            .ask("by", "sex")
            .ask("balance", "born", "grade")
            .ask("rather_with", "likes")
            .ask("rule", "pinned", "Ada", "Yew")
            .assign();
    assertEquals(
        Map.of("Oak", List.of("Ben", "Cy"), "Yew", List.of("Ada", "Di")), answer.members());
    assertEquals(2, answer.result().wishesMet());
    assertEquals(1, answer.result().byNumber().get(1).missing());
    assertTrue(answer.summary().startsWith("4 members in 2 groups of 2."));
    assertTrue(answer.html().contains("<svg"));
    assertTrue(answer.json().contains("\"groups\":[1,0,0,1]"));
  }

  @Test
  void aRosterServesEveryCommandInTurn() {
    Roster roster = pupils().ask("by", "sex");
    assertEquals(0.5, roster.score("sex").result().given().retention());
    assertEquals(
        Map.of("F", List.of("Ada", "Cy"), "M", List.of("Ben", "Di")),
        roster.score("sex").members());
    Randomisation trial = roster.ask("groups", 2).ask("seed", 3).randomise().result();
    assertArrayEquals(new int[] {2, 2}, trial.figures().wholes("sizes"));
    Answer<Schedule> weeks = roster.ask("rounds", 2).schedule();
    assertEquals(0, weeks.result().repeats());
    assertFalse(weeks.members(0).containsValue(weeks.members(1).get("0")));
    assertThrows(IllegalStateException.class, weeks::members);
  }

  @Test
  void aRefusalIsData() {
    Roster clash = pupils().ask("groups", 2).ask("rule", "apart", "Ada", "Ben", "Di");
    InfeasibleException impossible = assertThrows(InfeasibleException.class, clash::assign);
    assertEquals(List.of(0, 1, 3), impossible.note().members());
    assertTrue(impossible.getMessage().contains("Ada, Ben and Di must be apart"));
    assertRefused("by", "Did you mean 'grade'?", pupils().ask("groups", 2).ask("by", "grde"));
    assertRefused("balance", "holds 'F'", pupils().ask("groups", 2).ask("balance", "sex"));
    assertRefused("rounds", "assign takes no `rounds`", pupils().ask("groups", 2).ask("rounds", 2));
    assertRefused(
        "by",
        "has 1 values, for 4",
        pupils().column("x", List.of(1)).ask("groups", 2).ask("by", "x"));
    assertTrue(
        assertThrows(RequestException.class, () -> pupils().ask("grups", 2))
            .getMessage()
            .contains("Did you mean 'groups'?"));
  }

  @Test
  void arraysAreLists() {
    List<String[]> skills =
        List.of(new String[] {"a", "b"}, new String[] {"a"}, new String[] {"b"}, new String[0]);
    Assignment teams =
        pupils()
            .column("skills", skills)
            .ask("tags", "skills")
            .ask("sizes", new int[] {3, 1})
            .assign()
            .result();
    assertEquals(2, teams.byTags().get(0).categories());
    assertArrayEquals(new int[] {3, 1}, teams.sizes());
  }

  @Test
  void askingAgainAddsToAList() {
    Roster roster = pupils().ask("group_names", "Oak").ask("group_names", "Yew", "Ash");
    Assignment teams = roster.ask("sizes", 1, 2).ask("sizes", 1).assign().result();
    assertEquals(List.of("Oak", "Yew", "Ash"), teams.groupNames());
    assertArrayEquals(new int[] {1, 2, 1}, teams.sizes());
    assertRefused("sizes", "has 'even'", pupils().ask("sizes", "even").ask("sizes", 3));
  }

  @Test
  void aTradeIsWordedAsCallsOfTheBuilder() {
    Goals.Builder goals = Goals.builder().balance(Numbers.of("gpa", new double[] {1, 2, 3, 4}));
    goals.ratherWith(0, 1).ratherWith(2, 3);
    String trade = Divpart.assign(goals.build(), 2).trade().orElseThrow();
    assertTrue(trade.endsWith("use enough(\"balance\", 0.2) or priority(\"wishes\")."), trade);
  }

  @Test
  void aTestNeedsItsDraw() {
    Roster trial = pupils().ask("groups", 2).ask("outcome", "born");
    assertEquals("outcome", assertThrows(RequestException.class, trial::randomise).note().option());
    assertTrue(trial.ask("seed", 1).randomise().summary().contains("no column of arms"));
  }

  @Test
  void absencesCountRoundsAsTheSentencesDo() {
    Roster weeks = pupils().column("away", List.of("1", "", "", "")).ask("absent", "away");
    Schedule planned = weeks.ask("groups", 2).ask("rounds", 2).schedule().result();
    assertEquals(-1, planned.rounds().get(0).groups()[0]);
  }

  @Test
  void aFlagsFormOfSizesGetsANote() {
    assertEquals("groups", pupils().ask("groups", "a=3", "b=1").assign().notes().get(0).option());
    assertRefused("groups", "a list of two or more names", pupils().ask("groups", "a,b"));
    assertRefused("", "is empty", Roster.ofRecords(List.of()));
    assertEquals(
        "",
        assertThrows(RequestException.class, () -> pupils().ask("balence", "x")).note().option());
  }

  private static void assertRefused(String option, String words, Roster roster) {
    Note note = assertThrows(RequestException.class, roster::assign).note();
    assertTrue(note.text().contains(words), note.text());
    assertEquals(option, note.option());
  }

  @Test
  void theModuleExportsWhatItsMethodsReturn() throws IOException, ClassNotFoundException {
    String module = Files.readString(SOURCE.resolve("module-info.java"));
    for (String folder : List.of("org/divpart", "org/divpart/schema")) {
      try (Stream<Path> files = Files.list(SOURCE.resolve(folder))) {
        for (Path file :
            files
                .filter(each -> each.getFileName().toString().matches("[A-Z]\\w+\\.java"))
                .toList()) {
          Class<?> type =
              Class.forName(
                  folder.replace('/', '.')
                      + "."
                      + file.getFileName().toString().replace(".java", ""));
          for (Method method :
              Modifier.isPublic(type.getModifiers()) ? type.getMethods() : new Method[0]) {
            found("org\\.divpart[.a-z]*(?=\\.[A-Z])", method.getGenericReturnType().getTypeName())
                .forEach(
                    used ->
                        assertTrue(module.contains("exports " + used + ";"), method.toString()));
          }
        }
      }
    }
  }

  /** Otherwise a library's caller would read of a flag that they do not have. */
  @Test
  void everyFlagInAMessageIsAnOption() throws IOException {
    try (Stream<Path> files = Files.list(SOURCE.resolve("org/divpart/request"))) {
      for (Path file : files.toList()) {
        found("(?<=[ \"]--)[a-z]+(-[a-z]+)*", Files.readString(file))
            .forEach(flag -> assertTrue(Option.named(flag).isPresent(), file + ": " + flag));
      }
    }
  }

  private static Stream<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group);
  }
}
