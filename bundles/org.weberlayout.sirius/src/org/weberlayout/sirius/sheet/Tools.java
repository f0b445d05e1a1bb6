package org.weberlayout.sirius.sheet;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINE_STATEMENT__LENGTH;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.weberlayout.core.model.Location;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.sirius.text.Additions;
import org.weberlayout.sirius.text.Outline;
import org.weberlayout.sirius.text.Statement;

/** What the palette's tools add, given the box that was dragged out. A click has no size. */
public final class Tools {
  private static final int CLICK_PIXELS = 8;
  private static final int THING_PIXELS = 80;
  private static final int REGION_PIXELS = 240;
  private static final int LINE_PIXELS = 800;

  private final Outline outline;
  private final Sheet sheet;
  private final Box box;

  public Tools(Outline outline, Sheet sheet, Box box) {
    this.outline = outline;
    this.sheet = sheet;
    this.box = box;
  }

  /** The first line lies at height 0; a click copies the length of the last. */
  public LayoutDocument line() throws EditRefusedException {
    List<Statement> lines = outline.lines();
    if (lines.isEmpty()) {
      return Additions.line(outline, length(LINE_PIXELS), BigDecimal.ZERO);
    }
    BigDecimal last = lines.get(lines.size() - 1).number(LINE_STATEMENT__LENGTH).orElseThrow();
    return Additions.line(outline, isClick() ? last : length(LINE_PIXELS), sheet.y(box.centreY()));
  }

  public LayoutDocument zone() throws EditRefusedException {
    if (outline.plane().isPresent()) {
      return Additions.zone(outline, corners(THING_PIXELS));
    }
    Statement line = lineUnder(sheet, box);
    BigDecimal end = line.number(LINE_STATEMENT__LENGTH).orElseThrow();
    BigDecimal length = length(THING_PIXELS).min(end);
    BigDecimal from = sheet.x(box.x()).min(end.subtract(length)).max(BigDecimal.ZERO);
    return Additions.zone(outline, line, from, from.add(length));
  }

  public LayoutDocument region() throws EditRefusedException {
    return Additions.region(outline, corners(REGION_PIXELS));
  }

  public LayoutDocument point() throws EditRefusedException {
    return Additions.point(outline, sheet.x(box.centreX()), sheet.y(box.centreY()));
  }

  public LayoutDocument object() throws EditRefusedException {
    BigDecimal x = sheet.x(box.centreX());
    Location location =
        outline.plane().isPresent()
            ? Location.at(x, sheet.y(box.centreY()))
            : Outline.on(lineUnder(sheet, box), x);
    String name = Additions.freeName(outline, "Object");
    LayoutDocument added = Additions.object(outline, name, length(THING_PIXELS));
    return sheet.tray().holdsCentreOf(box)
        ? added
        : Drags.place(added, name, location, sheet.scale());
  }

  static Statement lineUnder(Sheet sheet, Box box) throws EditRefusedException {
    return sheet
        .lineNearest(box)
        .orElseThrow(
            () -> new EditRefusedException("add a line first, or a region to work on the plane"));
  }

  private boolean isClick() {
    return box.width() < CLICK_PIXELS;
  }

  /** A click gives a round length of about so many pixels. */
  private BigDecimal length(int pixelsForClick) {
    Scale scale = sheet.scale();
    BigDecimal length = scale.shifted(BigDecimal.ZERO, isClick() ? pixelsForClick : box.width());
    return (isClick() ? length.round(new MathContext(1)) : length).max(scale.grid());
  }

  private List<BigDecimal> corners(int pixelsForClick) {
    BigDecimal left = sheet.x(box.x());
    BigDecimal top = sheet.y(box.y());
    BigDecimal width = length(pixelsForClick);
    return List.of(
        left, isClick() ? top.subtract(width) : sheet.y(box.bottom()), left.add(width), top);
  }
}
