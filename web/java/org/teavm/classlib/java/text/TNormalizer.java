package org.teavm.classlib.java.text;

import org.divpart.page.jdk.Browser;

/** TeaVM takes this for java.text.Normalizer, by its name. The browser does the work. */
public final class TNormalizer {
  /** The forms that the core uses. */
  public enum Form {
    NFC,
    NFKC
  }

  private TNormalizer() {}

  public static String normalize(CharSequence text, Form form) {
    return Browser.normalized(text.toString(), form.name());
  }
}
