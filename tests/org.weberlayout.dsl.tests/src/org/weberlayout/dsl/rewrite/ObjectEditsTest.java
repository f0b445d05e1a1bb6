package org.weberlayout.dsl.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.weberlayout.dsl.rewrite.EditSamples.assertEdited;
import static org.weberlayout.dsl.rewrite.EditSamples.assertRefused;
import static org.weberlayout.dsl.rewrite.EditSamples.statements;
import static org.weberlayout.dsl.samples.Samples.RULED_FLOOR;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.SiteKind;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.text.TextEdit;

class ObjectEditsTest {
  private static final BigDecimal ONE = BigDecimal.ONE;
  private static final BigDecimal TEN = BigDecimal.TEN;

  private final StatementIndex floor = statements(RULED_FLOOR);

  @Test
  void turnsThereAndBack() throws EditRefusedException {
    Change back = ObjectEdits.turn(floor, "Press");
    assertEdited(RULED_FLOOR, back, ", angle = 90", "");
    assertEdited(RULED_FLOOR, ObjectEdits.turn(statements(back.text()), "Press"));
    assertRefused("not rotatable", () -> ObjectEdits.turn(floor, "Saw"));
    assertRefused("must be placed", () -> ObjectEdits.turn(floor, "Paint"));
    assertRefused("no object", () -> ObjectEdits.turn(floor, "Dock"));
  }

  @Test
  void resizesAndMovesInOneChange() throws EditRefusedException {
    assertEdited(
        RULED_FLOOR,
        ObjectEdits.resize(floor, "Saw", TEN, Optional.of(ONE), Optional.of(Location.at(TEN, ONE))),
        "x = 20, y = 4)\nobject Saw length 6 width 2",
        "x = 10, y = 1)\nobject Saw length 10 width 1");
    assertRefused(
        "greater than 0",
        () ->
            ObjectEdits.resize(floor, "Saw", TEN, Optional.of(BigDecimal.ZERO), Optional.empty()));
  }

  @Test
  void anObjectThatMayNoLongerTurnIsTurnedBack() throws EditRefusedException {
    assertEdited(
        RULED_FLOOR,
        ObjectEdits.setRotatable(floor, "Press", false),
        ", angle = 90",
        "",
        "3 rotatable",
        "3");
    assertEdited(
        RULED_FLOOR,
        ObjectEdits.setRotatable(floor, "Weld", true),
        "2 on Main",
        "2 rotatable on Main");
    assertRefused(
        "only a rectangle",
        () -> ObjectEdits.setRotatable(statements(EditSamples.SHOP), "Drill", true));
  }

  @Test
  void regionsAreAllowedAndDeleted() throws EditRefusedException {
    assertEdited(
        RULED_FLOOR,
        PropertyEdits.allowedLines(floor, floor.named("Press").orElseThrow(), "Main,Wing"),
        "rotatable pinned",
        "rotatable on Main, Wing pinned");
    assertEdited(
        RULED_FLOOR,
        Deletions.delete(floor, "Wing"),
        "region Wing from (28, 0) to (40, 13)\n",
        "",
        " on Wing",
        "");
  }

  @Test
  void aFloorIsStartedInAnEmptyFile() throws EditRefusedException {
    String plane = Additions.plane(statements("layout A\n"), List.of(ONE, ONE, TEN, TEN)).text();
    Change added =
        Additions.rectangle(statements(plane), "Saw", ONE, ONE, Optional.of(Location.at(TEN, ONE)));
    assertEquals(
        "layout A\n\nplane from (1, 1) to (10, 10)\n\n@at(x = 10, y = 1)\nobject Saw length 1 width 1\n",
        TextEdit.apply(plane, added.edits()));
    assertEquals(SiteKind.FLOOR, new StatementIndex(added.after()).kind());
  }
}
