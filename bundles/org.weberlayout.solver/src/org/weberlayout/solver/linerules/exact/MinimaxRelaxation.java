package org.weberlayout.solver.linerules.exact;

import java.util.function.BooleanSupplier;
import org.weberlayout.solver.linerules.model.MinimaxScale;
import org.weberlayout.solver.linerules.model.ShopRules;
import org.weberlayout.solver.multirow.tree.NodeRelaxation;
import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.CostedArrangement;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * The tree's bound on the largest cost: that of the inserted objects at their best centres. Each
 * other object must still have a slot in which its links stay below the best cost known.
 */
public final class MinimaxRelaxation implements NodeRelaxation {
  private static final BooleanSupplier NEVER = () -> false;

  /** Keeps out the many layouts that only equal the best one. */
  private static final double JUST_BELOW = 1 - 1e-11;

  private final PaddedShop padded;
  private final MinimaxScale scale;
  private final MinimaxCentres centres;
  private final InsertionFilter filter;
  private double levelToBeat;

  public MinimaxRelaxation(PaddedShop padded, ShopRules rules, MinimaxScale scale) {
    this.padded = padded;
    this.scale = scale;
    centres = new MinimaxCentres(padded, rules, scale);
    filter = new InsertionFilter(centres.written, centres.rows);
  }

  @Override
  public BlockOrders rows() {
    return centres.rows;
  }

  @Override
  public long solve(long upperBound) {
    return centres.solve(MinimaxScale.levelOf(upperBound), NEVER) ? centres.cost() : IMPOSSIBLE;
  }

  @Override
  public long prepareInsertions(long upperBound) {
    levelToBeat = centres.constrainAllLinks(MinimaxScale.levelOf(upperBound) * JUST_BELOW);
    filter.prepare();
    return 0;
  }

  @Override
  public long measure(int object, long[] costs) {
    BlockOrders rows = rows();
    long least = IMPOSSIBLE;
    for (int block = 0; block < padded.blocks; block++) {
      boolean hasRoom =
          padded.shop.fits[object][block]
              && rows.slack[block] >= padded.size[object]
              && filter.select(object, block)
              && hasRoomWithLinks(object, block);
      int slot = rows.end(block);
      do {
        costs[slot] = hasRoom && filter.fits(slot) ? 0 : IMPOSSIBLE;
        least = Math.min(least, costs[slot]);
        slot = rows.next[slot];
      } while (slot != rows.end(block));
    }
    return least;
  }

  @Override
  public double importance(int object) {
    return padded.size[object] * (padded.totalWeight(object) + 1.0);
  }

  @Override
  public CostedArrangement toCosted() {
    return new CostedArrangement(centres.toArrangement(), centres.cost());
  }

  @Override
  public int violatedDisjunction() {
    return centres.written.mostViolated(rows().block, centres.centre);
  }

  @Override
  public void chooseSide(int disjunction, int side) {
    centres.written.chooseSide(disjunction, side);
  }

  private boolean hasRoomWithLinks(int object, int block) {
    int[] partners = scale.links.partner[object];
    for (int link = 0; link < partners.length; link++) {
      if (centres.isActive(object, link)) {
        int end = partners[link];
        long allowance = scale.allowance(levelToBeat, scale.links.weight[object][link]);
        long along = allowance - scale.rise(block, end, rows().block);
        filter.limit(
            Math.min(end, padded.objects), scale.fixedX(end) - along, scale.fixedX(end) + along);
      }
    }
    return filter.hasRoom();
  }
}
