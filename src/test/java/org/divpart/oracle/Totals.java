package org.divpart.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.divpart.oracle.Section.Seat;

/** A section's weight gaps and spreads, straight from their definitions. */
final class Totals {
  /** By column. Those that are not weighed have none. */
  final List<Double> overallGaps = new ArrayList<>();

  final List<Double> attributeGaps = new ArrayList<>();
  final List<Double> tagGaps = new ArrayList<>();
  final List<Double> spreads;

  private final Section section;
  private final Case asked;

  Totals(Section section) {
    this.section = section;
    asked = section.asked();
    spreads = asked.traits.stream().map(this::spread).toList();
    if (asked.weights != null) {
      overallGaps.add(gap(row -> 1));
    }
    if (asked.weighsCategories()) {
      for (Case.Column column : asked.attributes) {
        attributeGaps.add(
            widest(
                IntStream.range(Case.NO_LABEL, Case.LABELS),
                label -> row -> column.labels()[row] == label ? 1 : 0));
      }
      for (int[] bits : asked.tags) {
        tagGaps.add(
            widest(
                IntStream.range(0, Case.TAGS),
                tag ->
                    row ->
                        (bits[row] >> tag & 1)
                            * (asked.countsTags() ? Calls.timesGiven(asked, row, tag) : 1)));
      }
    }
  }

  /** Each group's total, with every row counted so many times. */
  private double[] weights(IntUnaryOperator times) {
    double[] totals = new double[section.groups().length];
    for (Seat seat : section.seats()) {
      totals[seat.place()] += times.applyAsInt(seat.row()) * asked.weights[seat.row()];
    }
    return totals;
  }

  private double widest(IntStream labels, IntFunction<IntUnaryOperator> times) {
    return labels.mapToObj(times).mapToDouble(this::gap).max().orElseThrow();
  }

  /** The least excess of any group's total over its share. */
  double poorest() {
    return excesses(row -> 1).min().orElse(0);
  }

  private double gap(IntUnaryOperator times) {
    return excesses(times).map(Math::abs).max().orElse(0);
  }

  private DoubleStream excesses(IntUnaryOperator times) {
    double[] listed =
        Arrays.stream(section.groups())
            .mapToDouble(group -> SizeRules.isListed(asked) ? asked.sizeValues[group] : 1)
            .toArray();
    double whole = Arrays.stream(weights(row -> 1)).sum();
    double[] own = weights(times);
    return IntStream.range(0, whole > 0 ? own.length : 0)
        .mapToDouble(
            place -> {
              double share = listed[place] / Arrays.stream(listed).sum();
              return (own[place] - share * Arrays.stream(own).sum()) / (share * whole);
            });
  }

  private double spread(Case.Trait trait) {
    double whole = squares(trait, place -> true);
    double within =
        IntStream.range(0, section.groups().length)
            .mapToDouble(own -> squares(trait, place -> place == own))
            .sum();
    return whole == 0 ? 0 : within / whole;
  }

  /** The sum of squares in some groups as one, from the distances between all pairs. */
  private double squares(Case.Trait trait, IntPredicate places) {
    double[] values =
        section.seats().stream()
            .filter(seat -> places.test(seat.place()))
            .mapToDouble(seat -> trait.values()[seat.row()])
            .filter(value -> !Double.isNaN(value))
            .toArray();
    double sum = 0;
    for (double one : values) {
      for (double other : values) {
        sum += trait.areLabels() ? (one == other ? 0 : 2) : (one - other) * (one - other);
      }
    }
    return sum / (2 * Math.max(1, values.length));
  }
}
