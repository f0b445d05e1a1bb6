package org.weberlayout.solver.control;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.text.Decimals;

/** The immutable settings of one solve. Each {@code with} method returns a changed copy. */
public final class Options {
  private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(10);
  private static final int MOST_THREADS = 1024;

  private Method method = Method.AUTO;
  private Optional<Duration> timeLimit = Optional.empty();
  private OptionalLong iterations = OptionalLong.empty();
  private BigDecimal gap = BigDecimal.ZERO;
  private int threads = Runtime.getRuntime().availableProcessors();
  private long seed;
  private boolean keepBlocks;
  private boolean narrow;
  private Placement start = Placement.EMPTY;

  private Options() {}

  /** {@code auto} for ten seconds on all cores, with seed 0. */
  public static Options defaults() {
    return new Options();
  }

  public Method method() {
    return method;
  }

  /** The limit that was set; else ten seconds, unless the iterations are limited instead. */
  public Optional<Duration> timeLimit() {
    return timeLimit.isPresent() || iterations.isPresent()
        ? timeLimit
        : Optional.of(DEFAULT_TIME_LIMIT);
  }

  public OptionalLong iterations() {
    return iterations;
  }

  public BigDecimal gap() {
    return gap;
  }

  public int threads() {
    return threads;
  }

  public long seed() {
    return seed;
  }

  public boolean keepBlocks() {
    return keepBlocks;
  }

  public boolean narrow() {
    return narrow;
  }

  public Placement start() {
    return start;
  }

  public Options withMethod(Method value) {
    return with(copy -> copy.method = Objects.requireNonNull(value));
  }

  public Options withTimeLimit(Duration value) {
    require(!value.isNegative(), "the time limit must not be negative");
    return with(copy -> copy.timeLimit = Optional.of(value));
  }

  /** A limit on work: with one seed and thread count, the result repeats exactly. */
  public Options withIterations(long value) {
    require(value > 0, "the iterations must be at least 1, not " + value);
    return with(copy -> copy.iterations = OptionalLong.of(value));
  }

  /** Stops once cost − bound ≤ gap × cost. */
  public Options withGap(BigDecimal value) {
    require(
        value.signum() >= 0 && value.compareTo(BigDecimal.ONE) <= 0,
        "the gap is a fraction from 0 to 1 (0.01 for 1%), not " + value);
    return with(copy -> copy.gap = value);
  }

  public Options withThreads(int value) {
    require(
        value > 0 && value <= MOST_THREADS,
        "the threads must number from 1 to " + MOST_THREADS + ", not " + value);
    return with(copy -> copy.threads = value);
  }

  public Options withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  /** Keeps each object in the block where the start puts it. */
  public Options withKeepBlocks(boolean value) {
    return with(copy -> copy.keepBlocks = value);
  }

  /** The thesis's narrowing, for {@code bb} and {@code milp} on the plane with {@code max}. */
  public Options withNarrow(boolean value) {
    return with(copy -> copy.narrow = value);
  }

  /** A placement to start from. If it is valid, the result is never worse. */
  public Options withStart(Placement value) {
    return with(copy -> copy.start = Objects.requireNonNull(value));
  }

  /** The limits and switches as the command spells them, without the method and the start. */
  @Override
  public String toString() {
    StringJoiner flags = new StringJoiner(" ");
    timeLimit()
        .ifPresent(limit -> flags.add("--time-limit " + Decimals.plain(Decimals.seconds(limit))));
    iterations.ifPresent(limit -> flags.add("--iterations " + limit));
    if (gap.signum() > 0) {
      flags.add("--gap " + Decimals.plain(gap));
    }
    flags.add("--threads " + threads).add("--seed " + seed);
    if (keepBlocks) {
      flags.add("--keep-blocks");
    }
    if (narrow) {
      flags.add("--narrow");
    }
    return flags.toString();
  }

  private Options with(Consumer<Options> change) {
    Options copy = new Options();
    copy.method = method;
    copy.timeLimit = timeLimit;
    copy.iterations = iterations;
    copy.gap = gap;
    copy.threads = threads;
    copy.seed = seed;
    copy.keepBlocks = keepBlocks;
    copy.narrow = narrow;
    copy.start = start;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
