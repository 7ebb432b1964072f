package org.divpart.solver.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.divpart.index.Counts;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.support.Argsort;

/**
 * A run of equal parts. Only the types present are stored, so an answer over many rare types stays
 * small. The arrays are shared and never changed.
 *
 * @param repeat how many parts
 * @param types the types present, rising
 * @param counts the members of each of those types in one part
 */
public record EqualParts(long repeat, int[] types, long[] counts) {
  /** Copies of a part that is given by one count per type. */
  public static EqualParts of(long repeat, long[] part) {
    int[] types = new int[Counts.present(part)];
    long[] counts = new long[types.length];
    for (int type = 0, next = 0; type < part.length; type++) {
      if (part[type] != 0) {
        types[next] = type;
        counts[next++] = part[type];
      }
    }
    return new EqualParts(repeat, types, counts);
  }

  /** A run of one for each part. */
  public static List<EqualParts> each(long[]... parts) {
    List<EqualParts> runs = new ArrayList<>();
    for (long[] part : parts) {
      runs.add(of(1, part));
    }
    return runs;
  }

  /** The diversity of the least diverse part. */
  public static Diversity least(List<EqualParts> runs, Measure measure) {
    Diversity least = runs.get(0).diversity(measure);
    for (int i = 1; i < runs.size(); i++) {
      least = least.min(runs.get(i).diversity(measure));
    }
    return least;
  }

  /** The same parts from small to large, with equal ones in one run. */
  public static List<EqualParts> merged(List<EqualParts> runs) {
    record Sized(long size, EqualParts run) {}
    List<Sized> sorted = new ArrayList<>(runs.size());
    for (EqualParts run : runs) {
      sorted.add(new Sized(run.size(), run));
    }
    sorted.sort(
        (a, b) -> a.size != b.size ? Long.compare(a.size, b.size) : a.run.compareParts(b.run));
    List<EqualParts> merged = new ArrayList<>();
    for (Sized next : sorted) {
      int last = merged.size() - 1;
      if (last >= 0 && merged.get(last).compareParts(next.run) == 0) {
        merged.set(last, next.run.times(merged.get(last).repeat + next.run.repeat));
      } else {
        merged.add(next.run);
      }
    }
    return merged;
  }

  /**
   * {@link #merged} parts in the order of a list of their sizes; unchanged if the list is empty.
   */
  public static List<EqualParts> inOrderOfSizes(List<EqualParts> merged, long[] sizes) {
    if (sizes.length == 0) {
      return merged;
    }
    int[] placesBySize = Argsort.rising(sizes);
    EqualParts[] placed = new EqualParts[sizes.length];
    int next = 0;
    for (EqualParts run : merged) {
      for (long copy = 0; copy < run.repeat; copy++) {
        placed[placesBySize[next++]] = run;
      }
    }
    List<EqualParts> runs = new ArrayList<>();
    for (int start = 0, end = 1; start < placed.length; end++) {
      if (end == placed.length || placed[end] != placed[start]) {
        runs.add(placed[start].times(end - start));
        start = end;
      }
    }
    return runs;
  }

  /** Roughly the work of going through the parts once. */
  public static long work(List<EqualParts> runs) {
    long work = 0;
    for (EqualParts run : runs) {
      work += 200 + 6L * run.counts.length;
    }
    return work;
  }

  /** The diversity of one part. */
  public Diversity diversity(Measure measure) {
    return measure.among(types).diversity(counts);
  }

  /** The members of one part. */
  public long size() {
    return Counts.sum(counts);
  }

  /** One part's members of one type. */
  public long count(int type) {
    int at = Arrays.binarySearch(types, type);
    return at < 0 ? 0 : counts[at];
  }

  /** One part, with a count for every type. */
  public long[] dense(int typeCount) {
    long[] part = new long[typeCount];
    for (int i = 0; i < types.length; i++) {
      part[types[i]] = counts[i];
    }
    return part;
  }

  /** The same part, repeated another number of times. */
  public EqualParts times(long newRepeat) {
    return new EqualParts(newRepeat, types, counts);
  }

  /** The same parts, with each type t called {@code names[t]}. */
  public EqualParts renamed(int[] names) {
    long[] nameAndPlace = new long[types.length];
    for (int i = 0; i < types.length; i++) {
      nameAndPlace[i] = (long) names[types[i]] << 32 | i;
    }
    Arrays.sort(nameAndPlace);
    int[] newTypes = new int[types.length];
    long[] newCounts = new long[types.length];
    for (int i = 0; i < types.length; i++) {
      newTypes[i] = (int) (nameAndPlace[i] >>> 32);
      newCounts[i] = counts[(int) nameAndPlace[i]];
    }
    return new EqualParts(repeat, newTypes, newCounts);
  }

  /** Compares the parts as dense vectors, in dictionary order. */
  private int compareParts(EqualParts other) {
    for (int i = 0; i < Math.min(types.length, other.types.length); i++) {
      if (types[i] != other.types[i]) {
        return Integer.compare(other.types[i], types[i]);
      }
      if (counts[i] != other.counts[i]) {
        return Long.compare(counts[i], other.counts[i]);
      }
    }
    return Integer.compare(types.length, other.types.length);
  }
}
