package org.divpart.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables as people save them. */
class ReadingTest {
  private static final String ASSIGN =
      "assign --by town,score --bins score=2 --id name -k 2 --json";
  private static final String CLEAN =
      """
      name,town,score
      Ada,Orl\u00e9ans,1.5
      Ben,Bath,10.25
      Cy,Orl\u00e9ans,2
      Dee,NA,9.5
      Eli,,3.5
      Flo,Bath,NA
      Gus,NA,11
      Hal,,0.5
      """;

  @ParameterizedTest
  @CsvSource({"--balance x", "--by x --bins x=2"})
  void numbersThatADoubleCannotTellApartAreRefused(String option) {
    String table = "x\n100000000000000001\n100000000000000002\n100000000000000003\n";
    Outcome.of(table + "100000000000000004\n", "assign -k 2 " + option)
        .assertFails(2, "subtract 100000000000000001");
    assertEquals(0, Outcome.of(table + "200000000000000004\n", "assign -k 2 " + option).status());
  }

  static Stream<Map.Entry<String, byte[]>> forms() {
    String european = CLEAN.replace(',', ';').replace('.', ',');
    Map<String, String> texts =
        Map.ofEntries(
            Map.entry("mark", "\ufeff" + CLEAN),
            Map.entry("semicolons and decimal commas", european),
            Map.entry("tabs", CLEAN.replace(',', '\t')),
            Map.entry("sep line", "sep=;\r\n" + european),
            Map.entry("CRLF", CLEAN.replace("\n", "\r\n")),
            Map.entry("CR and no last line end", CLEAN.strip().replace('\n', '\r')),
            Map.entry(
                "quotes",
                CLEAN.replace("Ada", "\"Ada, \"\"A\"\"\nLovelace\"").replace("1.5", "\"1,5\"")),
            Map.entry("titles", "Class list, spring\n\ntown\n" + european),
            Map.entry("padded title", "Class list,,\n,,\n" + CLEAN),
            Map.entry("empty rows", CLEAN.replace("\nCy", "\n\n  \n,,\nCy") + ",,\n\n"),
            Map.entry("empty columns", CLEAN.replace("\n", ",,\n")),
            Map.entry("names", CLEAN.replace("name,town,score", "Name , TOWN,\u00a0Score")),
            Map.entry("labels", CLEAN.replace("Cy,Orl\u00e9ans", "Cy, ORLE\u0301ANS ")),
            Map.entry("spaces before quotes", CLEAN.replace(",", ", ").replace("Bath", "\"Bath\"")),
            Map.entry("totals", CLEAN + "Total,,38.25\n"));
    return Stream.concat(
        texts.entrySet().stream()
            .map(form -> Map.entry(form.getKey(), form.getValue().getBytes(UTF_8))),
        Stream.of(UTF_16, UTF_16LE, ISO_8859_1)
            .map(charset -> Map.entry(charset.name(), CLEAN.getBytes(charset))));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormGivesTheGroupsOfTheCleanFile(Map.Entry<String, byte[]> form) throws IOException {
    JsonNode clean = Outcome.of(CLEAN, ASSIGN).json();
    JsonNode json = Outcome.of(form.getValue(), ASSIGN).json();
    assertEquals(clean.get("groups"), json.get("groups"), form.getKey());
    assertEquals(
        4, json.get("by_attribute").elements().next().get("categories").asInt(), form.getKey());
    assertEquals(2, clean.at("/by_attribute/town/missing").asInt());
  }

  @Test
  void mergesAreReportedAndCanBeTurnedOff() throws IOException {
    String table = "g\nF\nf \nM\nM\n";
    assertTrue(Outcome.of(table, "assign --by g -k 2").err().contains("merged 'f ' with 'F'"));
    assertEquals(
        3,
        Outcome.of(table, "assign --by g -k 2 --exact-labels --json")
            .json()
            .at("/by_attribute/g/categories")
            .asInt());
  }

  @Test
  void likelySlipsDrawANote() {
    assertTrue(
        Outcome.of("g\nArt\nArt.\n", "assign --by g -k 1")
            .err()
            .contains("'Art' and 'Art.' count as different"));
    assertTrue(
        Outcome.of("g,mass\n,(kg)\nA,3\n", "assign --by g -k 1")
            .err()
            .contains("Row 2 looks like a row of units"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "type,count/a,\"1,200\"/b,12.0",
        "type;count/a;1.200/b;12",
        "type;count/a;1\u00a0200/b;12,0",
        "type,count/a,1.2e3/b,12/Total,1212",
        "a,1200/b,12",
        "count,type/1000,a/12,b/200,A",
        "Exported,2024//bird,seen/a,1'200/b,12",
        "Birds of the marsh/id,bird,n/1,a,1200/2,b,12"
      })
  void countsAreReadAsPeopleWriteThem(String table) throws IOException {
    JsonNode json = Outcome.of(table.replace('/', '\n'), "split -k 1 --json").json();
    assertEquals("[1200,12]", json.at("/runs/0/counts").toString());
    assertEquals("[\"a\",\"b\"]", json.get("types").toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "split -k 1              | type,count/a,1.5/b,2     | row 2, column B (count) holds '1.5'",
        "split -k 1              | type,count/a,x/b,2       | row 2, column B (count) holds 'x'",
        "split -k 1              | type,count/a,1.200/b,2   | ambiguous: it may be 1.200 or 1200",
        "split -k 1              | type;count/a;5,000/b;2,000 | ambiguous",
        "split -k 1              | type,x,y/a,1,2           | --count-column",
        "split -k 1              | type,n/a,1/b,2/total,9   | add up to 3",
        "split -k 1              | a,b;n,m/x,1;2,3          | the delimiter is ambiguous",
        "assign --by a --bins a=2 -k 1 | a;b/1,200;x/950;x/2;x | ambiguous",
        "assign --by a -k 1      | a,b/1,2/3/4,5            | row 3 has 1 cell, but the header has 2: column B",
        "assign --by a -k 1      | a,b/1,2/3,4,5/6,7        | row 3, column C holds '5'",
        "assign --by a -k 1      | a,b,A/1,2,3              | row 1, column C repeats the name 'A' of column A",
        "assign --by a -k 1      | a,b/1,\"x/2,y/3,z        | row 2, column B opens a quote",
        "assign --by art -k 1    | who,major/x,art/y,art    | The columns are 'who', 'major'",
        "assign --by a -k 1      | a,b                      | no rows below",
        "assign --by a -k 1      | /                        | empty"
      })
  void whatCannotBeReadIsRefusedWithItsPlace(String line, String table, String words) {
    Outcome.of(table.replace('/', '\n'), line).assertFails(2, words);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, Иван Петров/Ольга Смирнова/Андрей Соколов/Мария Попова",
    "windows-31j, 高橋さくら/佐藤ひろし①/山崎あおい/田中ゆうこ/鈴木たろう",
    "windows-1252, Zoë Müller/René O’Neil/Åsa Nuñez"
  })
  void aCodePageIsDetectedWithANoteAndKept(String encoding, String names) throws IOException {
    Charset charset = Charset.forName(encoding);
    byte[] table = ("name\n" + names.replace('/', '\n')).getBytes(charset);
    Outcome outcome = Outcome.of(table, "assign --by name -k 1");
    String grouped = "name,group\n" + names.replace("/", ",1\n") + ",1\n";
    assertEquals(grouped, new String(outcome.bytes(), charset));
    assertTrue(outcome.err().contains("guessed to be " + encoding + "; "), outcome.err());
  }

  @Test
  void aNamedEncodingWins() throws IOException {
    byte[] table = "type,count\nŁódź,2\n".getBytes(Charset.forName("windows-1250"));
    assertEquals(
        "Łódź",
        Outcome.of(table, "split -k 1 --json --encoding cp1250").json().at("/types/0").asText());
    Outcome.of(table, "split -k 1 --encoding utf-8").assertFails(2, "not valid UTF-8");
    Outcome.of(table, "split -k 1 --encoding klingon").assertFails(2, "'klingon'", "--encoding");
    for (String wide : List.of("UTF-16", "UTF-16BE", "UTF-16LE", "X-UTF-32LE-BOM")) {
      byte[] bytes = "type,count\nŁódź,2\n".getBytes(Charset.forName(wide));
      for (String option : List.of("", " --encoding utf-16")) {
        JsonNode json = Outcome.of(bytes, "split -k 1 --json" + option).json();
        assertEquals("Łódź", json.at("/types/0").asText(), wide);
      }
    }
  }

  @Test
  void inputPastALimitIsRefused() throws IOException {
    Outcome.of("a,b\n1," + "x".repeat(1_000_001) + "\n", "assign --by a -k 1")
        .assertFails(2, "row 2, column B", "limit");
    Outcome.of("a,b\n1," + "x".repeat(9_000_000) + "\n", "assign --by a -k 1")
        .assertFails(2, "row 2, column B", "limit");
    Outcome.of("a" + ",b".repeat(20_000) + "\n", "assign --by a -k 1")
        .assertFails(2, "16384 columns");
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write(new byte[70 << 20]);
    }
    Outcome.of(packed.toByteArray(), "assign --by a -k 1").assertFails(2, "unpacks to more than");
    Outcome.of("PK\3\4 cut short", "assign --by a -k 1").assertFails(2, "damaged");
  }
}
