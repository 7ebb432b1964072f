package org.divpart.bridge;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.divpart.support.Memory;

/** One input from another language: a kind, and whichever of these arrays that kind has. */
public interface Declaration {
  String kind();

  String name();

  /** How many 32-bit integers there are: members, codes or keys. */
  int intCount();

  int intAt(int index);

  /** For reading millions in turn; the caller keeps below {@link #intCount}. */
  default IntUnaryOperator intReader() {
    return this::intAt;
  }

  long[] longs();

  double[] reals();

  /** Read only as they are needed; empty if there are none. */
  List<String> texts();

  default int[] ints() {
    Memory.require((double) Integer.BYTES * intCount(), "the input");
    int[] values = new int[intCount()];
    Arrays.setAll(values, intReader());
    return values;
  }
}
