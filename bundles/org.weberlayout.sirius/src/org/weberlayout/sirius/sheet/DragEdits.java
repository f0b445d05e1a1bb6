package org.weberlayout.sirius.sheet;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINE_STATEMENT__LENGTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__END;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__START;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.Location;
import org.weberlayout.drawing.drag.Resized;
import org.weberlayout.drawing.site.Axis;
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
  private final boolean snap;

  /** The layout is the one the user saw; with several boxes, the text has moved on since. */
  public DragEdits(StatementIndex statements, DiagramLayout layout) {
    this(statements, layout, true);
  }

  private DragEdits(StatementIndex statements, DiagramLayout layout, boolean snap) {
    this.snap = snap;
    this.statements = statements;
    this.layout = layout;
  }

  /** Without snapping, as for an arrow key, the least move is one step of the grid. */
  public LayoutDocument apply(ParsedStatement statement, PixelBox after, boolean snapping)
      throws EditRefusedException {
    return new DragEdits(statements, layout, snapping).apply(statement, after);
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
      BigDecimal y = shifted(StatementIndex.heightOf(statement), drag.isMove() ? drag.top() : 0);
      return PropertyEdits.line(
              statements, statement, resized(length, drag.right() - drag.left()), y)
          .after();
    }
    return statement.coordinates().isEmpty() ? zone(statement, drag) : corners(statement, drag);
  }

  /** Where an object would stand if it were dropped in this box; nowhere in the tray. */
  public Optional<Location> locationAt(ParsedStatement object, PixelBox box) {
    if (layout.tray().holdsCentreOf(box)
        || statements.plane().isEmpty() && statements.lines().isEmpty()) {
      return Optional.empty();
    }
    BoxChange drag = new BoxChange(layout.boxOf(object), box);
    Location under = layout.locationOf(box);
    Location wanted =
        statements
            .locationOf(object)
            .map(
                old ->
                    new Location(
                        under.line(),
                        shifted(old.x(), drag.left()),
                        under.line().isPresent() ? under.y() : shifted(old.y(), drag.top()),
                        old.angle()))
            .orElse(under);
    return Optional.of(
        snap ? snapped(statements.document(), object.name(), wanted, layout) : wanted);
  }

  /** As in the Plan view. A text with errors has no problem to snap to. */
  static Location snapped(
      LayoutDocument document, String object, Location wanted, DiagramLayout layout) {
    double reach = REACH_PIXELS / layout.scale();
    return document
        .problem()
        .map(
            problem ->
                SiteGeometry.of(problem)
                    .snapping(document.placement(), object, reach)
                    .apply(wanted))
        .orElse(wanted);
  }

  private LayoutDocument moveObject(ParsedStatement object, BoxChange drag)
      throws EditRefusedException {
    if (layout.tray().holdsCentreOf(drag.after())) {
      return Edits.unplace(statements.document(), object.name()).after();
    }
    Location location = locationAt(object, drag.after()).orElseThrow(Tools::noSite);
    return Edits.move(statements.document(), object.name(), location).after();
  }

  /** A side that was not dragged stays exactly where it is; on a line, so does the middle. */
  private LayoutDocument resizeObject(ParsedStatement statement, BoxChange drag)
      throws EditRefusedException {
    Location at =
        statements.locationOf(statement).orElse(Location.at(BigDecimal.ZERO, BigDecimal.ZERO));
    Resized object = new Resized(layout.object(statement), at);
    Box box = Box.of(object.object(), at);
    object =
        object.along(
            Axis.X,
            side(drag.left(), drag.right()),
            resized(box.sizeX(), drag.right() - drag.left()));
    if (drag.top() != drag.bottom()) {
      int growth = box.sizeY().signum() > 0 ? drag.top() - drag.bottom() : drag.after().height();
      object =
          object.along(
              Axis.Y,
              at.line().isPresent() ? 0 : side(drag.bottom(), drag.top()),
              resized(box.sizeY(), growth));
    }
    return object.edit(statements).after();
  }

  /** Which of two sides was dragged; 0 for both or neither. */
  private static int side(int lower, int upper) {
    return (upper == 0 ? 0 : 1) - (lower == 0 ? 0 : 1);
  }

  private BigDecimal shifted(BigDecimal value, int pixels) {
    double least = snap ? 0 : layout.grid().step().doubleValue() * layout.scale();
    return layout.shifted(value, Math.signum(pixels) * Math.max(Math.abs(pixels), least));
  }

  /** A zone stops at the ends of its line. */
  private LayoutDocument zone(ParsedStatement zone, BoxChange drag) throws EditRefusedException {
    Line line = Tools.lineUnder(layout, drag.isMove() ? drag.after() : drag.before());
    BigDecimal end = line.length();
    BigDecimal oldFrom = zone.number(ZONE_STATEMENT__START).orElseThrow();
    BigDecimal oldTo = zone.number(ZONE_STATEMENT__END).orElseThrow();
    BigDecimal from = shifted(oldFrom, drag.left());
    BigDecimal to = shifted(oldTo, drag.right());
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
              : shifted(old.get(index), pixels[index]));
    }
    return PropertyEdits.coordinates(statements, statement, moved).after();
  }

  private BigDecimal resized(BigDecimal length, int pixels) {
    return pixels == 0 ? length : shifted(length, pixels).max(layout.grid().step());
  }
}
