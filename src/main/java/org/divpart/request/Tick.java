package org.divpart.request;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.divpart.support.Labels;

/** What a cell says in a grid that has a column for each time. */
enum Tick {
  YES(
      "yes|y|true|1|ok|checked|selected|✓|✔|✔️|☑|✅|√|○|◯|〇|"
          + "ja|oui|sí|si|sì|sim|tak|ano|да|はい|是|예|wahr|vrai|verdadero|vero|waar|истина"),
  NO(
      "no|n|false|0|unchecked|not selected|neither|never|☐|"
          + "nein|non|nee|nej|nei|não|nie|ne|нет|いいえ|否|아니요|falsch|faux|falso|onwaar|ложь"),

  /** It is a tick where there is no other, and otherwise a no. */
  CROSS("x|×|✗|✘|❌|☒"),

  /** These two mean the same whichever way the question was put. */
  FREE("free|available"),
  BUSY("busy|unavailable|not available|not free"),

  /** Such as NA, which answers nothing. */
  BLANK(""),
  OTHER("");

  private static final Map<String, Tick> BY_WORD = new HashMap<>();

  static {
    for (Tick tick : values()) {
      for (String word : tick.words.split("\\|")) {
        BY_WORD.put(Labels.key(word), tick);
      }
    }
  }

  /** As in "Yes, I can". One letter before a comma is more likely a day in a list. */
  private static final Pattern AFTER_THE_WORD = Pattern.compile("(?s)(?<=^\\p{L}{2,9})[,.!].*");

  private final String words;

  Tick(String words) {
    this.words = words;
  }

  static Tick of(String cell) {
    String word = AFTER_THE_WORD.matcher(Labels.looseKey(cell)).replaceFirst("");
    return Labels.isNoValue(cell) ? BLANK : BY_WORD.getOrDefault(word, OTHER);
  }
}
