package org.divpart.page;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes maps, lists, texts, numbers and flags as JSON. Jackson needs locks, which TeaVM lacks. */
final class JsonText {
  private final StringBuilder json = new StringBuilder();

  private JsonText() {}

  static String of(Object value) {
    JsonText text = new JsonText();
    text.write(value);
    return text.json.toString();
  }

  private void write(Object value) {
    if (value instanceof Map<?, ?> map) {
      writeAll('{', map.entrySet(), '}');
    } else if (value instanceof Map.Entry<?, ?> entry) {
      write(entry.getKey());
      json.append(':');
      write(entry.getValue());
    } else if (value instanceof List<?> list) {
      writeAll('[', list, ']');
    } else if (value instanceof int[] numbers) {
      json.append(Arrays.toString(numbers));
    } else if (value instanceof String text) {
      writeText(text);
    } else {
      json.append(value);
    }
  }

  private void writeAll(char start, Collection<?> items, char end) {
    json.append(start);
    int written = 0;
    for (Object item : items) {
      json.append(written++ > 0 ? "," : "");
      write(item);
    }
    json.append(end);
  }

  private void writeText(String text) {
    json.append('"');
    for (char letter : text.toCharArray()) {
      if (letter < ' ' || letter == '"' || letter == '\\') {
        json.append(String.format(Locale.ROOT, "\\u%04x", (int) letter));
      } else {
        json.append(letter);
      }
    }
    json.append('"');
  }
}
