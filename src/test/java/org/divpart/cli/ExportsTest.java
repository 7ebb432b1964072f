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
  static Outcome run(String command, String file, String options) throws IOException {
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
          title-1col.xlsx | --seed 0 | 22 | starts in row 3
          title-wide-c.xlsx | --seed 0 | 22 | starts in row 3
          title-details.xlsx | --seed 0 | 22 | starts in row 5
          member-called-sum.csv | --balance age | 6 | Row 7 may be a row of totals
          canvas-split-names.csv | --balance Quiz | 5 | test student
          stray-note.csv | --by D | 22 | column D
          """)
  void onlyMembersGetAGroup(String file, String options, int members, String said)
      throws IOException {
    Outcome outcome = run("assign -k 2", file, options);
    assertEquals(0, outcome.status(), outcome.err());
    assertTrue(outcome.err().startsWith(members + " members"), outcome.err());
    assertTrue(outcome.err().contains(said), outcome.err());
  }

  @Test
  void anOutputWithARowThatWasLeftOutCanBeReadAgain() {
    String table = "name,free\nAda,Mon;Tue\nAda,Mon;Wed\nBen,Tue;Wed\nCy,Mon;Tue\n";
    String written = Outcome.of(table, "assign -k 1 --skip-rows 2").out();
    assertTrue(written.startsWith("name,free,group\nAda,Mon;Tue,\n"), written);
    assertTrue(Outcome.of(written, "assign -k 1").err().startsWith("4 members"));
  }

  /** A slash ends a row. With no words, no note may speak of a row. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Kurs 7B,,Herbst/Nimi,Talo,Ika/A,x,1/B,x,2/C,y,3/D,y,4 | 4 | starts in row 2
          Room:,B12/Nimi,Talo/A,x/B,x/C,y/D,y | 4 | starts in row 2
          Biology,Autumn//Nimi,Town/A,p/B,q/C,r/D,s | 5 | above row 3 may be a title
          Biology,Autumn/Nimi,Talo/A a,x/B b,x/C c,y/D d,y | 5 | above row 2 may be a title
          Nimi,Talo/A,x/B,x//C,z/D,y/E,y/F,x/G,x | 7 |
          Nimi,Talo/A,z/B,x/C,x/D,y/E,y | 5 |
          Nimi/A a/B b/C c/D d | 4 | --no-header
          Name/A/B/C/D | 4 | --no-header
          Ann,Lee/Bo,Kim/Cy,Orr/Di,Fox/Ed,Ito | 4 | --no-header
          Name/A a/B b/C c/D d | 4 |
          name,age/A,21/B,24/C,22/Sum,67 | 3 | passed over
          name,age/A,21/B,24/C,22/Total,65 | 3 | passed over
          name,age/A,21/B,24/C,22/Mean,22.3 | 3 | passed over
          name,age/A,21/B,24/C,22/Mean,24 | 4 | was kept
          Student,ID,SIS Login ID/A,1,a/B,2,b/Teststudent,3,da39a3ee5e6b4b0d3255bfef95601890afd80709 | 2 | test student
          """)
  void aRowThatMayBeAMemberOrNotIsTold(String table, int members, String said) {
    String told = Outcome.of(table.replace('/', '\n'), "assign -k 1").err();
    assertTrue(told.startsWith(members + " members"), told);
    assertTrue(said == null ? !told.matches("(?is).*\\brow\\b.*") : told.contains(said), told);
  }

  @Test
  void aStudentInTwoSectionsIsNamed() throws IOException {
    String told = run("assign", "canvas-split-names.csv", "--within Section --group-size 2").err();
    assertTrue(told.contains("Cleo seems to be in two sections, 'Lab A' and 'Lab B'"), told);
  }

  @Test
  void canvasGetsIdsAsTheyAreAndQuotesAsRfc4180Says() throws IOException {
    String options = "--export canvas:login_id=E --skip-rows 4-7 --group-names The\"A\"team";
    assertEquals(
        "login_id,group_name\n-ada,\"The\"\"A\"\"team\"\n",
        run("assign", "canvas-split-names.csv", options).out());
    assertEquals(
        "k,group\n5\" disk,\"a\"\"b\"\n",
        Outcome.of("k\n5\" disk", "assign --by k --group-names a\"b").out());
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
