package org.weberlayout.solver.oracle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Problem;

/** Tiny seeded problems that mix every rule, some of them infeasible. */
public final class RandomShops {
  private static final String[] STEPS = {"1", "0.1", "0.25", "300"};

  private final Random random;
  private final BigDecimal step;

  private RandomShops(long seed) {
    random = new Random(new Random(seed).nextLong());
    step = new BigDecimal(STEPS[random.nextInt(STEPS.length)]);
  }

  /** Up to five objects keep {@link BruteForce} quick. */
  public static Problem of(long seed, int objects, int lines, boolean withPoints) {
    return new RandomShops(seed).problem(objects, lines, withPoints);
  }

  private Problem problem(int objectCount, int lineCount, boolean withPoints) {
    int span = 3 * objectCount / lineCount + 2;
    List<Line> lines = new ArrayList<>();
    List<LineZone> zones = new ArrayList<>();
    for (int i = 0; i < lineCount; i++) {
      int length = span + random.nextInt(5);
      lines.add(new Line("L" + i, steps(length), steps(2 * random.nextInt(3))));
      for (int left = random.nextInt(lineCount == 1 ? 4 : 2); left > 0; left--) {
        int from = random.nextInt(length);
        int to = Math.min(length, from + random.nextInt(3));
        zones.add(new LineZone("Z" + zones.size(), "L" + i, steps(from), steps(to)));
      }
    }
    List<Anchor> points = new ArrayList<>();
    for (int left = withPoints ? random.nextInt(4) : 0; left > 0; left--) {
      points.add(
          new Anchor("P" + left, steps(random.nextInt(span + 8) - 2), steps(random.nextInt(6))));
    }
    List<LayoutObject> objects = new ArrayList<>();
    for (int i = 0; i < objectCount; i++) {
      objects.add(object("X" + i, lines, span));
    }
    LineSite site = new LineSite(lines, zones, steps(random.nextInt(3) == 0 ? 1 : 0));
    Problem.Builder builder = Problem.builder("Random", site, objects, points);
    List<String> ends = new ArrayList<>(objects.stream().map(LayoutObject::name).toList());
    zones.forEach(zone -> ends.add(zone.name()));
    points.forEach(point -> ends.add(point.name()));
    int weightDecimals = random.nextInt(3);
    for (int i = 0; i < objectCount; i++) {
      for (int j = i + 1; j < ends.size(); j++) {
        if (random.nextInt(3) > 0) {
          builder.link(
              ends.get(i), ends.get(j), BigDecimal.valueOf(random.nextInt(20), weightDecimals));
        }
      }
    }
    return builder.build();
  }

  private LayoutObject object(String name, List<Line> lines, int span) {
    LayoutObject object = LayoutObject.ofLength(name, steps(1 + random.nextInt(4)));
    Line line = lines.get(random.nextInt(lines.size()));
    return switch (random.nextInt(14)) {
      case 0 -> object.pinnedAt(Location.on(line, steps(2 + random.nextInt(span - 2))));
      case 1, 2 -> object.limitedTo(List.of(line.name()));
      default -> object;
    };
  }

  private BigDecimal steps(int count) {
    return step.multiply(BigDecimal.valueOf(count));
  }
}
