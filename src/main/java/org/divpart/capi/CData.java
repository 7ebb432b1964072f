package org.divpart.capi;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.graalvm.nativeimage.c.type.CCharPointer;
import org.graalvm.nativeimage.c.type.CDoublePointer;
import org.graalvm.nativeimage.c.type.CLongPointer;
import org.graalvm.word.PointerBase;

/** Copies arrays and text into C memory, where they belong to an arena. */
final class CData {
  private CData() {}

  static <T extends PointerBase> T allocate(PointerBase arena, long count, int bytesEach) {
    T memory = Structs.allocate(arena, count * bytesEach);
    if (memory.isNull()) {
      throw new OutOfMemoryError("the answer does not fit");
    }
    return memory;
  }

  static CLongPointer write(PointerBase arena, long[] values) {
    CLongPointer copy = allocate(arena, values.length, Long.BYTES);
    for (int i = 0; i < values.length; i++) {
      copy.write(i, values[i]);
    }
    return copy;
  }

  static CDoublePointer write(PointerBase arena, double[] values) {
    CDoublePointer copy = allocate(arena, values.length, Double.BYTES);
    for (int i = 0; i < values.length; i++) {
      copy.write(i, values[i]);
    }
    return copy;
  }

  static CCharPointer write(PointerBase arena, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    CCharPointer copy = allocate(arena, bytes.length + 1L, 1);
    fill(copy, bytes.length + 1, bytes);
    return copy;
  }

  /** Writes as many whole characters as fit, and the closing zero. */
  static void fill(CCharPointer buffer, int capacity, byte[] utf8) {
    int length = Math.min(utf8.length, capacity - 1);
    while (length < utf8.length && (utf8[length] & 0xc0) == 0x80) {
      length--;
    }
    for (int i = 0; i < length; i++) {
      buffer.write(i, utf8[i]);
    }
    buffer.write(length, (byte) 0);
  }
}
