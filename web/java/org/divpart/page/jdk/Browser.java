package org.divpart.page.jdk;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The little that the core asks of the browser. */
public final class Browser {
  private Browser() {}

  @JSBody(
      params = {"text", "form"},
      script = "return text.normalize(form);")
  public static native String normalized(String text, String form);

  /** A line for each language, with its seven long names and its seven short ones, between tabs. */
  @JSBody(
      params = "languages",
      script =
          """
          const week = (language, weekday) => {
            const names = new Intl.DateTimeFormat(language, {weekday: weekday});
            return [1, 2, 3, 4, 5, 6, 7].map(day => names.format(new Date(2024, 0, day)));
          };
          return languages.split(' ').concat([undefined])
            .map(language => week(language, 'long').concat(week(language, 'short')).join('\\t')).join('\\n');
          """)
  public static native String weekdays(String languages);

  @JSBody(params = "text", script = "return text.toUpperCase();")
  static native String upperCase(String text);

  @JSBody(params = "text", script = "return text.toLowerCase();")
  static native String lowerCase(String text);

  /** The double nearest to a decimal number, or NaN. */
  @JSBody(params = "text", script = "return Number(text);")
  static native double nearest(String text);

  /**
   * Null if the bytes are no text in that encoding. No browser has UTF-32, whose units are letters.
   */
  @JSBody(
      params = {"bytes", "encoding"},
      script =
          """
          try {
            if (!encoding.startsWith('UTF-32')) return new TextDecoder(encoding, {fatal: true}).decode(bytes);
            const units = new DataView(bytes.buffer);
            const letter = (_, at) => String.fromCodePoint(units.getUint32(4 * at, encoding.endsWith('LE')));
            return Array.from({length: bytes.length / 4}, letter).join('');
          } catch (invalid) { return null; }
          """)
  static native @Nullable String decoded(byte[] bytes, String encoding);

  @JSBody(script = "return new TextDecoder('utf-8', {fatal: true, ignoreBOM: true});")
  static native JSObject utf8Stream();

  /** The letters that these bytes complete, or null if they are no UTF-8. */
  @JSBody(
      params = {"stream", "bytes"},
      script =
          "try { return stream.decode(bytes, {stream: true}); } catch (invalid) { return null; }")
  static native @Nullable String decodedNext(JSObject stream, byte[] bytes);

  @JSBody(params = "text", script = "return new Int8Array(new TextEncoder().encode(text).buffer);")
  static native byte[] encoded(String text);
}
