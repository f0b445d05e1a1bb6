package org.weberlayout.cli.solving;

import java.math.BigDecimal;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.solver.control.Method;
import org.weberlayout.solver.control.Options;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that steer the solver. */
public final class SolveOptions {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "auto (the default), or one of the thesis: a2, a3, bb, milp.")
  private Method method = Method.AUTO;

  @Mixin private LimitOptions limits;

  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "Stop once cost - bound <= G x cost; 0.01 is 1%%.")
  private BigDecimal gap = BigDecimal.ZERO;

  @Option(names = "--keep-blocks", description = "Keep each object in the block where it stands.")
  private boolean keepBlocks;

  @Option(names = "--narrow", description = "The thesis's narrowing: plane, max, with bb or milp.")
  private boolean narrow;

  public Options toOptions() throws Refusal {
    try {
      return limits
          .toOptions()
          .withMethod(method)
          .withGap(gap)
          .withKeepBlocks(keepBlocks)
          .withNarrow(narrow);
    } catch (IllegalArgumentException outOfRange) {
      throw Refusal.usage(outOfRange.getMessage());
    }
  }
}
