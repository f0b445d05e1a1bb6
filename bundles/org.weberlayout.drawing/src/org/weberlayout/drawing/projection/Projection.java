package org.weberlayout.drawing.projection;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;

/** Turns a plan's coordinates into pixels and back, at one scale. The plan's y grows upward. */
public sealed class Projection permits RowProjection {
  /** Pixels kept free around a plan, for the markers and labels on its edge. */
  public static final double PADDING = 22;

  final Extent extent;
  final Camera camera;

  /** How far heights may depart from the scale. */
  public enum Mode {
    /** For the eye: lines move apart or closer, and widths are scaled. */
    LEGIBLE,
    /** For an editor of lines and widths: lines only move apart. */
    EDITABLE,
    /** For CAD: not at all, whatever it looks like. */
    EXACT
  }

  public Projection(Extent extent, Camera camera) {
    this.extent = extent;
    this.camera = camera;
  }

  public double scale() {
    return camera.scale();
  }

  /** The site's lines, highest first. */
  public List<Row> rows() {
    return List.of();
  }

  public Optional<Row> row(Optional<String> line) {
    return rows().stream().filter(row -> line.equals(Optional.of(row.line().name()))).findFirst();
  }

  public Optional<Row> rowNearest(double pixel) {
    return rows().stream().min(Comparator.comparingDouble(row -> Math.abs(row.centre() - pixel)));
  }

  /** The pixel height at which the line itself runs. */
  public double axis(Row row) {
    return row.centre();
  }

  /** Whether widths, and the heights of lines and points, have the scale of lengths. */
  public boolean isToScale() {
    return true;
  }

  /** The pixels of an object's width. */
  public double depthOf(LayoutObject object) {
    return object.width().orElse(BigDecimal.ZERO).doubleValue() * scale();
  }

  public double pixelX(double x) {
    return camera.x() + x * scale();
  }

  public double pixelY(double y) {
    return camera.y() + PADDING + (extent.top() - y) * scale();
  }

  public Point pixel(BigDecimal x, BigDecimal y) {
    return new Point(pixelX(x.doubleValue()), pixelY(y.doubleValue()));
  }

  /** The centre of an object that stands there. */
  public Point pixel(Location at) {
    Point point = pixel(at.x(), at.y());
    return row(at.line()).map(row -> new Point(point.x(), row.centre())).orElse(point);
  }

  public Bounds pixels(Rectangle shape) {
    return Bounds.between(pixel(shape.left(), shape.bottom()), pixel(shape.right(), shape.top()));
  }

  public double planX(double pixel) {
    return (pixel - camera.x()) / scale();
  }

  public double planY(double pixel) {
    return extent.top() - (pixel - pixelY(extent.top())) / scale();
  }

  /** Where an object stands whose centre is at the pixel: on the nearest line, if there is one. */
  public Location location(Point centre, Grid grid) {
    BigDecimal x = grid.round(planX(centre.x()));
    return rowNearest(centre.y())
        .map(row -> Location.on(row.line(), x))
        .orElseGet(() -> Location.at(x, grid.round(planY(centre.y()))));
  }

  /** The pixels that the whole plan takes, with its padding. */
  public Bounds bounds() {
    return new Bounds(
        pixelX(extent.left()) - PADDING, camera.y(), pixelX(extent.right()) + PADDING, bottom());
  }

  /** The least of 1, 2, 5, 10, 20 … and their tenths that is at least so many pixels long. */
  public BigDecimal roundLength(double pixels) {
    return Grid.roundLength(pixels / scale(), 1, 2, 5);
  }

  double bottom() {
    return pixelY(extent.bottom()) + PADDING;
  }
}
