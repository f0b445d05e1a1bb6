package org.weberlayout.solver.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Convergence;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.Progress;
import org.weberlayout.solver.oracle.RandomShops;

class ConvergenceTest {
  private final List<Convergence> heard = new ArrayList<>();
  private final Monitor monitor =
      new Monitor() {
        @Override
        public void report(Progress progress) {}

        @Override
        public void reportConvergence(Convergence convergence) {
          heard.add(convergence);
        }
      };

  @Test
  void countsOnlyTheRunsAtTheCost() {
    RunTally tally = new RunTally();
    for (String cost : List.of("101", "100.0", "100", "100.001")) {
      tally.add(Optional.of(new BigDecimal(cost)));
    }
    tally.add(Optional.empty());
    assertEquals(
        "2 of 5 independent runs ended at this cost; the cost last fell after 1.5 s."
            + " This is no proof: a cheaper placement may exist.",
        tally
            .at(new BigDecimal(100), BigDecimal.ZERO, Optional.of(Duration.ofMillis(1500)))
            .describe());
    assertEquals(
        "0 of 5 independent runs ended at this cost (the nearest 25% above); nothing was cheaper"
            + " than the start. This is no proof: a cheaper placement may exist.",
        tally.at(new BigDecimal(80), BigDecimal.ZERO, Optional.empty()).describe());
  }

  @Test
  void saysNothingBesideProof() {
    Result result = Solver.solve(RandomShops.of(1, 5, 2, true), Options.defaults(), monitor);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(List.of(), heard);
  }

  @Test
  void runsTooShortToForgetTheStartDoNotCount() {
    Problem problem = RandomShops.of(2, 40, 3, true);
    Placement start = Solver.solve(problem, counted(10_000)).placement();
    Solver.solve(problem, counted(2_000).withStart(start), monitor);
    assertEquals(0, heard.get(0).runs());
  }

  @Test
  void theTallyRepeatsOnOneLineAndOnSeveral() {
    for (int lines : new int[] {1, 3}) {
      heard.clear();
      Problem problem = RandomShops.of(2, lines == 1 ? 45 : 30, lines, true);
      Options options = counted(lines == 1 ? 30_000 : 500_000);
      Solver.solve(problem, options, monitor);
      Solver.solve(problem, options, monitor);
      assertTrue(heard.get(0).runs() > 0, heard::toString);
      assertEquals(heard.get(0).runs(), heard.get(1).runs());
      assertEquals(heard.get(0).runsAtCost(), heard.get(1).runsAtCost());
      assertEquals(heard.get(0).nearestExcess(), heard.get(1).nearestExcess());
    }
  }

  private static Options counted(long iterations) {
    return Options.defaults().withThreads(2).withIterations(iterations);
  }
}
