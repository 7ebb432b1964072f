package org.divpart.roster.goal.meeting;

import java.util.Arrays;
import org.divpart.support.SplitMix;

/**
 * A set of time slots, as bits. Only the words that hold any are stored, so that a roster in which
 * everyone lists times of their own takes no more room than its input.
 */
public final class Slots {
  /** The numbers of those words, rising. */
  private final int[] words;

  private final long[] bits;

  private Slots(int[] words, long[] bits) {
    this.words = words;
    this.bits = bits;
  }

  /** The slots must rise. It runs for every member, so a stream would slow a whole request. */
  static Slots of(int[] slots) {
    int[] words = new int[slots.length];
    long[] bits = new long[slots.length];
    int count = 0;
    for (int slot : slots) {
      if (count == 0 || words[count - 1] != slot / Long.SIZE) {
        words[count++] = slot / Long.SIZE;
      }
      bits[count - 1] |= 1L << slot % Long.SIZE;
    }
    return new Slots(Arrays.copyOf(words, count), Arrays.copyOf(bits, count));
  }

  int words() {
    return words.length;
  }

  int word(int place) {
    return words[place];
  }

  long bits(int word) {
    int place = words.length == 1 ? (words[0] == word ? 0 : -1) : Arrays.binarySearch(words, word);
    return place < 0 ? 0 : bits[place];
  }

  boolean has(int slot) {
    return (bits(slot / Long.SIZE) >>> slot % Long.SIZE & 1) == 1;
  }

  Slots and(Slots other) {
    if (other.words.length < words.length) {
      return other.and(this);
    }
    long[] both = new long[bits.length];
    Arrays.setAll(both, place -> bits[place] & other.bits(words[place]));
    return other == this ? this : new Slots(words, both);
  }

  int count() {
    int count = 0;
    for (long each : bits) {
      count += Long.bitCount(each);
    }
    return count;
  }

  /** Rising. */
  int[] toArray() {
    int[] slots = new int[count()];
    for (int place = 0, next = 0; place < words.length; place++) {
      for (long left = bits[place]; left != 0; left &= left - 1) {
        slots[next++] = words[place] * Long.SIZE + Long.numberOfTrailingZeros(left);
      }
    }
    return slots;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Slots that
        && Arrays.equals(words, that.words)
        && Arrays.equals(bits, that.bits);
  }

  @Override
  public int hashCode() {
    return words.length == 0
        ? 0
        : (int)
            SplitMix.scramble(
                SplitMix.scramble(bits[0]) + words[0] + bits[bits.length - 1] * words.length);
  }
}
