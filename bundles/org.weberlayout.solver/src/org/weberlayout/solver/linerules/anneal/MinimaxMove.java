package org.weberlayout.solver.linerules.anneal;

import java.util.Arrays;
import org.weberlayout.solver.linerules.model.ShopRules;
import org.weberlayout.solver.multirow.anneal.AdjacencyLists;
import org.weberlayout.solver.multirow.anneal.ArrangementState;

/**
 * A move that is priced by the 16-norm of the links' costs. Few moves change the largest cost
 * itself, so that would give the search nothing to follow.
 */
final class MinimaxMove extends RuledMove {
  /** The state's cost is the norm in parts of the dearest link that the shop allows, times this. */
  private static final double RESOLUTION = 0x1p50;

  /** A sum that has fallen so far has lost half its digits. */
  private static final double LEAST_PART_OF_PEAK = 1e-8;

  private final AdjacencyLists links;
  private final double perDearest;
  private double sum;
  private double peak;
  private double sumAfter;

  MinimaxMove(ArrangementState state, ShopRules rules) {
    super(state, rules);
    links = state.adjacency;
    long heaviest = Arrays.stream(links.weight).flatMapToLong(Arrays::stream).max().orElse(0);
    perDearest = 1 / ((heaviest + 1.0) * rules.shop.span());
  }

  @Override
  public void restart() {
    super.restart();
    recompute();
  }

  @Override
  public long change(double limit) {
    sumAfter = sum;
    for (int each = 0; each < movedCount; each++) {
      int object = moved[each];
      int[] partners = links.partner[object];
      long[] weights = links.weight[object];
      for (int link = 0; link < partners.length; link++) {
        int end = partners[link];
        if (end > object || !isMoved[end]) {
          sumAfter +=
              term(weights[link], object, end, x, y)
                  - term(weights[link], object, end, state.x, state.y);
        }
      }
    }
    return norm(sumAfter) - state.cost;
  }

  @Override
  public void apply(long change) {
    super.apply(change);
    sum = sumAfter;
    peak = Math.max(peak, sum);
    if (sum < peak * LEAST_PART_OF_PEAK) {
      recompute();
    }
  }

  /** Most moves touch only links that hardly count in the norm. */
  @Override
  protected double typicalQuantile() {
    return 0.625;
  }

  private void recompute() {
    sum = 0;
    for (int object = 0; object < moved.length; object++) {
      int[] partners = links.partner[object];
      for (int link = partners.length - 1; link >= 0 && partners[link] > object; link--) {
        sum += term(links.weight[object][link], object, partners[link], x, y);
      }
    }
    peak = sum;
    state.cost = norm(sum);
  }

  private double term(long weight, int object, int end, long[] atX, long[] atY) {
    double cost =
        perDearest * weight * (Math.abs(atX[object] - atX[end]) + Math.abs(atY[object] - atY[end]));
    double square = cost * cost;
    double fourth = square * square;
    double eighth = fourth * fourth;
    return eighth * eighth;
  }

  private static long norm(double sum) {
    return (long) (RESOLUTION * Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(Math.max(0, sum))))));
  }
}
