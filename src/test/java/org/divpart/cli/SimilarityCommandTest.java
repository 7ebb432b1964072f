package org.divpart.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Similarities and taxonomies from files. */
class SimilarityCommandTest {
  private static final String COUNTS = "type,count\nowl,2\nFinch,1\nsparrow,1\n";
  private static final String ROSTER = "bird,family\nfinch,a\nsparrow,a\nowl,b\nheron,\n";

  @TempDir Path folder;

  private Path file(String lines) throws IOException {
    return Files.writeString(folder.resolve("z.csv"), lines.replace('/', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",finch,sparrow,owl/finch,1,0.8,0/sparrow,0.8,1,0/owl,0,0,1",
        "finch,sparrow,owl/1,0.800,0/0.800,1.000,0/0,0,1",
        "type;owl;finch;sparrow/finch;0;1;0,8/sparrow;0;0,8;1/owl;1;0;0",
        ",finch,sparrow,owl/finch,1,,/sparrow,80%,1,/owl,0,0,1",
        "finch\tsparrow\towl/finch\t1\t0.8\t0/sparrow\t0.8\t1\t0/owl\t0\t0\t1",
        "1,0,0/0,1,0.8/0,0.8,1"
      })
  void aMatrixIsReadInEachOfItsForms(String matrix) throws IOException {
    Outcome outcome = Outcome.of(COUNTS, "diversity --json --similarity " + file(matrix));
    assertEquals(16 / 7.6, outcome.json().get("diversity").asDouble());
  }

  @Test
  void aFaultNamesItsEntry() throws IOException {
    String split = "split -k 2 --similarity ";
    Outcome.of(COUNTS, split + file(",finch,owl/finch,1,0/owl,0,1"))
        .assertFails(2, "no row for 'sparrow'");
    Outcome.of(COUNTS, split + file(",a,b/a,1,high/b,0,1")).assertFails(2, "z.csv", "high");
    Outcome.of(COUNTS, split + file(",a,b/a,1,0.5/b,0,1"))
        .assertFails(2, "['b']['a']", "symmetric");
    Outcome.of(ROSTER + "owl,c\n", "assign -k 2 --by bird --taxonomy family")
        .assertFails(2, "'owl' has both");
  }

  @Test
  void aRostersRanksSeparateLikeCategories() throws IOException {
    JsonNode answer = Outcome.of(ROSTER, "assign -k 2 --by bird --taxonomy family --json").json();
    assertNotEquals(answer.get("groups").get(0), answer.get("groups").get(1));
    assertEquals("5/8", answer.get("retention_exact").asText());
  }

  @Test
  void aGenusIsReadFromTheNames() {
    String species = "species,count\nFicus.insipida,1\nFicus maxima,1\n";
    assertEquals("1.33333333333333\n", Outcome.of(species, "diversity --taxonomy genus").out());
  }
}
