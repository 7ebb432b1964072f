package org.divpart;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.divpart.index.DenseSimilarity;
import org.divpart.index.RankTree;
import org.divpart.index.SimilarityMatrix;
import org.divpart.roster.run.GoalChecks;
import org.divpart.support.Labels;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;
import org.divpart.support.Tolerances;

/**
 * How alike the types are, from 0 to 1, so that three finches count as less diverse than a finch,
 * an owl and a heron (Leinster and Cobbold, 2012).
 *
 * <pre>{@code
 * Similarity alike = Similarity.of(new double[][] {{1, 0.8, 0}, {0.8, 1, 0}, {0, 0, 1}});
 * Divpart.partition(counts, 3, Options.defaults().withSimilarity(alike));
 * }</pre>
 */
public final class Similarity {
  private static final int MAX_RANKS = 100;

  private final SimilarityMatrix matrix;
  private final List<String> names;

  Similarity(SimilarityMatrix matrix, List<String> names) {
    this.matrix = matrix;
    this.names = List.copyOf(names);
  }

  /**
   * From a matrix with a row and a column for each type. An entry such as 0.9 or 5/6 is taken for
   * the fraction that it stands for.
   *
   * @throws IllegalArgumentException unless it is square, symmetric, from 0 to 1, and has ones on
   *     its diagonal, all to within 10⁻¹²
   */
  public static Similarity of(double[][] matrix) {
    return of(List.of(), matrix);
  }

  /** The same with the name of each row's type. */
  public static Similarity of(List<String> types, double[][] matrix) {
    if (matrix.length == 0) {
      throw Refusal.of("similarity is empty; give a row for each type");
    }
    requireNames(types, matrix.length);
    IntFunction<String> name =
        row -> types.isEmpty() ? "[" + row + "]" : "['" + types.get(row) + "']";
    for (int row = 0; row < matrix.length; row++) {
      if (matrix[row].length != matrix.length) {
        throw Refusal.of(
            "similarity%s has %s entries, but there are %s rows; it must be square",
            name.apply(row), matrix[row].length, matrix.length);
      }
    }
    for (int row = 0; row < matrix.length; row++) {
      for (int column = 0; column < matrix.length; column++) {
        requireEntry(matrix, row, column, name);
      }
    }
    return new Similarity(
        DenseSimilarity.of(
            matrix.length,
            (row, column) ->
                Math.max(0, Math.min(1, (matrix[row][column] + matrix[column][row]) / 2))),
        types);
  }

  private static void requireEntry(
      double[][] matrix, int row, int column, IntFunction<String> name) {
    double entry = matrix[row][column];
    double slack = Tolerances.SIMILARITY_ENTRY;
    String fault = "";
    if (!(entry >= -slack && entry <= 1 + slack)) {
      fault = "; it must be from 0 to 1";
    } else if (row == column && entry < 1 - slack) {
      fault = "; a type's similarity to itself must be 1 (for distances d, give 1 − d)";
    } else if (column < row && Math.abs(entry - matrix[column][row]) > slack) {
      fault =
          Prose.fill(
              ", but similarity%s%s is %s; it must be symmetric",
              name.apply(column), name.apply(row), matrix[column][row]);
    }
    if (!fault.isEmpty()) {
      throw Refusal.of("similarity%s%s is %s%s", name.apply(row), name.apply(column), entry, fault);
    }
  }

  private static void requireNames(List<String> types, int rows) {
    if (!types.isEmpty() && types.size() != rows) {
      throw Refusal.of("similarity has %s rows, but %s names", rows, types.size());
    }
  }

  /**
   * From ranks such as genus and family, narrow to wide, each with a taxon for every type. With R
   * ranks, two types that first meet at rank j (from 1) have the similarity 1 − j / (R + 1). No two
   * meet in a missing taxon. Ranks that nest take no matrix of all pairs.
   */
  public static Similarity taxonomy(List<Attribute> ranks) {
    return taxonomy(List.of(), ranks);
  }

  /** The same with the name of each type. */
  public static Similarity taxonomy(List<String> types, List<Attribute> ranks) {
    if (ranks.isEmpty() || ranks.size() > MAX_RANKS) {
      throw Refusal.of("the taxonomy has %s ranks; give from 1 to %s", ranks.size(), MAX_RANKS);
    }
    GoalChecks checks = new GoalChecks();
    int[][] taxa = new int[ranks.size()][];
    for (int index = 0; index < taxa.length; index++) {
      Attribute rank = ranks.get(index);
      checks.requireMembers("rank", rank.name(), rank.members());
      taxa[index] =
          IntStream.range(0, rank.members())
              .map(rank::categoryOf)
              .map(taxon -> rank.isMissing(taxon) ? -1 : taxon)
              .toArray();
    }
    requireNames(types, taxa[0].length);
    return new Similarity(RankTree.of(taxa), types);
  }

  /** The number of types. */
  public int types() {
    return matrix.types();
  }

  /** The similarity of two types. */
  public double between(int type, int other) {
    return matrix.at(Objects.checkIndex(type, types()), Objects.checkIndex(other, types()));
  }

  /** The same similarity, with its rows known by position alone. */
  public Similarity unnamed() {
    return new Similarity(matrix, List.of());
  }

  /**
   * The similarity of some types, in the order given: by name or, if it has none, as it is.
   *
   * @throws IllegalArgumentException if it lacks one of them, or has one twice
   */
  public Similarity among(List<String> types) {
    if (names.isEmpty()) {
      requireTypes(types.size());
      return this;
    }
    return new Similarity(matrix.among(rowsOf(types)), types);
  }

  /** The name of each row's type; none if they are known by position. */
  public List<String> names() {
    return names;
  }

  int[] rowsOf(List<String> types) {
    Map<String, Integer> rowOf = new HashMap<>();
    for (String name : names) {
      if (rowOf.put(name, rowOf.size()) != null) {
        throw Refusal.of("similarity has two rows for '%s'", name);
      }
    }
    Set<String> asked = new HashSet<>();
    for (String type : types) {
      if (!asked.add(type)) {
        throw Refusal.of("two types are called '%s', so similarity cannot tell them apart", type);
      }
      if (!rowOf.containsKey(type)) {
        throw Refusal.of("similarity has no row for '%s'; it has %s", type, Labels.firstFew(names));
      }
    }
    return types.stream().mapToInt(rowOf::get).toArray();
  }

  /** The matrix, which must be of this many types. */
  SimilarityMatrix requireTypes(int types) {
    if (types != types()) {
      throw Refusal.of(
          "similarity has %s rows, but there are %s types; it must have one for each",
          types(), types);
    }
    return matrix;
  }

  @Override
  public String toString() {
    return "Similarity[types=" + types() + "]";
  }
}
