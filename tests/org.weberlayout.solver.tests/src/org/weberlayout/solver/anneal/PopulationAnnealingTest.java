package org.weberlayout.solver.anneal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.search.WorkBudget;
import org.weberlayout.solver.shop.RandomMultiRows;

class PopulationAnnealingTest {
  @Test
  void copiesFollowTheOddsOfTheNextTemperature() {
    PopulationAnnealing<Integer> population = numbered(40, Math.log(3));

    List<Integer> ranking = population.ranking();
    assertEquals(40, ranking.size());
    assertEquals(30, ranking.stream().filter(number -> number % 2 == 0).count());
  }

  @Test
  void equalMembersAllSurvive() {
    PopulationAnnealing<Integer> population = numbered(7, 0);

    assertEquals(7, population.ranking().stream().distinct().count());
  }

  @Test
  void aVastLeadTakesAll() {
    PopulationAnnealing<Integer> population = numbered(2, 1e18);

    assertEquals(Collections.nCopies(2, 0), population.ranking());
  }

  /** The odd members cost so much more than the even ones. */
  private static PopulationAnnealing<Integer> numbered(int size, double dearer) {
    AtomicInteger next = new AtomicInteger();
    PopulationAnnealing.Chain<Integer> chain =
        (start, stage, steps, costs) -> {
          int number = stage == 0 ? next.getAndIncrement() : start;
          costs.accept(number % 2 * dearer);
          return new PopulationAnnealing.Walk<>(number, 1);
        };
    PopulationAnnealing<Integer> population =
        new PopulationAnnealing<>(
            List.of(chain), size, -1, new double[] {1, 0.5}, 1, new SplitMix(1));
    Search.run(
        RandomMultiRows.full(0, 2, 1),
        Options.defaults(),
        Monitor.NONE,
        search -> population.cool(1, 0, WorkBudget.inIterations(search), () -> {}));
    return population;
  }
}
