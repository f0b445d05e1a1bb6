package org.weberlayout.drawing.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.drawing.SamplePlans.FLOOR;
import static org.weberlayout.drawing.SamplePlans.HOSTILE_NAME;
import static org.weberlayout.drawing.SamplePlans.PLANE;
import static org.weberlayout.drawing.SamplePlans.SHOP;
import static org.weberlayout.drawing.SamplePlans.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.report.StatusSummary.Origin;
import org.weberlayout.core.text.Names;
import org.weberlayout.drawing.SamplePlans;
import org.weberlayout.drawing.plan.Plan;

class ReportTest {
  /** Costs 84: Saw stands 7 further from Cutter. */
  private static final String EARLIER = SHOP.replace("x = 15", "x = 22");

  @Test
  void givesStatusGapAndTheCostliestLinksFirst() {
    Plan plan =
        plan(SHOP).from(Origin.FEASIBLE, Optional.of(new BigDecimal(42)), Optional.of("a2"));
    assertReads(
        Report.html(plan, Optional.empty()),
        "3 objects on 2 lines · 3 links · lengths in m · method a2",
        "Status Feasible",
        "Cost 63",
        "Gap 33.3% No layout can cost less than 42.",
        "Cutter Saw 3 12 36 57.1% Packing Dock 2 7 14 22.2% Cutter Press 2 6.5 13 20.6%",
        "Cutter North 1 5 3 Saw North 13.75 16.25 15 Packing pinned South 18.5 21.5 20");
  }

  @Test
  void comparesWithAnEarlierPlacement() {
    String html = Report.html(plan(SHOP), Optional.of(plan(EARLIER).placement()));
    assertReads(
        html,
        "Saving 25% 21 (25%) less than the earlier 84.",
        "with 1 of 3 objects moved",
        "Cutter Saw 3 12 57 36",
        "Moves Object From To Saw North, x = 22 North, x = 15 Before cost 84");
    assertEquals(2, pictures(html));
  }

  @Test
  void givesTheCurveAndThePlanOfItsLastStep() {
    String html = Report.html(plan(EARLIER).problem(), SamplePlans.curve());
    assertReads(
        html,
        "Cost 63",
        "0 84 0 0% yes nothing 1 63 21 70% yes Saw 2 63 21 70% no Saw any 54 30 100% no 3 objects",
        "Saw North, x = 22 North, x = 15");
    assertEquals(3, pictures(html));
  }

  @Test
  void listsANewObjectAmongTheMovesAndClaimsNoSaving() {
    Placement earlier = plan(EARLIER.replace("@at(line = North, x = 3)", "")).placement();
    String html = Report.html(plan(SHOP), Optional.of(earlier));
    assertReads(
        html,
        "with 1 of 3 objects moved",
        "Cutter new North, x = 3 Saw North, x = 22 North, x = 15");
    assertFalse(html.contains("Saving") || html.contains("Cost before"));
  }

  @Test
  void doesNotCallALossASaving() {
    assertReads(
        Report.html(plan(EARLIER), Optional.of(plan(SHOP).placement())),
        "Extra cost 33.3% 21 (33.3%) more than the earlier 63.");
  }

  @Test
  void saysWhereTheEarlierPlacementBrokeRules() {
    Placement overlapping = plan(SHOP.replace("x = 15", "x = 4")).placement();
    assertReads(
        Report.html(plan(SHOP), Optional.of(overlapping)), "Before cost 30 Saw overlaps Cutter");
  }

  @Test
  void comparesWithNeitherNoPlacementNorTheSame() {
    Plan plan = plan(SHOP);
    for (Placement earlier : List.of(Placement.EMPTY, plan.placement())) {
      assertEquals(Report.html(plan, Optional.empty()), Report.html(plan, Optional.of(earlier)));
    }
  }

  @Test
  void reportsOnThePlaneAndOnAnUnsolvedFile() {
    assertReads(
        Report.html(plan(PLANE), Optional.empty()),
        "Cost 200 The largest weight × distance",
        "Depot Mill 4 50 200 Depot Store 2 40 80",
        "Depot 50 50 Store 60 20");
    String unsolved = Report.html(plan("layout New plane object A"), Optional.empty());
    assertReads(unsolved, "Not solved yet 1 object to place.");
    assertFalse(unsolved.contains("<table"));
  }

  @Test
  void givesTheCentreAndTheSidesOfEachRectangle() {
    assertReads(
        Report.html(plan(FLOOR), Optional.empty()),
        "3 objects on a floor",
        "Cost 46",
        "Saw 4 5 1 7 4 6 Press 18 5 turned 16.5 19.5 3 7");
  }

  @Test
  void listsTheRulesWithTheBrokenOnesFirst() {
    String rules =
        "object New length 1 width 1 keep New before Saw keep Saw at least 2 from Press keep Booth within 5 of Press";
    assertReads(
        Report.html(plan(FLOOR + rules), Optional.empty()),
        "3 rules",
        "keep Booth within 5 of Press 6 Broken: Booth is 6 m from Press",
        "keep New before Saw Not placed keep Saw at least 2 from Press 9.5 Kept");
  }

  @Test
  void namesStayTextAndNothingIsLoaded() {
    String hostile = "<script src=x>";
    String text =
        (SHOP + "keep Cutter before Saw")
            .replace("Saw", Names.spell(HOSTILE_NAME))
            .replace("North", Names.spell(hostile))
            .replace("Shop", Names.spell(hostile))
            .replace("unit m", "unit " + Names.spell(hostile));
    Plan broken = plan(text.replace("x = 15", "x = 4"));
    Plan plan = plan(text).from(Origin.FEASIBLE, Optional.empty(), Optional.of(hostile));
    String html = Report.html(plan, Optional.of(broken.placement()));
    assertTrue(html.contains("&lt;/text&gt;&lt;b&gt;=A1 &amp; &quot;%%d&quot; ^J Пресс 工厂"));
    for (String markup : List.of("<script", "<b>=A1", "<link", "<img", "href", "url(")) {
      assertFalse(html.contains(markup), markup);
    }
  }

  private static int pictures(String html) {
    return html.split("<svg ").length - 1;
  }

  private static void assertReads(String html, String... passages) {
    String text =
        html.replaceAll("(?s)<(svg|style).*?</\\1>", " ")
            .replaceAll("<[^>]*>", " ")
            .replaceAll("\\s+", " ");
    for (String passage : passages) {
      assertTrue(text.contains(passage), () -> passage + " is not in " + text);
    }
  }
}
