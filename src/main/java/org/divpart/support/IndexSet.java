package org.divpart.support;

/** A set of the numbers below a limit that adds, removes and draws one in constant time. */
public final class IndexSet {
  private final int[] elements;

  /** One more than each number's place among the elements, or 0. */
  private final int[] places;

  private int size;

  public IndexSet(int limit) {
    elements = new int[limit];
    places = new int[limit];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int size() {
    return size;
  }

  /** The number at a place below the size; they are in no particular order. */
  public int get(int place) {
    return elements[place];
  }

  public int removeLast() {
    places[elements[--size]] = 0;
    return elements[size];
  }

  public int draw(SplitMix random) {
    return elements[random.below(size)];
  }

  /** Puts the number in the set, or takes it out. */
  public void set(int number, boolean present) {
    if (present && places[number] == 0) {
      elements[size++] = number;
      places[number] = size;
    } else if (!present && places[number] != 0) {
      int last = elements[--size];
      elements[places[number] - 1] = last;
      places[last] = places[number];
      places[number] = 0;
    }
  }
}
