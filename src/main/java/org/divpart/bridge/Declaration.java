package org.divpart.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import org.divpart.support.LazyList;
import org.divpart.support.Memory;

/**
 * One input from another language, as _messages.py and declarations.c pack it: six 32-bit lengths,
 * and then the kind, the name, the ints, the longs, the reals and the texts. Each text ends in a
 * zero byte.
 */
public final class Declaration {
  /** Memory in the machine's byte order, which is read in place since it may hold gigabytes. */
  public interface Bytes {
    byte byteAt(long offset);

    int intAt(long offset);

    long longAt(long offset);

    /** Other memory of the same process, unless the caller is in another. */
    default Optional<Bytes> memoryAt(long address) {
      return Optional.empty();
    }
  }

  private record OnTheHeap(ByteBuffer buffer) implements Bytes {
    @Override
    public byte byteAt(long offset) {
      return buffer.get((int) offset);
    }

    @Override
    public int intAt(long offset) {
      return buffer.getInt((int) offset);
    }

    @Override
    public long longAt(long offset) {
      return buffer.getLong((int) offset);
    }
  }

  private static final int KIND = 0;
  private static final int NAME = 1;
  private static final int INTS = 2;
  private static final int LONGS = 3;
  private static final int REALS = 4;
  private static final int TEXTS = 5;
  private static final int[] ITEM_BYTES = {1, 1, Integer.BYTES, Long.BYTES, Double.BYTES, 1};

  private final Bytes bytes;

  /** Where each field starts, and where the last ends. */
  private final long[] starts = new long[ITEM_BYTES.length + 1];

  private Declaration(Bytes bytes, long offset) {
    this.bytes = bytes;
    starts[0] = offset + (long) Integer.BYTES * ITEM_BYTES.length;
    for (int field = 0; field < ITEM_BYTES.length; field++) {
      long items = Integer.toUnsignedLong(bytes.intAt(offset + (long) Integer.BYTES * field));
      starts[field + 1] = starts[field] + items * ITEM_BYTES[field];
    }
  }

  static List<Declaration> in(byte[] request) {
    return in(
        new OnTheHeap(ByteBuffer.wrap(request).order(ByteOrder.nativeOrder())), request.length);
  }

  /** All the declarations of a request. */
  public static List<Declaration> in(Bytes request, long length) {
    List<Declaration> all = new ArrayList<>();
    long offset = 0;
    while (offset + (long) Integer.BYTES * ITEM_BYTES.length <= length) {
      Declaration next = new Declaration(request, offset);
      all.add(next);
      offset = next.starts[ITEM_BYTES.length];
    }
    if (offset != length) {
      throw new IllegalArgumentException("the request is not a whole number of declarations");
    }
    return all;
  }

  private int count(int field) {
    return Math.toIntExact((starts[field + 1] - starts[field]) / ITEM_BYTES[field]);
  }

  private String text(long start, long end) {
    byte[] utf8 = new byte[Math.toIntExact(end - start)];
    for (int i = 0; i < utf8.length; i++) {
      utf8[i] = bytes.byteAt(start + i);
    }
    return new String(utf8, UTF_8);
  }

  String kind() {
    return text(starts[KIND], starts[NAME]);
  }

  String name() {
    return text(starts[NAME], starts[INTS]);
  }

  int intCount() {
    return count(INTS);
  }

  int intAt(int index) {
    long offset = starts[INTS] + (long) Integer.BYTES * index;
    if (index < 0 || offset >= starts[LONGS]) {
      throw new IndexOutOfBoundsException(index);
    }
    return bytes.intAt(offset);
  }

  /** For reading millions in turn; the caller keeps below {@link #intCount}. */
  IntUnaryOperator intReader() {
    long start = starts[INTS];
    Bytes source = bytes;
    return index -> source.intAt(start + (long) Integer.BYTES * index);
  }

  long[] longs() {
    Memory.require((double) Long.BYTES * count(LONGS), "the input");
    long[] values = new long[count(LONGS)];
    for (int i = 0; i < values.length; i++) {
      values[i] = bytes.longAt(starts[LONGS] + (long) Long.BYTES * i);
    }
    return values;
  }

  int realCount() {
    return count(REALS);
  }

  double realAt(int index) {
    return Double.longBitsToDouble(bytes.longAt(starts[REALS] + (long) Double.BYTES * index));
  }

  double[] reals() {
    Memory.require((double) Double.BYTES * realCount(), "the input");
    double[] values = new double[realCount()];
    for (int i = 0; i < values.length; i++) {
      values[i] = realAt(i);
    }
    return values;
  }

  int[] ints() {
    Memory.require((double) Integer.BYTES * intCount(), "the input");
    int[] values = new int[intCount()];
    Arrays.setAll(values, intReader());
    return values;
  }

  /** The caller's own memory, from an address on. Only a request in that memory may name one. */
  Bytes memoryAt(long address) {
    return bytes.memoryAt(address).orElseThrow(() -> Inputs.unknown(this));
  }

  /** Each is decoded only when it is needed. */
  List<String> texts() {
    LongStream.Builder found = LongStream.builder().add(starts[TEXTS]);
    for (long at = starts[TEXTS]; at < starts[TEXTS + 1]; at++) {
      if (bytes.byteAt(at) == 0) {
        found.add(at + 1);
      }
    }
    long[] places = found.build().toArray();
    return new LazyList<>(places.length - 1, i -> text(places[i], places[i + 1] - 1));
  }
}
