package org.divpart.figures;

import java.util.List;
import org.divpart.Fraction;
import org.divpart.Partition;
import org.divpart.Run;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;

/** Declares the figures of a partition, once for all of the ways out. */
public final class PartitionFigures {
  private PartitionFigures() {}

  /** All but the runs, which the ways out each lay out in their own way. */
  public static Figures of(Partition partition) {
    return Figures.of(
        Figure.flag("optimal", partition.optimal()),
        Figure.real("diversity", partition.diversity()),
        Figure.real("min_diversity", partition.minDiversity()),
        Figure.text(
            "min_diversity_exact",
            partition.minDiversityExact().map(Fraction::toString).orElse(null)),
        Figure.real("upper_bound", partition.upperBound()),
        Figure.real("epsilon", partition.epsilon()),
        Figure.whole("types", partition.types()).unprinted(),
        Figure.whole("groups", partition.groups()).unprinted());
  }

  /** The runs as flat arrays. A run's types and counts are those from its start up to the next. */
  public static List<Figure> ofRuns(List<Run> runs) {
    long[] repeats = new long[runs.size()];
    long[] sizes = new long[runs.size()];
    double[] diversities = new double[runs.size()];
    int[] starts = new int[runs.size() + 1];
    for (int i = 0; i < runs.size(); i++) {
      repeats[i] = runs.get(i).repeat();
      sizes[i] = runs.get(i).size();
      diversities[i] = runs.get(i).diversity();
      starts[i + 1] = Math.addExact(starts[i], runs.get(i).typesPresent().length);
    }
    int[] types = new int[starts[runs.size()]];
    long[] counts = new long[types.length];
    for (int i = 0; i < runs.size(); i++) {
      System.arraycopy(runs.get(i).typesPresent(), 0, types, starts[i], starts[i + 1] - starts[i]);
      System.arraycopy(
          runs.get(i).countsPresent(), 0, counts, starts[i], starts[i + 1] - starts[i]);
    }
    return List.of(
        Figure.longs("run_repeats", repeats),
        Figure.longs("run_sizes", sizes),
        Figure.reals("run_diversities", diversities),
        Figure.wholes("run_starts", starts),
        Figure.wholes("run_types", types),
        Figure.longs("run_counts", counts));
  }
}
