package org.weberlayout.core;

import java.math.BigDecimal;
import java.util.List;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;

/** Shorthand for problems on a line named L. */
public final class LineShops {
  private LineShops() {}

  public static BigDecimal number(double value) {
    return BigDecimal.valueOf(value);
  }

  public static Line line(double length) {
    return new Line("L", number(length), BigDecimal.ZERO);
  }

  public static LineZone zone(String name, double from, double to) {
    return new LineZone(name, "L", number(from), number(to));
  }

  public static LineSite site(double length, double clearance, LineZone... zones) {
    return new LineSite(List.of(line(length)), List.of(zones), number(clearance));
  }

  public static LayoutObject object(String name, double length) {
    return LayoutObject.ofLength(name, number(length));
  }

  public static Location at(double x) {
    return Location.on(line(1), number(x));
  }

  public static Problem.Builder shop(LineSite site, LayoutObject... objects) {
    return Problem.builder("Shop", site, List.of(objects), List.of()).unit("m");
  }

  /** Centres in the order of the problem's objects. */
  public static Placement centres(Problem problem, double... centres) {
    Placement placement = Placement.EMPTY;
    for (int i = 0; i < centres.length; i++) {
      placement = placement.with(problem.endName(i), at(centres[i]));
    }
    return placement;
  }
}
