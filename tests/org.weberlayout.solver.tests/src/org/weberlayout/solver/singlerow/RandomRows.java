package org.weberlayout.solver.singlerow;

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

/**
 * Seeded problems on one line, built around a packing and so feasible.
 *
 * @param decimals of every length
 * @param spare the most slack used in each block, in the last decimal
 * @param linked the share of pairs that have a link
 */
public record RandomRows(
    int objects, int zones, int points, int clearance, int decimals, int spare, double linked) {
  private static final int LONGEST = 8;

  /** Any mix of the rules, with lengths of so many decimals. */
  public static Problem mixed(long seed, int objects, int decimals) {
    Random random = new Random(new Random(seed).nextLong());
    int unit = (int) Math.pow(10, decimals);
    return new RandomRows(
            objects,
            random.nextInt(7),
            Math.max(0, random.nextInt(6) - 2),
            random.nextInt(4) == 0 ? unit : 0,
            decimals,
            random.nextInt(6) * unit,
            random.nextBoolean() ? 1 : 0.25)
        .problem(seed);
  }

  public Problem problem(long seed) {
    return problem(seed, 99);
  }

  public Problem problem(long seed, int heaviest) {
    Random random = new Random(seed);
    int unit = (int) Math.pow(10, decimals);
    int[] filled = new int[zones + 1];
    List<LayoutObject> things = new ArrayList<>();
    for (int object = 0; object < objects; object++) {
      int length = unit + random.nextInt(LONGEST * unit);
      int block = random.nextInt(filled.length);
      filled[block] += length + (filled[block] > 0 ? clearance : 0);
      things.add(LayoutObject.ofLength("X" + object, measure(length)));
    }
    List<LineZone> forbidden = new ArrayList<>();
    int end = filled[0] + random.nextInt(spare + 1);
    for (int zone = 0; zone < zones; zone++) {
      int to = end + random.nextInt(LONGEST * unit);
      forbidden.add(new LineZone("Z" + zone, "L", measure(end), measure(to)));
      end = to + filled[zone + 1] + random.nextInt(spare + 1);
    }
    List<Anchor> docks = new ArrayList<>();
    for (int point = 0; point < points; point++) {
      docks.add(new Anchor("P" + point, measure(random.nextInt(end + 6) - 3), measure(point)));
    }
    Line line = new Line("L", measure(end), BigDecimal.ZERO);
    LineSite site = new LineSite(List.of(line), forbidden, measure(clearance));
    Problem.Builder builder = Problem.builder("Row", site, things, docks);
    List<String> ends = new ArrayList<>(things.stream().map(LayoutObject::name).toList());
    forbidden.forEach(zone -> ends.add(zone.name()));
    docks.forEach(dock -> ends.add(dock.name()));
    link(builder, ends, random, heaviest);
    return builder.build();
  }

  private void link(Problem.Builder builder, List<String> ends, Random random, int heaviest) {
    for (int one = 0; one < objects; one++) {
      for (int other = one + 1; other < ends.size(); other++) {
        if (random.nextDouble() < linked) {
          builder.link(
              ends.get(one), ends.get(other), BigDecimal.valueOf(1 + random.nextInt(heaviest)));
        }
      }
    }
  }

  private BigDecimal measure(int lastDecimals) {
    return BigDecimal.valueOf(lastDecimals, decimals);
  }
}
