package org.weberlayout.core.feasibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.weberlayout.core.LineShops.at;
import static org.weberlayout.core.LineShops.line;
import static org.weberlayout.core.LineShops.number;
import static org.weberlayout.core.LineShops.object;
import static org.weberlayout.core.LineShops.shop;
import static org.weberlayout.core.LineShops.site;
import static org.weberlayout.core.LineShops.zone;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Problem;

class FeasibilityTest {
  private static List<String> findings(Problem.Builder problem) {
    return Feasibility.check(problem.build()).stream().map(Infeasibility::message).toList();
  }

  @Test
  void theShortfallComesWithItsFigures() {
    LineSite site = site(26.5, 0, zone("Y", 9, 10), zone("Z", 19, 20));
    assertEquals(
        List.of("27 m to place, 24.5 m free in 3 blocks: 2.5 m short"),
        findings(shop(site, object("A", 9), object("B", 9), object("C", 9))));
  }

  @Test
  void clearanceCounts() {
    assertEquals(
        List.of("10.5 m to place (2.5 m of it clearance), 10 m free in 1 block: 0.5 m short"),
        findings(shop(site(10, 2.5), object("A", 4), object("B", 4))));
    assertEquals(List.of(), findings(shop(site(10, 2), object("A", 4), object("B", 4))));
  }

  @Test
  void aPinSplitsItsBlock() {
    assertEquals(
        List.of("B fits no block: it is 4 m long, and the longest block open to it is 3.5 m"),
        findings(shop(site(10, 0.5), object("A", 2).pinnedAt(at(5)), object("B", 4))));
  }

  @Test
  void aPinInAZoneIsInfeasible() {
    assertEquals(
        List.of("A overlaps zone Z by 1 m, and it is pinned there"),
        findings(shop(site(10, 0, zone("Z", 5, 7)), object("A", 2).pinnedAt(at(5)))));
  }

  @Test
  void limitsToALineAreCountedOnThatLine() {
    LineSite site =
        new LineSite(List.of(line(5), new Line("M", number(50), number(3))), List.of(), number(0));
    List<String> onlyL = List.of("L");
    assertEquals(
        List.of("on L, 6 m to place, 5 m free in 1 block: 1 m short"),
        findings(
            shop(
                site,
                object("A", 3).limitedTo(onlyL),
                object("B", 3).limitedTo(onlyL),
                object("C", 3))));
  }

  @Test
  void enoughLengthMayStillNotPack() {
    assertEquals(
        List.of(
            "the objects do not pack: 9 m to place, 10 m free in 2 blocks (5 and 5),"
                + " but every way to share them out overfills a block"),
        findings(
            shop(site(11, 0, zone("Z", 5, 6)), object("A", 3), object("B", 3), object("C", 3))));
  }
}
