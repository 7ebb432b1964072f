package org.divpart.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import org.divpart.support.LazyList;
import org.divpart.support.Memory;

/**
 * A declaration in a request, as Python's _messages.py packs it: six 32-bit lengths, and then the
 * kind, the name, the ints, the longs, the reals and the texts. Each text ends in a zero byte.
 */
public final class PackedDeclaration implements Declaration {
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

  private PackedDeclaration(Bytes bytes, long offset) {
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
      PackedDeclaration next = new PackedDeclaration(request, offset);
      all.add(next);
      offset = next.starts[ITEM_BYTES.length];
    }
    if (offset != length || all.isEmpty()) {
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

  @Override
  public String kind() {
    return text(starts[KIND], starts[NAME]);
  }

  @Override
  public String name() {
    return text(starts[NAME], starts[INTS]);
  }

  @Override
  public int intCount() {
    return count(INTS);
  }

  @Override
  public int intAt(int index) {
    long offset = starts[INTS] + (long) Integer.BYTES * index;
    if (index < 0 || offset >= starts[LONGS]) {
      throw new IndexOutOfBoundsException(index);
    }
    return bytes.intAt(offset);
  }

  @Override
  public IntUnaryOperator intReader() {
    long start = starts[INTS];
    Bytes source = bytes;
    return index -> source.intAt(start + (long) Integer.BYTES * index);
  }

  @Override
  public long[] longs() {
    Memory.require((double) Long.BYTES * count(LONGS), "the input");
    long[] values = new long[count(LONGS)];
    for (int i = 0; i < values.length; i++) {
      values[i] = bytes.longAt(starts[LONGS] + (long) Long.BYTES * i);
    }
    return values;
  }

  @Override
  public int realCount() {
    return count(REALS);
  }

  @Override
  public double realAt(int index) {
    return Double.longBitsToDouble(bytes.longAt(starts[REALS] + (long) Double.BYTES * index));
  }

  @Override
  public Bytes memoryAt(long address) {
    return bytes.memoryAt(address).orElseThrow(() -> Inputs.unknown(this));
  }

  @Override
  public List<String> texts() {
    long[] ends =
        LongStream.range(starts[TEXTS], starts[TEXTS + 1])
            .filter(at -> bytes.byteAt(at) == 0)
            .toArray();
    return new LazyList<>(
        ends.length, i -> text(i == 0 ? starts[TEXTS] : ends[i - 1] + 1, ends[i]));
  }
}
