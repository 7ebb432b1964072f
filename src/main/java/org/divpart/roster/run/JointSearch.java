package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.divpart.roster.schedule.Constructions;
import org.divpart.roster.schedule.CyclicDesigns;
import org.divpart.roster.schedule.Meetings;
import org.divpart.roster.schedule.Rematching;
import org.divpart.roster.schedule.Sitting;
import org.divpart.roster.schedule.Turns;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * Lowers the repeats of a schedule's rounds together: from a construction if one fits, from the
 * rounds as they are, and last through a symmetry.
 */
final class JointSearch {
  private static final long BASE_PATIENCE = 100_000_000;
  private static final long PATIENCE_PER_SEAT = 500_000;
  private static final long LONGEST_PATIENCE = 500_000_000;

  private final List<RoundPart> parts;
  private final int members;
  private final List<int[]> history;
  private final Supplier<Turns> turns;
  private final long enough;
  private final SplitMix random;
  private final Effort effort;

  /** The history is the teams before the schedule. It stops at so many repeats. */
  JointSearch(
      List<RoundPart> parts,
      RosterRun whole,
      List<int[]> history,
      Supplier<Turns> turns,
      long enough) {
    this.parts = parts;
    this.history = history;
    this.turns = turns;
    this.enough = enough;
    members = whole.goals().members();
    random = new SplitMix(whole.seed());
    effort = whole.effort();
  }

  /** If it must stop while the rounds are still being set up, they stay as they are. */
  void run() {
    if (effort.mustStop()) {
      return;
    }
    int groups = parts.get(0).limits.groups();
    int size = (members + groups - 1) / groups;
    boolean takesDesigns =
        parts.stream().allMatch(part -> part.rows.length == members && !part.hasBlocks());
    long patience =
        effort.isTimed()
            ? effort.share(0.2)
            : Math.min(
                LONGEST_PATIENCE, BASE_PATIENCE + PATIENCE_PER_SEAT * members * parts.size());
    Rematching best =
        from(takesDesigns ? Constructions.of(groups, size, parts.size()) : List.of(), size);
    if (effort.mustStop()) {
      return;
    }
    best.run(enough, patience);
    if (takesDesigns && !best.reaches(enough) && !effort.exhausted()) {
      Rematching plain = from(List.of(), size);
      if (!effort.mustStop()) {
        plain.run(enough, patience);
        best = plain.isBetterThan(best) ? plain : best;
      }
    }
    // Two empty seats could fall in one group.
    boolean mayBeCyclic =
        takesDesigns
            && parts.get(0).isFree()
            && history.isEmpty()
            && groups * size - members <= 1
            && size <= groups
            && !effort.exhausted()
            && turns.get().off() == 0;
    if (mayBeCyclic && best.leastRepeats() > enough) {
      Rematching known = best;
      best =
          CyclicDesigns.find(groups, size, parts.size(), random, effort)
              .map(design -> from(design, size))
              .filter(found -> !effort.mustStop() && found.isBetterThan(known))
              .orElse(known);
    }
    for (int each = 0; each < parts.size(); each++) {
      parts.get(each).take(best.groupsIn(each));
    }
  }

  /**
   * A design in which all pairs meet is played again. After any other, the rounds stay as they are.
   */
  private Rematching from(List<int[]> design, int size) {
    int[] seating = parts.get(0).rowsByCategory();
    boolean isComplete =
        !design.isEmpty() && design.size() * (size - 1) == design.get(0).length - 1;
    List<Sitting> sittings = new ArrayList<>();
    for (int each = 0; each < parts.size() && !effort.mustStop(); each++) {
      RoundPart part = parts.get(each);
      Optional<int[]> round =
          part.round < design.size() || isComplete
              ? Optional.of(design.get(part.round % design.size()))
              : Optional.empty();
      sittings.add(part.sitting(round.map(groupOfPoint -> seated(groupOfPoint, seating))));
    }
    Meetings before = new Meetings(members);
    history.forEach(team -> before.add(team, 1));
    return new Rematching(sittings, before, turns.get(), random, effort);
  }

  private static int[] seated(int[] groupOfPoint, int[] rowOfPoint) {
    int[] groupOfRow = new int[rowOfPoint.length];
    IntStream.range(0, rowOfPoint.length)
        .forEach(point -> groupOfRow[rowOfPoint[point]] = groupOfPoint[point]);
    return groupOfRow;
  }
}
