package org.divpart.page.jdk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Methods that TeaVM lacks or gets wrong, and that the JDK cannot lend, since its own rest on its
 * internals.
 */
public final class Missing {
  /** Browsers let a tab's heap grow to this, or further. */
  private static final long HEAP_BYTES = 2L << 30;

  private Missing() {}

  @Replaces(value = "java.lang.Runtime", ofInstance = true)
  static long maxMemory(Runtime runtime) {
    return HEAP_BYTES;
  }

  @Replaces("java.util.Arrays")
  static int compare(int[] one, int[] other) {
    for (int place = 0; place < Math.min(one.length, other.length); place++) {
      if (one[place] != other[place]) {
        return Integer.compare(one[place], other[place]);
      }
    }
    return one.length - other.length;
  }

  @Replaces("java.util.Arrays")
  static <T> int compare(T[] one, T[] other, Comparator<? super T> order) {
    for (int place = 0; place < Math.min(one.length, other.length); place++) {
      int sign = one[place] == other[place] ? 0 : order.compare(one[place], other[place]);
      if (sign != 0) {
        return sign;
      }
    }
    return one.length - other.length;
  }

  @Replaces("java.util.stream.Stream")
  static <T> Stream<T> ofNullable(@Nullable T value) {
    return value == null ? Stream.empty() : Stream.of(value);
  }

  /** TeaVM's forgets what it has seen at each joint of a flatMap or a concat. */
  @Replaces(value = "java.util.stream.impl.SimpleStreamImpl", ofInstance = true)
  static <T> Stream<T> distinct(Stream<T> values) {
    return values.filter(new HashSet<>()::add);
  }

  @Replaces(value = "java.util.stream.intimpl.SimpleIntStreamImpl", ofInstance = true)
  static IntStream distinct(IntStream values) {
    return values.filter(new HashSet<Integer>()::add);
  }

  @Replaces(value = "java.util.stream.longimpl.SimpleLongStreamImpl", ofInstance = true)
  static LongStream distinct(LongStream values) {
    return values.filter(new HashSet<Long>()::add);
  }

  @Replaces(value = "java.util.stream.doubleimpl.SimpleDoubleStreamImpl", ofInstance = true)
  static DoubleStream distinct(DoubleStream values) {
    return values.filter(new HashSet<Double>()::add);
  }

  @Replaces("java.lang.Character")
  static String toString(int codePoint) {
    return new String(Character.toChars(codePoint));
  }

  /** TeaVM's inflater may look one byte past an entry's end, and fails if it is given none. */
  @Replaces("org.divpart.table.xlsx.Parts")
  static ZipFile unzip(Path file) throws IOException {
    ZipFile zip = new ZipFile(file.toFile());
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (entry.getMethod() == ZipEntry.DEFLATED) {
        entry.setCompressedSize(entry.getCompressedSize() + 1);
      }
    }
    return zip;
  }
}
