package org.weberlayout.cli.report;

import java.io.PrintWriter;
import java.util.List;
import org.weberlayout.cli.support.TextTable;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;

/** The centre of each rectangle, the room it takes, and whether it is turned. */
final class FloorListing implements PlacementListing {
  @Override
  public void print(PrintWriter out, Problem problem, Placement placement) {
    TextTable table = new TextTable(List.of("object", "x", "y", "along x", "along y", ""));
    for (LayoutObject object : problem.objects()) {
      Location at = placement.of(object.name()).orElseThrow();
      Box box = Box.of(object, at);
      table.add(
          List.of(
              PlacementListing.label(object),
              Decimals.plain(at.x()),
              Decimals.plain(at.y()),
              Decimals.plain(box.left()) + " to " + Decimals.plain(box.right()),
              Decimals.plain(box.bottom()) + " to " + Decimals.plain(box.top()),
              at.isTurned() ? "turned" : ""));
    }
    out.println();
    table.print(out, "  ");
  }

  @Override
  public JsonLine addTo(JsonLine json, Location at) {
    return json.with("x", at.x()).with("y", at.y()).with("angle", at.angle());
  }
}
