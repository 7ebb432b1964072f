package org.divpart.request;

import java.util.HashMap;
import java.util.Map;
import org.divpart.support.Labels;

/** What a cell says in a grid that has a column for each time. */
enum Tick {
  YES(
      "yes|y|true|1|ok|checked|ja|oui|sí|si|sì|sim|tak|ano|да|はい|是|예|wahr|vrai|verdadero|vero|waar|истина|✓|✔|✔️|☑|✅|√|○|◯|〇"),
  NO(
      "no|n|false|0|unchecked|nein|non|nee|nej|nei|não|nie|ne|нет|いいえ|否|아니요|falsch|faux|falso|onwaar|ложь|☐"),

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

  private final String words;

  Tick(String words) {
    this.words = words;
  }

  static Tick of(String cell) {
    return Labels.isNoValue(cell) ? BLANK : BY_WORD.getOrDefault(Labels.looseKey(cell), OTHER);
  }
}
