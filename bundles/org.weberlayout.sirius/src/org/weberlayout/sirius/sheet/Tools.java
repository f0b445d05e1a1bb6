package org.weberlayout.sirius.sheet;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINE_STATEMENT__LENGTH;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Line;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.rewrite.Additions;
import org.weberlayout.dsl.rewrite.ParsedStatement;
import org.weberlayout.dsl.rewrite.StatementIndex;

/** What the palette's tools add, given the box that was dragged out. A click has no size. */
public final class Tools {
  private static final int CLICK_PIXELS = 8;
  private static final int THING_PIXELS = 80;
  private static final int REGION_PIXELS = 240;
  private static final int LINE_PIXELS = 800;
  private static final int HALL_PIXELS = 800;

  private final StatementIndex statements;
  private final DiagramLayout layout;
  private final PixelBox box;

  /** One of the palette's tools. */
  public interface Tool {
    LayoutDocument use(Tools tools) throws EditRefusedException;
  }

  public Tools(StatementIndex statements, DiagramLayout layout, PixelBox box) {
    this.statements = statements;
    this.layout = layout;
    this.box = box;
  }

  /** The first line lies at height 0; a click copies the length of the last. */
  public LayoutDocument line() throws EditRefusedException {
    List<ParsedStatement> lines = statements.lines();
    if (lines.isEmpty()) {
      return Additions.line(statements, length(LINE_PIXELS), BigDecimal.ZERO).after();
    }
    BigDecimal last = lines.get(lines.size() - 1).number(LINE_STATEMENT__LENGTH).orElseThrow();
    return Additions.line(
            statements, isClick() ? last : length(LINE_PIXELS), layout.y(box.centreY()))
        .after();
  }

  public LayoutDocument zone() throws EditRefusedException {
    return DiagramSite.of(statements).zoneTool.use(this);
  }

  LayoutDocument zoneOnPlane() throws EditRefusedException {
    return Additions.zone(statements, corners(THING_PIXELS)).after();
  }

  LayoutDocument zoneOnLine() throws EditRefusedException {
    Line line = lineUnder(layout, box);
    BigDecimal end = line.length();
    BigDecimal length = length(THING_PIXELS).min(end);
    BigDecimal from = layout.x(box.x()).min(end.subtract(length)).max(BigDecimal.ZERO);
    return Additions.zone(
            statements, statements.named(line.name()).orElseThrow(), from, from.add(length))
        .after();
  }

  public LayoutDocument region() throws EditRefusedException {
    return Additions.region(statements, corners(REGION_PIXELS)).after();
  }

  public LayoutDocument point() throws EditRefusedException {
    return Additions.point(statements, layout.x(box.centreX()), layout.y(box.centreY())).after();
  }

  /** Bounds for the plane, which is added if there is none. */
  public LayoutDocument plane() throws EditRefusedException {
    List<BigDecimal> corners = corners(HALL_PIXELS);
    BigDecimal length = corners.get(2).subtract(corners.get(0));
    BigDecimal width = corners.get(3).subtract(corners.get(1));
    // In an empty file, nothing else gives the origin a meaning.
    boolean first = statements.declared().isEmpty() && statements.plane().isEmpty();
    return Additions.plane(
            statements, first ? List.of(BigDecimal.ZERO, BigDecimal.ZERO, length, width) : corners)
        .after();
  }

  /** On a plane with no objects yet, a box that is dragged out does. */
  boolean beginsFloor() {
    return !isClick() && statements.all("object").isEmpty();
  }

  public LayoutDocument object() throws EditRefusedException {
    if (statements.plane().isEmpty() && statements.lines().isEmpty()) {
      throw noSite();
    }
    String name = Additions.freeName(statements, "Object");
    BigDecimal length = length(THING_PIXELS);
    BigDecimal width =
        isClick()
            ? length
            : layout.shifted(BigDecimal.ZERO, box.height()).max(layout.grid().step());
    LayoutDocument added =
        (DiagramSite.of(statements).addsRectangle.test(this)
                ? Additions.rectangle(statements, name, length, width, Optional.empty())
                : Additions.object(statements, name, length))
            .after();
    return layout.tray().holdsCentreOf(box)
        ? added
        : Edits.move(added, name, DragEdits.snapped(added, name, layout.locationOf(box), layout))
            .after();
  }

  static Line lineUnder(DiagramLayout layout, PixelBox box) throws EditRefusedException {
    return layout.lineNearest(box).orElseThrow(Tools::noSite);
  }

  static EditRefusedException noSite() {
    return new EditRefusedException("add a line or a plane first");
  }

  private boolean isClick() {
    return box.width() < CLICK_PIXELS;
  }

  /** A click gives a round length of about so many pixels. */
  private BigDecimal length(int pixelsForClick) {
    return isClick()
        ? layout.roundLength(pixelsForClick)
        : layout.shifted(BigDecimal.ZERO, box.width()).max(layout.grid().step());
  }

  private List<BigDecimal> corners(int pixelsForClick) {
    BigDecimal left = layout.x(box.x());
    BigDecimal top = layout.y(box.y());
    BigDecimal width = length(pixelsForClick);
    return List.of(
        left, isClick() ? top.subtract(width) : layout.y(box.bottom()), left.add(width), top);
  }
}
