package org.divpart.solver;

import java.util.List;
import org.divpart.index.Counts;
import org.divpart.index.Diversity;
import org.divpart.solver.exact.Decider;
import org.divpart.solver.exact.ThresholdSearch;
import org.divpart.solver.local.Pair;
import org.divpart.solver.local.Resplitter;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.Incumbent;
import org.divpart.solver.model.Population;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.SizeClasses;
import org.divpart.solver.model.Work;
import org.divpart.support.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Splits two parts anew with the exact method for two groups, which can change sizes and common
 * types by far more than single moves can.
 *
 * @param problem the problem that the parts belong to
 * @param workPerPair the most that one pair may take
 * @param effort the effort to charge
 */
record ExactResplitter(Problem problem, long workPerPair, Effort effort) implements Resplitter {
  @Override
  public long @Nullable [] resplit(Pair pair, Diversity poorerDiversity) {
    return effort.quietlyWithin(workPerPair, () -> solve(pair, poorerDiversity));
  }

  private long @Nullable [] solve(Pair pair, Diversity poorerDiversity) {
    effort.spend(Work.setUpProblem(pair.types().length));
    Population both = new Population(Counts.plus(pair.poorer(), 1, pair.richer()));
    SizeClasses sizeClasses =
        problem.sizeClasses().pair(Counts.sum(pair.poorer()), Counts.sum(pair.richer()));
    Problem two = both.problem(sizeClasses, problem.measure().among(pair.types()));
    Decider decider = Deciders.choose(two, effort);
    List<EqualParts> start = both.toProblem(EqualParts.each(pair.poorer(), pair.richer()));
    Incumbent incumbent = new Incumbent(two, start, effort);
    if (decider != null) {
      new ThresholdSearch(two, decider, effort).climb(incumbent);
    }
    return incumbent.value().exceeds(poorerDiversity)
        ? both.fromProblem(incumbent.parts()).get(0).dense(pair.types().length)
        : null;
  }
}
