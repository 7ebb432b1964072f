package org.divpart.report;

import org.divpart.support.Prose;

/**
 * Builds a page. Markup comes only from templates in the code; every value put into one is escaped.
 */
final class Html {
  private final StringBuilder page = new StringBuilder();

  /** Appends a template, with each {@code {}} replaced by the next value. */
  Html add(String template, Object... values) {
    int from = 0;
    for (Object value : values) {
      int hole = template.indexOf("{}", from);
      page.append(template, from, hole);
      escape(value instanceof Double number ? Prose.fixed(number, 2) : value.toString());
      from = hole + 2;
    }
    page.append(template, from, template.length());
    return this;
  }

  private void escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if ("&<>\"'".indexOf(letter) >= 0) {
        page.append("&#").append((int) letter).append(';');
      } else {
        page.append(Character.isISOControl(letter) ? ' ' : letter);
      }
    }
  }

  @Override
  public String toString() {
    return page.toString();
  }
}
