package org.weberlayout.drawing.site;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.weberlayout.core.geometry.Block;
import org.weberlayout.core.geometry.Blocks;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.geometry.Footprint;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;

/**
 * Within a gap, an object snaps to the gap's ends, to its old place, and into line with its
 * partners. Pushed against a neighbour, it stays in the gap until it is half way over.
 */
final class LineSnapping extends Snapping {
  private final LineSite shop;

  /** A stretch in which the object's centre breaks no rule. */
  private record Slot(BigDecimal from, BigDecimal to) {
    BigDecimal nearest(BigDecimal x) {
      return x.max(from).min(to);
    }
  }

  LineSnapping(Problem problem, LineSite shop, Placement placement, String name, double reach) {
    super(problem, placement, name, reach);
    this.shop = shop;
  }

  @Override
  public Location apply(Location wanted) {
    Line line = wanted.line().flatMap(shop::line).orElseThrow();
    return Location.on(line, alongLine(line, wanted.x()));
  }

  @Override
  List<Box> containers(Location at) {
    return at
        .line()
        .flatMap(shop::line)
        .map(line -> new Box(BigDecimal.ZERO, line.y(), line.length(), line.y()))
        .stream()
        .toList();
  }

  private BigDecimal alongLine(Line line, BigDecimal x) {
    List<Slot> slots = slots(line);
    double hold = Math.max(reach, object.length().doubleValue() / 2);
    Optional<BigDecimal> allowed = nearest(slots.stream().map(slot -> slot.nearest(x)), x, hold);
    if (allowed.isEmpty() || allowed.get().compareTo(x) != 0) {
      return allowed.orElse(x);
    }
    Slot slot = slots.stream().filter(each -> each.nearest(x).equals(x)).findFirst().orElseThrow();
    Stream<BigDecimal> inLine =
        landmarks.stream().map(Location::x).filter(mark -> slot.nearest(mark).compareTo(mark) == 0);
    return nearest(Stream.of(slot.from(), slot.to()), x, reach)
        .or(() -> nearest(inLine, x, reach))
        .orElse(x);
  }

  private List<Slot> slots(Line line) {
    List<Footprint> others =
        Footprint.along(line, problem, placement).stream()
            .filter(footprint -> !footprint.object().name().equals(object.name()))
            .toList();
    BigDecimal half = Decimals.half(object.length());
    List<Slot> slots = new ArrayList<>();
    for (Block block : Blocks.on(line, shop)) {
      BigDecimal from = block.from();
      for (Footprint other : others) {
        if (other.left().compareTo(block.to()) < 0 && other.right().compareTo(block.from()) > 0) {
          slots.add(new Slot(from.add(half), other.left().subtract(shop.clearance().add(half))));
          from = from.max(other.right().add(shop.clearance()));
        }
      }
      slots.add(new Slot(from.add(half), block.to().subtract(half)));
    }
    slots.removeIf(slot -> slot.from().compareTo(slot.to()) > 0);
    return slots;
  }
}
