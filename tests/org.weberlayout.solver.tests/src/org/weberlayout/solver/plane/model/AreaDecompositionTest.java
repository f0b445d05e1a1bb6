package org.weberlayout.solver.plane.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.geometry.AllowedArea;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.solver.plane.RandomPlanes;

class AreaDecompositionTest {
  @Test
  void thePiecesAreExactlyWhatTheRulesAllow() {
    for (int seed = 0; seed < 300; seed++) {
      Problem problem = RandomPlanes.scaled(seed, 1, Objective.MAX, "2", "0");
      Plane plane = new Plane(problem);
      AllowedRectangles pieces = plane.split(() -> false).orElseThrow();
      AllowedArea area = new AllowedArea((PlaneSite) problem.site());
      PlaneBox frame = pieces.frame();
      for (double x = frame.left(); x <= frame.right(); x++) {
        for (double y = frame.bottom(); y <= frame.top(); y++) {
          Location spot = plane.grid.location(x, y);
          assertEquals(area.contains(spot.x(), spot.y()), pieces.contain(x, y), seed + ": " + spot);
        }
      }
    }
  }

  @Test
  void theWaysOutOfAHoleKeepAllThatIsAllowedAndDropTheSpot() {
    int holes = 0;
    for (int seed = 0; seed < 60; seed++) {
      Plane plane = new Plane(RandomPlanes.scaled(seed, 1, Objective.MAX, "2", "0"));
      AllowedRectangles pieces = plane.split(() -> false).orElseThrow();
      PlaneBox frame = pieces.frame();
      for (double x = frame.left(); x <= frame.right(); x++) {
        for (double y = frame.bottom(); y <= frame.top(); y++) {
          if (!pieces.contain(x, y)) {
            assertCutsOff(pieces, x, y);
            holes++;
          }
        }
      }
    }
    assertTrue(holes > 1000);
  }

  private static void assertCutsOff(AllowedRectangles pieces, double x, double y) {
    List<PlaneBox> ways = ZoneBranching.waysOut(pieces, pieces.frame(), x, y);
    assertFalse(ways.stream().anyMatch(way -> way.covers(PlaneBox.at(x, y))));
    for (PlaneBox piece : pieces.all()) {
      for (double atX = piece.left(); atX <= piece.right(); atX++) {
        for (double atY = piece.bottom(); atY <= piece.top(); atY++) {
          PlaneBox spot = PlaneBox.at(atX, atY);
          assertTrue(ways.stream().anyMatch(way -> way.covers(spot)));
        }
      }
    }
  }
}
