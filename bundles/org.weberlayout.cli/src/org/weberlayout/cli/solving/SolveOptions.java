package org.weberlayout.cli.solving;

import java.math.BigDecimal;
import java.time.Duration;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.solver.control.Method;
import org.weberlayout.solver.control.Options;
import picocli.CommandLine.Option;

/** The flags that steer the solver. */
public final class SolveOptions {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "auto (the default), or one of the thesis: a2, a3, bb, milp.")
  private Method method = Method.AUTO;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Seconds, or such as 500ms, 2m, 1h. Default: 10.")
  private Duration timeLimit;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description =
          "Limit work instead of time: with one seed and thread count, the result repeats exactly.")
  private Long iterations;

  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "Stop once cost - bound <= G x cost; 0.01 is 1%%.")
  private BigDecimal gap = BigDecimal.ZERO;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  private Integer threads;

  @Option(names = "--seed", paramLabel = "N", description = "For the random choices. Default: 0.")
  private long seed;

  @Option(names = "--keep-blocks", description = "Keep each object in the block where it stands.")
  private boolean keepBlocks;

  @Option(names = "--narrow", description = "The thesis's narrowing: plane, max, with bb or milp.")
  private boolean narrow;

  public Options toOptions() throws Refusal {
    try {
      Options options =
          Options.defaults()
              .withMethod(method)
              .withGap(gap)
              .withSeed(seed)
              .withKeepBlocks(keepBlocks)
              .withNarrow(narrow);
      options = timeLimit == null ? options : options.withTimeLimit(timeLimit);
      options = iterations == null ? options : options.withIterations(iterations);
      return threads == null ? options : options.withThreads(threads);
    } catch (IllegalArgumentException outOfRange) {
      throw Refusal.usage(outOfRange.getMessage());
    }
  }
}
