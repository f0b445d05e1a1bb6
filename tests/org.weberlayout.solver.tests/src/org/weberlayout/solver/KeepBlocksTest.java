package org.weberlayout.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.control.Method;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.UnsuitableException;

/** A chain of three on blocks 0–5 and 10–20: together they cost 4, and split at least 9. */
class KeepBlocksTest {
  private static final Line LINE = new Line("L", BigDecimal.valueOf(20), BigDecimal.ZERO);
  private static final List<String> NAMES = List.of("A", "B", "C");
  private static final Problem CHAIN =
      Problem.builder(
              "Chain",
              new LineSite(
                  List.of(LINE),
                  List.of(new LineZone("Z", "L", BigDecimal.valueOf(5), BigDecimal.TEN)),
                  BigDecimal.ZERO),
              NAMES.stream()
                  .map(name -> LayoutObject.ofLength(name, BigDecimal.valueOf(2)))
                  .toList(),
              List.of())
          .link("A", "B", BigDecimal.ONE)
          .link("B", "C", BigDecimal.ONE)
          .build();

  private static Result solve(Method method, int... centres) {
    Placement start = Placement.EMPTY;
    for (int i = 0; i < centres.length; i++) {
      start = start.with(NAMES.get(i), Location.on(LINE, BigDecimal.valueOf(centres[i])));
    }
    return Solver.solve(
        CHAIN, Options.defaults().withMethod(method).withKeepBlocks(true).withStart(start));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "BB", "MILP"})
  void aLocalOptimumIsProvenButNotCalledOptimal(Method method) {
    Result result = solve(method, 1, 19, 13);
    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(Optional.of(BigDecimal.valueOf(9)), result.cost());
    assertTrue(result.bound().orElseThrow().compareTo(BigDecimal.valueOf(4)) <= 0);
    assertTrue(
        result.notes().contains("Proven best with each object in its present block."),
        result::toString);
  }

  @Test
  void itIsOptimalWhereNoOtherBlocksAreBetter() {
    Result result = solve(Method.AUTO, 11, 19, 15);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(Optional.of(BigDecimal.valueOf(4)), result.cost());
  }

  @Test
  void anOverfullBlockDoesNotMakeTheProblemInfeasible() {
    Result result = solve(Method.AUTO, 1, 2, 3);
    assertEquals(Status.UNKNOWN, result.status());
    assertTrue(result.reason().orElseThrow().contains("change blocks"));
  }

  @Test
  void everyObjectMustStandInABlock() {
    Stream.of(new int[] {1, 3}, new int[] {1, 3, 7})
        .map(centres -> assertThrows(UnsuitableException.class, () -> solve(Method.AUTO, centres)))
        .forEach(refusal -> assertTrue(refusal.getMessage().contains(" C "), refusal.getMessage()));
  }
}
