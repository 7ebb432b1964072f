package org.divpart.roster.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.SizeLimits;
import org.divpart.support.Effort;
import org.divpart.support.IndexSet;
import org.divpart.support.SplitMix;
import org.divpart.support.Tolerances;

/**
 * The one local search: breakout search over weighted {@link Demands} (Morris, 1993).
 *
 * <p>Some demands are <em>held</em>: the sizes, the rules, and what the earlier goals have reached.
 * Others are <em>pursued</em>. The energy is the sum of every demand's weight times its shortfall,
 * and a step takes a move that lowers it or, now and then, raises it a little. After each
 * <em>window</em> of steps, the weights of the unmet demands rise and all fade. So what is held may
 * be lost for a while, and is then pressed back. The result is the best grouping passed in which
 * all that is held is met.
 */
public final class Search {
  /** How a run treats the held demands. */
  public enum Mode {
    /**
     * It never breaks one. That is enough for an easy goal, and all that a large table has time
     * for.
     */
    STRICT(0.1, 0.1, 0.8, 1),
    /** It may break them on the way. */
    WEIGHTED(0.35, 0.15, 0.3, 0.5);

    /** The temperature at the start and at the end: the mean rise in energy that a step takes. */
    private final double hot;

    private final double cold;

    /** The least share of the steps that begin with an unmet demand. */
    private final double focus;

    /** The share of its work for which a run goes on after its last progress. */
    private final double grace;

    Mode(double hot, double cold, double focus, double grace) {
      this.hot = hot;
      this.cold = cold;
      this.focus = focus;
      this.grace = grace;
    }
  }

  /** After a window, what an unmet demand's weight gains. */
  private static final double RISE = 0.08;

  /**
   * The share that all weights lose in two steps for each unit. Towards the end of a run it falls
   * to a tenth.
   */
  private static final double FADE = 0.003;

  /** A window has two steps for each unit or, if that is fewer, so many for each unmet demand. */
  private static final int STEPS_PER_DEMAND = 40;

  /** Even a trade-off is pressed once no more than this of it is left. */
  private static final double NEARLY_MET = 2;

  /**
   * In a roster of n units, at most this over n of the steps serve no demand. More would only stir
   * up what is settled.
   */
  private static final double IDLE_STEPS = 200;

  /**
   * In a larger roster something is always broken, unless held demands weigh more: by this much for
   * each factor of e past a small class.
   */
  private static final double SEVERITY_PER_LOG_SIZE = 0.3;

  private static final double SMALL_CLASS = 50;

  /**
   * From this share of a run that has gained nothing, the held demands weigh more by this factor in
   * each window until they are met.
   */
  private static final double LATE = 0.85;

  private static final double HASTE = 1.03;

  /** From then on too, the temperature is this share, so that a large roster comes to rest. */
  private static final double QUENCH = 0.5;

  /**
   * While members seek a friend or a choice, no swap may suit both. Sizes then weigh only this
   * share, so that they can move one by one.
   */
  private static final double SIZES_FOR_SEEKERS = 0.25;

  /** The pursued shortfall must fall to this share to count as progress. */
  private static final double PROGRESS = 0.985;

  private final Grouping grouping;
  private final SizeLimits limits;
  private final SplitMix random;
  private final Effort effort;
  private final Exchange move;
  private final Proposer proposer;
  private final double usualSeverity;

  /** The units that have moved since the best grouping of a run. */
  private final IndexSet strayed;

  public Search(Grouping grouping, SizeLimits limits, SplitMix random, Effort effort) {
    this.grouping = grouping;
    this.limits = limits;
    this.random = random;
    this.effort = effort;
    move = new Exchange(grouping);
    proposer = new Proposer(grouping, limits, random, move);
    strayed = new IndexSet(grouping.units().count());
    usualSeverity =
        1
            + SEVERITY_PER_LOG_SIZE
                * Math.max(0, StrictMath.log(grouping.units().count() / SMALL_CLASS));
  }

  /**
   * Searches with about so much work, and longer while it gains. It leaves the best grouping passed
   * or, if none kept what is held, the one that it started from.
   *
   * @return whether that meets all the demands, or is better in an earlier goal
   */
  public boolean run(List<Demands> held, List<Demands> pursued, Mode mode, long work) {
    return new Run(held, pursued, mode).complete(work);
  }

  private final class Run {
    private final Demands[] held;
    private final Demands[] pursued;
    private final Mode mode;
    private final boolean hasSeekers;

    /** All demands, with those first that have lately refused most moves. */
    private final Demands[] weighed;

    /** Their agendas, with those first that list anything. */
    private final Agenda[] agendas;

    private final int[] best = grouping.snapshot();
    private double leastShortfall = Double.POSITIVE_INFINITY;
    private boolean hasBeenValid;

    /** What the held demands' weights are multiplied by. */
    private double severity = usualSeverity;

    Run(List<Demands> toHold, List<Demands> toPursue, Mode mode) {
      this.mode = mode;
      held = toHold.toArray(Demands[]::new);
      pursued = toPursue.toArray(Demands[]::new);
      weighed = Stream.concat(toHold.stream(), toPursue.stream()).toArray(Demands[]::new);
      agendas = Arrays.stream(weighed).map(Agenda::new).toArray(Agenda[]::new);
      for (int place = 0; place < weighed.length; place++) {
        weighed[place].isHeld = place < held.length;
        weighed[place].total();
      }
      hasSeekers = toPursue.stream().anyMatch(each -> each.drawsTogether() && !each.isTradeOff());
      proposer.heed(weighed, mode == Mode.STRICT, hasSeekers);
      effort.spend(weighed.length * RosterWork.survey(best.length, grouping.groups()));
    }

    boolean complete(long work) {
      boolean isDone = noteGrouping();
      double atFirst = leastShortfall;
      double toBeat = PROGRESS * atFirst;
      long start = effort.spent();
      long end = grouping.groups() > 1 ? start + work : start;
      while (!isDone && effort.spent() < end && !effort.exhausted()) {
        double done = Math.min(1, (double) (effort.spent() - start) / work);
        severity =
            done > LATE && leastShortfall == atFirst && !hasBeenValid
                ? HASTE * severity
                : usualSeverity;
        hasBeenValid = false;
        isDone = window(done);
        if (leastShortfall < toBeat) {
          toBeat = PROGRESS * leastShortfall;
          end = Math.max(end, effort.spent() + (long) (mode.grace * work));
        }
      }
      while (!strayed.isEmpty()) {
        int unit = strayed.removeLast();
        grouping.move(unit, best[unit]);
      }
      return isDone;
    }

    /** Changes the weights, and takes the steps until they change again. True once all is met. */
    private boolean window(double done) {
      int listed = 0;
      int open = 0;
      for (int place = 0; place < agendas.length; place++) {
        Agenda agenda = agendas[place];
        agenda.refresh(random);
        listed += agenda.size();
        if (agenda.size() > 0) {
          agendas[place] = agendas[open];
          agendas[open++] = agenda;
        }
      }
      int steps = (int) Math.min(2L * best.length, STEPS_PER_DEMAND * (listed + 2L));
      for (Agenda agenda : agendas) {
        if (agenda.demands.isHeld || !agenda.demands.isTradeOff() || leastShortfall <= NEARLY_MET) {
          agenda.press(RISE, FADE * (1 - 0.9 * done) * steps / (2.0 * best.length));
        }
      }
      effort.spend((long) RosterWork.LIST_DEMAND * (listed + agendas.length));
      double temperature =
          (mode.hot + done * (mode.cold - mode.hot))
              * (mode == Mode.WEIGHTED && done > LATE ? QUENCH : 1);
      double focus = open == 0 ? 0 : Math.max(mode.focus, 1 - IDLE_STEPS / best.length);
      for (; steps > 0; steps--) {
        proposer.propose(random.uniform() < focus ? agendas[random.below(open)] : null);
        boolean isDone =
            !move.isEmpty() && isAcceptable(temperature * random.exponential()) && makeMove();
        if (!effort.spend(move.takeWork()) || isDone) {
          return isDone;
        }
      }
      return false;
    }

    /**
     * Only unmet demands can lower the energy, so after those it stops at the first that refuses.
     */
    private boolean isAcceptable(double mostRise) {
      if (!limits.mayClose()
          && (move.sizeAfter(move.home()) == 0 || move.sizeAfter(move.away()) == 0)) {
        return false;
      }
      double rise = 0;
      for (Demands each : weighed) {
        rise += each.mayGainBy(move) ? price(each) : 0;
      }
      for (int place = 0; place < weighed.length && rise <= mostRise; place++) {
        Demands each = weighed[place];
        rise += each.mayGainBy(move) ? 0 : price(each);
        if (rise > mostRise && place > 0) {
          weighed[place] = weighed[place - 1];
          weighed[place - 1] = each;
        }
      }
      return rise <= mostRise;
    }

    private double price(Demands demands) {
      double price = demands.price(move);
      if (!demands.isHeld) {
        return price;
      }
      return mode == Mode.STRICT && demands.areBrokenBy(move)
          ? Double.POSITIVE_INFINITY
          : severity
              * price
              * (hasSeekers && demands instanceof SizeDemands ? SIZES_FOR_SEEKERS : 1);
    }

    private boolean makeMove() {
      for (int place = 0; place < move.count(); place++) {
        strayed.set(move.unit(place), true);
      }
      move.make();
      for (Demands each : weighed) {
        each.follow(move);
      }
      return noteGrouping();
    }

    /**
     * Keeps the grouping if it is the best so far, and says whether the run has got what it came
     * for.
     */
    private boolean noteGrouping() {
      boolean gainsEarlier = false;
      for (Demands each : held) {
        if (!each.areMet()) {
          return false;
        }
        gainsEarlier |= each.areBeaten();
      }
      hasBeenValid = true;
      double shortfall = 0;
      boolean areMet = true;
      for (Demands each : pursued) {
        shortfall += each.total();
        areMet &= each.areMet();
      }
      if (shortfall < leastShortfall - Tolerances.RUNNING_SHORTFALL || areMet || gainsEarlier) {
        leastShortfall = shortfall;
        while (!strayed.isEmpty()) {
          int unit = strayed.removeLast();
          best[unit] = grouping.groupOf(unit);
        }
      }
      return areMet || gainsEarlier;
    }
  }
}
