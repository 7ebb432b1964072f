package org.divpart.support;

/** Refuses work that cannot fit before any of it is allocated. */
public final class Memory {
  private static final long MEGABYTE = 1 << 20;

  private Memory() {}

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
