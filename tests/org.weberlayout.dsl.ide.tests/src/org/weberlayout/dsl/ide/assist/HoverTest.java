package org.weberlayout.dsl.ide.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.weberlayout.dsl.document.LayoutDocument;

class HoverTest {
  @Test
  void aLineShowsItsBlocks() {
    assertEquals(
        """
        line Wall length 20
        18 m free in 2 blocks
          0 to 8: 8 m
          10 to 20: 10 m
        7 m taken by 2 objects""",
        over(Texts.TEXT, "Wall, x"));
  }

  @Test
  void anObjectShowsItsPlaceAndHeaviestLinks() {
    assertEquals(
        """
        object Saw length 4
        On Wall, centre at x = 2
        Heaviest links
          Door: weight 9, 7 m away
          "Belt sander": weight 5, 4.5 m away
          Spray: weight 1""",
        over(Texts.TEXT, "Saw -- Door"));
  }

  @Test
  void aRectangleShowsItsTurnAndItsRules() {
    assertEquals(
        """
        object Welder length 4 width 2 rotatable
        Centre at (1, 2), turned by 90°
        Heaviest links
          Paint: weight 1, 7.2 m away
        Rules
          Broken: Welder is 4.2 m from Paint; at least 6 m are required
          Holds: keep Welder before Paint
          Holds: clearance 1 around Welder""",
        over(Texts.FLOOR, "Welder --"));
  }

  @Test
  void aRuleShowsHowEachOfItsPairsStands() {
    assertEquals(
        """
        An order from left to right
          Holds: keep Welder before Paint
          Not placed yet: keep Paint before Pump""",
        over(Texts.FLOOR, "efore Pump"));
  }

  @Test
  void aCellShowsItsRowAndColumn() {
    assertEquals("Door to Spray: 3", over(Texts.TEXT, "3\n}"));
  }

  @Test
  void aBrokenFileStillShowsTheStatement() {
    assertEquals("zone Door from 8 to 10", over(Texts.TEXT + "?", "Door weight"));
  }

  @Test
  void keywordsAndCommentsShowNothing() {
    assertEquals("", over(Texts.TEXT, "ength 20") + over(Texts.TEXT, "loud"));
  }

  private static String over(String text, String place) {
    return Hover.at(LayoutDocument.parse(text), text.indexOf(place))
        .map(Hover::plainText)
        .orElse("");
  }
}
