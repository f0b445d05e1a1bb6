package org.weberlayout.solver.linerules.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.solver.multirow.anneal.AdjacencyLists;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.CostedArrangement;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.shop.ShopConversion;

/**
 * The numbers of a shop with {@code minimize max}, whose best centres lie on no grid.
 *
 * <p>Centres are in units that are {@link #fineness} times finer than the shop's. A <i>level</i> is
 * a largest weight × distance in the shop's units. Its <i>cost</i> is the leading bits of that
 * double, which keeps the order of levels and makes those within 6e-8 of each other equal.
 */
public final class MinimaxScale implements ShopConversion {
  private static final int DROPPED_BITS = 28;
  private static final long LARGEST_FINE_SPAN = 1L << 55;
  private static final long FINEST = 1_000_000_000_000_000L;

  /** Covers the rounding errors of a level, so that a whole number keeps its own cost. */
  private static final double ROUNDING_ERROR = 1e-13;

  /** What shorter coordinates may add to the level. */
  private static final double PRINTING_LOSS = 2e-7;

  private static final MathContext BOUND_DIGITS = new MathContext(9, RoundingMode.FLOOR);

  /** A power of ten. */
  public final long fineness;

  public final AdjacencyLists links;

  private final Shop shop;
  private final PaddedShop padded;
  private final BigDecimal fineUnit;
  private final BigDecimal fixedCost;

  public MinimaxScale(PaddedShop padded, AdjacencyLists links) {
    this.padded = padded;
    this.links = links;
    shop = padded.shop;
    long finest = 1;
    while (finest < FINEST && finest <= LARGEST_FINE_SPAN / 10 / shop.span()) {
      finest *= 10;
    }
    fineness = finest;
    fineUnit = shop.unit().divide(BigDecimal.valueOf(fineness));
    Problem problem = shop.problem();
    fixedCost =
        problem.links().stream()
            .flatMap(
                link ->
                    Evaluator.distance(problem, shop.pins(), link)
                        .map(link.weight()::multiply)
                        .stream())
            .reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  public static long costOf(double level) {
    return Double.doubleToLongBits(level * (1 + ROUNDING_ERROR)) >>> DROPPED_BITS;
  }

  /** The lowest level with this cost; infinite for a number above all costs. */
  public static double levelOf(long cost) {
    long highest = costOf(Double.POSITIVE_INFINITY);
    return Double.longBitsToDouble(Math.min(cost, highest) << DROPPED_BITS);
  }

  /**
   * How long a link may be at the level, in fine units; rounded up, and at most {@link #farthest}.
   */
  public long allowance(double level, long weight) {
    return Math.min(farthest(), (long) Math.ceil(level * (1 + ROUNDING_ERROR) * fineness / weight));
  }

  /** Longer than any link, in fine units. */
  public long farthest() {
    return 2 * shop.span() * fineness;
  }

  /** The distance in y, in fine units, from a block to the end of a link. */
  public long rise(int fromBlock, int end, int[] block) {
    long y = end < shop.objects ? padded.blockY[block[end]] : shop.anchorY[end - shop.objects];
    return Math.abs(y - padded.blockY[fromBlock]) * fineness;
  }

  /** The x of an anchor in fine units, and 0 for an object. */
  public long fixedX(int end) {
    return end < shop.objects ? 0 : shop.anchorX[end - shop.objects] * fineness;
  }

  /** In fine units. */
  public long distance(int object, int end, int[] block, long[] x) {
    long endX = end < shop.objects ? x[end] : fixedX(end);
    return Math.abs(x[object] - endX) + rise(block[object], end, block);
  }

  public CostedArrangement costed(Arrangement fine) {
    return new CostedArrangement(fine, costOf(level(fine.block(), fine.centre())));
  }

  /** To the shop's units; a valid arrangement stays valid. */
  public Arrangement coarsen(Arrangement fine) {
    return new Arrangement(
        fine.block(), Arrays.stream(fine.centre()).map(x -> x / fineness).toArray());
  }

  @Override
  public CostedArrangement toCosted(Placement valid) {
    long[] x = new long[shop.objects];
    for (int object = 0; object < x.length; object++) {
      BigDecimal centre = valid.of(shop.name(object)).orElseThrow().x();
      x[object] = centre.divide(fineUnit, 0, RoundingMode.FLOOR).longValueExact();
    }
    return costed(new Arrangement(shop.toArrangement(valid).block(), x));
  }

  /** Rounding all centres alike keeps every rule, so they get as few digits as the cost allows. */
  @Override
  public Placement toPlacement(Arrangement fine) {
    double tolerated = level(fine.block(), fine.centre()) * (1 + PRINTING_LOSS);
    long[] x = rounded(fine.centre(), fineness);
    for (long grid = fineness / 10; grid > 0 && level(fine.block(), x) > tolerated; grid /= 10) {
      x = rounded(fine.centre(), grid);
    }
    Map<String, Location> locations = new HashMap<>(shop.pins().locations());
    for (int object = 0; object < x.length; object++) {
      BigDecimal centre = fineUnit.multiply(BigDecimal.valueOf(x[object]));
      locations.put(
          shop.name(object), Location.on(shop.block(fine.block()[object]).line(), centre));
    }
    Map<String, Location> inOrder = new LinkedHashMap<>();
    shop.problem().objects().forEach(each -> inOrder.put(each.name(), locations.get(each.name())));
    return new Placement(inOrder);
  }

  @Override
  public BigDecimal toCost(long cost) {
    BigDecimal level =
        new BigDecimal(levelOf(cost)).multiply(shop.unit()).multiply(shop.weightUnit());
    return Decimals.canonical(level.round(BOUND_DIGITS).max(fixedCost));
  }

  private static long[] rounded(long[] x, long grid) {
    return Arrays.stream(x).map(each -> (each + grid / 2) / grid * grid).toArray();
  }

  private double level(int[] block, long[] x) {
    double level = 0;
    for (int object = 0; object < shop.objects; object++) {
      int[] partners = links.partner[object];
      for (int link = partners.length - 1; link >= 0 && partners[link] > object; link--) {
        double distance = distance(object, partners[link], block, x);
        level = Math.max(level, links.weight[object][link] * distance);
      }
    }
    return level / fineness;
  }
}
