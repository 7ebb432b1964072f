package org.divpart.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.divpart.KnownCases;

/** What one run of the command line did. */
record Outcome(int status, byte[] bytes, String err) {
  /** Runs a line of arguments without spaces in them, with this on standard input. */
  static Outcome of(byte[] input, String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Console(
                new ByteArrayInputStream(input),
                new Console.Outlet(out, false),
                new Console.Outlet(err, false),
                () -> false),
            line.split(" "));
    return new Outcome(status, out.toByteArray(), err.toString(UTF_8));
  }

  static Outcome of(String input, String line) {
    return of(input.getBytes(UTF_8), line);
  }

  String out() {
    assertEquals(0, status, err);
    return new String(bytes, UTF_8);
  }

  JsonNode json() throws IOException {
    return KnownCases.JSON.readTree(out());
  }

  void assertFails(int expected, String... words) {
    assertEquals(expected, status, err);
    assertEquals(0, bytes.length);
    assertFalse(err.contains("Exception"), err);
    for (String word : words) {
      assertTrue(err.contains(word), err);
    }
  }
}
