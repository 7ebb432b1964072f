package org.divpart.roster.local;

import java.util.List;
import org.divpart.roster.model.SizeLimits;

/**
 * What a {@link LocalSearch} drives down: the sum over the groups of their breaches, their squared
 * distance from the size limits, and their penalty. A group at zero needs no attention.
 *
 * @param limits the sizes to keep, or to reach
 * @param ruleWeight the energy of one breach, or of an empty group
 * @param sizeWeight the energy of a size that is one off
 * @param aim what gives the penalty
 * @param guards what no move may lose
 */
public record Energy(
    SizeLimits limits, double ruleWeight, double sizeWeight, Aim aim, List<Guard> guards) {
  /** A weight that no gain in a goal outweighs. */
  private static final double HARD = 1e12;

  /** Works towards the rules and the sizes at once. */
  public static Energy ofRulesAndSizes(SizeLimits limits, int workPerGroup) {
    return new Energy(limits, 1, 1, Aim.none(workPerGroup), List.of());
  }

  /** Works towards the sizes, and keeps the rules. */
  public static Energy ofSizes(SizeLimits limits, int workPerGroup) {
    return new Energy(limits, HARD, 1, Aim.none(workPerGroup), List.of());
  }

  /** Works towards an aim, and keeps the rules, the sizes and the guards. */
  public static Energy of(Aim aim, SizeLimits limits, List<Guard> guards) {
    return new Energy(limits, HARD, HARD, aim, guards);
  }

  double ofRulesAndSize(int group, int size, int breaches) {
    double distance = limits.distance(group, size);
    return ruleWeight * (breaches + (size == 0 ? 1 : 0)) + sizeWeight * distance * distance;
  }

  void tellGuards(Exchange committed) {
    for (int i = 0; i < guards.size(); i++) {
      guards.get(i).moved(committed.home());
      guards.get(i).moved(committed.away());
    }
  }

  boolean allows(Exchange tallied) {
    for (int i = 0; i < guards.size(); i++) {
      if (!guards.get(i).holds(tallied.home(), tallied.away())) {
        return false;
      }
    }
    return true;
  }
}
