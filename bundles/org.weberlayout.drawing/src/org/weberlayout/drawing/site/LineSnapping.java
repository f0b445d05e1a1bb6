package org.weberlayout.drawing.site;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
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
    Predicate<BigDecimal> inSlot = mark -> slot.nearest(mark).compareTo(mark) == 0;
    Stream<BigDecimal> limits = ruleLimits(Location.on(line, x), Axis.X).filter(inSlot);
    return nearest(Stream.concat(Stream.of(slot.from(), slot.to()), limits), x, reach)
        .or(() -> nearest(landmarks.stream().map(Location::x).filter(inSlot), x, reach))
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
      List<Footprint> inBlock =
          others.stream()
              .filter(
                  other ->
                      other.left().compareTo(block.to()) < 0
                          && other.right().compareTo(block.from()) > 0)
              .toList();
      // A large clearance reaches past the next neighbour.
      BigDecimal[] ends = new BigDecimal[inBlock.size() + 1];
      ends[inBlock.size()] = block.to();
      for (int i = inBlock.size() - 1; i >= 0; i--) {
        ends[i] = ends[i + 1].min(inBlock.get(i).left().subtract(clearance(inBlock.get(i))));
      }
      BigDecimal from = block.from();
      for (int i = 0; i < ends.length; i++) {
        from =
            i == 0 ? from : from.max(inBlock.get(i - 1).right().add(clearance(inBlock.get(i - 1))));
        slots.add(new Slot(from.add(half), ends[i].subtract(half)));
      }
    }
    slots.removeIf(slot -> slot.from().compareTo(slot.to()) > 0);
    return slots;
  }

  private BigDecimal clearance(Footprint other) {
    return clearances.between(
        problem.endIndex(object.name()), problem.endIndex(other.object().name()));
  }
}
