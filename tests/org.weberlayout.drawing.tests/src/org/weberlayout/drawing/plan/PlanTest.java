package org.weberlayout.drawing.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.drawing.SamplePlans.PLANE;
import static org.weberlayout.drawing.SamplePlans.SHOP;
import static org.weberlayout.drawing.SamplePlans.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.report.Figures;
import org.weberlayout.core.report.StatusSummary.Origin;

class PlanTest {
  @Test
  void saysHowThePlacementCameAbout() {
    Plan plan = plan(SHOP);
    assertEquals("valid placement, cost 63", plan.summary());
    assertEquals("optimal, cost 63", solved(plan, Origin.OPTIMAL, 63).summary());
    assertEquals("feasible, cost 63, gap 33.3%", solved(plan, Origin.FEASIBLE, 42).summary());
    assertEquals("solving, cost 63, gap 100%", solved(plan, Origin.SOLVING, 0).summary());
    assertEquals("changed since solved, cost 63", solved(plan, Origin.OUT_OF_DATE, 42).summary());
    assertEquals("valid placement, largest cost 200", plan(PLANE).summary());
  }

  @Test
  void neverCallsABrokenOrPartialPlacementOptimal() {
    Plan broken = solved(plan(SHOP.replace("x = 15", "x = 4")), Origin.OPTIMAL, 1);
    assertEquals("breaks 1 rule, cost 30", broken.summary());
    assertEquals(List.of("Saw overlaps Cutter by 2.25 m"), broken.faults());
    Plan partial = solved(plan(SHOP + "object Spare length 1"), Origin.OPTIMAL, 1);
    assertEquals("not solved yet, 1 object to place", partial.summary());
  }

  @Test
  void dropsABoundAboveTheCost() {
    assertEquals("feasible, cost 63", solved(plan(SHOP), Origin.FEASIBLE, 64).summary());
  }

  @Test
  void saysWhyNothingCanFit() {
    Plan plan = plan(SHOP + "object Huge length 25");
    assertEquals("Infeasible", plan.status().status());
    assertTrue(plan.faults().get(0).contains("Huge"), plan.faults().get(0));
  }

  @Test
  void shortensOnlyDecimals() {
    assertEquals("4237.866667", Figures.brief(new BigDecimal("4237.86666666667")));
    assertEquals("123456789012346", Figures.brief(new BigDecimal("123456789012345.6")));
    assertEquals("0.000001", Figures.brief(new BigDecimal("0.000001")));
  }

  private static Plan solved(Plan plan, Origin origin, int bound) {
    return plan.from(origin, Optional.of(BigDecimal.valueOf(bound)), Optional.empty());
  }
}
