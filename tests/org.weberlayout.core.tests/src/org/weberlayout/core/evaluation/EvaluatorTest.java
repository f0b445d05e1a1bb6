package org.weberlayout.core.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.core.LineShops.at;
import static org.weberlayout.core.LineShops.centres;
import static org.weberlayout.core.LineShops.number;
import static org.weberlayout.core.LineShops.object;
import static org.weberlayout.core.LineShops.shop;
import static org.weberlayout.core.LineShops.site;
import static org.weberlayout.core.LineShops.zone;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Problem;

class EvaluatorTest {
  private static List<String> faults(Problem problem, double... centres) {
    return Evaluator.violations(problem, centres(problem, centres)).stream()
        .map(Violation::message)
        .toList();
  }

  @Test
  void tenthsFitExactly() {
    Problem problem =
        shop(site(0.3, 0), object("A", 0.1), object("B", 0.2)).link("A", "B", number(10)).build();
    Evaluation evaluation = Evaluator.evaluate(problem, centres(problem, 0.05, 0.2));
    assertTrue(evaluation.isValid());
    assertEquals(Optional.of(new BigDecimal("1.5")), evaluation.cost());
  }

  @Test
  void weightsOfAPairAddUpAndAZoneIsLinkedAtItsCentre() {
    Problem problem =
        shop(site(10, 0, zone("Z", 6, 9), zone("Y", 9, 10)), object("A", 2))
            .link("A", "Z", number(2))
            .link("Z", "A", number(1))
            .link("Y", "Z", number(50))
            .build();
    assertEquals(
        Optional.of(new BigDecimal("19.5")),
        Evaluator.evaluate(problem, centres(problem, 1)).cost());
  }

  @Test
  void aPartialPlacementHasNoCost() {
    Problem problem = shop(site(10, 0), object("A", 2), object("B", 2)).build();
    Evaluation evaluation = Evaluator.evaluate(problem, centres(problem, 1));
    assertFalse(evaluation.isValid());
    assertEquals(new Evaluation(Optional.empty(), List.of("B"), List.of()), evaluation);
  }

  @Test
  void overlapsAndOverhangsAreNamedWithTheirSize() {
    Problem problem = shop(site(10, 0, zone("Z", 4, 5)), object("A", 2), object("B", 2)).build();
    assertEquals(List.of("B overlaps A by 0.5 m"), faults(problem, 1, 2.5));
    assertEquals(List.of("B overhangs the end of L by 1 m"), faults(problem, 1, 10));
    assertEquals(List.of("A overhangs the start of L by 0.25 m"), faults(problem, 0.75, 9));
    assertEquals(List.of("B overlaps zone Z by 0.5 m"), faults(problem, 1, 5.5));
  }

  @Test
  void aLongObjectIsCheckedAgainstAllThatItCovers() {
    Problem problem = shop(site(20, 0), object("A", 10), object("B", 1), object("C", 1)).build();
    assertEquals(List.of("B overlaps A by 1 m", "C overlaps A by 1 m"), faults(problem, 5, 2, 8));
  }

  @Test
  void clearanceHoldsWithinABlockButNotAcrossAPillar() {
    Problem problem = shop(site(10, 1, zone("P", 5, 5)), object("A", 2), object("B", 2)).build();
    assertEquals(List.of(), faults(problem, 4, 6));
    assertEquals(List.of("B is 0.5 m from A, but the clearance is 1 m"), faults(problem, 1, 3.5));
    assertEquals(List.of("B straddles the pillar P"), faults(problem, 1, 5));
  }

  @Test
  void aPinnedObjectStaysPut() {
    Problem problem = shop(site(10, 0), object("A", 2).pinnedAt(at(3))).build();
    assertEquals(List.of(), faults(problem, 3));
    assertEquals(List.of("A is not where it is pinned"), faults(problem, 4));
  }
}
