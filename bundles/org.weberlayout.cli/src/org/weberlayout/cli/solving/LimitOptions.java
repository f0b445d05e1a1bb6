package org.weberlayout.cli.solving;

import java.time.Duration;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.solver.control.Options;
import picocli.CommandLine.Option;

/** The flags that limit and seed any search. */
public final class LimitOptions {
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

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  private Integer threads;

  @Option(names = "--seed", paramLabel = "N", description = "For the random choices. Default: 0.")
  private long seed;

  public Options toOptions() throws Refusal {
    try {
      Options options = Options.defaults().withSeed(seed);
      options = timeLimit == null ? options : options.withTimeLimit(timeLimit);
      options = iterations == null ? options : options.withIterations(iterations);
      return threads == null ? options : options.withThreads(threads);
    } catch (IllegalArgumentException outOfRange) {
      throw Refusal.usage(outOfRange.getMessage());
    }
  }
}
