package org.weberlayout.solver.linerules;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.solver.linerules.anneal.ListScheduling;
import org.weberlayout.solver.linerules.anneal.RuledChain;
import org.weberlayout.solver.linerules.exact.MinimaxCentres;
import org.weberlayout.solver.linerules.exact.MinimaxRelaxation;
import org.weberlayout.solver.linerules.exact.RuledTotalRelaxation;
import org.weberlayout.solver.linerules.exact.TotalCentres;
import org.weberlayout.solver.linerules.model.MinimaxScale;
import org.weberlayout.solver.linerules.model.ShopRules;
import org.weberlayout.solver.multirow.anneal.AdjacencyLists;
import org.weberlayout.solver.multirow.anneal.AnnealingVariant;
import org.weberlayout.solver.multirow.anneal.MetropolisChain;
import org.weberlayout.solver.multirow.tree.NodeRelaxation;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.CentreOptimiser;
import org.weberlayout.solver.shop.CostedArrangement;

/** Annealing under rules, for the total or, where it is given a scale, the largest cost. */
final class RuledVariant extends AnnealingVariant {
  private final ShopRules rules;
  private final Optional<MinimaxScale> minimax;
  private final Search search;
  private final CentreOptimiser centres;

  RuledVariant(
      AdjacencyLists links, ShopRules rules, Optional<MinimaxScale> minimax, Search search) {
    super(links);
    this.rules = rules;
    this.minimax = minimax;
    this.search = search;
    centres = newOptimiser();
  }

  @Override
  public boolean hasRules() {
    return true;
  }

  @Override
  public boolean isTotal() {
    return minimax.isEmpty();
  }

  @Override
  public Arrangement toDraft(CostedArrangement layout) {
    return isTotal() ? layout.arrangement() : minimax.get().coarsen(layout.arrangement());
  }

  @Override
  public CentreOptimiser newOptimiser() {
    return isTotal()
        ? new TotalCentres(padded, rules)
        : new MinimaxCentres(padded, rules, minimax.get());
  }

  NodeRelaxation newRelaxation() {
    return isTotal()
        ? new RuledTotalRelaxation(padded, rules)
        : new MinimaxRelaxation(padded, rules, minimax.get());
  }

  @Override
  protected MetropolisChain newChain(SplitMix random) {
    return RuledChain.of(adjacency, rules, isTotal(), random);
  }

  @Override
  protected Optional<Arrangement> construct() {
    for (boolean[] fits : padded.shop.fits) {
      if (IntStream.range(0, padded.blocks).noneMatch(block -> fits[block])) {
        return Optional.empty();
      }
    }
    Optional<Arrangement> unruled = super.construct();
    if (unruled.flatMap(this::makeValid).isPresent()) {
      return unruled;
    }
    long[] longestFirst =
        Arrays.stream(padded.size).map(size -> padded.shop.span() - size).toArray();
    return Optional.of(
        ListScheduling.arrange(
            padded, rules, unruled.map(Arrangement::centre).orElse(longestFirst)));
  }

  /** The centres are kept, since the rules have shaped their order. */
  @Override
  protected Arrangement arrange(int[] blocks, Arrangement last) {
    return last == null ? super.arrange(blocks, last) : new Arrangement(blocks, last.centre());
  }

  /** A draft that cannot be made valid tells the search which rules are the hard ones. */
  @Override
  protected Optional<CostedArrangement> accept(Arrangement draft) {
    Optional<CostedArrangement> valid = makeValid(draft);
    if (valid.isEmpty() && search.cost().isEmpty()) {
      search.noteBroken(Evaluator.brokenRules(search.problem(), padded.shop.toPlacement(draft)));
    }
    return valid;
  }

  private Optional<CostedArrangement> makeValid(Arrangement draft) {
    return centres.improve(draft, () -> true);
  }
}
