package org.weberlayout.solver.multirow.tree;

import java.util.function.BooleanSupplier;
import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.CostedArrangement;
import org.weberlayout.solver.shop.OptimalCentres;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * The total cost of the inserted objects at their best centres, and the least that each other
 * object adds.
 */
public class TotalCostRelaxation implements NodeRelaxation {
  private static final BooleanSupplier NEVER = () -> false;

  private final PaddedShop padded;
  private final OptimalCentres centres;
  private final PairDistances pairDistances;
  private final InsertionCosts insertionCosts;

  public TotalCostRelaxation(PaddedShop padded) {
    this(padded, new OptimalCentres(padded));
  }

  protected TotalCostRelaxation(PaddedShop padded, OptimalCentres centres) {
    this.padded = padded;
    this.centres = centres;
    pairDistances = new PairDistances(padded);
    insertionCosts = new InsertionCosts(padded, centres);
  }

  @Override
  public BlockOrders rows() {
    return centres.rows();
  }

  @Override
  public long solve(long upperBound) {
    centres.settle(NEVER);
    return rows().cost();
  }

  @Override
  public long prepareInsertions(long upperBound) {
    insertionCosts.prepare();
    return pairDistances.amongUnplaced(rows());
  }

  @Override
  public long measure(int object, long[] costs) {
    return insertionCosts.measure(object, costs);
  }

  @Override
  public double importance(int object) {
    return padded.size[object] * (padded.totalWeight(object) + 1.0);
  }

  @Override
  public CostedArrangement toCosted() {
    return rows().toCosted();
  }
}
