package org.divpart.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files in the shapes that real programs save; each stands for a kind of fault. */
class ExportsTest {
  private static Outcome run(String command, String file, String options) throws IOException {
    try (InputStream in = ExportsTest.class.getResourceAsStream("/exports/" + file)) {
      return Outcome.of(in.readAllBytes(), (command + " " + options).strip());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          canvas.csv | --by Section | 6 | Rows 2, 3
          canvas.csv | --by Section,G --id ID --bins G=2 | 6 | Rows 2, 3
          qualtrics.csv | --by Q1,Q2 | 6 | Rows 2, 3
          qiime.tsv | --by body-site | 4 | Row 2
          qiime-comment.tsv | --by site | 4 | Row 2
          illumina-v2.csv | --by Sample_Project | 4 | another section
          average.xlsx | --by major | 6 | passed over
          footnote.csv | --by major | 4 | Row 7
          footnote.csv | --by major --skip-rows none | 5 | members
          footnote.csv | --by major --skip-rows 2-3 | 2 | passed over
          hidden-rows.xlsx | --by major | 6 | hidden
          two-tables.xlsx | --by sex | 8 | 2 (E1:F5), that in A1:B9 was read
          two-tables.xlsx | --by sex --table 2 | 4 | members
          strict.xlsx | --by major | 4 | members
          no-styles.xlsx | --by major | 4 | members
          iso-dates.xlsx | --by id | 4 | members
          dupcol.xlsx | --by major | 6 | members
          merged-header.xlsx | --by major --id name | 6 | members
          rwritetable.tsv | --by sex | 4 | members
          dates.csv | --bins enrolled=2 | 12 | enrolled
          dates.csv | --by gender, major | 12 | major
          dates.xlsx | --bins born=2 | 4 | born
          error-cell.csv | --bins score=2 | 4 | missing
          forms.csv | --by role | 6 | column C
          """)
  void onlyMembersGetAGroup(String file, String options, int members, String said)
      throws IOException {
    Outcome outcome = run("assign -k 2", file, options);
    assertEquals(0, outcome.status(), outcome.err());
    assertTrue(outcome.err().startsWith(members + " members"), outcome.err());
    assertTrue(outcome.err().contains(said), outcome.err());
  }

  @ParameterizedTest
  @CsvSource({"merged-down.xlsx,major", "phonetic.xlsx,kind"})
  void aCellIsWhatThePersonSees(String file, String column) throws IOException {
    String summary = run("assign -k 2", file, "--by " + column).err();
    assertTrue(Pattern.compile(column + " +2 +0 ").matcher(summary).find(), summary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          qiime.tsv | --by body-site | #SampleID\tbody-site
          illumina-v2.csv | --by Sample_Project | [Cloud_Settings],,
          formats.xlsx | --by kind | ,36:00:00,
          genotype.csv | --by genotype --verbatim | m1,+/+,
          genotype.csv | --by genotype | m1,'+/+,
          """)
  void cellsComeBack(String file, String options, String text) throws IOException {
    assertTrue(run("assign -k 2", file, options).out().contains(text));
  }

  @ParameterizedTest
  @CsvSource({
    "total-first.csv,20 members of 2 types",
    "total-labelled.csv,20 members of 2 types",
    "total-unlabelled.csv,20 members of 2 types",
    "matrix.csv,36 members of 3 types",
    "wide.csv,36 members of 3 types",
    "blankcount.csv,15 members of 3 types"
  })
  void countsAreFoundWithoutTheirTotals(String file, String shape) throws IOException {
    Outcome outcome = run("split", file, "-k 2");
    assertTrue(outcome.out().startsWith(shape), outcome.out());
    assertTrue((outcome.out() + outcome.err()).contains("Note: "));
  }

  @Test
  void aTypeThatEqualsTheSumOfTheOthersStays() {
    String counts = "type,count\nfinch,3\nwren,4\ncrow,7\n";
    assertTrue(Outcome.of(counts, "split -k 2").out().startsWith("14 members of 3 types"));
  }

  @Test
  void aMemberWithEmptyCellsStays() {
    String roster = "name,major,age\nAnn,Art,20\nBo,Law,21\nCy,Art,22\nDi,,\n";
    assertTrue(Outcome.of(roster, "assign --by major -k 2").err().startsWith("4 members"));
  }

  @Test
  void eachSiteOfAMatrixHasItsDiversity() throws IOException {
    var sites = Outcome.of("site,a,b\nx,1,1\ny,1,3\nz,0,0\n", "diversity --json").json();
    assertEquals("[2.0,1.6,null]", sites.get("diversity").toString());
    assertTrue(run("diversity", "matrix-column-n.csv", "").err().contains("from 'N'"));
  }

  @Test
  void whatCannotBeReadIsNamed() throws IOException {
    run("assign -k 2", "formula-nocache.xlsx", "--by band").assertFails(2, "save it first");
    run("assign -k 2", "class.ods", "--by major").assertFails(2, "OpenDocument");
    run("split", "year-as-count.csv", "-k 2").assertFails(2, "no column holds counts");
    run("assign -k 2", "footnote.csv", "--by major --report x.pdf").assertFails(2, "web page");
    Outcome.of("name,major\nAnn,\nBo,\n", "assign --by major -k 2").assertFails(2, "major");
    assertFalse(run("assign -k 2", "forms.csv", "--by gender").err().contains("Did you mean"));
  }

  @Test
  void daysAndMonthsThatCouldBeSwappedAreNoted() {
    String roster = "name,born\nAnn,01/02/2001\nBo,03/01/2001\nCy,02/05/2001\nDi,04/03/2001\n";
    assertTrue(Outcome.of(roster, "assign --bins born=2 -k 2").err().contains("--dates"));
    assertFalse(
        Outcome.of(roster, "assign --bins born=2 -k 2 --dates dmy").err().contains("Note:"));
  }
}
