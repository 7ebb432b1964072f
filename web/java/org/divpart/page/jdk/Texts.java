package org.divpart.page.jdk;

import java.util.Locale;

/** Where TeaVM treats text otherwise than the JDK, and so would merge other labels. */
public final class Texts {
  private Texts() {}

  /**
   * The core changes case only in the root locale, whose rules are the browser's too: ß becomes SS.
   */
  @Replaces(value = "java.lang.String", ofInstance = true)
  static String toUpperCase(String text, Locale root) {
    return isAscii(text) ? text.toUpperCase() : Browser.upperCase(text);
  }

  @Replaces(value = "java.lang.String", ofInstance = true)
  static String toLowerCase(String text, Locale root) {
    return isAscii(text) ? text.toLowerCase() : Browser.lowerCase(text);
  }

  @Replaces(value = "java.lang.String", ofInstance = true)
  static boolean isBlank(String text) {
    return text.strip().isEmpty();
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(letter -> letter <= '~');
  }
}
