package org.divpart.solver.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.divpart.index.Assumption;
import org.divpart.index.Counts;
import org.divpart.index.Measure;
import org.divpart.solver.exact.Question;
import org.divpart.solver.exact.Relaxation;
import org.divpart.solver.exact.Remainder;
import org.divpart.solver.exact.Simplex;
import org.divpart.solver.model.SizeClasses;
import org.divpart.solver.model.Work;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The relaxation over a {@link Catalogue}. Give each type any price: a partition costs exactly what
 * the remainder does, so there is none if the cheapest parts of every class already cost more.
 */
final class CatalogueRelaxation implements Relaxation {
  private static final double SHORTFALL_COST = 1e3;

  private final Question question;
  private final Remainder remainder;
  private final SizeClasses sizeClasses;
  private final int types;
  private final double meanSize;
  private final List<long[]> candidates = new ArrayList<>();
  private final List<long @Nullable []> columns = new ArrayList<>();
  private final Simplex simplex;

  CatalogueRelaxation(Question question, Remainder remainder, List<long[]> parts) {
    this.question = question;
    this.remainder = remainder;
    sizeClasses = remainder.sizeClasses();
    types = remainder.counts().length;
    meanSize = (double) sizeClasses.members() / sizeClasses.groups();
    keepThoseThatFit(parts);
    double[] target = new double[types + classes()];
    for (int type = 0; type < types; type++) {
      target[type] = (double) remainder.counts()[type] / sizeClasses.members();
    }
    for (int sizeClass = 0; sizeClass < classes(); sizeClass++) {
      target[types + sizeClass] = share(sizeClass);
    }
    simplex = new Simplex(target);
    for (int row = 0; row < target.length; row++) {
      simplex.setCost(Simplex.raising(row), SHORTFALL_COST);
      simplex.setCost(Simplex.lowering(row), SHORTFALL_COST);
    }
    if (question.hasFreeSizes()) {
      // Extra parts can be merged, so the more of them the better.
      simplex.setCost(Simplex.lowering(types), -1);
    }
  }

  private void keepThoseThatFit(List<long[]> parts) {
    Measure measure = question.measure();
    long[] whole = remainder.counts();
    long cappedSize = 0;
    double cap = 0;
    question.effort().spend(Work.filterCatalogue(parts.size(), types));
    for (long[] part : parts) {
      long size = Counts.sum(part);
      if (!Counts.contains(whole, part) || !sizeClasses.canTake(1, size)) {
        continue;
      }
      if (!measure.has(Assumption.INTERCHANGEABLE_TYPES)) {
        if (question.mayLeave(remainder, part)) {
          candidates.add(part);
        }
        continue;
      }
      if (size != cappedSize) {
        cappedSize = size;
        cap = measure.costCap(sizeClasses.members() - size, question.threshold());
      }
      double cost = 0;
      for (int type = 0; type < types; type++) {
        cost += measure.cost(whole[type] - part[type]);
      }
      if (cost <= cap) {
        candidates.add(part);
      }
    }
  }

  @Override
  public Relaxation restrictTo(Remainder smaller) {
    return new CatalogueRelaxation(question, smaller, candidates);
  }

  @Override
  public Advice solve() {
    candidates.removeIf(question::isExcluded);
    if (candidates.isEmpty()) {
      return Advice.IMPOSSIBLE;
    }
    for (int i = 0; i < columns.size(); i++) {
      long[] part = columns.get(i);
      if (part != null && question.isExcluded(part)) {
        columns.set(i, null);
        simplex.setCost(2 * simplex.rows() + i, 100 * SHORTFALL_COST);
      }
    }
    int known = -1;
    while (sizeClasses.groups() > 2
        && known < columns.size()
        && simplex.optimise(question.effort())) {
      known = columns.size();
      if (priceAll()) {
        return Advice.IMPOSSIBLE;
      }
    }
    return question.effort().exhausted() ? Advice.UNKNOWN : Advice.tryThese(shares());
  }

  /**
   * Adds the cheapest parts to the programme, and says whether the prices rule the remainder out.
   */
  private boolean priceAll() {
    question.effort().spend(Work.priceCatalogue(candidates.size(), types));
    double[] prices = new double[types];
    double scale = 0;
    for (int type = 0; type < types; type++) {
      prices[type] = -simplex.dual(type) / meanSize;
      scale = Math.max(scale, Math.abs(prices[type]));
    }
    double[] least = new double[classes()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    // The best part of each stretch of the catalogue gives varied columns in one pass.
    int stretch = 1 + candidates.size() / simplex.rows();
    for (int from = 0; from < candidates.size(); from += stretch) {
      long[] best = null;
      double bestGain = Tolerances.COLUMN_GAIN;
      for (int i = from; i < Math.min(from + stretch, candidates.size()); i++) {
        long[] part = candidates.get(i);
        int sizeClass = classOf(part);
        double price = price(prices, part);
        least[sizeClass] = Math.min(least[sizeClass], price);
        if (simplex.dual(types + sizeClass) - price > bestGain) {
          bestGain = simplex.dual(types + sizeClass) - price;
          best = part;
        }
      }
      if (best != null && !columns.contains(best)) {
        addColumn(best);
      }
    }
    double mean = 0;
    for (int sizeClass = 0; sizeClass < least.length; sizeClass++) {
      mean += share(sizeClass) * least[sizeClass];
    }
    double margin = Tolerances.CATALOGUE_PROOF * scale * sizeClasses.members();
    // With free sizes a part may be a sum of listed ones, which is dearer only at positive prices.
    return (mean > margin || !question.hasFreeSizes())
        && mean > price(prices, remainder.counts()) / sizeClasses.groups() + margin;
  }

  private void addColumn(long[] part) {
    double[] entries = new double[simplex.rows()];
    for (int type = 0; type < types; type++) {
      entries[type] = part[type] / meanSize;
    }
    entries[types + classOf(part)] = 1;
    simplex.add(entries, 0);
    columns.add(part);
  }

  private List<Share> shares() {
    List<Share> shares = new ArrayList<>();
    for (int place = 0; place < simplex.rows(); place++) {
      int basic = simplex.basic(place);
      long[] part = simplex.isUnit(basic) ? null : columns.get(basic - 2 * simplex.rows());
      if (part != null) {
        shares.add(new Share(part, simplex.weight(place) * sizeClasses.groups()));
      }
    }
    return shares.isEmpty() ? List.of(new Share(candidates.get(0), 1)) : shares;
  }

  private static double price(double[] prices, long[] part) {
    double price = 0;
    for (int type = 0; type < prices.length; type++) {
      price += prices[type] * part[type];
    }
    return price;
  }

  private int classes() {
    return question.hasFreeSizes() ? 1 : sizeClasses.classes();
  }

  private int classOf(long[] part) {
    return classes() == 1 ? 0 : sizeClasses.classOf(Counts.sum(part));
  }

  private double share(int sizeClass) {
    return classes() == 1 ? 1 : (double) sizeClasses.count(sizeClass) / sizeClasses.groups();
  }
}
