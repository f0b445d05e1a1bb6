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
import org.weberlayout.core.model.Problem;

/** Seeded shops with decimal lengths, a clearance, a zone on each line, two doors and few links. */
public final class RandomPlants {
  private RandomPlants() {}

  /** There is room to spare, so nearly all are feasible. */
  public static Problem of(long seed, int objectCount, int lineCount) {
    return withColumns(seed, objectCount, lineCount, Integer.MAX_VALUE);
  }

  /** The same with a further short zone on each line at every multiple of this length. */
  public static Problem withColumns(long seed, int objectCount, int lineCount, int spacing) {
    Random random = new Random(new Random(seed).nextLong());
    int length = 6 * objectCount / lineCount + 10;
    int pitch = random.nextInt(5);
    List<Line> lines = new ArrayList<>();
    List<LineZone> zones = new ArrayList<>();
    for (int line = 0; line < lineCount; line++) {
      lines.add(new Line("L" + line, whole(length - random.nextInt(3)), whole(pitch * line)));
      int from = random.nextInt(length - 5);
      zones.add(new LineZone("Z" + line, "L" + line, whole(from), whole(from + 1 + line % 3)));
      for (int x = spacing; x < length - 1; x += spacing) {
        zones.add(new LineZone("C" + zones.size(), "L" + line, whole(x), whole(x + 1)));
      }
    }
    List<LayoutObject> objects = new ArrayList<>();
    for (int each = 0; each < objectCount; each++) {
      objects.add(
          LayoutObject.ofLength("X" + each, BigDecimal.valueOf(50 + random.nextInt(700), 2)));
    }
    List<Anchor> doors =
        List.of(new Anchor("In", whole(0), whole(-2)), new Anchor("Out", whole(length), whole(-2)));
    LineSite site = new LineSite(lines, zones, BigDecimal.valueOf(6, 1));
    Problem.Builder builder = Problem.builder("Plant", site, objects, doors);
    List<String> anchors = List.of("In", "Out", "Z0", "Z" + (lineCount - 1));
    for (int one = 0; one < objectCount; one++) {
      for (int other = 0; other < one; other++) {
        if (other == one - 1 || random.nextInt(objectCount) < 2) {
          builder.link("X" + one, "X" + other, whole(20 + random.nextInt(80)));
        }
      }
      if (random.nextBoolean()) {
        builder.link("X" + one, anchors.get(random.nextInt(4)), whole(20 + random.nextInt(80)));
      }
    }
    return builder.build();
  }

  /** The same with every object 2.4 long, which is 3 with the clearance. */
  public static Problem ofEqualObjects(long seed, int objectCount, int lineCount) {
    Problem plant = of(seed, objectCount, lineCount);
    return plant.withObjects(
        plant.objects().stream()
            .map(object -> LayoutObject.ofLength(object.name(), BigDecimal.valueOf(24, 1)))
            .toList());
  }

  private static BigDecimal whole(int number) {
    return BigDecimal.valueOf(number);
  }
}
