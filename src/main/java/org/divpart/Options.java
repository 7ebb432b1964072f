package org.divpart;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.divpart.index.Hill;
import org.divpart.index.Measure;
import org.divpart.roster.run.SizeRule;
import org.divpart.support.Effort;
import org.divpart.support.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * How to solve. Each {@code with} method returns a changed copy:
 *
 * <pre>{@code
 * Options options = Options.defaults().withSizes(Sizes.even()).withOrder(1);
 * }</pre>
 */
public final class Options {
  private static final Options DEFAULTS =
      new Options(null, 2, null, null, () -> false, progress -> {}, null);

  private final @Nullable Sizes sizes;
  private final double order;
  private final @Nullable Duration timeLimit;
  private final @Nullable Long seed;
  private final BooleanSupplier cancelled;
  private final Consumer<Progress> listener;
  private final @Nullable Similarity similarity;

  private Options(
      @Nullable Sizes sizes,
      double order,
      @Nullable Duration timeLimit,
      @Nullable Long seed,
      BooleanSupplier cancelled,
      Consumer<Progress> listener,
      @Nullable Similarity similarity) {
    this.similarity = similarity;
    this.sizes = sizes;
    this.order = order;
    this.timeLimit = timeLimit;
    this.seed = seed;
    this.cancelled = cancelled;
    this.listener = listener;
  }

  /**
   * Order 2, seed 0, the default effort, and free sizes for a partition or even ones for a roster.
   */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** Sets the rule for the sizes of the groups. */
  public Options withSizes(Sizes rule) {
    Objects.requireNonNull(rule, "sizes");
    return new Options(rule, order, timeLimit, seed, cancelled, listener, similarity);
  }

  /**
   * Sets the order of the Hill number to preserve: 0 counts the types present, 1 is the exponential
   * of the Shannon entropy, 2 the inverse Simpson index, and infinity heeds only the most common
   * type.
   *
   * @throws IllegalArgumentException if the order is negative or not a number
   */
  public Options withOrder(double hillOrder) {
    return new Options(
        sizes, Hill.requireOrder(hillOrder), timeLimit, seed, cancelled, listener, similarity);
  }

  /**
   * Replaces the default effort, which counts work and so gives the same answer on every machine,
   * with a limit on time. A solve that reaches it returns the best answer found.
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  public Options withTimeLimit(Duration limit) {
    return withTimeLimit(limit.getSeconds() + limit.getNano() / 1e9);
  }

  /**
   * Sets the time limit in seconds; with infinity, a solve goes on until a proof or a cancellation.
   *
   * @throws IllegalArgumentException if the limit is negative or not a number
   */
  public Options withTimeLimit(double seconds) {
    if (!(seconds >= 0)) {
      throw Refusal.of("the time limit is %s; it must be a number of seconds, at least 0", seconds);
    }
    Duration limit = Duration.ofNanos(Math.min(Effort.UNLIMITED, Math.round(seconds * 1e9)));
    return new Options(sizes, order, limit, seed, cancelled, listener, similarity);
  }

  /**
   * Sets the seed that chooses among equally good groupings of a roster, or draws a trial's arms.
   */
  public Options withSeed(long randomSeed) {
    return new Options(sizes, order, timeLimit, randomSeed, cancelled, listener, similarity);
  }

  /**
   * Makes the solving thread ask, thousands of times a second, whether to stop and return the best
   * answer found. Pass {@code Thread.currentThread()::isInterrupted} to stop on an interrupt.
   */
  public Options withCancellation(BooleanSupplier isCancelled) {
    Objects.requireNonNull(isCancelled, "isCancelled");
    return new Options(sizes, order, timeLimit, seed, isCancelled, listener, similarity);
  }

  /** Makes the solving thread report about twenty times a second; a quick solve never does. */
  public Options withProgress(Consumer<Progress> onProgress) {
    Objects.requireNonNull(onProgress, "onProgress");
    return new Options(sizes, order, timeLimit, seed, cancelled, onProgress, similarity);
  }

  /**
   * Makes like types count for less, in a partition or a diversity. Its rows are the types, in the
   * order of the counts. A roster takes {@link Attribute#withSimilarity} instead.
   */
  public Options withSimilarity(Similarity ofTypes) {
    Objects.requireNonNull(ofTypes, "similarity");
    return new Options(sizes, order, timeLimit, seed, cancelled, listener, ofTypes);
  }

  /** The similarity, if one was set. */
  public Optional<Similarity> similarity() {
    return Optional.ofNullable(similarity);
  }

  SizeRule sizesOfRoster() {
    return sizes().orElse(Sizes.even()).rule(sizes != null);
  }

  Measure measureOfRoster() {
    if (similarity != null) {
      throw Refusal.of("the options have a similarity, but in a roster each attribute has its own");
    }
    return Measure.ofOrder(order);
  }

  Measure measureOf(int types) {
    return Measure.ofOrder(order).with(similarity == null ? null : similarity.requireTypes(types));
  }

  /** The rule for sizes, if one was set. */
  public Optional<Sizes> sizes() {
    return Optional.ofNullable(sizes);
  }

  /** The order of the Hill number. */
  public double order() {
    return order;
  }

  /** The time limit, if one was set. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** The seed. */
  public long seed() {
    return seed == null ? 0 : seed;
  }

  boolean hasSeed() {
    return seed != null;
  }

  /** Starts the clock of one solve, which may do this much work unless there is a time limit. */
  Effort start(long defaultWork) {
    return new Effort(
        timeLimit == null ? defaultWork : Effort.UNLIMITED,
        timeLimit == null ? Effort.UNLIMITED : timeLimit.toNanos(),
        cancelled,
        (value, bound, seconds) -> listener.accept(new Progress(value, bound, seconds)));
  }
}
