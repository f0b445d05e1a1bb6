package org.weberlayout.history;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.Effort;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;

/** Solves of one object that is drawn to the origin, so that its x is its cost. */
final class Solves {
  static final String OBJECT = "Пресс'); DROP TABLE run; --";
  static final Problem PROBLEM =
      Problem.builder(
              "Цех",
              new PlaneSite(Optional.empty(), List.of(), List.of()),
              List.of(LayoutObject.onPlane(OBJECT)),
              List.of(new Anchor("P", BigDecimal.ZERO, BigDecimal.ZERO)))
          .link(OBJECT, "P", BigDecimal.ONE)
          .build();

  private Solves() {}

  static Placement at(String x) {
    return Placement.EMPTY.with(OBJECT, Location.at(new BigDecimal(x), BigDecimal.ZERO));
  }

  static FinishedSolve of(String method, Placement start, String cost, int seconds) {
    Effort effort = new Effort(Duration.ofSeconds(seconds), Duration.ofMillis(5), 40);
    Result result =
        new Result(
            Status.FEASIBLE,
            at(cost),
            Optional.of(new BigDecimal(cost)),
            Optional.of(BigDecimal.ZERO),
            method,
            effort,
            Optional.empty(),
            List.of());
    return new FinishedSolve("shop.layout", "layout Цех\r\n", PROBLEM, start, "--seed 0", result);
  }

  static FinishedSolve any() {
    return of("auto", Placement.EMPTY, "1", 1);
  }
}
