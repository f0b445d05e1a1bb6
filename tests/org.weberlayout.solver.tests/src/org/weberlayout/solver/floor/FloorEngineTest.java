package org.weberlayout.solver.floor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.solver.oracle.RandomFloors.number;
import static org.weberlayout.solver.oracle.RandomFloors.rectangle;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.Progress;
import org.weberlayout.solver.oracle.RandomFloors;

class FloorEngineTest {
  private static final Options BRIEF = Options.defaults().withThreads(2).withIterations(30_000);

  @Test
  void aThousandObjectsHaveAPlacementEvenWithoutTime() {
    Problem problem = RandomFloors.hall(1, 1000, 0.6).build();
    Result result = Solver.solve(problem, Options.defaults().withTimeLimit(Duration.ZERO));
    assertEquals(Status.FEASIBLE, result.status());
  }

  @Test
  void fitsThirtyObjectsOnNineTenthsOfAFloor() {
    Result result =
        Solver.solve(RandomFloors.hall(2, 30, 0.9).build(), BRIEF.withIterations(60_000));
    assertEquals(Status.FEASIBLE, result.status());
  }

  @Test
  void theCostFallsAndTheBoundRisesUntilItIsCancelled() {
    List<Progress> seen = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          private volatile boolean hasSeenEnough;

          @Override
          public void report(Progress progress) {
            seen.add(progress);
            hasSeenEnough =
                seen.stream().map(Progress::cost).distinct().count() > 2
                    && seen.stream().map(Progress::bound).distinct().count() > 2;
          }

          @Override
          public boolean isCancelled() {
            return hasSeenEnough;
          }
        };
    Options endless = Options.defaults().withTimeLimit(Duration.ofHours(1));
    Result result = Solver.solve(RandomFloors.hall(3, 25, 0.6).build(), endless, monitor);
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(result.cost().orElseThrow().compareTo(seen.get(0).cost().orElseThrow()) < 0);
  }

  @Test
  void aSeedRepeatsOnSeveralThreadsAndAnotherSeedDiffers() {
    Problem problem = RandomFloors.hall(4, 20, 0.6).build();
    Options parallel = BRIEF.withIterations(170_000).withThreads(3);
    assertEquals(
        Solver.solve(problem, parallel).placement(), Solver.solve(problem, parallel).placement());
    Options few = BRIEF.withIterations(2_000);
    assertNotEquals(
        Solver.solve(problem, few).placement(), Solver.solve(problem, few.withSeed(1)).placement());
  }

  @Test
  void keepsWhatIsValidOfAFaultyStart() {
    Problem problem = RandomFloors.hall(5, 40, 0.5).build();
    Placement good = Solver.solve(problem, BRIEF.withIterations(5_000)).placement();
    Placement faulty = good.with("X7", Location.at(number(-50), number(-50)));
    Result result = Solver.solve(problem, BRIEF.withIterations(1).withStart(faulty), firstOnly());
    long kept =
        good.locations().entrySet().stream()
            .filter(result.placement().locations().entrySet()::contains)
            .count();
    assertTrue(kept >= 35, kept + " objects stayed");
  }

  @Test
  void provesThreeFreeObjectsAmongPinnedOnesWithLittleWork() {
    Problem problem = RandomFloors.hall(6, 60, 0.6).build();
    Result whole = Solver.solve(problem, BRIEF.withIterations(5_000));
    for (int first = 0; first < 60; first += 3) {
      List<LayoutObject> objects = new ArrayList<>(problem.objects());
      objects.replaceAll(
          object -> object.pinnedAt(whole.placement().of(object.name()).orElseThrow()));
      IntStream.range(first, first + 3)
          .forEach(free -> objects.set(free, objects.get(free).unpinned()));
      Options little = BRIEF.withIterations(3_000).withStart(whole.placement());
      assertEquals(Status.OPTIMAL, Solver.solve(problem.withObjects(objects), little).status());
    }
  }

  @Test
  void findsTheHiddenGridOfEqualSquares() {
    List<LayoutObject> squares = new ArrayList<>(objects(30, 2, 2));
    Collections.shuffle(squares, new Random(1));
    Problem.Builder builder = builder(Optional.of(rectangle(0, 0, 12, 10)), squares, List.of());
    for (int cell = 0; cell < 30; cell++) {
      for (int next : new int[] {cell % 6 < 5 ? cell + 1 : 30, cell + 6}) {
        if (next < 30) {
          builder.link("X" + cell, "X" + next, number(1));
        }
      }
    }
    Result result = Solver.solve(builder.build(), BRIEF.withIterations(300_000));
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(Optional.of(number(2 * 49)), result.cost());
  }

  @Test
  void keepsTenThousandRules() {
    Problem.Builder builder = RandomFloors.hall(7, 150, 0.2);
    int rules = 0;
    for (int first = 0; first < 150; first++) {
      for (int second = 0; second < first && rules < 10_000; second++, rules++) {
        builder.rule(Rule.atLeast("X" + first, "X" + second, number(1 + rules % 2)));
      }
    }
    assertEquals(
        Status.FEASIBLE, Solver.solve(builder.build(), BRIEF.withIterations(15_000)).status());
  }

  @Test
  void refutesRulesThatConflictAmongManyOtherObjects() {
    Problem.Builder builder =
        builder(Optional.of(rectangle(0, 0, 60, 60)), objects(50, 2, 2), List.of());
    IntStream.rangeClosed(1, 5).forEach(each -> builder.rule(Rule.beside("X0", "X" + each)));
    assertEquals(Status.INFEASIBLE, Solver.solve(builder.build(), BRIEF).status());
  }

  @Test
  void namesTheRulesThatItCanNeitherKeepNorRefute() {
    List<Anchor> dock = List.of(new Anchor("Dock", number(30), number(30)));
    Problem.Builder builder =
        builder(Optional.of(rectangle(0, 0, 60, 60)), objects(40, 2, 2), dock);
    IntStream.range(0, 40)
        .forEach(each -> builder.rule(Rule.within("X" + each, "Dock", number(7))));
    Result result = Solver.solve(builder.build(), BRIEF.withIterations(10_000));
    assertEquals(Status.UNKNOWN, result.status());
    assertTrue(
        result.reason().orElseThrow().contains("within 7 of Dock"), result.reason().toString());
  }

  @Test
  void whereCostsTieMachinesLineUp() {
    List<LayoutObject> objects =
        List.of(
            LayoutObject.ofSize("Lathe", number(4), number(2))
                .pinnedAt(Location.at(number(10), number(7))),
            LayoutObject.ofSize("Mill", number(4), number(2)));
    List<Anchor> doors =
        List.of(new Anchor("In", number(0), number(9)), new Anchor("Out", number(30), number(9)));
    Problem problem =
        builder(Optional.of(rectangle(0, 0, 30, 20)), objects, doors)
            .link("Mill", "In", number(1))
            .link("Mill", "Out", number(1))
            .rule(Rule.within("Mill", "Lathe", number(5)))
            .build();
    Placement placement = Solver.solve(problem, BRIEF).placement();
    assertEquals(Optional.of(Location.at(number(10), number(9))), placement.of("Mill"));
  }

  @Test
  void aLayoutWithNothingFixedStartsAtTheOrigin() {
    Problem problem =
        builder(Optional.empty(), objects(2, 4, 2), List.of()).link("X0", "X1", number(1)).build();
    Placement placement = Solver.solve(problem, BRIEF).placement();
    assertTrue(placement.locations().containsValue(Location.at(number(2), number(1))));
    assertTrue(placement.locations().containsValue(Location.at(number(2), number(3))));
  }

  private static Monitor firstOnly() {
    return new Monitor() {
      private volatile boolean hasPlacement;

      @Override
      public void report(Progress progress) {
        hasPlacement = progress.cost().isPresent();
      }

      @Override
      public boolean isCancelled() {
        return hasPlacement;
      }
    };
  }

  private static List<LayoutObject> objects(int count, int length, int width) {
    return IntStream.range(0, count)
        .mapToObj(index -> LayoutObject.ofSize("X" + index, number(length), number(width)))
        .toList();
  }

  private static Problem.Builder builder(
      Optional<Rectangle> bounds, List<LayoutObject> objects, List<Anchor> points) {
    FloorSite site = new FloorSite(bounds, List.of(), List.of(), BigDecimal.ZERO);
    return Problem.builder("Floor", site, objects, points);
  }
}
