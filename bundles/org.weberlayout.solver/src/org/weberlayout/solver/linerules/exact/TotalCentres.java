package org.weberlayout.solver.linerules.exact;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.weberlayout.solver.linerules.model.ShopRules;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.CentreOptimiser;
import org.weberlayout.solver.shop.CostedArrangement;
import org.weberlayout.solver.shop.OptimalCentres;
import org.weberlayout.solver.shop.PaddedShop;

/** The least total cost under rules: Bellman–Ford finds valid centres, and the flow the best. */
public final class TotalCentres implements CentreOptimiser {
  final RuleConstraints written;
  final OptimalCentres flow;

  public TotalCentres(PaddedShop padded, ShopRules rules) {
    written = new RuleConstraints(rules, 1);
    flow = new OptimalCentres(padded, written.constraints);
  }

  @Override
  public Optional<CostedArrangement> improve(Arrangement draft, BooleanSupplier stop) {
    written.load(draft, flow.rows());
    if (!makeValid()) {
      return Optional.empty();
    }
    flow.settle(stop);
    return Optional.of(flow.rows().toCosted());
  }

  /** Moves the placed objects until they keep their constraints; false if they cannot. */
  boolean makeValid() {
    return written.write(flow.rows()) && written.constraints.satisfy(flow.rows().centre);
  }
}
