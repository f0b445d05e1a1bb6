package org.weberlayout.solver.shop;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.feasibility.Infeasibility.Kind;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.multirow.tree.InsertionTree;
import org.weberlayout.solver.multirow.tree.TotalCostRelaxation;
import org.weberlayout.solver.oracle.RandomShops;
import org.weberlayout.solver.search.Search;

/** Seeded problems for the tests of several lines, and a way to run one search alone. */
public final class RandomMultiRows {
  /** Enough for every proof in these tests, and no matter of timing. */
  public static final Options AMPLE = Options.defaults().withIterations(1L << 40).withThreads(1);

  private RandomMultiRows() {}

  /** The first random shop from this seed on whose pins break no rule; it may be infeasible. */
  public static Problem mixed(long seed, int objects, int lines) {
    for (long each = seed; ; each += 1_000_003) {
      Problem problem = RandomShops.of(each, objects, lines, true);
      if (Feasibility.check(problem).stream().noneMatch(it -> it.kind() == Kind.PIN_BREAKS_RULE)) {
        return problem;
      }
    }
  }

  /** Two lines at one height, each this part of the length that all objects need together. */
  public static Problem doubleRow(long seed, int count, int longest, int decimals, double part) {
    Random random = new Random(new Random(seed).nextLong());
    int clearance = random.nextInt(3) == 0 ? 1 : 0;
    List<LayoutObject> objects = new ArrayList<>();
    int total = 0;
    for (int each = 0; each < count; each++) {
      int length = 1 + random.nextInt(longest);
      objects.add(LayoutObject.ofLength("X" + each, BigDecimal.valueOf(length, decimals)));
      total += length + clearance;
    }
    BigDecimal length = BigDecimal.valueOf((long) Math.ceil(total * part), decimals);
    List<Line> lines =
        List.of(new Line("A", length, BigDecimal.ZERO), new Line("B", length, BigDecimal.ZERO));
    LineSite site = new LineSite(lines, List.of(), BigDecimal.valueOf(clearance, decimals));
    return linked(site, objects, random);
  }

  /** Lines that pillars cut into blocks, each filled exactly by three of the objects. */
  public static Problem full(long seed, int lineCount, int blocksPerLine) {
    Random random = new Random(new Random(seed).nextLong());
    List<LayoutObject> objects = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    List<LineZone> zones = new ArrayList<>();
    for (int line = 0; line < lineCount; line++) {
      BigDecimal x = BigDecimal.ZERO;
      for (int each = 0; each < 3 * blocksPerLine; each++) {
        if (each > 0 && each % 3 == 0) {
          zones.add(new LineZone("Z" + zones.size(), "L" + line, x, x));
        }
        BigDecimal length = BigDecimal.valueOf(5 + random.nextInt(30));
        objects.add(LayoutObject.ofLength("X" + objects.size(), length));
        x = x.add(length);
      }
      lines.add(new Line("L" + line, x, BigDecimal.valueOf(10L * line)));
    }
    return linked(new LineSite(lines, zones, BigDecimal.ZERO), objects, random);
  }

  /** Runs a search with no other help. The result's cost is the exact evaluator's. */
  public static Result run(
      Problem problem, Options options, BiConsumer<PaddedShop, ShopIncumbent> engine) {
    Shop shop = Shop.of(problem);
    return Search.run(
        problem,
        options,
        progress -> {},
        search -> {
          ShopIncumbent incumbent = new ShopIncumbent(shop, search);
          engine.accept(new PaddedShop(shop), incumbent);
          incumbent.flush();
        });
  }

  /** By the tree alone, which gets no layout to start from. */
  public static Result byTree(Problem problem, Options options) {
    return run(
        problem,
        options,
        (padded, incumbent) ->
            new InsertionTree(padded, incumbent, () -> new TotalCostRelaxation(padded))
                .advance(Long.MAX_VALUE));
  }

  private static Problem linked(LineSite site, List<LayoutObject> objects, Random random) {
    Problem.Builder builder = Problem.builder("Random", site, objects, List.of());
    double density = 0.3 + 0.7 * random.nextDouble();
    for (int first = 0; first < objects.size(); first++) {
      for (int second = 0; second < first; second++) {
        if (random.nextDouble() < density) {
          builder.link("X" + first, "X" + second, BigDecimal.valueOf(1 + random.nextInt(12)));
        }
      }
    }
    return builder.build();
  }
}
