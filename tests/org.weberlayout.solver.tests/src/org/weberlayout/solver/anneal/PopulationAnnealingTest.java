package org.weberlayout.solver.anneal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.weberlayout.solver.anneal.PopulationAnnealing.Member;
import org.weberlayout.solver.search.SplitMix;

class PopulationAnnealingTest {
  @Test
  void heirsFollowTheOddsOfTheNextTemperature() {
    PopulationAnnealing<Integer> population = numbered(40, Math.log(3));
    population.select(1, 0.5);
    List<Integer> ranking = population.ranking();
    assertEquals(40, ranking.size());
    assertEquals(30, ranking.stream().filter(number -> number % 2 == 0).count());
  }

  @Test
  void equalMembersAllSurvive() {
    PopulationAnnealing<Integer> population = numbered(7, 0);
    population.select(1, 0.5);
    assertEquals(7, population.ranking().stream().distinct().count());
  }

  @Test
  void aVastLeadTakesAll() {
    PopulationAnnealing<Integer> population = numbered(2, 1e18);
    population.select(1, 0.5);
    assertEquals(Collections.nCopies(2, 0), population.ranking());
  }

  /** The odd members cost so much more than the even ones. */
  private static PopulationAnnealing<Integer> numbered(int size, double dearer) {
    PopulationAnnealing<Integer> population =
        new PopulationAnnealing<>(size, -1, 1, new SplitMix(1));
    AtomicInteger next = new AtomicInteger();
    for (int thread = 0; thread < 3; thread++) {
      population.walk(
          thread, 3, start -> new Member<>(next.get(), next.getAndIncrement() % 2 * dearer));
    }
    return population;
  }
}
