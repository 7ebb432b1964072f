package org.divpart.roster.goal.diversity;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.roster.model.Blocks;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.SizeLimits;

/** A group that holds a block is at best as diverse as its other members can make it. */
final class BlockBound {
  /** In larger groups a block is seldom what binds, and the bound would take long. */
  private static final int LARGEST_GROUP = 64;

  private static final int MOST_BLOCKS_TRIED = 200;

  private BlockBound() {}

  /** What the least diversity of a group cannot exceed, if that is less than the bound given. */
  static Diversity of(
      Column column, Blocks blocks, SizeLimits limits, Measure measure, Diversity known) {
    if (!blocks.any() || limits.largest() > LARGEST_GROUP) {
      return known;
    }
    Set<List<Long>> shapes = new HashSet<>();
    Diversity bound = known;
    for (int row = 0; row < limits.members() && shapes.size() < MOST_BLOCKS_TRIED; row++) {
      if (blocks.leader(row) == row && blocks.size(row) > 1) {
        List<Long> shape =
            Arrays.stream(blocks.rows(row))
                .boxed()
                .collect(
                    Collectors.groupingBy(each -> column.labels()[each], Collectors.counting()))
                .values()
                .stream()
                .sorted()
                .toList();
        if (shapes.add(shape)) {
          bound = bound.min(mostWith(shape, column.categories(), limits, measure));
        }
      }
    }
    return bound;
  }

  /** Every Hill number is greatest if each further member is of the rarest category. */
  private static Diversity mostWith(
      List<Long> shape, int categories, SizeLimits limits, Measure measure) {
    long[] counts = new long[Math.min(categories, shape.size() + limits.largest())];
    Arrays.setAll(counts, label -> label < shape.size() ? shape.get(label) : 0);
    int smallest = limits.smallest();
    Diversity most = measure.diversity(counts);
    for (long size = Arrays.stream(counts).sum() + 1; size <= limits.largest(); size++) {
      Arrays.sort(counts);
      counts[0]++;
      Diversity diversity = measure.diversity(counts);
      most = size <= smallest || diversity.exceeds(most) ? diversity : most;
    }
    return most;
  }
}
