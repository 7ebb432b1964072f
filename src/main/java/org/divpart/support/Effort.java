package org.divpart.support;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/**
 * Decides when a solve must stop. Methods report their work in units of very roughly a nanosecond,
 * so a limit on work gives the same answer on every machine; a deadline and a cancellation are
 * polled now and then. Not thread-safe.
 */
public final class Effort {
  /** The work allowed when the caller sets no time limit. */
  public static final long DEFAULT_WORK = 1_500_000_000L;

  /** Stands for no limit, with room to add to it. */
  public static final long UNLIMITED = Long.MAX_VALUE / 4;

  private static final long WORK_BETWEEN_POLLS = 100_000;
  private static final long NANOS_BETWEEN_REPORTS = 50_000_000;

  /** Hears of the best value and bound so far, about twenty times a second. */
  public interface Listener {
    void report(double value, double upperBound, double seconds);
  }

  private final long started = System.nanoTime();
  private final BooleanSupplier cancelled;
  private final Listener listener;
  private final boolean timed;

  private long spent;
  private long limit;
  private long nanosAllowed;
  private long nextPoll;
  private long nextReport = NANOS_BETWEEN_REPORTS;
  private boolean late;
  private boolean interrupted;
  private int silenced;
  private DoubleUnaryOperator translation = DoubleUnaryOperator.identity();
  private double value;
  private double upperBound;

  public Effort(long work, long nanosAllowed, BooleanSupplier cancelled, Listener listener) {
    this.limit = work;
    timed = work == UNLIMITED;
    this.nanosAllowed = nanosAllowed;
    this.cancelled = cancelled;
    this.listener = listener;
  }

  /** An effort limited by work alone. */
  public static Effort ofWork(long work) {
    return new Effort(work, UNLIMITED, () -> false, (value, bound, seconds) -> {});
  }

  /** Counts some work, and says whether to go on. */
  public boolean spend(long work) {
    spent += work;
    if (spent >= nextPoll) {
      poll();
    }
    return !exhausted();
  }

  public boolean exhausted() {
    return late || interrupted || spent >= limit;
  }

  /**
   * Whether the time is up or the caller has cancelled, asked afresh. It is for the long steps of
   * setting a search up, which are not counted as work.
   */
  public boolean mustStop() {
    poll();
    return late || interrupted;
  }

  /** Whether a time limit stands in place of the default effort. */
  public boolean isTimed() {
    return timed;
  }

  public long spent() {
    return spent;
  }

  public long remaining() {
    return exhausted() ? 0 : limit - spent;
  }

  /** A share of what is left, by work or, under a deadline, by an estimate of it from the clock. */
  public long share(double fraction) {
    long nanosLeft = nanosAllowed == UNLIMITED ? UNLIMITED : nanosAllowed - elapsed();
    return (long) (fraction * Math.max(0, Math.min(remaining(), nanosLeft)));
  }

  /** Runs a step that may spend at most this much of what is left. */
  public <T> T within(long work, Supplier<T> step) {
    long outer = limit;
    limit = Math.min(outer, spent + Math.min(work, UNLIMITED));
    try {
      return step.get();
    } finally {
      limit = outer;
    }
  }

  /**
   * Under a time limit, stops this much earlier: the time that handing over a large answer takes.
   */
  public void reserve(long nanos) {
    if (nanosAllowed != UNLIMITED && silenced == 0) {
      nanosAllowed = Math.max(0, nanosAllowed - Math.max(0, nanos));
    }
  }

  /** Runs a step on a share of the work that is left, and of the time. */
  public <T> T withShare(double fraction, Supplier<T> step) {
    long outer = nanosAllowed;
    if (outer != UNLIMITED) {
      long elapsed = elapsed();
      nanosAllowed = elapsed + (long) (fraction * (outer - elapsed));
    }
    try {
      return within((long) (fraction * remaining()), step);
    } finally {
      nanosAllowed = outer;
      late = outer != UNLIMITED && elapsed() >= outer;
    }
  }

  /** Runs a step that may spend at most this much of what is left. */
  public void runWithin(long work, Runnable step) {
    within(
        work,
        () -> {
          step.run();
          return true;
        });
  }

  /** Like {@link #within}, for a sub-problem whose values mean nothing to the listener. */
  public <T> T quietlyWithin(long work, Supplier<T> step) {
    silenced++;
    try {
      return within(work, step);
    } finally {
      silenced--;
    }
  }

  /**
   * Makes the listener hear values through one more function, where a stand-in problem is solved.
   */
  public void translate(DoubleUnaryOperator function) {
    if (silenced == 0) {
      translation = translation.compose(function);
    }
  }

  /** Records what the listener should hear next. */
  public void publish(double bestValue, double bestBound) {
    if (silenced == 0) {
      value = translation.applyAsDouble(bestValue);
      upperBound = translation.applyAsDouble(bestBound);
    }
  }

  private long elapsed() {
    return System.nanoTime() - started;
  }

  private void poll() {
    nextPoll = spent + WORK_BETWEEN_POLLS;
    if (interrupted) {
      return;
    }
    long elapsed = elapsed();
    if (elapsed >= nextReport) {
      nextReport = elapsed + NANOS_BETWEEN_REPORTS;
      listener.report(value, upperBound, elapsed / 1e9);
    }
    late = elapsed >= nanosAllowed;
    interrupted = cancelled.getAsBoolean();
  }
}
