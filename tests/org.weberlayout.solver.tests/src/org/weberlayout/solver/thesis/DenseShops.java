package org.weberlayout.solver.thesis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Problem;

/** The thesis's own kind of problem: one line, blocks between zones, and links to all zones. */
public final class DenseShops {
  private static final int MOST_LENGTH = 5;

  private DenseShops() {}

  /** Each block has room for its share of the objects, however long those are. */
  public static Problem of(long seed, int objects, int blocks, boolean linkObjects) {
    Random random = new Random(new Random(seed).nextLong());
    int period = MOST_LENGTH * ((objects + blocks - 1) / blocks) + 1;
    List<LineZone> zones = new ArrayList<>();
    for (int zone = 0; zone <= blocks; zone++) {
      BigDecimal from = BigDecimal.valueOf(zone * period);
      zones.add(new LineZone("Z" + zone, "L", from, from.add(BigDecimal.ONE)));
    }
    Line line = new Line("L", BigDecimal.valueOf(blocks * period + 1), BigDecimal.ZERO);
    List<LayoutObject> things = new ArrayList<>();
    for (int object = 0; object < objects; object++) {
      things.add(
          LayoutObject.ofLength("X" + object, BigDecimal.valueOf(MOST_LENGTH - random.nextInt(3))));
    }
    LineSite site = new LineSite(List.of(line), zones, BigDecimal.ZERO);
    Problem.Builder builder = Problem.builder("Dense", site, things, List.of());
    for (int object = 0; object < objects; object++) {
      for (LineZone zone : zones) {
        builder.link("X" + object, zone.name(), BigDecimal.valueOf(random.nextInt(20)));
      }
      for (int other = 0; other < object && linkObjects; other++) {
        builder.link("X" + object, "X" + other, BigDecimal.valueOf(random.nextInt(20)));
      }
    }
    return builder.build();
  }
}
