package org.weberlayout.sirius.sheet;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINE_STATEMENT__LENGTH;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.Location;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.rewrite.Additions;
import org.weberlayout.dsl.rewrite.ParsedStatement;
import org.weberlayout.dsl.rewrite.StatementIndex;

/** What the palette's tools add, given the box that was dragged out. A click has no size. */
public final class Tools {
  private static final int CLICK_PIXELS = 8;
  private static final int THING_PIXELS = 80;
  private static final int REGION_PIXELS = 240;
  private static final int LINE_PIXELS = 800;

  private final StatementIndex statements;
  private final DiagramLayout layout;
  private final PixelBox box;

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
    if (statements.plane().isPresent()) {
      return Additions.zone(statements, corners(THING_PIXELS)).after();
    }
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

  public LayoutDocument object() throws EditRefusedException {
    Location location = locationOf(statements, layout, box);
    String name = Additions.freeName(statements, "Object");
    LayoutDocument added = Additions.object(statements, name, length(THING_PIXELS)).after();
    return layout.tray().holdsCentreOf(box)
        ? added
        : DragEdits.place(added, name, location, layout.scale());
  }

  /** Refuses while the text has no site. */
  static Location locationOf(StatementIndex statements, DiagramLayout layout, PixelBox box)
      throws EditRefusedException {
    if (statements.plane().isEmpty()) {
      lineUnder(layout, box);
    }
    return layout.locationOf(box);
  }

  static Line lineUnder(DiagramLayout layout, PixelBox box) throws EditRefusedException {
    return layout
        .lineNearest(box)
        .orElseThrow(
            () -> new EditRefusedException("add a line first, or a region to work on the plane"));
  }

  private boolean isClick() {
    return box.width() < CLICK_PIXELS;
  }

  /** A click gives a round length of about so many pixels. */
  private BigDecimal length(int pixelsForClick) {

    BigDecimal length = layout.shifted(BigDecimal.ZERO, isClick() ? pixelsForClick : box.width());
    return (isClick() ? length.round(new MathContext(1)) : length).max(layout.grid().step());
  }

  private List<BigDecimal> corners(int pixelsForClick) {
    BigDecimal left = layout.x(box.x());
    BigDecimal top = layout.y(box.y());
    BigDecimal width = length(pixelsForClick);
    return List.of(
        left, isClick() ? top.subtract(width) : layout.y(box.bottom()), left.add(width), top);
  }
}
