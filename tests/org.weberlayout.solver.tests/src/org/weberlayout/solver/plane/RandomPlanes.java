package org.weberlayout.solver.plane;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;

/**
 * Seeded, feasible problems on a coarse lattice, where zones often touch, overlap or have no area.
 * Some have bounds, regions or pins.
 */
public final class RandomPlanes {
  private final Random random;
  private final int side;
  private final BigDecimal step;
  private final BigDecimal offset;

  private RandomPlanes(long seed, int side, BigDecimal step, BigDecimal offset) {
    random = new Random(new Random(seed).nextLong());
    this.side = side;
    this.step = step;
    this.offset = offset;
  }

  /** Small enough for {@link PlaneBruteForce} with up to three objects. */
  public static Problem small(long seed, int objects, Objective objective) {
    return scaled(seed, objects, objective, "1", "0");
  }

  /** The problem that {@link #small} gives, in another unit and moved along both axes. */
  public static Problem scaled(
      long seed, int objects, Objective objective, String step, String offset) {
    return new RandomPlanes(seed, 8, new BigDecimal(step), new BigDecimal(offset))
        .feasible(objects, 4, objective);
  }

  /** With as many zones as objects. */
  public static Problem crowded(long seed, int objects, Objective objective) {
    return new RandomPlanes(seed, 100, BigDecimal.ONE, BigDecimal.ZERO)
        .feasible(objects, objects, objective);
  }

  private Problem feasible(int objects, int zones, Objective objective) {
    while (true) {
      Problem problem = problem(objects, zones, objective);
      if (Feasibility.check(problem).isEmpty()) {
        return problem;
      }
    }
  }

  private Problem problem(int objectCount, int zoneCount, Objective objective) {
    PlaneSite site =
        new PlaneSite(
            random.nextInt(4) == 0 ? Optional.of(rectangle()) : Optional.empty(),
            areas("Z", zoneCount),
            areas("R", random.nextInt(4) == 0 ? 1 + random.nextInt(3) : 0));
    List<Anchor> points = new ArrayList<>();
    for (int index = 0; index < zoneCount; index++) {
      points.add(new Anchor("P" + index, coordinate(), coordinate()));
    }
    List<LayoutObject> objects = new ArrayList<>();
    for (int index = 0; index < objectCount; index++) {
      LayoutObject object = LayoutObject.onPlane("X" + index);
      boolean pinned = random.nextInt(2 * objectCount + 2) == 0;
      objects.add(pinned ? object.pinnedAt(Location.at(coordinate(), coordinate())) : object);
    }
    Problem.Builder builder = Problem.builder("Random", site, objects, points).objective(objective);
    for (int index = 0; index < objectCount; index++) {
      for (int links = random.nextInt(6); links > 0; links--) {
        String other =
            switch (random.nextInt(5)) {
              case 0, 1 -> "X" + random.nextInt(objectCount);
              case 2 -> "Z" + random.nextInt(zoneCount);
              default -> "P" + random.nextInt(zoneCount);
            };
        if (!other.equals("X" + index)) {
          builder.link("X" + index, other, BigDecimal.valueOf(1 + random.nextInt(40), 1));
        }
      }
    }
    return builder.build();
  }

  private List<Area> areas(String stem, int count) {
    List<Area> areas = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      areas.add(new Area(stem + index, rectangle()));
    }
    return areas;
  }

  private Rectangle rectangle() {
    BigDecimal x = coordinate();
    BigDecimal otherX = coordinate();
    BigDecimal y = coordinate();
    BigDecimal otherY = coordinate();
    return new Rectangle(x.min(otherX), y.min(otherY), x.max(otherX), y.max(otherY));
  }

  private BigDecimal coordinate() {
    return step.multiply(BigDecimal.valueOf(random.nextInt(side + 1))).add(offset);
  }
}
