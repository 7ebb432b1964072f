package org.divpart.request;

import org.divpart.report.Sentences;

/** Who asks. Each has its own terms for an option, and its own numbering. */
public enum FrontEnd {
  COMMAND_LINE,
  /** Its controls and its members have names that only it knows, so it gets marks for them. */
  PAGE,
  PYTHON,
  /** Java, C and C++. */
  LIBRARY;

  boolean readsFiles() {
    return this == COMMAND_LINE || this == PAGE;
  }

  /** The number of the first group. */
  int first() {
    return readsFiles() ? 1 : 0;
  }

  /** Inside a sentence, a keyword such as groups must not read as a plain word. */
  String nameOf(Option option, boolean begins) {
    return switch (this) {
      case COMMAND_LINE -> option.flag;
      case PAGE -> Notes.mark('o', option.keyword);
      default -> begins ? option.keyword : "`" + option.keyword + "`";
    };
  }

  /** How to ask for keep, priority or enough with some values. */
  String asking(String keyword, String... values) {
    String first = '"' + values[0] + '"';
    if (this == PYTHON) {
      return keyword + "=" + (values.length > 1 ? "{" + first + ": " + values[1] + "}" : first);
    }
    return this == LIBRARY
        ? "ask(\"" + keyword + "\", \"" + String.join("\", \"", values) + "\")"
        : "--" + keyword + " " + Sentences.quoted(String.join("=", values));
  }
}
