package org.weberlayout.solver.replanning;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.model.Site;
import org.weberlayout.core.model.SiteKind;

/**
 * Seeded problems of four objects on any kind of site, with every kind of rule. Sizes are even and
 * all else is whole, so a {@code total} without a diagonal {@code within} has an optimum on the
 * grid.
 */
final class TinyShops {
  static final int WIDE = 12;
  static final int HIGH = 6;

  private final Random random;
  private final SiteKind kind;

  private TinyShops(SiteKind kind, long seed) {
    this.kind = kind;
    random = new Random(new Random(seed).nextLong());
  }

  static Problem of(SiteKind kind, long seed, int mostRules) {
    return new TinyShops(kind, seed).problem(mostRules);
  }

  static boolean hasOptimumOnGrid(Problem problem) {
    return problem.objective() == Objective.TOTAL
        && (problem.site().kind() == SiteKind.LINES
            || problem.rules().stream().noneMatch(rule -> rule.kind() == Rule.Kind.WITHIN));
  }

  private Problem problem(int mostRules) {
    Site site =
        switch (kind) {
          case LINES ->
              new LineSite(
                  List.of(
                      new Line("A", whole(WIDE), whole(0)),
                      new Line("B", whole(8), whole(3 * random.nextInt(2)))),
                  List.of(zoneOnLine()),
                  whole(random.nextInt(2)));
          case PLANE ->
              new PlaneSite(bounds(5, 4), List.of(area("Z", 2, 4), area("Seam", 2, 2)), List.of());
          case FLOOR ->
              new FloorSite(
                  bounds(9, HIGH),
                  List.of(area("Z", 2 * random.nextInt(2), 2)),
                  random.nextBoolean()
                      ? List.of()
                      : List.of(
                          new Area("A", rectangle(0, 0, 5, HIGH)),
                          new Area("B", rectangle(5, 0, 9, 4))),
                  whole(random.nextInt(4) == 0 ? 1 : 0));
        };
    List<LayoutObject> objects =
        IntStream.range(0, 4).mapToObj(index -> object("X" + index, site)).toList();
    Anchor point = new Anchor("P", whole(random.nextInt(WIDE)), whole(random.nextInt(HIGH)));
    Problem.Builder builder = Problem.builder("Tiny", site, objects, List.of(point));
    builder.objective(random.nextInt(4) == 0 ? Objective.MAX : Objective.TOTAL);
    List<String> ends = List.of("X0", "X1", "X2", "X3", "P", "Z");
    for (int one = 0; one < 4; one++) {
      for (int other = one + 1; other < ends.size(); other++) {
        builder.link(
            ends.get(one),
            ends.get(other),
            BigDecimal.valueOf(Math.max(0, random.nextInt(30) - 10), 1));
      }
    }
    for (int left = random.nextInt(mostRules + 1); left > 0; left--) {
      builder.rule(rule(ends));
    }
    return builder.build();
  }

  private LayoutObject object(String name, Site site) {
    if (kind == SiteKind.PLANE) {
      LayoutObject point = LayoutObject.onPlane(name);
      return random.nextInt(6) == 0
          ? point.pinnedAt(Location.at(whole(0), whole(random.nextInt(4))))
          : point;
    }
    LayoutObject object =
        LayoutObject.ofSize(name, whole(random.nextInt(3) == 0 ? 4 : 2), whole(2));
    Location pin = Location.at(whole(2 + random.nextInt(3)), whole(1));
    if (site instanceof LineSite lines) {
      pin = Location.on(lines.lines().get(1), pin.x());
    } else if (random.nextBoolean()) {
      object = object.allowingRotation();
    }
    return switch (random.nextInt(10)) {
      case 0 -> object.pinnedAt(pin);
      case 1, 2 ->
          site.names().contains("B")
              ? object.limitedTo(List.of(random.nextBoolean() ? "A" : "B"))
              : object;
      default -> object;
    };
  }

  private Rule rule(List<String> ends) {
    int first = random.nextInt(4);
    String one = ends.get(first);
    String object = ends.get((first + 1 + random.nextInt(3)) % 4);
    String thing = random.nextInt(3) == 0 ? ends.get(4 + random.nextInt(2)) : object;
    return switch (random.nextInt(kind == SiteKind.PLANE ? 3 : 6)) {
      case 0 -> Rule.atLeast(one, thing, whole(random.nextInt(4)));
      case 1 -> Rule.within(one, thing, whole(2 + random.nextInt(5)));
      case 2 -> random.nextBoolean() ? Rule.before(one, thing) : Rule.before(thing, one);
      case 3 -> Rule.beside(one, object);
      case 4 -> Rule.clearanceAround(one, whole(1));
      default -> Rule.clearanceBetween(one, object, whole(1 + random.nextInt(2)));
    };
  }

  private LineZone zoneOnLine() {
    int from = 2 + random.nextInt(6);
    return new LineZone("Z", "A", whole(from), whole(from + 2 * random.nextInt(2)));
  }

  private Area area(String name, int length, int width) {
    int left = 1 + random.nextInt(3);
    int bottom = random.nextInt(3);
    return new Area(name, rectangle(left, bottom, left + length, bottom + width));
  }

  private static Optional<Rectangle> bounds(int right, int top) {
    return Optional.of(rectangle(0, 0, right, top));
  }

  private static Rectangle rectangle(int left, int bottom, int right, int top) {
    return new Rectangle(whole(left), whole(bottom), whole(right), whole(top));
  }

  private static BigDecimal whole(int value) {
    return BigDecimal.valueOf(value);
  }
}
