package org.weberlayout.core.geometry;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;

/** Cuts lines into blocks. Every list runs line by line, from left to right. */
public final class Blocks {
  private Blocks() {}

  /** The stretches between zones and line ends. */
  public static List<Block> of(LineSite site) {
    return site.lines().stream().flatMap(line -> on(line, site).stream()).toList();
  }

  public static List<Block> on(Line line, LineSite site) {
    List<LineZone> zones =
        site.zones().stream()
            .filter(zone -> zone.line().equals(line.name()))
            .sorted(Comparator.comparing(LineZone::from))
            .toList();
    List<Block> blocks = new ArrayList<>();
    BigDecimal from = BigDecimal.ZERO;
    for (LineZone zone : zones) {
      addUnlessEmpty(blocks, line, from, zone.from());
      from = from.max(zone.to());
    }
    addUnlessEmpty(blocks, line, from, line.length());
    return blocks;
  }

  /** What is left of the blocks beside the pinned objects and the clearance around them. */
  public static List<Block> besidePins(Problem problem, LineSite site) {
    List<Block> free = new ArrayList<>();
    Placement pinned = problem.pins();
    for (Line line : site.lines()) {
      List<Footprint> pins = Footprint.along(line, problem, pinned);
      for (Block block : on(line, site)) {
        BigDecimal from = block.from();
        for (Footprint pin : pins) {
          if (pin.left().compareTo(block.to()) < 0 && pin.right().compareTo(block.from()) > 0) {
            addUnlessEmpty(free, line, from, pin.left().subtract(site.clearance()));
            from = from.max(pin.right().add(site.clearance()));
          }
        }
        addUnlessEmpty(free, line, from, block.to());
      }
    }
    return free;
  }

  private static void addUnlessEmpty(
      List<Block> blocks, Line line, BigDecimal from, BigDecimal to) {
    if (from.compareTo(to) < 0) {
      blocks.add(new Block(line, from, to));
    }
  }
}
