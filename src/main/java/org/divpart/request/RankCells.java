package org.divpart.request;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.divpart.support.Labels;

/** Reads a rank as a survey writes it: "2", "2nd", "#2 Choice", "2. Wahl" or "Second choice". */
public final class RankCells {
  static final int NO_RANK = -1;

  private static final Pattern ONE_NUMBER = Pattern.compile("[^\\d-]*(\\d{1,2})\\D*");
  private static final List<String> ORDINALS =
      List.of("first second third fourth fifth sixth seventh eighth ninth tenth".split(" "));

  private RankCells() {}

  /** From 0 for the first, or −1 if the cell is no rank. */
  public static int rankIn(String cell) {
    int whole = GroupNames.number(cell);
    Matcher number = ONE_NUMBER.matcher(whole < 0 ? Labels.key(cell) : Integer.toString(whole));
    if (number.matches()) {
      return Integer.parseInt(number.group(1)) - 1;
    }
    List<String> ordinals = Labels.words(cell).stream().filter(ORDINALS::contains).toList();
    return ordinals.size() == 1 ? ORDINALS.indexOf(ordinals.get(0)) : NO_RANK;
  }
}
