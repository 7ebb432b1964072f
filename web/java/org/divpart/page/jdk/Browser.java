package org.divpart.page.jdk;

import org.teavm.jso.JSBody;

/** The little that the core asks of the browser. */
public final class Browser {
  private Browser() {}

  @JSBody(
      params = {"text", "form"},
      script = "return text.normalize(form);")
  public static native String normalized(String text, String form);

  @JSBody(params = "text", script = "return text.toUpperCase();")
  static native String upperCase(String text);

  @JSBody(params = "text", script = "return text.toLowerCase();")
  static native String lowerCase(String text);

  /** The double nearest to a decimal number, or NaN. */
  @JSBody(params = "text", script = "return Number(text);")
  static native double nearest(String text);

  /** The letter of one or two bytes in an encoding; nothing if there is none. */
  @JSBody(
      params = {"encoding", "code"},
      script =
          "try { return new TextDecoder(encoding, {fatal: true}).decode(new Uint8Array(code > 255 ? [code >> 8, code & 255] : [code])); }"
              + " catch (unknown) { return ''; }")
  static native String decoded(String encoding, int code);
}
