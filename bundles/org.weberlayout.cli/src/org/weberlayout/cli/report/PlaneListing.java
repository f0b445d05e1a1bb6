package org.weberlayout.cli.report;

import java.io.PrintWriter;
import java.util.List;
import org.weberlayout.cli.support.TextTable;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;

/** The centre of each point. */
final class PlaneListing implements PlacementListing {
  @Override
  public void print(PrintWriter out, Problem problem, Placement placement) {
    TextTable table = new TextTable(List.of("object", "x", "y"));
    for (LayoutObject object : problem.objects()) {
      Location at = placement.of(object.name()).orElseThrow();
      table.add(
          List.of(PlacementListing.label(object), Decimals.plain(at.x()), Decimals.plain(at.y())));
    }
    out.println();
    table.print(out, "  ");
  }

  @Override
  public JsonLine addTo(JsonLine json, Location at) {
    return json.with("x", at.x()).with("y", at.y());
  }
}
