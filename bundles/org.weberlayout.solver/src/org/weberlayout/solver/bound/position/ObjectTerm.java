package org.weberlayout.solver.bound.position;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weberlayout.solver.shop.AnchorLinks;
import org.weberlayout.solver.shop.Shop;

/** What one object pays in each position: its links to anchors, and the room that it takes. */
final class ObjectTerm {
  final CentreRange range;

  private final PositionGrid grid;
  private final int object;
  private final double half;
  private final AnchorLinks anchors;

  /** The nearest centre that the object can have, as a place of the {@link RoomPrices}. */
  private final double[] centre;

  /** Infinite where no valid centre is rounded to. */
  private final double[] toAnchors;

  ObjectTerm(PositionGrid grid, int object, CentreRange range) {
    this.range = range;
    this.grid = grid;
    this.object = object;
    Shop shop = grid.shop;
    half = grid.size[object] / 2;
    anchors = new AnchorLinks(shop, object);
    centre = new double[grid.positions];
    toAnchors = new double[grid.positions];
    Arrays.fill(centre, half);
    Arrays.fill(toAnchors, Double.POSITIVE_INFINITY);
    for (int block = 0; block < shop.blocks; block++) {
      if (admits(block)) {
        admit(block);
      }
    }
  }

  boolean hasPosition() {
    return IntStream.range(0, grid.shop.blocks).anyMatch(this::admits);
  }

  /** With each position standing for its nearest valid centre. */
  void estimate(RoomPrices prices, double[] cost) {
    for (int position = 0; position < cost.length; position++) {
      cost[position] =
          toAnchors[position] + prices.between(centre[position] - half, centre[position] + half);
    }
  }

  /** Costs whose linear interpolation exceeds the true cost at no valid centre. */
  double[] lowerEnvelope(RoomPrices prices) {
    double[] cost = new double[grid.positions];
    estimate(prices, cost);
    double[] excess = new double[grid.positions];
    for (int block = 0; block < grid.shop.blocks; block++) {
      if (admits(block)) {
        noteExcess(block, prices, cost, excess);
      }
    }
    Arrays.setAll(cost, position -> cost[position] - excess[position]);
    return cost;
  }

  void demand(RoomPrices prices, double[] belief) {
    for (int position = 0; position < belief.length; position++) {
      prices.demand(centre[position] - half, centre[position] + half, belief[position]);
    }
  }

  private long leftmost(int block) {
    return Math.max(range.from(), grid.shop.blockFrom[block] + grid.shop.length[object] / 2);
  }

  private long rightmost(int block) {
    return Math.min(range.to(), grid.shop.blockTo[block] - grid.shop.length[object] / 2);
  }

  private boolean admits(int block) {
    return grid.shop.fits[object][block] && leftmost(block) <= rightmost(block);
  }

  private void admit(int block) {
    int first = grid.row(block) * grid.columns;
    long last = (rightmost(block) - grid.origin + grid.spacing - 1) / grid.spacing;
    for (int column = columnOf(leftmost(block)); column <= last; column++) {
      long x = grid.origin + column * grid.spacing;
      x = Math.max(leftmost(block), Math.min(rightmost(block), x));
      double place = first + grid.toColumn(x);
      int position = first + column;
      if (Double.isInfinite(toAnchors[position])
          || Math.abs(place - position) < Math.abs(centre[position] - position)) {
        centre[position] = place;
        toAnchors[position] = toAnchors(block, x);
      }
    }
  }

  /** The true cost bends only where the object's centre or an edge meets a column or an anchor. */
  private void noteExcess(int block, RoomPrices prices, double[] cost, double[] excess) {
    long reach = (grid.shop.length[object] + grid.clearance) / 2 % grid.spacing;
    for (int column = columnOf(leftmost(block)); column <= columnOf(rightmost(block)); column++) {
      long x = grid.origin + column * grid.spacing;
      noteExcess(block, x, prices, cost, excess);
      noteExcess(block, x + reach, prices, cost, excess);
      noteExcess(block, x + grid.spacing - reach, prices, cost, excess);
    }
    noteExcess(block, rightmost(block), prices, cost, excess);
    for (long x : anchors.x) {
      noteExcess(block, x, prices, cost, excess);
    }
  }

  private void noteExcess(int block, long near, RoomPrices prices, double[] cost, double[] excess) {
    long x = Math.max(leftmost(block), Math.min(rightmost(block), near));
    int left = grid.row(block) * grid.columns + columnOf(x);
    double beyond = (double) ((x - grid.origin) % grid.spacing) / grid.spacing;
    int right = beyond > 0 ? left + 1 : left;
    double exact = toAnchors(block, x) + prices.between(left + beyond - half, left + beyond + half);
    double over = cost[left] + beyond * (cost[right] - cost[left]) - exact;
    excess[left] = Math.max(excess[left], over);
    excess[right] = Math.max(excess[right], over);
  }

  private int columnOf(long x) {
    return (int) ((x - grid.origin) / grid.spacing);
  }

  private double toAnchors(int block, long x) {
    return (double) (anchors.along(x) + anchors.across(grid.shop.blockLine[block])) / grid.spacing;
  }
}
