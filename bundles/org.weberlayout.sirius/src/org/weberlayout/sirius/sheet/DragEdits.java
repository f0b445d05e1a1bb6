package org.weberlayout.sirius.sheet;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINE_STATEMENT__LENGTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__WIDTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__END;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__START;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.drawing.site.SiteGeometry;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.rewrite.ParsedStatement;
import org.weberlayout.dsl.rewrite.PropertyEdits;
import org.weberlayout.dsl.rewrite.StatementIndex;

/** Turns a moved or resized box into the edit that it means. */
public final class DragEdits {
  private static final int REACH_PIXELS = 8;

  private final StatementIndex statements;
  private final DiagramLayout layout;

  /** The layout is the one the user saw; with several boxes, the text has moved on since. */
  public DragEdits(StatementIndex statements, DiagramLayout layout) {
    this.statements = statements;
    this.layout = layout;
  }

  public LayoutDocument apply(ParsedStatement statement, PixelBox after)
      throws EditRefusedException {
    BoxChange drag = new BoxChange(layout.boxOf(statement), after);
    if (statement.is("plane") && drag.isMove()) {
      // The plane is the background: whoever drags it wanted to select something.
      return statements.document();
    }
    if (statement.is("object")) {
      return drag.isMove() || layout.object(statement).length().signum() == 0
          ? moveObject(statement, drag)
          : resizeObject(statement, drag);
    }
    if (statement.is("line")) {
      BigDecimal length = statement.number(LINE_STATEMENT__LENGTH).orElseThrow();
      BigDecimal y =
          layout.shifted(StatementIndex.heightOf(statement), drag.isMove() ? drag.top() : 0);
      return PropertyEdits.line(
              statements, statement, resized(length, drag.right() - drag.left()), y)
          .after();
    }
    return statement.coordinates().isEmpty() ? zone(statement, drag) : corners(statement, drag);
  }

  private LayoutDocument moveObject(ParsedStatement object, BoxChange drag)
      throws EditRefusedException {
    if (layout.tray().holdsCentreOf(drag.after())) {
      return Edits.unplace(statements.document(), object.name()).after();
    }
    Location under = Tools.locationOf(statements, layout, drag.after());
    Location location =
        statements
            .locationOf(object)
            .map(
                old ->
                    new Location(
                        under.line(),
                        layout.shifted(old.x(), drag.left()),
                        under.line().isPresent() ? under.y() : layout.shifted(old.y(), drag.top())))
            .orElse(under);
    return place(statements.document(), object.name(), location, layout.scale());
  }

  /** Moves an object, with the same snapping as in the Plan view. */
  static LayoutDocument place(LayoutDocument document, String object, Location wanted, double scale)
      throws EditRefusedException {
    double reach = REACH_PIXELS / scale;
    Location snapped =
        document
            .problem()
            .map(
                problem ->
                    SiteGeometry.of(problem)
                        .snapping(document.placement(), object, reach)
                        .apply(wanted))
            .orElse(wanted);
    return Edits.move(document, object, snapped).after();
  }

  /** The end that was not dragged stays exactly where it is. */
  private LayoutDocument resizeObject(ParsedStatement object, BoxChange drag)
      throws EditRefusedException {
    BigDecimal oldLength = layout.object(object).length();
    BigDecimal length = resized(oldLength, drag.right() - drag.left());
    Optional<BigDecimal> width = object.number(OBJECT_STATEMENT__WIDTH);
    if (drag.top() != drag.bottom()) {
      width = Optional.of(resized(BigDecimal.ZERO, drag.after().height()));
    }
    LayoutDocument sized = PropertyEdits.size(statements, object, length, width).after();
    Optional<Location> old = statements.locationOf(object);
    if (old.isEmpty() || (drag.left() == 0) == (drag.right() == 0)) {
      return sized;
    }
    BigDecimal growth = Decimals.half(length.subtract(oldLength));
    BigDecimal x = old.get().x().add(drag.left() == 0 ? growth : growth.negate());
    return Edits.move(sized, object.name(), new Location(old.get().line(), x, old.get().y()))
        .after();
  }

  /** A zone stops at the ends of its line. */
  private LayoutDocument zone(ParsedStatement zone, BoxChange drag) throws EditRefusedException {
    Line line = Tools.lineUnder(layout, drag.isMove() ? drag.after() : drag.before());
    BigDecimal end = line.length();
    BigDecimal oldFrom = zone.number(ZONE_STATEMENT__START).orElseThrow();
    BigDecimal oldTo = zone.number(ZONE_STATEMENT__END).orElseThrow();
    BigDecimal from = layout.shifted(oldFrom, drag.left());
    BigDecimal to = layout.shifted(oldTo, drag.right());
    if (drag.isMove()) {
      BigDecimal length = oldTo.subtract(oldFrom);
      from = from.min(end.subtract(length));
      to = from.max(BigDecimal.ZERO).add(length);
    }
    return PropertyEdits.zone(statements, zone, line.name(), from.max(BigDecimal.ZERO), to.min(end))
        .after();
  }

  private LayoutDocument corners(ParsedStatement statement, BoxChange drag)
      throws EditRefusedException {
    List<BigDecimal> old = statement.coordinates();
    int[] pixels = {drag.left(), drag.bottom(), drag.right(), drag.top()};
    List<BigDecimal> moved = new ArrayList<>();
    for (int index = 0; index < old.size(); index++) {
      boolean keepsSize = drag.isMove() && index >= 2;
      moved.add(
          keepsSize
              ? old.get(index).add(moved.get(index - 2)).subtract(old.get(index - 2))
              : layout.shifted(old.get(index), pixels[index]));
    }
    return PropertyEdits.coordinates(statements, statement, moved).after();
  }

  private BigDecimal resized(BigDecimal length, int pixels) {
    return pixels == 0 ? length : layout.shifted(length, pixels).max(layout.grid().step());
  }
}
