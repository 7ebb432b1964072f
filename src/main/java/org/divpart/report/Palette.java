package org.divpart.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.divpart.support.Prose;

/**
 * Gives the most common categories a colour each, and all the others one grey between them. Bins
 * and other numbers stand in the order of their values.
 */
final class Palette {
  /** Okabe and Ito's colours, which people with any common colour blindness can tell apart. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442", "#333333");

  private static final Set<Integer> DARK_COLOURS = Set.of(0, 2, 5, 7);
  private static final String GREY = "#c8c8c8";

  /** Numbers that outrun the colours get shades, from light to dark, up to this many. */
  private static final int MAX_SHADES = 24;

  /** Such as "missing" and "NA", which a column of numbers may have too. */
  private static final int MAX_WORDS_AMONG_NUMBERS = 2;

  private static final Pattern LEADING_NUMBER =
      Pattern.compile("[<>~\\p{Sc}\\s]*(-?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?)");

  private final int[] slotOfCategory;
  private final List<String> names = new ArrayList<>();
  private final int shades;

  Palette(List<String> categories, long[] counts) {
    List<Integer> ranked =
        IntStream.range(0, counts.length)
            .filter(category -> counts[category] > 0)
            .boxed()
            .sorted(Comparator.comparingLong(category -> -counts[category]))
            .toList();
    int numbers =
        (int)
            ranked.stream()
                .filter(category -> !Double.isNaN(value(categories.get(category))))
                .count();
    boolean numeric = numbers > 1 && ranked.size() - numbers <= MAX_WORDS_AMONG_NUMBERS;
    shades = numeric && ranked.size() > COLOURS.size() && numbers <= MAX_SHADES ? numbers : 0;
    List<Integer> named =
        new ArrayList<>(
            ranked.subList(
                0, shades > 0 ? ranked.size() : Math.min(ranked.size(), COLOURS.size())));
    if (numeric) {
      named.sort(
          Comparator.comparing(
              categories::get,
              Comparator.comparingDouble(Palette::value).thenComparing(Comparator.naturalOrder())));
    }
    slotOfCategory = new int[counts.length];
    Arrays.fill(slotOfCategory, Math.min(ranked.size() - 1, named.size()));
    for (int category : named) {
      slotOfCategory[category] = names.size();
      names.add(categories.get(category));
    }
    int others = ranked.size() - named.size();
    if (others > 0) {
      names.add(
          others == 1
              ? categories.get(ranked.get(named.size()))
              : Prose.number(others) + " rarer ones");
    }
  }

  /** The number that a label starts with; NaN, which sorts last, if there is none. */
  private static double value(String label) {
    Matcher number =
        LEADING_NUMBER.matcher(label.replaceAll(",(?=\\d{3}\\b)", "").replace(',', '.'));
    return number.lookingAt() ? Double.parseDouble(number.group(1)) : Double.NaN;
  }

  int slots() {
    return names.size();
  }

  int slotOf(int category) {
    return slotOfCategory[category];
  }

  String name(int slot) {
    return names.get(slot);
  }

  String colour(int slot) {
    if (shades == 0) {
      return slot < COLOURS.size() ? COLOURS.get(slot) : GREY;
    }
    int lightness = 88 - 72 * slot / (shades - 1);
    return slot < shades
        ? "hsl(205 75% " + lightness + "%)"
        : slot == shades ? GREY : COLOURS.get(1);
  }

  /** A colour for text on the slot's colour. */
  String ink(int slot) {
    boolean dark = shades == 0 ? DARK_COLOURS.contains(slot) : slot >= shades / 2 && slot < shades;
    return dark ? "#fff" : "#111";
  }

  /** Counts per category, added up by slot. */
  long[] bySlot(long[] counts) {
    long[] sums = new long[slots()];
    for (int category = 0; category < counts.length; category++) {
      sums[slotOf(category)] += counts[category];
    }
    return sums;
  }
}
