package org.weberlayout.solver.bound.position;

import java.util.Arrays;
import java.util.List;

/**
 * Lagrange multipliers on the room between each position and the next. A place is a position's
 * number plus a fraction.
 */
final class RoomPrices {
  private static final double STEP = 0.5;
  private static final double MOMENTUM = 0.6;

  /** Keeps the ratio of demand to room steady where both are small. */
  private static final double CUSHION = 0.2;

  /** Ragged prices would leave cheap centres between the positions, which the proof must count. */
  private static final double DIFFUSION = 0.04;

  private final double[] room;
  private final double[] price;
  private final double[] lastChange;
  private final double[] priceBefore;

  /** The demand in each cell less that in the cell before. */
  private final double[] demandRise;

  RoomPrices(PositionGrid grid) {
    price = new double[grid.positions];
    lastChange = new double[grid.positions];
    priceBefore = new double[grid.positions + 1];
    demandRise = new double[grid.positions + 1];
    for (int block = 0; block < grid.shop.blocks; block++) {
      int first = grid.row(block) * grid.columns;
      demand(first + grid.from(block), first + grid.to(block), 1);
    }
    room = Arrays.copyOf(demandRise, grid.positions);
    for (int cell = 1; cell < room.length; cell++) {
      room[cell] += room[cell - 1];
    }
    Arrays.fill(demandRise, 0);
  }

  List<double[]> multipliers() {
    return List.of(price, lastChange, priceBefore);
  }

  double between(double left, double right) {
    return upTo(right) - upTo(left);
  }

  /** What all the room is worth. */
  double total() {
    double total = 0;
    for (int cell = 0; cell < price.length; cell++) {
      total += price[cell] * room[cell];
    }
    return total;
  }

  double magnitude() {
    return priceBefore[price.length];
  }

  void demand(double left, double right, double amount) {
    demandFrom(left, amount);
    demandFrom(right, -amount);
  }

  /**
   * Sinkhorn's step, with momentum, for the demand since the last one.
   *
   * @param sensitivity the rise in a price that cuts its demand by a factor of e
   */
  void adjust(double sensitivity) {
    double demand = 0;
    double fromLeft = 0;
    for (int cell = 0; cell < price.length; cell++) {
      demand += demandRise[cell];
      double excess = FastExp.log((demand + CUSHION) / (room[cell] + CUSHION));
      int next = Math.min(cell + 1, price.length - 1);
      double rise = price[next] - price[cell];
      double change =
          STEP * sensitivity * Math.max(-1, Math.min(1, excess))
              + MOMENTUM * lastChange[cell]
              + DIFFUSION * (fromLeft + room[next] * rise);
      fromLeft = -room[cell] * rise;
      lastChange[cell] = Math.max(-price[cell], change);
      price[cell] += lastChange[cell];
      priceBefore[cell + 1] = priceBefore[cell] + price[cell];
    }
    Arrays.fill(demandRise, 0);
  }

  private double upTo(double place) {
    int cell = (int) place;
    return priceBefore[cell] + price[cell] * (place - cell);
  }

  private void demandFrom(double place, double amount) {
    int cell = (int) place;
    double beyond = amount * (place - cell);
    demandRise[cell] += amount - beyond;
    demandRise[cell + 1] += beyond;
  }
}
