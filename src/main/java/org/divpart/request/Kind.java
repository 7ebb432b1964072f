package org.divpart.request;

/** What an option takes. The kinds from {@link #COLUMN} to {@link #ALIKE} begin with a column. */
public enum Kind {
  FLAG("", 0, 1),
  WHOLE("N", 1, 1),
  REAL("NUMBER", 1, 1),
  TEXT("VALUE", 1, 1),
  FILE("FILE", 1, 1),
  LIST("LIST", 1),
  COLUMN("COLUMN", 1, 1),
  LABELS("COLUMNS", 1),
  /** Equal values bind members, and a blank binds no one. */
  KEYS("COLUMNS", 1),
  TAGS("COLUMNS", 1),
  /** Columns, or the question of a survey's grid. */
  GRID("COLUMNS", 1),
  NUMBERS("COLUMNS", 1),
  /** Each has numbers or categories, as its cells show. */
  TRAITS("COLUMNS", 1),
  /** Cells that name other members. */
  NAMES("COLUMNS", 1),
  BINS("COLUMN=N", 2, 2),
  MINORITY("COLUMN=LABEL", 2),
  QUOTA("COLUMN=LABEL:N", 3),
  ALIKE("[COLUMN=]SOURCE", 2),
  LEVEL("GOAL=LEVEL", 2, 2),
  RULE("KEYWORD MEMBERS", 1);

  /** What stands for its values in the help. */
  public final String label;

  final int leastValues;
  final int mostValues;

  Kind(String label, int leastValues) {
    this(label, leastValues, Integer.MAX_VALUE);
  }

  Kind(String label, int leastValues, int mostValues) {
    this.label = label;
    this.leastValues = leastValues;
    this.mostValues = mostValues;
  }

  public boolean beginsWithAColumn() {
    return compareTo(COLUMN) >= 0 && compareTo(ALIKE) <= 0;
  }

  /** Whether it takes any number of columns, of which each is an entry of its own. */
  public boolean isColumns() {
    return compareTo(LABELS) >= 0 && compareTo(NAMES) <= 0;
  }

  /** Whether a later entry replaces an earlier one. */
  public boolean isSingle() {
    return mostValues == 1;
  }
}
