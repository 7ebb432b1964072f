package org.divpart.page;

/**
 * Stands in a message for a member or a group, by number, so that the page can show the message at
 * those whom it concerns, and call them by its own names. The marks are code points that Unicode
 * reserves for such a use.
 */
public final class Mentions {
  private Mentions() {}

  public static String member(int member) {
    return "\ufdd0m" + member + "\ufdd1";
  }

  public static String group(int group) {
    return "\ufdd0g" + group + "\ufdd1";
  }
}
