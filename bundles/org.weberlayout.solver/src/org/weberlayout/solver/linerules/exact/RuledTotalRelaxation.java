package org.weberlayout.solver.linerules.exact;

import java.util.Arrays;
import org.weberlayout.solver.linerules.model.ShopRules;
import org.weberlayout.solver.multirow.tree.TotalCostRelaxation;
import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.PaddedShop;

/** The tree's bound on the total cost, with the rules among the inserted objects kept exactly. */
public final class RuledTotalRelaxation extends TotalCostRelaxation {
  private static final long LARGEST_COST = 1L << 60;

  /** They take cubic time, and the bound holds without them. */
  private static final int MOST_OBJECTS_FOR_WEDGES = 64;

  /** How much sooner an object with rules is inserted, and how much while no layout is known. */
  private static final double PRIORITY = 4;

  private static final double PRIORITY_WITHOUT_LAYOUT = 1e4;

  private final ShopRules rules;
  private final TotalCentres centres;
  private final InsertionFilter filter;

  /** By object, the least that it parts two neighbours further than their own spacing does. */
  private final long[] leastWedge;

  private boolean isFilterReady;
  private boolean hasUpperBound;

  public RuledTotalRelaxation(PaddedShop padded, ShopRules rules) {
    this(padded, rules, new TotalCentres(padded, rules));
  }

  private RuledTotalRelaxation(PaddedShop padded, ShopRules rules, TotalCentres centres) {
    super(padded, centres.flow);
    this.rules = rules;
    this.centres = centres;
    filter = new InsertionFilter(centres.written, centres.flow.rows());
    leastWedge = new long[padded.objects];
    if (padded.objects <= MOST_OBJECTS_FOR_WEDGES) {
      Arrays.setAll(leastWedge, this::leastWedge);
    }
  }

  @Override
  public long solve(long upperBound) {
    isFilterReady = false;
    hasUpperBound = upperBound <= LARGEST_COST;
    return centres.makeValid() ? super.solve(upperBound) : IMPOSSIBLE;
  }

  @Override
  public long measure(int object, long[] costs) {
    if (super.measure(object, costs) == IMPOSSIBLE) {
      return IMPOSSIBLE;
    }
    boolean isFiltered = rules.pairsOf[object].length > 0;
    if (isFiltered && !isFilterReady) {
      filter.prepare();
      isFilterReady = true;
    }
    BlockOrders rows = rows();
    long least = IMPOSSIBLE;
    for (int block = 0; block < rules.shop.blocks; block++) {
      int slot = rows.end(block);
      if (rules.shop.fits[object][block] && rows.slack[block] >= rules.shop.length[object]) {
        boolean hasRoom = !isFiltered || filter.select(object, block) && filter.hasRoom();
        do {
          boolean fits = hasRoom && costs[slot] != IMPOSSIBLE && (!isFiltered || filter.fits(slot));
          costs[slot] = fits ? costs[slot] + priceOfSpacing(slot) * leastWedge[object] : IMPOSSIBLE;
          least = Math.min(least, costs[slot]);
          slot = rows.next[slot];
        } while (slot != rows.end(block));
      }
    }
    return least;
  }

  /** The bound knows nothing of a rule until its objects are in. */
  @Override
  public double importance(int object) {
    int pairs = rules.pairsOf[object].length;
    double priority = hasUpperBound ? PRIORITY : PRIORITY_WITHOUT_LAYOUT * pairs;
    return super.importance(object) * (pairs > 0 ? priority : 1);
  }

  @Override
  public int violatedDisjunction() {
    return centres.written.mostViolated(rows().block, rows().centre);
  }

  @Override
  public void chooseSide(int disjunction, int side) {
    centres.written.chooseSide(disjunction, side);
  }

  private long priceOfSpacing(int slot) {
    int constraint =
        slot < leastWedge.length ? centres.written.fromNeighbour[slot] : RuleConstraints.NONE;
    return constraint == RuleConstraints.NONE ? 0 : centres.flow.shadowPriceOfRule(constraint);
  }

  /** Wedges add up, since the spacing holds between any two objects of a block. */
  private long leastWedge(int object) {
    long least = rules.shop.span();
    for (int left = 0; left < rules.shop.objects; left++) {
      for (int right = 0; right < left && left != object; right++) {
        if (right != object) {
          long parted = rules.spacing(left, object) + rules.spacing(object, right);
          least = Math.min(least, parted - rules.spacing(left, right));
        }
      }
    }
    return Math.max(0, least);
  }
}
