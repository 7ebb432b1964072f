package org.divpart.roster.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.rule.Conflict;
import org.divpart.solver.model.PartKey;
import org.divpart.support.Effort;

/**
 * Gives groups of fixed sizes to the sections, so that each section fills its own exactly and can
 * keep its rules. It backtracks over how many groups of each size a section takes, and remembers
 * the remainders that failed.
 */
public final class SizePacking {
  private static final int WORK_PER_CHOICE = 20;
  private static final int MAX_REMEMBERED = 200_000;

  private final Sections sections;
  private final SectionTrials trials;
  private final int[] sizeOfGroup;
  private final int[] pinned;

  /** The distinct sizes, rising, and how many groups of each are neither pinned nor taken. */
  private final int[] sizes;

  private final long[] left;

  /** By section and size: how many groups it has taken. */
  private final List<int[]> taken = new ArrayList<>();

  private final Set<PartKey> failed = new HashSet<>();

  private SizePacking(Sections sections, int[] sizeOfGroup, Effort effort) {
    this.sections = sections;
    this.sizeOfGroup = sizeOfGroup;
    trials = new SectionTrials(sections, sizeOfGroup.length, effort);
    pinned = trials.ofPinnedGroups();
    sizes = Arrays.stream(sizeOfGroup).distinct().sorted().toArray();
    left = new long[sizes.length];
    IntStream.range(0, pinned.length)
        .filter(group -> pinned[group] == Sections.OPEN)
        .forEach(group -> left[Arrays.binarySearch(sizes, sizeOfGroup[group])]++);
  }

  /**
   * The section of each group.
   *
   * @throws Conflict if there is no way, or none is found
   */
  public static int[] find(Sections sections, int[] sizeOfGroup, Effort effort) {
    return new SizePacking(sections, sizeOfGroup, effort).search();
  }

  private boolean mayWork(int section, IntStream unpinnedSizes) {
    int[] own =
        IntStream.concat(sizesOf(trials.section(section).groups()), unpinnedSizes).toArray();
    return trials.mayWork(section, SizeLimits.exactly(own));
  }

  private IntStream sizesOf(int[] groups) {
    return Arrays.stream(groups).map(group -> sizeOfGroup[group]);
  }

  /** A loop and not a recursion, since there may be more sections than the stack has room for. */
  private int[] search() {
    for (boolean fresh = true; !fresh || taken.size() < sections.count(); ) {
      if (fresh) {
        taken.add(new int[sizes.length]);
      }
      int section = taken.size() - 1;
      boolean hopeless = fresh && failed.contains(remainder(section));
      fresh = !hopeless && takeNext(section, fresh);
      if (!fresh) {
        taken.remove(section);
        if (failed.size() < MAX_REMEMBERED / sizes.length) {
          failed.add(remainder(section));
        }
        if (section == 0) {
          throw trials.conflict().orElseGet(this::misfit);
        }
      }
    }
    return sectionOfGroup();
  }

  private PartKey remainder(int section) {
    long[] key = Arrays.copyOf(left, left.length + 1);
    key[left.length] = section;
    return new PartKey(key);
  }

  private Conflict misfit() {
    return Conflict.impossible(
        "the groups do not fit into the sections of '" + sections.name() + "'");
  }

  /** The members of a section whom its pinned groups have no place for. */
  private int room(int section) {
    return sections.members(section) - sizesOf(trials.section(section).groups()).sum();
  }

  /** Goes on to the section's next choice that may work; after its last it has taken nothing. */
  private boolean takeNext(int section, boolean first) {
    int[] own = taken.get(section);
    if (!first) {
      Arrays.setAll(left, size -> left[size] + own[size]);
    }
    for (boolean skip = !first; choose(own, sizes.length - 1, room(section), skip); skip = true) {
      IntStream ownSizes =
          IntStream.range(0, own.length)
              .flatMap(size -> IntStream.range(0, own[size]).map(copy -> sizes[size]));
      if (mayWork(section, ownSizes)) {
        Arrays.setAll(left, size -> left[size] - own[size]);
        return true;
      }
    }
    return false;
  }

  /** Fills the room from the sizes up to this one, largest first; or in the next way after own. */
  private boolean choose(int[] own, int size, int room, boolean afterOwn) {
    if (size < 0 || room < 0) {
      return room == 0 && !afterOwn;
    }
    int most = afterOwn ? own[size] : (int) Math.min(left[size], room / sizes[size]);
    for (int count = most; count >= 0; count--) {
      trials.spend(WORK_PER_CHOICE);
      own[size] = count;
      if (choose(own, size - 1, room - count * sizes[size], afterOwn && count == most)) {
        return true;
      }
    }
    return false;
  }

  private int[] sectionOfGroup() {
    int[] sectionOfGroup = pinned.clone();
    int[] nextSection = new int[sizes.length];
    for (int group = 0; group < pinned.length; group++) {
      if (pinned[group] == Sections.OPEN) {
        int size = Arrays.binarySearch(sizes, sizeOfGroup[group]);
        while (taken.get(nextSection[size])[size]-- == 0) {
          nextSection[size]++;
        }
        sectionOfGroup[group] = nextSection[size];
      }
    }
    return sectionOfGroup;
  }
}
