package org.divpart.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.Attribute;
import org.divpart.Options;
import org.divpart.Similarity;
import org.divpart.support.Memory;

/** Reads a declared similarity: the longs are its shape, and the rows are reals or taxa. */
final class Similarities {
  private Similarities() {}

  /** The texts name the rows in errors only; types are matched by position. */
  static Similarity of(Declaration given) {
    int rows = (int) given.longs()[0];
    int columns = (int) given.longs()[1];
    if (given.intCount() > 0) {
      List<Attribute> ranks = new ArrayList<>();
      for (int rank = 0; rank < columns; rank++) {
        int own = rank;
        List<Integer> taxa =
            IntStream.range(0, rows)
                .map(row -> given.intAt(row * columns + own))
                .mapToObj(taxon -> taxon < 0 ? null : taxon)
                .toList();
        ranks.add(Attribute.of("rank " + rank, taxa));
      }
      return Similarity.taxonomy(ranks);
    }
    double[] entries = given.reals();
    double[][] matrix = new double[entries.length == 0 ? 0 : rows][];
    Arrays.setAll(matrix, row -> Arrays.copyOfRange(entries, row * columns, (row + 1) * columns));
    return Similarity.of(given.texts(), matrix).unnamed();
  }

  static double[] entries(Options options) {
    Similarity similarity = options.similarity().orElseThrow();
    int types = similarity.types();
    Memory.require(2.0 * Double.BYTES * types * types, "a matrix of " + types + " types");
    double[] entries = new double[Math.multiplyExact(types, types)];
    Arrays.setAll(entries, cell -> similarity.between(cell / types, cell % types));
    return entries;
  }
}
