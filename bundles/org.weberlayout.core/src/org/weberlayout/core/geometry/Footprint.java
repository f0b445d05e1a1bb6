package org.weberlayout.core.geometry;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;

/** The stretch of its line that a placed object covers. */
public record Footprint(LayoutObject object, BigDecimal left, BigDecimal right) {
  public static Footprint of(LayoutObject object, BigDecimal centre) {
    BigDecimal half = Decimals.half(object.length());
    return new Footprint(object, centre.subtract(half), centre.add(half));
  }

  /** The objects that the placement puts on the line, from left to right. */
  public static List<Footprint> along(Line line, Problem problem, Placement placement) {
    Optional<String> lineName = Optional.of(line.name());
    List<Footprint> row = new ArrayList<>();
    for (LayoutObject object : problem.objects()) {
      placement
          .of(object.name())
          .filter(location -> location.line().equals(lineName))
          .ifPresent(location -> row.add(of(object, location.x())));
    }
    row.sort(Comparator.comparing(Footprint::left));
    return row;
  }
}
