package org.divpart.page.teavm;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Reads borrowed.txt. */
final class Borrowed {
  private static final List<String> LINES =
      new BufferedReader(
              new InputStreamReader(
                  Borrowed.class.getResourceAsStream("/borrowed.txt"), StandardCharsets.UTF_8))
          .lines()
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .toList();

  private Borrowed() {}

  /** Whether the class is listed, or its outer class, or its package. */
  static boolean isWhole(String type) {
    return LINES.stream()
        .anyMatch(
            line ->
                type.equals(line) || type.startsWith(line + "$") || type.startsWith(line + "."));
  }

  static List<String> membersOf(String type) {
    return LINES.stream()
        .filter(line -> line.startsWith(type + ": "))
        .flatMap(line -> Arrays.stream(line.split(" ")).skip(1))
        .toList();
  }
}
