package org.divpart.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One round of a case's schedule. Its rules and sizes bind only those who are present.
 *
 * @param asked the case
 * @param absent the rows that miss it
 */
record Round(Case asked, int[] absent) {
  private int[] presentOf(int[] rows) {
    return Arrays.stream(rows).filter(this::isPresent).toArray();
  }

  private boolean isPresent(int row) {
    return Arrays.stream(absent).noneMatch(away -> away == row);
  }

  int[] present() {
    return presentOf(IntStream.range(0, asked.rows).toArray());
  }

  /** A case of those present alone. Only its rules and sizes are theirs, and not its goals. */
  private Case ofThosePresent() {
    Case own = new Case(asked.seed);
    for (int row : absent) {
      own.counts[row] = 0;
    }
    own.together = among(asked.together, 2);
    own.apart = among(asked.apart, 2);
    own.neverAlone = among(asked.neverAlone, 1);
    own.pins = asked.pins.stream().filter(pin -> isPresent(pin.row())).toList();
    own.quotas =
        asked.quotas.stream()
            .map(quota -> new Case.Quota(quota.isLeast(), presentOf(quota.rows()), quota.limits()))
            .toList();
    return own;
  }

  private List<int[]> among(List<int[]> lists, int fewest) {
    return lists.stream().map(this::presentOf).filter(rows -> rows.length >= fewest).toList();
  }

  /** Too few for the groups, shares that leave a group empty, or one alone without a section. */
  boolean isBadInput() {
    return present().length < asked.groups
        || asked.sizeRule == Case.SizeRule.LISTED && absent.length > 0
        || SizeRules.isListed(asked)
            && Arrays.stream(SizeRules.listed(ofThosePresent())).anyMatch(size -> size == 0)
        || asked.within != null
            && Arrays.stream(present()).filter(row -> asked.within[row] == Case.NO_LABEL).count()
                == 1;
  }

  /** Every grouping that keeps the rules and the sizes, with −1 for the absent. */
  List<int[]> allowed() {
    if (isBadInput()) {
      return List.of();
    }
    Case own = ofThosePresent();
    int[] present = present();
    List<int[]> allowed = new ArrayList<>();
    for (int code = 0; code < Math.pow(asked.groups, present.length); code++) {
      int[] groupOf = new int[asked.rows];
      for (int place = 0, digits = code; place < present.length; place++, digits /= asked.groups) {
        groupOf[present[place]] = digits % asked.groups;
      }
      Arrays.stream(absent).forEach(row -> groupOf[row] = -1);
      if (Arrays.stream(sizes(groupOf)).allMatch(size -> size > 0)
          && keepsTheRules(own, groupOf)
          && Examiner.hasAllowedSizes(sections(own, groupOf))) {
        allowed.add(groupOf);
      }
    }
    return allowed;
  }

  /** No rule of that case names the absent, so each may stand in the place of someone present. */
  private boolean keepsTheRules(Case own, int[] groupOf) {
    int[] filled = groupOf.clone();
    int other = present()[0];
    for (int row : absent) {
      filled[row] = groupOf[other];
      if (own.within != null) {
        own.within[row] = own.within[other];
      }
    }
    return Groupings.keepsTheRules(own, filled);
  }

  int[] sizes(int[] groupOf) {
    int[] sizes = new int[asked.groups];
    Arrays.stream(present()).forEach(row -> sizes[groupOf[row]]++);
    return sizes;
  }

  List<Section> sections(int[] groupOf) {
    return sections(asked, groupOf);
  }

  private List<Section> sections(Case of, int[] groupOf) {
    int[] sectionOf = asked.within == null ? new int[asked.rows] : asked.within;
    List<Section> sections = new ArrayList<>();
    for (int label : Arrays.stream(present()).map(row -> sectionOf[row]).distinct().toArray()) {
      int[] rows = Arrays.stream(present()).filter(row -> sectionOf[row] == label).toArray();
      int[] groups = Arrays.stream(rows).map(row -> groupOf[row]).distinct().sorted().toArray();
      sections.add(
          new Section(
              of,
              groups,
              Arrays.stream(rows)
                  .mapToObj(
                      row -> new Section.Seat(row, Arrays.binarySearch(groups, groupOf[row]), 1))
                  .toList()));
    }
    return sections;
  }
}
