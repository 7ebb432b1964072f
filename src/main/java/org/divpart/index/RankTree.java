package org.divpart.index;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.divpart.support.LongIntMap;

/**
 * The similarity of a taxonomy, in memory that is linear in the types. With R ranks, Z is the mean
 * of the identity and of each rank's "same taxon", and so is always positive definite.
 */
public final class RankTree extends SimilarityMatrix {
  /** Up to here a table of all pairs is quicker. */
  private static final int MOST_TYPES_WRITTEN_OUT = 32;

  private static final int MOST_KEYS_PER_TYPE = 64;

  private final int types;

  /** By rank and type: its taxon, numbered below the number of types. */
  private final int[][] taxa;

  private RankTree(int types, int[][] taxa) {
    this.types = types;
    this.taxa = taxa;
  }

  /**
   * The similarity of these taxa, given by rank from narrow to wide and then by type. Each is below
   * the number of types, or negative if it is unknown. Ranks that do not nest, as where a genus is
   * in two families, are written out.
   */
  public static SimilarityMatrix of(int[][] codes) {
    int types = codes[0].length;
    int[][] taxa = new int[codes.length][];
    boolean nested = true;
    for (int rank = 0; rank < codes.length; rank++) {
      int[] own = codes[rank];
      int[] narrower = rank == 0 ? IntStream.range(0, types).toArray() : taxa[rank - 1];
      // An unknown taxon holds just those who met at the rank before.
      int[] level =
          renumbered(types, 2 * types, type -> own[type] < 0 ? types + narrower[type] : own[type]);
      int[] wider = new int[types];
      IntStream.range(0, types).forEach(type -> wider[narrower[type]] = level[type]);
      nested &= IntStream.range(0, types).allMatch(type -> wider[narrower[type]] == level[type]);
      taxa[rank] = level;
    }
    RankTree tree = new RankTree(types, taxa);
    return nested ? tree : DenseSimilarity.copy(tree, IntStream.range(0, types).toArray(), null);
  }

  /** Numbers the keys from 0 as they first appear. A table is quicker where they are dense. */
  private static int[] renumbered(int types, int keys, IntUnaryOperator keyOf) {
    int[] table = new int[keys <= (long) MOST_KEYS_PER_TYPE * types ? keys : 0];
    LongIntMap sparse = new LongIntMap();
    int[] renumbered = new int[types];
    for (int type = 0, found = 0; type < types; type++) {
      int key = keyOf.applyAsInt(type);
      int number = table.length > 0 ? table[key] : sparse.get(key);
      if (number == 0 && table.length > 0) {
        table[key] = number = ++found;
      } else if (number == 0) {
        sparse.put(key, number = ++found);
      }
      renumbered[type] = number - 1;
    }
    return renumbered;
  }

  @Override
  public int types() {
    return types;
  }

  @Override
  public long unit() {
    return taxa.length + 1;
  }

  @Override
  public long weight(int type, int other) {
    int rank = 0;
    while (rank < taxa.length && taxa[rank][type] != taxa[rank][other]) {
      rank++;
    }
    return type == other ? unit() : taxa.length - rank;
  }

  @Override
  public SimilarityMatrix among(int[] rows) {
    if (rows.length <= MOST_TYPES_WRITTEN_OUT) {
      return DenseSimilarity.copy(this, rows, Curvature.DEFINITE);
    }
    int[][] own = new int[taxa.length][];
    for (int rank = 0; rank < own.length; rank++) {
      int[] level = taxa[rank];
      own[rank] =
          renumbered(
              rows.length,
              types + rows.length,
              row -> rows[row] == UNLIKE_ANY ? types + row : level[rows[row]]);
    }
    return new RankTree(rows.length, own);
  }

  @Override
  public double[] times(double[] vector) {
    double[] product = vector.clone();
    double[] totals = new double[types];
    for (int[] level : taxa) {
      Arrays.fill(totals, 0);
      for (int type = 0; type < types; type++) {
        totals[level[type]] += vector[type];
      }
      for (int type = 0; type < types; type++) {
        product[type] += totals[level[type]];
      }
    }
    for (int type = 0; type < types; type++) {
      product[type] /= unit();
    }
    return product;
  }

  @Override
  public double squares(long[] counts) {
    return form(counts, counts).doubleValue() / unit();
  }

  @Override
  public BigInteger form(long[] one, long[] other) {
    BigInteger form = Counts.dot(one, other);
    for (int[] level : taxa) {
      form = form.add(Counts.dot(totals(level, one), totals(level, other)));
    }
    return form;
  }

  private long[] totals(int[] level, long[] counts) {
    long[] totals = new long[types];
    for (int type = 0; type < types; type++) {
      totals[level[type]] = Math.addExact(totals[level[type]], counts[type]);
    }
    return totals;
  }

  @Override
  public boolean isIdentity() {
    return taxa[taxa.length - 1][types - 1] == types - 1;
  }

  @Override
  int workPerType() {
    return 12 * taxa.length;
  }

  @Override
  Curvature curvature() {
    return Curvature.DEFINITE;
  }
}
