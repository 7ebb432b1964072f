package org.divpart.solver.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.divpart.index.Counts;
import org.divpart.index.Measure;
import org.divpart.support.Argsort;

/** Counts in any order, zeros among them, and the way to and from the order that methods expect. */
public final class Population {
  private final long[] sorted;
  private final int[] typeOfRank;
  private final int[] rankOfType;

  public Population(long[] counts) {
    typeOfRank = Arrays.copyOf(Argsort.falling(counts), Counts.present(counts));
    sorted = new long[typeOfRank.length];
    rankOfType = new int[counts.length];
    for (int rank = 0; rank < sorted.length; rank++) {
      sorted[rank] = counts[typeOfRank[rank]];
      rankOfType[typeOfRank[rank]] = rank;
    }
  }

  /** The measure is over the original types. */
  public Problem problem(SizeClasses sizeClasses, Measure measure) {
    return new Problem(sorted, sizeClasses, measure.among(typeOfRank));
  }

  /** Parts of the original counts, as parts of the problem. */
  public List<EqualParts> toProblem(List<EqualParts> parts) {
    return renamed(parts, rankOfType);
  }

  /** Parts of the problem, as parts of the original counts. */
  public List<EqualParts> fromProblem(List<EqualParts> parts) {
    return renamed(parts, typeOfRank);
  }

  private static List<EqualParts> renamed(List<EqualParts> parts, int[] names) {
    List<EqualParts> renamed = new ArrayList<>(parts.size());
    for (EqualParts part : parts) {
      renamed.add(part.renamed(names));
    }
    return renamed;
  }
}
