package org.divpart.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.divpart.oracle.Measured.Fit;

/** The goals: their figures, and how each orders the groupings. */
enum Goal {
  DIVERSITY,
  PROPORTIONS,
  TAGS,
  /** The spreading of missing numbers. It is not listed, so no bound or proof may rest on it. */
  MISSING,
  BALANCE,
  REPEATS,
  WISHES;

  /** Figures this near are equal. */
  static final double TIE = 1e-11;

  /** What a reported figure may be off by. */
  static final double ROUNDING = 1e-9;

  private static final double CLOSE_MEANS = 0.05;

  /** The goals of a case, from the first. */
  static List<Goal> of(Case asked) {
    List<Goal> goals = new ArrayList<>();
    if (asked.proportions && asked.attributes.size() + asked.tags.size() > 0) {
      goals.add(PROPORTIONS);
    } else {
      addIf(!asked.attributes.isEmpty(), DIVERSITY, goals);
      addIf(!asked.tags.isEmpty(), TAGS, goals);
    }
    addIf(
        asked.numbers.stream().flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN),
        MISSING,
        goals);
    addIf(!asked.numbers.isEmpty(), BALANCE, goals);
    addIf(!asked.earlierRounds.isEmpty(), REPEATS, goals);
    addIf(!asked.wishes.isEmpty(), WISHES, goals);
    return goals;
  }

  private static void addIf(boolean asked, Goal goal, List<Goal> goals) {
    if (asked) {
      goals.add(goal);
    }
  }

  String reportedName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** 1 if a larger figure is better, and −1 if a smaller is. */
  int direction() {
    return this == DIVERSITY || this == WISHES ? 1 : -1;
  }

  /** The figure of a whole grouping: its worst section's, or their sum. */
  double figure(List<Measured> sections) {
    DoubleStream figures = sections.stream().mapToDouble(this::figure);
    return switch (this) {
      case DIVERSITY -> figures.min().orElseThrow();
      case PROPORTIONS, TAGS, MISSING, BALANCE -> figures.max().orElseThrow();
      case REPEATS -> figures.sum();
      case WISHES -> figures.sum() + wishesThatSectionsMeet(sections);
    };
  }

  private double figure(Measured section) {
    return switch (this) {
      case DIVERSITY -> Arrays.stream(section.retentions()).min().orElse(1);
      case PROPORTIONS, TAGS, MISSING -> fit(section).gap();
      case BALANCE -> section.meanGap();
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

  private Fit fit(Measured section) {
    return this == PROPORTIONS
        ? section.fitOfAll()
        : Fit.of(this == TAGS ? section.tagFits : section.missingFits);
  }

  /** What the goal lowers in one section, from the most important. */
  private double[] costs(Measured section) {
    double mean = section.meanGap();
    return switch (this) {
      case DIVERSITY -> Arrays.stream(section.retentions()).map(each -> -each).toArray();
      case PROPORTIONS, TAGS, MISSING -> {
        Fit fit = fit(section);
        yield fit.gap() < 1 - ROUNDING ? new double[2] : new double[] {fit.emptyPairs(), fit.gap()};
      }
      case BALANCE ->
          new double[] {mean < CLOSE_MEANS - TIE ? 0 : mean, Math.max(mean, section.sdGap())};
      case REPEATS, WISHES -> new double[] {-direction() * figure(section)};
    };
  }

  /** Positive if the one grouping of a section is better than the other. */
  int compare(Measured one, Measured other) {
    double[] own = costs(one);
    double[] others = costs(other);
    double tie = this == DIVERSITY ? TIE : ROUNDING;
    for (int index = 0; index < own.length; index++) {
      if (Math.abs(own[index] - others[index]) > tie) {
        return own[index] < others[index] ? 1 : -1;
      }
    }
    return 0;
  }
}
