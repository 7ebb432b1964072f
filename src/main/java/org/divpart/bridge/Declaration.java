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

  int realCount();

  /** The caller keeps below {@link #realCount}. */
  double realAt(int index);

  /** The caller's own memory, from an address on. Only a request in that memory may name one. */
  default PackedDeclaration.Bytes memoryAt(long address) {
    throw Inputs.unknown(this);
  }

  /** Read only as they are needed; empty if there are none. */
  List<String> texts();

  default double[] reals() {
    Memory.require((double) Double.BYTES * realCount(), "the input");
    double[] values = new double[realCount()];
    for (int i = 0; i < values.length; i++) {
      values[i] = realAt(i);
    }
    return values;
  }

  default int[] ints() {
    Memory.require((double) Integer.BYTES * intCount(), "the input");
    int[] values = new int[intCount()];
    Arrays.setAll(values, intReader());
    return values;
  }
}
