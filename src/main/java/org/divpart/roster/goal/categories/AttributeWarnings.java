package org.divpart.roster.goal.categories;

import java.util.ArrayList;
import java.util.List;
import org.divpart.roster.model.LabelledColumn;

/** Warns of attributes that are probably not what the user meant to balance. */
final class AttributeWarnings {
  private static final int LEAST_MEMBERS_TO_TELL = 8;
  private static final double DISTINCT_SHARE_OF_AN_IDENTIFIER = 0.9;

  /** More values than this are unlikely to be codes of categories: fractions, and whole numbers. */
  private static final int MAX_FRACTIONAL_CODES = 10;

  private static final int MAX_WHOLE_CODES = 50;

  private AttributeWarnings() {}

  static List<String> about(List<LabelledColumn> attributes) {
    List<String> warnings = new ArrayList<>();
    for (LabelledColumn attribute : attributes) {
      if (attribute.column().similarity() != null) {
        continue; // its values are meant as categories, however many there are
      }
      int members = attribute.members() - attribute.missing();
      int values = attribute.categories().size() - (attribute.missing() > 0 ? 1 : 0);
      boolean nearlyUnique =
          members >= LEAST_MEMBERS_TO_TELL && values >= DISTINCT_SHARE_OF_AN_IDENTIFIER * members;
      boolean numeric = values > MAX_FRACTIONAL_CODES && allNumbers(attribute);
      boolean fractional =
          numeric && attribute.categories().stream().anyMatch(AttributeWarnings::isFractional);
      boolean measured = fractional || (numeric && values > Math.min(MAX_WHOLE_CODES, members / 3));
      String start =
          "'"
              + attribute.name()
              + "' has "
              + values
              + " different values among "
              + members
              + " members";
      if (nearlyUnique && !measured) {
        warnings.add(start + ", so it looks like an identifier, which no grouping can balance.");
      } else if (measured) {
        warnings.add(
            start
                + ", so it looks like "
                + (nearlyUnique && !fractional ? "an identifier or " : "")
                + "a measurement. Each value counts as a category; give it to balance instead for equal means, or cut it into bins.");
      }
    }
    return warnings;
  }

  private static boolean allNumbers(LabelledColumn attribute) {
    List<String> categories = attribute.categories();
    int others = 0;
    for (String category : categories) {
      others += isNumber(category) ? 0 : 1;
    }
    return others <= 1 + categories.size() / 20; // leaves room for "NA" and the like
  }

  private static boolean isNumber(String text) {
    return text.chars().allMatch(letter -> "0123456789.,+-eE".indexOf(letter) >= 0)
        && text.chars().anyMatch(letter -> letter >= '0' && letter <= '9');
  }

  private static boolean isFractional(String text) {
    return isNumber(text) && (text.contains(".") || text.contains(",")) && !text.endsWith(".0");
  }
}
