package org.divpart.solver.cone;

import org.divpart.index.Counts;
import org.divpart.solver.exact.Question;
import org.divpart.solver.exact.Remainder;
import org.divpart.support.Tolerances;

/**
 * Coordinates (τ, X) in which the parts above a threshold t form a round cone.
 *
 * <p>For a remainder b of n members in k groups, and a part x of size s, put M = n²/t − Σb², σ =
 * s/n, e = x − σb and u = b·e/M. Then D(x) &gt; t exactly when u² + |e|²/M &lt; (σ − u)². So τ = σ
 * − u, and X is e/√M, turned so that its first axis lies along b, and stretched there to take in u.
 * The map is linear, and both are scaled by k: over any partition τ averages 1 and X averages 0.
 *
 * <p>Parts of a given size are compared without the stretch; they then form a paraboloid. With a
 * similarity, the products are those of its {@link Geometry}.
 */
final class Frame {
  private final long[] whole;
  private final long members;
  private final double groups;
  private final int[] present;
  private final Geometry geometry;
  private final double slack;
  private final double scale;
  private final double skew;
  private final double stretch;

  /** The normal of the reflection that turns the whole's direction onto the first axis. */
  private final double[] mirror;

  Frame(Question question, Remainder remainder, boolean stretched) {
    whole = remainder.counts();
    members = remainder.sizeClasses().members();
    groups = remainder.groups();
    present = new int[Counts.present(whole)];
    for (int type = 0, next = 0; type < whole.length; type++) {
      if (whole[type] > 0) {
        present[next++] = type;
      }
    }
    geometry = Geometry.of(question.measure(), remainder, present, question.threshold());
    slack = geometry.slack();
    scale = groups / Math.sqrt(slack);
    mirror = geometry.slope();
    skew = aimMirror();
    stretch = stretched ? Math.sqrt(1 + skew * skew / slack) : 1;
  }

  /** The number of types present, and of coordinates. */
  int dimension() {
    return present.length;
  }

  /** The type behind one of the first {@link #dimension} indices. */
  int type(int index) {
    return present[index];
  }

  /** kσ: a size as a multiple of the mean size. */
  double relativeSize(double size) {
    return groups * size / members;
  }

  /** What |e|² stays under, with room for rounding, if a part and the rest are both in the cone. */
  double squaredReach(double share) {
    return share * (1 - share) * slack * (1 + Tolerances.RADIUS) + Tolerances.RADIUS;
  }

  /** How many members of one type a unit of X amounts to, at most. */
  double membersPerUnit() {
    return 1 / scale;
  }

  /** The coordinates of any integer vector over the types present: τ first, then X. */
  double[] embed(long[] vector) {
    double[] coordinates = new double[present.length];
    embed(vector, coordinates);
    return coordinates;
  }

  void embed(long[] vector, double[] coordinates) {
    long size = 0;
    for (int type : present) {
      size += vector[type];
    }
    // e and b·e are tiny differences of huge products, so their numerators are exact integers.
    double perMember = 1.0 / members;
    for (int i = 0; i < present.length; i++) {
      coordinates[i] =
          Geometry.difference(members, vector[present[i]], size, whole[present[i]]) * perMember;
    }
    double alongWhole = geometry.alongWhole(vector, size, coordinates);
    geometry.straighten(coordinates);
    double first = skew > 0 ? alongWhole / skew : coordinates[1];
    double reflected = 0;
    for (int i = 1; i < present.length; i++) {
      reflected += mirror[i] * coordinates[i];
    }
    for (int i = 2; i < present.length; i++) {
      coordinates[i] = scale * (coordinates[i] - reflected * mirror[i]);
    }
    coordinates[1] = scale * stretch * first;
    coordinates[0] = groups * (size * perMember - alongWhole / slack);
  }

  /** The coordinates of one member of each type present. */
  double[][] embedUnits() {
    double[][] units = new double[present.length][];
    long[] single = new long[whole.length];
    for (int i = 0; i < units.length; i++) {
      single[present[i]] = 1;
      units[i] = embed(single);
      single[present[i]] = 0;
    }
    return units;
  }

  /** Turns the slope into the mirror, and returns its length. */
  private double aimMirror() {
    int types = present.length;
    double length = 0;
    for (int i = 1; i < types; i++) {
      length += mirror[i] * mirror[i];
    }
    length = Math.sqrt(length);
    if (length > 0) {
      double norm = Math.sqrt(length * (length + Math.abs(mirror[1])));
      mirror[1] += Math.copySign(length, mirror[1]);
      for (int i = 1; i < types; i++) {
        mirror[i] /= norm;
      }
    }
    return length;
  }
}
