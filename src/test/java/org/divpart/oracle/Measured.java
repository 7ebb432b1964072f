package org.divpart.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.divpart.oracle.Section.Seat;

/** A section's figures, straight from their definitions. */
final class Measured {
  /** The empty pairs and the share gap of some categories. */
  record Fit(long emptyPairs, double gap) {
    static final Fit NONE = new Fit(0, 0);

    Fit and(Fit other) {
      return new Fit(emptyPairs + other.emptyPairs, Math.max(gap, other.gap));
    }
  }

  /** One numeric column: each group's mean and SD, and their largest gaps. */
  record Moments(double[] means, double[] sds, double meanGap, double sdGap) {}

  final Section section;
  final Teams teams;
  final Totals totals;

  /** By attribute, each group's diversity, and last that of the whole. */
  final List<double[]> diversities = new ArrayList<>();

  final List<Fit> attributeFits = new ArrayList<>();
  final List<Fit> tagFits = new ArrayList<>();
  final List<Fit> missingFits = new ArrayList<>();
  final List<Moments> moments = new ArrayList<>();
  final long repeats;
  final long wishesMet;

  private final Case asked;
  private final double[] shares;

  Measured(Section section) {
    this.section = section;
    asked = section.asked();
    teams = new Teams(section, asked);
    totals = new Totals(section);
    shares = SizeRules.shares(section);
    asked.attributes.forEach(this::measure);
    for (int[] bits : asked.tags) {
      tagFits.add(
          IntStream.range(0, Case.TAGS)
              .mapToObj(
                  tag ->
                      fit(
                          section.sum(
                              row ->
                                  (bits[row] >> tag & 1)
                                      * (asked.countsTags()
                                          ? Calls.timesGiven(asked, row, tag)
                                          : 1))))
              .reduce(Fit.NONE, Fit::and));
    }
    for (double[] values : asked.numbers) {
      missingFits.add(fit(section.count(row -> Double.isNaN(values[row]))));
      moments.add(moments(values));
    }
    long met = 0;
    long metBefore = 0;
    for (Seat one : section.seats()) {
      for (Seat other : section.seats()) {
        met += wishesMet(one, other);
        metBefore += one.row() < other.row() ? repeats(one, other) : 0;
      }
    }
    wishesMet = met;
    repeats = metBefore;
  }

  double retention(int attribute) {
    double[] all = diversities.get(attribute);
    return Arrays.stream(all, 0, shares.length).min().orElseThrow() / all[shares.length];
  }

  List<Double> retentions() {
    return IntStream.range(0, diversities.size()).mapToObj(this::retention).toList();
  }

  double sdGap() {
    return moments.stream().mapToDouble(Moments::sdGap).max().orElse(0);
  }

  private void measure(Case.Column attribute) {
    int groups = shares.length;
    // The last label stands for the missing ones, and the last group for the whole.
    long[][] counts = new long[groups + 1][Case.LABELS + 1];
    Fit fit = Fit.NONE;
    for (int label = 0; label <= Case.LABELS; label++) {
      int code = label == Case.LABELS ? Case.NO_LABEL : label;
      long[] inGroups = section.count(row -> attribute.labels()[row] == code);
      fit = fit.and(fit(inGroups));
      for (int group = 0; group < groups; group++) {
        counts[group][label] = inGroups[group];
        counts[groups][label] += inGroups[group];
      }
    }
    attributeFits.add(fit);
    diversities.add(
        Arrays.stream(counts)
            .mapToDouble(each -> diversity(each, attribute.similarity()))
            .toArray());
  }

  /** The diversity of Leinster and Cobbold, which is the Hill number if no types are alike. */
  private double diversity(long[] counts, double[][] similarity) {
    double size = Arrays.stream(counts).sum();
    double order = asked.order;
    double sum = 0;
    double largest = 0;
    for (int type = 0; type < counts.length; type++) {
      double share = counts[type] / size;
      double ordinariness = share;
      for (int other = 0;
          similarity != null && type < Case.LABELS && other < Case.LABELS;
          other++) {
        ordinariness += other == type ? 0 : similarity[type][other] * counts[other] / size;
      }
      if (share > 0) {
        largest = Math.max(largest, ordinariness);
        sum += share * (order == 1 ? Math.log(ordinariness) : Math.pow(ordinariness, order - 1));
      }
    }
    if (Double.isInfinite(order)) {
      return 1 / largest;
    }
    return order == 1 ? Math.exp(-sum) : Math.pow(sum, 1 / (1 - order));
  }

  private Fit fit(long[] counts) {
    long total = Arrays.stream(counts).sum();
    Fit fit = Fit.NONE;
    for (int group = 0; group < counts.length && total > 0; group++) {
      double gap = Math.abs(counts[group] - total * shares[group]);
      fit = fit.and(new Fit(counts[group] == 0 ? 1 : 0, gap));
    }
    return fit;
  }

  private Moments moments(double[] values) {
    double[] whole = meanAndSd(values, place -> true);
    double[] means = new double[shares.length];
    double[] sds = new double[shares.length];
    double meanGap = 0;
    double sdGap = 0;
    for (int group = 0; group < shares.length; group++) {
      int own = group;
      double[] part = meanAndSd(values, place -> place == own);
      means[group] = part[0];
      sds[group] = part[1];
      if (whole[1] > Goal.TIE && !Double.isNaN(part[0])) {
        meanGap = Math.max(meanGap, Math.abs(part[0] - whole[0]) / whole[1]);
        sdGap = Math.max(sdGap, Math.abs(part[1] - whole[1]) / whole[1]);
      }
    }
    return new Moments(means, sds, meanGap, sdGap);
  }

  private double[] meanAndSd(double[] values, IntPredicate places) {
    double[] own =
        section.seats().stream()
            .filter(seat -> places.test(seat.place()) && !Double.isNaN(values[seat.row()]))
            .mapToDouble(seat -> values[seat.row()])
            .toArray();
    double mean = Arrays.stream(own).sum() / own.length;
    double squares = Arrays.stream(own).map(value -> (value - mean) * (value - mean)).sum();
    return new double[] {mean, Math.sqrt(squares / own.length)};
  }

  private int wishesMet(Seat one, Seat other) {
    int met = 0;
    for (Case.Wish wish : asked.wishes) {
      boolean theirs = wish.row() == one.row() && wish.other() == other.row();
      met += theirs && wish.together() == (one.place() == other.place()) ? 1 : 0;
    }
    return met;
  }

  private int repeats(Seat one, Seat other) {
    int met = 0;
    for (int[] teams : asked.earlierRounds) {
      boolean before = teams[one.row()] != Case.NO_LABEL && teams[one.row()] == teams[other.row()];
      met += before && one.place() == other.place() ? 1 : 0;
    }
    return met;
  }
}
