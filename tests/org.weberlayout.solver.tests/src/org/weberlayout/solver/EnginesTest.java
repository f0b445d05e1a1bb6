package org.weberlayout.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.model.Site;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.control.Method;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.UnsuitableException;
import org.weberlayout.solver.multirow.MultiRowEngine;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Shop;

class EnginesTest {
  private static final List<LayoutObject> OBJECTS =
      Stream.of("A", "B", "C")
          .map(name -> LayoutObject.ofSize(name, BigDecimal.ONE, BigDecimal.ONE))
          .toList();
  private static final LineSite LINE =
      new LineSite(
          List.of(new Line("L", BigDecimal.TEN, BigDecimal.ZERO)), List.of(), BigDecimal.ZERO);

  private static Problem.Builder chain(Site site) {
    return Problem.builder("Chain", site, OBJECTS, List.of())
        .link("A", "B", BigDecimal.ONE)
        .link("B", "C", BigDecimal.ONE);
  }

  private static String refusal(Problem.Builder problem, Options options) {
    return assertThrows(UnsuitableException.class, () -> Solver.solve(problem.build(), options))
        .getMessage();
  }

  private static void assertRefusal(String start, Problem.Builder problem, Method method) {
    String message = refusal(problem, Options.defaults().withMethod(method));
    assertTrue(message.startsWith(start), message);
  }

  @Test
  void aMethodSaysWhatItCannotTake() {
    FloorSite floor = new FloorSite(Optional.empty(), List.of(), List.of(), BigDecimal.ZERO);
    assertRefusal("a2 places objects on lines; for a floor use", chain(floor), Method.A2);
    assertRefusal(
        "bb places objects on lines or a plane; for a floor use", chain(floor), Method.BB);
    assertRefusal(
        "a3 cannot keep a rule such as 'keep A before C'; use",
        chain(LINE).rule(Rule.before("A", "C")),
        Method.A3);
    assertRefusal(
        "on lines, bb solves only 'minimize total'; for 'max' use",
        chain(LINE).objective(Objective.MAX),
        Method.BB);
    assertEquals(
        "a floor has no blocks to keep",
        refusal(chain(floor), Options.defaults().withKeepBlocks(true)));
  }

  @Test
  void anEngineThatIgnoresARuleGivesABoundAndNamesTheRule() {
    Problem problem = chain(LINE).rule(Rule.atLeast("A", "B", BigDecimal.valueOf(6))).build();
    Result result =
        Search.run(
            problem,
            Options.defaults(),
            Monitor.NONE,
            search -> MultiRowEngine.run(Shop.of(problem), search));
    assertEquals(Status.UNKNOWN, result.status());
    assertEquals(Optional.of(BigDecimal.valueOf(2)), result.bound());
    String reason = result.reason().orElseThrow();
    assertTrue(reason.endsWith("it could not satisfy 'keep A at least 6 from B'"), reason);
  }
}
