package org.divpart.support;

/** Refuses work that cannot fit before any of it is allocated. */
public final class Memory {
  private static final long MEGABYTE = 1 << 20;

  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private Memory() {}

  /** The same for one array, whose length it returns. */
  public static int requireArray(long length, int bytesEach, String what) {
    require((double) length * bytesEach, what);
    if (length > LONGEST_ARRAY) {
      throw new OutOfMemoryError(
          what + " would be " + length + " values, and the limit is " + LONGEST_ARRAY);
    }
    return (int) length;
  }

  /** Throws an {@link OutOfMemoryError} that names the cause if the bytes cannot fit the heap. */
  public static void require(double bytes, String what) {
    if (bytes < MEGABYTE) {
      return;
    }
    long available = Runtime.getRuntime().maxMemory();
    if (bytes > 0.7 * available) {
      throw new OutOfMemoryError(
          what
              + " would need about "
              + (long) (bytes / MEGABYTE)
              + " MB of memory, and the limit is "
              + (long) (0.7 * available / MEGABYTE)
              + " MB");
    }
  }
}
