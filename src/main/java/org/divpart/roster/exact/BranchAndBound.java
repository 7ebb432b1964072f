package org.divpart.roster.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.model.RosterWork;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;

/**
 * Chooses whole groups among listed ones. It branches as Ryan and Foster do, on two units being
 * together or apart, and a named group counts as a unit. Where no such pair is in doubt, it
 * branches on using a candidate once more or never again.
 */
final class BranchAndBound {
  /** How many numbers the copies of the simplex on one path may hold together: about 120 MB. */
  private static final long MOST_NUMBERS = 15_000_000;

  private final Programme programme;
  private final Predicate<List<Candidate>> isAcceptable;
  private final Effort effort;
  private final List<Candidate> chosen = new ArrayList<>();

  BranchAndBound(Programme programme, Predicate<List<Candidate>> isAcceptable, Effort effort) {
    this.programme = programme;
    this.isAcceptable = isAcceptable;
    this.effort = effort;
  }

  Verdict run(DualSimplex root) {
    chosen.clear();
    return search(root, MOST_NUMBERS);
  }

  /** Each turn tries one branch on a copy, and goes on with the other. */
  private Verdict search(DualSimplex node, long room) {
    int rows = node.supply.length;
    long groups = Arrays.stream(node.supply, programme.firstFamily, rows).sum();
    if (groups == 0) {
      boolean placesAll = Arrays.stream(node.supply, programme.firstKind, rows).sum() == 0;
      return placesAll && isAcceptable.test(chosen) ? Verdict.FOUND : Verdict.IMPOSSIBLE;
    }
    Verdict verdict = Verdict.IMPOSSIBLE;
    for (int depth = chosen.size(); verdict == Verdict.IMPOSSIBLE; ) {
      chosen.subList(depth, chosen.size()).clear();
      double[] prices = node.solve(effort);
      double least =
          Arrays.stream(node.columns, 0, node.count)
              .mapToDouble(each -> each.cost(prices))
              .reduce(0, Math::min);
      double spare = programme.worth(node.supply, prices) - groups * least;
      if (spare < 0) {
        return Verdict.IMPOSSIBLE;
      }
      if (!node.isFeasible() || room < 0 || !effort.spend(RosterWork.branch(rows, node.count))) {
        return Verdict.UNKNOWN;
      }
      node.keep(each -> each.cost(prices) <= spare);
      DualSimplex branch = new DualSimplex(node);
      if (!splitOnAPair(branch, node)) {
        splitOnACandidate(branch, node);
      }
      verdict = search(branch, room - rows * rows - 2L * node.count);
    }
    return verdict;
  }

  /** Takes the pair whose weight together is nearest to a half, of which one has no like unit. */
  private boolean splitOnAPair(DualSimplex together, DualSimplex apart) {
    int rows = apart.supply.length;
    double[] shared = new double[rows * rows];
    for (int place = 0; place < rows; place++) {
      Candidate basic = apart.basis[place];
      int[] own = basic == null ? new int[0] : basic.rows();
      for (int one : own) {
        for (int other : own) {
          boolean counts = Math.min(one, other) >= programme.firstKind && apart.supply[one] == 1;
          shared[one * rows + other] += counts ? apart.weights[place] : 0;
        }
      }
    }
    int best = 0;
    double most = Tolerances.IN_DOUBT;
    for (int pair = 0; pair < shared.length; pair++) {
      if (shared[pair] > most && 1 - shared[pair] > most) {
        most = Math.min(shared[pair], 1 - shared[pair]);
        best = pair;
      }
    }
    if (best > 0) {
      int single = best / rows;
      int other = best % rows;
      boolean hasCopies = apart.supply[other] > 1;
      together.keep(
          each -> each.takes(single) ? each.takes(other) : hasCopies || !each.takes(other));
      apart.keep(each -> !(each.takes(single) && each.takes(other)));
    }
    return best > 0;
  }

  private void splitOnACandidate(DualSimplex with, DualSimplex without) {
    int heaviest = 0;
    for (int place = 1; place < with.basis.length; place++) {
      Candidate basic = with.basis[place];
      boolean isAGroup = basic != null && basic.lastRow() >= programme.firstFamily;
      heaviest =
          isAGroup && (heaviest == 0 || with.weights[place] > with.weights[heaviest])
              ? place
              : heaviest;
    }
    Candidate candidate = Objects.requireNonNull(with.basis[heaviest]);
    chosen.add(candidate);
    with.weights[heaviest]--;
    for (int entry = 0; entry < candidate.rows().length; entry++) {
      with.supply[candidate.rows()[entry]] -= candidate.amounts()[entry];
    }
    with.keep(each -> each.fits(with.supply));
    without.keep(each -> each != candidate);
  }
}
