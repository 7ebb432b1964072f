package org.divpart.support;

import java.util.AbstractList;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Items that are made only as they are needed, since there may be millions. */
public final class LazyList<T extends @Nullable Object> extends AbstractList<T> {
  private final int size;
  private final IntFunction<T> itemAt;

  public LazyList(int size, IntFunction<T> itemAt) {
    this.size = size;
    this.itemAt = itemAt;
  }

  @Override
  public T get(int index) {
    return itemAt.apply(Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }
}
