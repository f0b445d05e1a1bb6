package org.weberlayout.drawing.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.report.Table;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.drawing.projection.Extent;

/** Rectangles on a floor, which is drawn as a plane is. */
final class FloorGeometry extends PlaneGeometry {
  private final FloorSite floor;

  FloorGeometry(Problem problem, FloorSite floor) {
    super(problem, floor.plane());
    this.floor = floor;
  }

  @Override
  public String description() {
    return "a floor";
  }

  /** An open floor shows room enough for the objects that are yet to be placed. */
  @Override
  public Extent extent(Placement placement) {
    Extent extent = super.extent(placement);
    if (floor.bounds().isPresent()
        || !floor.regions().isEmpty()
        || placed(placement).count() == problem.objects().size()) {
      return extent;
    }
    double area =
        problem.objects().stream()
            .mapToDouble(
                object ->
                    Math.pow(object.length().max(object.width().orElseThrow()).doubleValue(), 2))
            .sum();
    double side = Math.sqrt(2 * area);
    return extent.equals(Extent.BLANK) ? new Extent(0, 0, side, side) : extent.atLeast(side);
  }

  @Override
  public Enlargement enlargement() {
    return Enlargement.PAGE;
  }

  @Override
  public Snapping snapping(Placement placement, String object, double reach) {
    return new FloorSnapping(problem, floor, placement, object, reach);
  }

  @Override
  public boolean objectsTurn() {
    return true;
  }

  @Override
  public List<Handle> handles() {
    return Handle.ALL;
  }

  @Override
  public Optional<String> size(LayoutObject object, String unit) {
    return object
        .width()
        .map(width -> Decimals.plain(object.length()) + " × " + Decimals.withUnit(width, unit));
  }

  @Override
  public Table positions(Placement placement) {
    List<List<Object>> rows = new ArrayList<>();
    for (LayoutObject object : placed(placement).toList()) {
      Location at = placement.of(object.name()).orElseThrow();
      Box box = Box.of(object, at);
      rows.add(
          List.of(
              object.name(),
              at.x(),
              at.y(),
              at.isTurned() ? "turned" : "",
              box.left(),
              box.right(),
              box.bottom(),
              box.top()));
    }
    List<String> header =
        List.of(
            "Object",
            withUnit("Centre x"),
            withUnit("Centre y"),
            "",
            "From x",
            "To x",
            "From y",
            "To y");
    return new Table("Positions", header, rows);
  }
}
