package org.weberlayout.dsl.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.weberlayout.dsl.rewrite.EditSamples.SHOP;
import static org.weberlayout.dsl.rewrite.EditSamples.assertEdited;
import static org.weberlayout.dsl.rewrite.EditSamples.assertRefused;
import static org.weberlayout.dsl.rewrite.EditSamples.statements;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Problem;
import org.weberlayout.dsl.edit.EditRefusedException;

class WeightEditsTest {
  private static final String SYMMETRIC =
      """
      layout A
      line L length 9
      object X length 1
      object Y length 1
      symmetric weights (X, Y) {
        X: 0 2
        Y: 2 0
      }
      """;

  private static WeightEdits pair(String text, String from, String to) throws EditRefusedException {
    return new WeightEdits(new WeightIndex(statements(text)), from, to);
  }

  private static BigDecimal number(int value) {
    return BigDecimal.valueOf(value);
  }

  @Test
  void aLinkTakesTheNewWeight() throws EditRefusedException {
    assertEdited(SHOP, pair(SHOP, "Dock", "Paint").setWeight(number(7)), "weight 2", "weight 7");
    assertEdited(
        SHOP,
        pair(SHOP, "Saw", "Door").setWeight(number(3)),
        "Saw -- Door",
        "Saw -- Door weight 3");
  }

  @Test
  void aCellTakesWhatTheRouteDoesNotGive() throws EditRefusedException {
    assertEdited(SHOP, pair(SHOP, "Saw", "Drill").setWeight(number(18)), "5 3", "8 3");
  }

  @Test
  void aRouteIsNeverChanged() {
    String reason = "10 from the route Chair on line 19";
    assertRefused(reason, () -> pair(SHOP, "Saw", "Drill").setWeight(number(4)));
    assertRefused(reason, () -> pair(SHOP, "Saw", "Drill").unlink());
  }

  @Test
  void severalSourcesAreNamedAndNotGuessedAt() {
    assertRefused(
        "6 from the link on line 25 and 3 from the chart on line 22",
        () -> pair(SHOP + "link Saw -- Paint weight 6\n", "Saw", "Paint").setWeight(number(1)));
  }

  @Test
  void unlinkingRemovesLinksAndZeroesCells() throws EditRefusedException {
    assertEdited(SHOP, pair(SHOP + "link Paint -- Saw\n", "Saw", "Paint").unlink(), "5 3", "5 0");
  }

  @Test
  void aNewLinkFollowsTheLastAndItsComment() throws EditRefusedException {
    assertEdited(
        SHOP,
        pair(SHOP, "Drill", "Dock").link(),
        "// by cart\n",
        "// by cart\nlink Drill -- Dock\n");
  }

  @Test
  void pointlessWeightsAreRefused() {
    assertRefused("already linked, with the weight 15", () -> pair(SHOP, "Drill", "Saw").link());
    assertRefused("can move", () -> pair(SHOP, "Door", "Dock"));
    assertRefused("itself", () -> pair(SHOP, "Saw", "Saw"));
    assertRefused("negative", () -> pair(SHOP, "Saw", "Door").setWeight(number(-1)));
  }

  @Test
  void aFlowChangesOneDirection() throws EditRefusedException {
    assertEdited(SHOP, pair(SHOP, "Paint", "Drill").setFlow(number(9)), "4 0", "9 0");
  }

  @Test
  void aChartGainsTheRowOrColumnThatAFlowNeeds() throws EditRefusedException {
    assertEdited(
        SHOP, pair(SHOP, "Dock", "Drill").setFlow(number(6)), "4 0\n", "4 0\n  Dock: 6 0\n");
    assertEdited(
        SHOP,
        pair(SHOP, "Saw", "Dock").setFlow(number(6)),
        "Paint)",
        "Paint, Dock)",
        "5 3",
        "5 3 6",
        "4 0",
        "4 0 0");
    assertEdited(
        SHOP,
        pair(SHOP, "Drill", "Saw").setFlow(number(6)),
        "Paint)",
        "Paint, Saw)",
        "5 3",
        "5 3 0",
        "4 0\n",
        "4 0 0\n  Drill: 0 0 6\n");
  }

  @Test
  void aFileWithoutAChartGetsOne() throws EditRefusedException {
    String text = "layout A\nplane\npoint Mill at (6, 4)\nobject West\n";
    assertEquals(
        text + "\nweights (Mill) {\n  West: 4\n}\n",
        pair(text, "West", "Mill").setFlow(number(4)).text());
  }

  @Test
  void aSymmetricChartCountsOnceAndStaysSymmetric() throws EditRefusedException {
    assertEquals(
        number(2),
        WeightContribution.total(new WeightIndex(statements(SYMMETRIC)).between("X", "Y")));
    assertEdited(
        SYMMETRIC, pair(SYMMETRIC, "Y", "X").setFlow(number(5)), "0 2", "0 5", "2 0", "5 0");
  }

  @Test
  void sharesAddUpToTheProblemsWeights() {
    StatementIndex statements = statements(SHOP);
    Problem problem = statements.document().problem().orElseThrow();
    assertEquals(5, problem.links().size());
    for (Link link : problem.links()) {
      assertEquals(
          link.weight(),
          WeightContribution.total(
              new WeightIndex(statements)
                  .between(problem.endName(link.first()), problem.endName(link.second()))));
    }
  }
}
