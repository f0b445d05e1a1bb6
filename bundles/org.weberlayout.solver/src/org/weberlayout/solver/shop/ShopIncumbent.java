package org.weberlayout.solver.shop;

import java.math.BigDecimal;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.solver.search.Incumbent;
import org.weberlayout.solver.search.Reasons;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.search.WorkBudget;

/** The best arrangement and the bound of one solve, in the shop's units. */
public final class ShopIncumbent extends Incumbent<CostedArrangement> {
  private final ShopConversion shop;
  private final Problem problem;

  public ShopIncumbent(ShopConversion shop, Search search) {
    this(shop, search, WorkBudget.inIterations(search));
  }

  public ShopIncumbent(ShopConversion shop, Search search, WorkBudget budget) {
    super(search, budget, search.best().map(shop::toCosted));
    this.shop = shop;
    problem = search.problem();
  }

  @Override
  protected long costOf(CostedArrangement layout) {
    return layout.cost();
  }

  @Override
  protected Placement toPlacement(CostedArrangement layout) {
    return shop.toPlacement(layout.arrangement());
  }

  @Override
  protected BigDecimal toCost(long cost) {
    return shop.toCost(cost);
  }

  @Override
  protected String whyInfeasible() {
    return Reasons.infeasible(problem);
  }
}
