package org.divpart.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.oracle.Measured.Fit;
import org.divpart.oracle.Measured.Moments;

/**
 * One entry in the order of goals: its figure, and how it orders the groupings.
 *
 * @param kind what it measures
 * @param name what the answer calls it
 * @param columns the names of the columns that it covers
 * @param enough its level, or NaN
 */
record Goal(Kind kind, String name, Set<String> columns, double enough) {
  /** Figures this near are equal. */
  static final double TIE = 1e-11;

  /** What a reported figure may be off by. */
  static final double ROUNDING = 1e-9;

  private static final double CLOSE_MEANS = 0.05;
  private static final double WEIGHT_GAP_IF_FOLLOWED = 0.01;

  enum Kind {
    MOVES,
    CHOICES,
    /** Its level is part of its figure, and so never its {@code enough}. */
    MEETING,
    FRIENDS,
    WEIGHTS,
    DIVERSITY,
    SHARES,
    /** The spreading of missing numbers. It is not listed, so no bound or proof may rest on it. */
    MISSING,
    BALANCE,
    REPEATS,
    HOMOGENEOUS,
    WISHES
  }

  /** A kind's figure over all columns. */
  static Goal whole(Kind kind, Case asked) {
    return new Goal(kind, "", Set.copyOf(asked.columnNames()), Double.NaN);
  }

  /** The goals of a case in their default order, with all of their columns. */
  static List<Goal> byDefault(Case asked) {
    List<Goal> goals = new ArrayList<>();
    Map<Kind, Boolean> isAsked =
        Map.of(
            Kind.MOVES,
            asked.previous != null,
            Kind.CHOICES,
            !asked.choices.isEmpty(),
            Kind.MEETING,
            !asked.available.isEmpty(),
            Kind.FRIENDS,
            !asked.friends.isEmpty());
    Stream.of(Kind.values())
        .filter(kind -> isAsked.getOrDefault(kind, false))
        .forEach(
            kind ->
                goals.add(
                    new Goal(kind, kind.name().toLowerCase(Locale.ROOT), Set.of(), Double.NaN)));
    List<String> attributes = Case.names("attribute", asked.attributes);
    List<String> shared = new ArrayList<>(Case.names("tags", asked.tags));
    shared.addAll(asked.proportions ? attributes : List.of());
    if (asked.weights != null) {
      Set<String> weighed = new HashSet<>(asked.weighsCategories() ? shared : List.of());
      shared.removeAll(weighed);
      weighed.add(Case.WEIGHT);
      goals.add(new Goal(Kind.WEIGHTS, "weights", weighed, Double.NaN));
    }
    if (!asked.proportions && !attributes.isEmpty()) {
      goals.add(new Goal(Kind.DIVERSITY, "diversity", Set.copyOf(attributes), Double.NaN));
    }
    if (!shared.isEmpty()) {
      goals.add(
          new Goal(
              Kind.SHARES,
              asked.proportions ? "proportions" : "tags",
              Set.copyOf(shared),
              Double.NaN));
    }
    if (!asked.numbers.isEmpty()) {
      goals.add(
          new Goal(
              Kind.BALANCE,
              "balance",
              Set.copyOf(Case.names("number", asked.numbers)),
              Double.NaN));
    }
    if (!asked.earlierRounds.isEmpty()) {
      goals.add(new Goal(Kind.REPEATS, "repeats", Set.of(), Double.NaN));
    }
    if (!asked.traits.isEmpty()) {
      goals.add(
          new Goal(
              Kind.HOMOGENEOUS,
              "homogeneous",
              Set.copyOf(Case.names("trait", asked.traits)),
              Double.NaN));
    }
    if (!asked.wishes.isEmpty()) {
      goals.add(new Goal(Kind.WISHES, "wishes", Set.of(), Double.NaN));
    }
    return goals;
  }

  /** The goals that the answer lists, from the first. */
  static List<Goal> listed(Case asked) {
    List<Goal> rest = new ArrayList<>();
    for (Goal goal : byDefault(asked)) {
      Set<String> left = new HashSet<>(goal.columns);
      for (String column : asked.columnNames()) {
        if ((asked.priority.contains(column) || asked.enough.containsKey(column))
            && left.remove(column)) {
          rest.add(goal.with(column, Set.of(column), asked));
        }
      }
      if (!left.isEmpty() || goal.columns.isEmpty()) {
        rest.add(goal.with(goal.name, left, asked));
      }
    }
    List<Goal> goals = new ArrayList<>();
    asked.priority.forEach(
        name -> rest.stream().filter(goal -> goal.name.equals(name)).forEach(goals::add));
    rest.removeAll(goals);
    goals.addAll(rest);
    Goal last = goals.isEmpty() ? null : goals.get(goals.size() - 1);
    goals.replaceAll(
        goal ->
            goal.kind == Kind.WEIGHTS && goal != last && !goal.hasLevel()
                ? new Goal(goal.kind, goal.name, goal.columns, WEIGHT_GAP_IF_FOLLOWED)
                : goal);
    return goals;
  }

  /** The same, with the spreading of missing numbers before each goal that has some. */
  static List<Goal> searched(Case asked) {
    List<Goal> goals = new ArrayList<>();
    for (Goal goal : listed(asked)) {
      if (goal.kind == Kind.BALANCE
          && goal.own("number", asked.numbers)
              .flatMapToDouble(Arrays::stream)
              .anyMatch(Double::isNaN)) {
        goals.add(new Goal(Kind.MISSING, "missing", goal.columns, Double.NaN));
      }
      goals.add(goal);
    }
    return goals;
  }

  private Goal with(String other, Set<String> otherColumns, Case asked) {
    return new Goal(
        kind,
        other,
        otherColumns,
        kind == Kind.MEETING ? Double.NaN : asked.enough.getOrDefault(other, Double.NaN));
  }

  private <T> Stream<T> own(String noun, List<T> ofEachColumn) {
    return IntStream.range(0, ofEachColumn.size())
        .filter(index -> columns.contains(noun + " " + index))
        .mapToObj(ofEachColumn::get);
  }

  /** 1 if a larger figure is better, and −1 if a smaller is. */
  int direction() {
    return kind == Kind.DIVERSITY || kind == Kind.WISHES ? 1 : -1;
  }

  boolean hasLevel() {
    return !Double.isNaN(enough);
  }

  boolean isSum() {
    return Set.of(Kind.REPEATS, Kind.WISHES, Kind.MOVES, Kind.MEETING, Kind.FRIENDS).contains(kind);
  }

  boolean isPlacement() {
    return kind == Kind.MOVES || kind == Kind.CHOICES;
  }

  boolean isContent(List<Measured> sections) {
    return direction() * (figure(sections) - enough) >= -TIE;
  }

  /** The figure of a whole grouping: its worst section's, or their sum. */
  double figure(List<Measured> sections) {
    DoubleStream figures = sections.stream().mapToDouble(this::figure);
    return switch (kind) {
      case DIVERSITY -> figures.min().orElseThrow();
      case SHARES, MISSING, BALANCE, CHOICES, WEIGHTS, HOMOGENEOUS -> figures.max().orElseThrow();
      case REPEATS, MOVES, MEETING, FRIENDS -> figures.sum();
      case WISHES -> figures.sum() + wishesThatSectionsMeet(sections);
    };
  }

  private double figure(Measured section) {
    return switch (kind) {
      case DIVERSITY -> retentions(section).min().orElse(1);
      case SHARES, MISSING -> fit(section).gap();
      case BALANCE -> own("number", section.moments).mapToDouble(Moments::meanGap).max().orElse(0);
      case WEIGHTS ->
          Stream.of(
                  own("weight", section.totals.overallGaps),
                  own("attribute", section.totals.attributeGaps),
                  own("tags", section.totals.tagGaps))
              .flatMap(gaps -> gaps)
              .reduce(0.0, Math::max);
      case HOMOGENEOUS ->
          own("trait", section.totals.spreads).mapToDouble(each -> each).average().orElse(0);
      case MOVES -> section.teams.moved().count();
      case CHOICES -> Math.max(1, section.teams.choicesGot().max().orElse(1));
      case MEETING -> section.teams.groupsShort();
      case FRIENDS -> section.teams.withoutFriend().count();
      case REPEATS -> section.repeats;
      case WISHES -> section.wishesMet;
    };
  }

  private static long wishesThatSectionsMeet(List<Measured> sections) {
    Case asked = sections.get(0).section.asked();
    return asked.wishes.stream()
        .filter(wish -> sections.size() > 1 && !wish.together())
        .filter(wish -> asked.within[wish.row()] != asked.within[wish.other()])
        .count();
  }

  private DoubleStream retentions(Measured section) {
    return own("attribute", section.retentions()).mapToDouble(each -> each).sorted();
  }

  Fit fit(Measured section) {
    return (kind == Kind.MISSING
            ? own("number", section.missingFits)
            : Stream.concat(own("attribute", section.attributeFits), own("tags", section.tagFits)))
        .reduce(Fit.NONE, Fit::and);
  }

  /** What the goal lowers in one section, from the most important. */
  private double[] costs(Measured section) {
    double figure = figure(section);
    boolean content = direction() * (figure - enough) >= -TIE;
    return switch (kind) {
      case DIVERSITY ->
          retentions(section).map(each -> each >= enough - TIE ? -enough : -each).toArray();
      case SHARES, MISSING ->
          figure < 1 - ROUNDING || content
              ? new double[] {-1, 0}
              : new double[] {fit(section).emptyPairs(), figure};
      case BALANCE -> {
        double sd = own("number", section.moments).mapToDouble(Moments::sdGap).max().orElse(0);
        yield hasLevel()
            ? new double[] {Math.max(figure, enough)}
            : new double[] {figure < CLOSE_MEANS - TIE ? 0 : figure, Math.max(figure, sd)};
      }
      case WEIGHTS, HOMOGENEOUS -> new double[] {content ? enough : figure};
      case CHOICES ->
          IntStream.iterate(
                  section.section.asked().choices.size() + 1, rank -> rank > 1, rank -> rank - 1)
              .mapToDouble(
                  rank ->
                      rank <= enough
                          ? 0
                          : section.teams.choicesGot().filter(got -> got == rank).count())
              .toArray();
      case REPEATS, WISHES, MOVES, MEETING, FRIENDS -> new double[] {-direction() * figure};
    };
  }

  /**
   * Whether one grouping is better than another in some section or, with a level on a sum, in all.
   */
  boolean prefersAnywhere(List<Measured> one, List<Measured> other) {
    if (isSum() && hasLevel()) {
      return !isContent(other) && direction() * (figure(one) - figure(other)) > 0;
    }
    return IntStream.range(0, one.size())
        .anyMatch(section -> compare(one.get(section), other.get(section)) > 0);
  }

  /**
   * Whether one grouping is better than another as a whole, whatever is enough and whatever the
   * sections get.
   */
  boolean prefersInAll(List<Measured> one, List<Measured> other) {
    if (kind == Kind.CHOICES) {
      return Arrays.compare(choiceCosts(one), choiceCosts(other)) < 0;
    }
    if (Set.of(Kind.SHARES, Kind.BALANCE, Kind.WEIGHTS, Kind.HOMOGENEOUS).contains(kind)) {
      return withoutLevel().prefersAnywhere(one, other);
    }
    return direction() * (figure(one) - figure(other)) > TIE;
  }

  private double[] choiceCosts(List<Measured> sections) {
    double[] sums = new double[sections.get(0).section.asked().choices.size()];
    for (Measured section : sections) {
      double[] costs = withoutLevel().costs(section);
      Arrays.setAll(sums, place -> sums[place] + costs[place]);
    }
    return sums;
  }

  private int compare(Measured one, Measured other) {
    double[] own = costs(one);
    double[] others = costs(other);
    double tie = kind == Kind.DIVERSITY ? TIE : ROUNDING;
    for (int index = 0; index < own.length; index++) {
      if (Math.abs(own[index] - others[index]) > tie) {
        return own[index] < others[index] ? 1 : -1;
      }
    }
    return 0;
  }

  /** The same goal, asking for all that it can get. */
  Goal withoutLevel() {
    return new Goal(kind, name, columns, Double.NaN);
  }
}
