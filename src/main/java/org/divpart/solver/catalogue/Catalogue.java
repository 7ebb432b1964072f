package org.divpart.solver.catalogue;

import java.util.ArrayList;
import java.util.List;
import org.divpart.index.Assumption;
import org.divpart.index.Counts;
import org.divpart.index.Measure;
import org.divpart.solver.exact.Question;
import org.divpart.solver.exact.Remainder;
import org.divpart.solver.model.SizeClasses;
import org.divpart.solver.model.Work;
import org.divpart.support.Tolerances;

/**
 * Every part that a question could use, from small to large. With free sizes a sum of two good
 * parts is left out: all groups but one can do without it, and the last takes whatever remains.
 */
final class Catalogue {
  private static final int MAX_ENTRIES = 3_000_000;
  private static final int SUMMANDS_TRIED = 48;

  private final Question question;
  private final Remainder whole;
  private final List<long[]> parts = new ArrayList<>();

  /** By size: a cost under which a part is certainly good, or minus infinity if there is none. */
  private final double[] safeCosts;

  private int lastSummand;

  Catalogue(Question question, Remainder whole) {
    this.question = question;
    this.whole = whole;
    safeCosts = new double[(int) whole.sizeClasses().members() + 1];
  }

  List<long[]> parts() {
    return parts;
  }

  /** False if it stopped early: for lack of effort or room, or at the answer for two groups. */
  boolean compile() {
    SizeClasses sizeClasses = whole.sizeClasses();
    Measure measure = question.measure();
    boolean byCost = measure.has(Assumption.INTERCHANGEABLE_TYPES);
    PartLister good =
        byCost
            ? new GoodParts(whole.counts(), measure, question.threshold(), question.effort())
            : new EveryPart(question, whole);
    long largest = sizeClasses.groups() == 2 ? sizeClasses.members() / 2 : sizeClasses.members();
    for (int sizeClass = 0; sizeClass < sizeClasses.classes(); sizeClass++) {
      for (long size = sizeClasses.min(sizeClass);
          size <= Math.min(largest, sizeClasses.max(sizeClass));
          size++) {
        double cost = byCost ? measure.costOfSize(size, question.threshold().value()) : 0;
        safeCosts[(int) size] = cost - Tolerances.CLEAR_COST * (Math.abs(cost) + size);
        long partSize = size;
        if (!good.visit(size, part -> add(part, partSize))) {
          return false;
        }
        // Every other group is at least as large as the smallest part, known or still to come.
        long smallest = parts.isEmpty() ? size + 1 : Counts.sum(parts.get(0));
        largest = Math.min(largest, sizeClasses.members() - (sizeClasses.groups() - 1) * smallest);
      }
    }
    return true;
  }

  private boolean add(long[] part, long size) {
    if (!question.hasFreeSizes() || !isSum(part, size)) {
      parts.add(part.clone());
    }
    return whole.groups() > 2 && (long) parts.size() * (part.length + 4) < MAX_ENTRIES;
  }

  /** Whether the part is easily seen to be a listed part plus a good one. */
  private boolean isSum(long[] part, long size) {
    int tries = Math.min(SUMMANDS_TRIED, parts.size());
    // Neighbouring parts tend to share a summand.
    for (int i = 0, at = lastSummand; i < tries; i++, at = at + 1 == tries ? 0 : at + 1) {
      if (leavesGood(part, size, parts.get(at))) {
        lastSummand = at;
        return true;
      }
    }
    return false;
  }

  private boolean leavesGood(long[] part, long size, long[] summand) {
    Measure measure = question.measure();
    question.effort().spend(Work.subtractPart(part.length));
    if (!Counts.contains(part, summand)) {
      return false;
    }
    long left = size - Counts.sum(summand);
    if (left == 0
        || measure.costOrder() != measure.order()
        || !measure.has(Assumption.INTERCHANGEABLE_TYPES)) {
      return question.isGood(Counts.plus(part, -1, summand));
    }
    double cost = 0;
    for (int type = 0; type < part.length; type++) {
      cost += measure.cost(part[type] - summand[type]);
    }
    return cost < safeCosts[(int) left];
  }
}
