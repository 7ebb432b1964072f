package org.divpart.solver.exact;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.divpart.index.Counts;
import org.divpart.solver.construct.Dealing;
import org.divpart.solver.exact.Relaxation.Advice;
import org.divpart.solver.exact.Relaxation.Share;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.Outcome;
import org.divpart.solver.model.Work;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;

/**
 * Answers a {@link Question} by branching: set aside the part that the relaxation uses most, and if
 * the rest is impossible, exclude that part and ask again. With many groups it first sets aside
 * whole numbers of every part in use, which is why the time hardly grows with k.
 *
 * <p>This is branch and price. The tree can be exponential, and each node solves one relaxation.
 */
public final class BranchAndPrice {
  /** Java runs on its caller's stack, which may be small. */
  private static final int MAX_DEPTH = 120;

  private static final int MAX_REMEMBERED = 100_000;
  private static final double[] ROUNDINGS = {1, 0.9, 0.5, 0.2};
  private static final double SHARE_FOR_A_ROUNDING = 0.3;

  private final Question question;
  private final Effort effort;
  private final Set<Remainder> impossible = new HashSet<>();

  public BranchAndPrice(Question question) {
    this.question = question;
    this.effort = question.effort();
  }

  public Question question() {
    return question;
  }

  /** May be called again with more effort: it remembers the remainders that were impossible. */
  public Outcome run(Remainder whole, Function<Remainder, Relaxation> relax) {
    return split(whole, relax, 0);
  }

  private Outcome split(Remainder remainder, Function<Remainder, Relaxation> relax, int depth) {
    long[] counts = remainder.counts();
    effort.spend(Work.branch(counts.length));
    if (!question.maySplit(remainder) || impossible.contains(remainder)) {
      return Outcome.IMPOSSIBLE;
    }
    List<EqualParts> dealt = Dealing.into(counts, remainder.sizeClasses());
    if (allGood(dealt)) {
      return Outcome.found(dealt);
    }
    if (depth == MAX_DEPTH || effort.exhausted()) {
      return Outcome.UNKNOWN;
    }
    int exclusions = question.exclusions();
    Outcome outcome = branch(remainder, relax.apply(remainder), depth + 1);
    question.keepExclusions(exclusions);
    if (outcome.impossible() && impossible.size() < MAX_REMEMBERED) {
      impossible.add(remainder);
    }
    return outcome;
  }

  private boolean allGood(List<EqualParts> runs) {
    for (EqualParts run : runs) {
      if (!question.measure().among(run.types()).exceeds(run.counts(), question.threshold())) {
        return false;
      }
    }
    return true;
  }

  private Outcome branch(Remainder remainder, Relaxation relaxation, int depth) {
    for (boolean first = true; ; first = false) {
      Advice advice = relaxation.solve();
      if (advice.shares().isEmpty()) {
        return advice.impossible() ? Outcome.IMPOSSIBLE : Outcome.UNKNOWN;
      }
      Outcome shortcut = repeatOnePart(remainder, advice.shares());
      if (first && !shortcut.isFound()) {
        shortcut = round(remainder, relaxation, advice.shares(), depth);
      }
      if (shortcut.isFound()) {
        return shortcut;
      }
      long[] part = mostUsed(advice.shares());
      Outcome rest = split(remainder.take(1, part), relaxation::restrictTo, depth);
      if (!rest.impossible()) {
        return rest.isFound() ? rest.plus(EqualParts.each(part)) : rest;
      }
      question.exclude(part);
    }
  }

  private static long[] mostUsed(List<Share> shares) {
    Share most = shares.get(0);
    for (Share share : shares) {
      most = share.copies() > most.copies() ? share : most;
    }
    return most.part();
  }

  /** Tries one part for every group but the last. */
  private Outcome repeatOnePart(Remainder remainder, List<Share> shares) {
    long copies = remainder.groups() - 1;
    for (Share share : shares) {
      if (remainder.canTake(copies, share.part())) {
        long[] last = Counts.plus(remainder.counts(), -copies, share.part());
        if (question.isGood(last)) {
          return Outcome.found(
              List.of(EqualParts.of(copies, share.part()), EqualParts.of(1, last)));
        }
      }
    }
    return Outcome.UNKNOWN;
  }

  /**
   * A failure here proves nothing about the remainder, so each try gets only a share of the effort.
   */
  private Outcome round(Remainder remainder, Relaxation relaxation, List<Share> shares, int depth) {
    if (remainder.groups() <= 2L * Counts.present(remainder.counts())) {
      return Outcome.UNKNOWN;
    }
    for (double fraction : ROUNDINGS) {
      Remainder left = remainder;
      List<EqualParts> setAside = new ArrayList<>();
      for (Share share : shares) {
        long copies =
            mostThatFit(
                left, share.part(), (long) (fraction * share.copies() + Tolerances.NEARLY_WHOLE));
        if (copies > 0) {
          left = left.take(copies, share.part());
          setAside.add(EqualParts.of(copies, share.part()));
        }
      }
      if (setAside.isEmpty()) {
        break;
      }
      Remainder rest = left;
      Outcome outcome =
          effort.within(
              effort.share(SHARE_FOR_A_ROUNDING), () -> split(rest, relaxation::restrictTo, depth));
      if (outcome.isFound()) {
        return outcome.plus(setAside);
      }
    }
    return Outcome.UNKNOWN;
  }

  private static long mostThatFit(Remainder remainder, long[] part, long wanted) {
    if (wanted <= 0 || remainder.canTake(wanted, part)) {
      return wanted;
    }
    long fits = 0;
    for (long tooMany = wanted; tooMany - fits > 1; ) {
      long middle = fits + (tooMany - fits) / 2;
      if (remainder.canTake(middle, part)) {
        fits = middle;
      } else {
        tooMany = middle;
      }
    }
    return fits;
  }
}
