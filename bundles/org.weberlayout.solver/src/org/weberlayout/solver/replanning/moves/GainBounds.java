package org.weberlayout.solver.replanning.moves;

import java.util.Arrays;
import org.weberlayout.solver.replanning.relocation.Positions;
import org.weberlayout.solver.replanning.relocation.RelocationModel;

/**
 * The most that each object can add to the saving, if it and a given number of others move.
 *
 * <p>A link to a partner that stays saves what the object's new place says. A link between two that
 * move can shrink to their least distance at best, and each is credited with half of that. The
 * bound is the best place, ignoring room, with the best choice of moving partners. For each such
 * choice the saving is concave, so the partners' own coordinates are the only places to try.
 */
final class GainBounds {
  private static final long MOST_STEPS = 20_000_000;

  private final PresentLayout present;
  private final RelocationModel model;
  private final Positions home;

  GainBounds(PresentLayout present) {
    this.present = present;
    model = present.model;
    home = present.home;
  }

  /** Today's cost, with every link of a homeless object at its least. */
  double baseline() {
    double cost = home.total();
    for (int object : present.homeless) {
      for (int link = 0; link < model.partners[object].length; link++) {
        int other = model.partners[object][link];
        cost +=
            (home.isPlaced(other) ? 1 : 0.5)
                * model.weights[object][link]
                * model.leastDistance(object, other);
      }
    }
    return cost;
  }

  double of(int object, int othersMoving) {
    int[] partners = model.partners[object];
    long[] xs = Arrays.stream(partners).mapToLong(home::x).distinct().toArray();
    long[] ys = Arrays.stream(partners).mapToLong(home::y).distinct().toArray();
    double[] slack = new double[partners.length];
    double whole = 0;
    for (int link = 0; link < partners.length; link++) {
      int other = partners[link];
      if (home.isPlaced(other)) {
        slack[link] =
            model.weights[object][link]
                * Math.max(0, home.distance(object, other) - model.leastDistance(object, other));
        whole += slack[link];
      }
    }
    if ((long) xs.length * ys.length * partners.length * model.objects > MOST_STEPS) {
      return whole;
    }
    double most = 0;
    for (long x : xs) {
      for (long y : ys) {
        most = Math.max(most, gainAt(object, x, y, slack, othersMoving));
      }
    }
    return Math.min(whole, most);
  }

  private double gainAt(int object, long x, long y, double[] slack, int othersMoving) {
    int[] partners = model.partners[object];
    double[] ifItMovesToo = new double[partners.length];
    double gain = 0;
    for (int link = 0; link < partners.length; link++) {
      int other = partners[link];
      if (home.isPlaced(other)) {
        long distance = Math.abs(x - home.x(other)) + Math.abs(y - home.y(other));
        double own = model.weights[object][link] * (home.distance(object, other) - distance);
        gain += own;
        ifItMovesToo[link] = present.isCandidate(other) ? Math.max(0, slack[link] / 2 - own) : 0;
      }
    }
    Arrays.sort(ifItMovesToo);
    for (int rank = Math.max(0, partners.length - othersMoving); rank < partners.length; rank++) {
      gain += ifItMovesToo[rank];
    }
    return gain;
  }
}
