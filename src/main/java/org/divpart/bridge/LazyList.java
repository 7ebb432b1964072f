package org.divpart.bridge;

import java.util.AbstractList;
import java.util.Objects;
import java.util.function.IntFunction;

/** Texts that are made only as they are needed, since a caller may have millions of labels. */
public final class LazyList extends AbstractList<String> {
  private final int size;
  private final IntFunction<String> textAt;

  public LazyList(int size, IntFunction<String> textAt) {
    this.size = size;
    this.textAt = textAt;
  }

  @Override
  public String get(int index) {
    return textAt.apply(Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }
}
