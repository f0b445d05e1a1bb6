package org.weberlayout.drawing.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.drawing.Samples.PLANE;
import static org.weberlayout.drawing.Samples.SHOP;
import static org.weberlayout.drawing.Samples.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Status;

class VerdictTest {
  @Test
  void saysHowThePlacementCameAbout() {
    Plan plan = plan(SHOP);
    assertEquals("valid placement, cost 63", summary(plan));
    assertEquals("optimal, cost 63", summary(solved(plan, Status.OPTIMAL, 63)));
    assertEquals("feasible, cost 63, gap 33.3%", summary(solved(plan, Status.FEASIBLE, 42)));
    assertEquals("solving, cost 63, gap 100%", summary(plan.solving(BigDecimal.ZERO)));
    assertEquals("changed since solved, cost 63", summary(plan.outOfDate()));
    assertEquals("valid placement, largest cost 200", summary(plan(PLANE)));
  }

  @Test
  void neverCallsABrokenOrPartialPlacementOptimal() {
    Plan broken = solved(plan(SHOP.replace("x = 15", "x = 4")), Status.OPTIMAL, 1);
    assertEquals("breaks 1 rule, cost 30", summary(broken));
    assertEquals(List.of("Saw overlaps Cutter by 2.25 m"), Verdict.of(broken).faults());
    Plan partial = solved(plan(SHOP + "object Spare length 1"), Status.OPTIMAL, 1);
    assertEquals("not solved yet, 1 object to place", summary(partial));
  }

  @Test
  void dropsABoundAboveTheCost() {
    assertEquals("feasible, cost 63", summary(solved(plan(SHOP), Status.FEASIBLE, 64)));
  }

  @Test
  void saysWhyNothingCanFit() {
    Verdict verdict = Verdict.of(plan(SHOP + "object Huge length 25"));
    assertEquals("Infeasible", verdict.status());
    assertTrue(verdict.faults().get(0).contains("Huge"), verdict.faults().get(0));
  }

  @Test
  void shortensOnlyDecimals() {
    assertEquals("4237.866667", Figures.brief(new BigDecimal("4237.86666666667")));
    assertEquals("123456789012346", Figures.brief(new BigDecimal("123456789012345.6")));
    assertEquals("0.000001", Figures.brief(new BigDecimal("0.000001")));
  }

  private static Plan solved(Plan plan, Status status, int bound) {
    return plan.solved(
        Optional.of(status), Optional.of(BigDecimal.valueOf(bound)), Optional.empty());
  }

  private static String summary(Plan plan) {
    return Verdict.of(plan).summary();
  }
}
