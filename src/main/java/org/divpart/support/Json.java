package org.divpart.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, lists, arrays, texts, numbers and flags as JSON. The libraries for that need locks
 * or reflection, which the page and the native image lack. NaN is written as Python reads it.
 */
public class Json {
  private static final int CHARACTERS_HELD = 1 << 16;

  protected final StringBuilder json = new StringBuilder();
  private @Nullable Consumer<String> out;

  protected Json() {}

  public static String of(Object value) {
    Json writer = new Json();
    writer.value(value);
    return writer.json.toString();
  }

  /** Writes it piece by piece, since it may have an item for each of millions of members. */
  public static void write(Object value, Consumer<String> out) {
    Json writer = new Json();
    writer.out = out;
    writer.value(value);
    out.accept(writer.json.toString());
  }

  protected void value(@Nullable Object value) {
    if (value instanceof String text) {
      text(text);
    } else if (value instanceof Object[] items) {
      items('[', items.length, at -> value(items[at]), ']');
    } else if (value instanceof int[] ints) {
      items('[', ints.length, at -> json.append(ints[at]), ']');
    } else if (value instanceof long[] longs) {
      items('[', longs.length, at -> json.append(longs[at]), ']');
    } else if (value instanceof double[] reals) {
      items('[', reals.length, at -> json.append(reals[at]), ']');
    } else if (value instanceof List<?> list) {
      items('[', list.size(), at -> value(list.get(at)), ']');
    } else if (value instanceof Map<?, ?> map) {
      List<Map.Entry<?, ?>> fields = new ArrayList<>(map.entrySet());
      items(
          '{',
          fields.size(),
          at -> field((String) fields.get(at).getKey(), fields.get(at).getValue()),
          '}');
    } else {
      json.append(value);
    }
  }

  protected final void field(String name, @Nullable Object value) {
    text(name);
    json.append(':');
    value(value);
  }

  protected final void items(char start, int count, IntConsumer item, char end) {
    json.append(start);
    for (int at = 0; at < count; at++) {
      json.append(at == 0 ? "" : ",");
      item.accept(at);
      if (out != null && json.length() > CHARACTERS_HELD) {
        out.accept(json.toString());
        json.setLength(0);
      }
    }
    json.append(end);
  }

  private void text(String text) {
    json.append('"');
    int written = 0;
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter < ' ' || letter == '"' || letter == '\\') {
        json.append(text, written, at)
            .append(
                letter < ' '
                    ? (letter < 0x10 ? "\\u000" : "\\u00") + Integer.toHexString(letter)
                    : "\\" + letter);
        written = at + 1;
      }
    }
    json.append(written == 0 ? text : text.substring(written)).append('"');
  }
}
