package org.weberlayout.solver.multirow.anneal;

import java.util.Optional;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.CentreOptimiser;
import org.weberlayout.solver.shop.CostedArrangement;
import org.weberlayout.solver.shop.OptimalCentres;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * What the annealing leaves to the kind of problem. The defaults are for the total cost without
 * rules. A <i>draft</i> is an arrangement in the shop's units, as the chains walk on.
 */
public class AnnealingVariant {
  public final PaddedShop padded;
  public final AdjacencyLists adjacency;

  public AnnealingVariant(AdjacencyLists adjacency) {
    this.adjacency = adjacency;
    padded = adjacency.padded;
  }

  protected MetropolisChain newChain(SplitMix random) {
    return MetropolisChain.of(adjacency, random);
  }

  public CentreOptimiser newOptimiser() {
    OptimalCentres centres = new OptimalCentres(padded);
    return (draft, stop) -> Optional.of(centres.improve(draft, stop));
  }

  /** Whether a run may break rules on its way, at a penalty. */
  public boolean hasRules() {
    return false;
  }

  /** A first draft, if one is easy to find. */
  protected Optional<Arrangement> construct() {
    return CentreOutConstruction.arrange(padded);
  }

  /** A draft with these blocks, which follows the last one tried; that is null at the start. */
  protected Arrangement arrange(int[] blocks, Arrangement last) {
    return InitialArrangements.centred(padded, blocks);
  }

  /** A valid layout like the draft, whose objects fit their blocks but for the rules. */
  protected Optional<CostedArrangement> accept(Arrangement draft) {
    return Optional.of(new CostedArrangement(draft, padded.shop.cost(draft)));
  }

  public Arrangement toDraft(CostedArrangement layout) {
    return layout.arrangement();
  }

  /**
   * Whether the cost is the total, so that a chain's valid draft and cost are a layout as they are.
   */
  public boolean isTotal() {
    return true;
  }
}
