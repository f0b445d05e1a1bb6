package org.weberlayout.solver.linerules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Objective;
import org.weberlayout.solver.linerules.anneal.ClusterAnnealer;
import org.weberlayout.solver.linerules.model.MinimaxScale;
import org.weberlayout.solver.linerules.model.ShopRules;
import org.weberlayout.solver.multirow.MultiRowEngine;
import org.weberlayout.solver.multirow.anneal.AdjacencyLists;
import org.weberlayout.solver.multirow.tree.InsertionTree;
import org.weberlayout.solver.multirow.tree.NodeRelaxation;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.search.WorkBudget;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.CostedArrangement;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.shop.ShopIncumbent;

/**
 * {@code auto} on lines with rules or {@code minimize max}. It runs the rounds of the {@link
 * MultiRowEngine} with moves, centres and tree bounds that know the rules, and adds searches of its
 * own between them.
 */
public final class RuledLinesEngine implements MultiRowEngine.Extension {
  private static final int MOST_OBJECTS_FOR_CLUSTERS = 50;

  /** For each pair of objects; runs of clusters grow up to this. */
  private static final int MOST_CLUSTER_MOVES_PER_PAIR = 10;

  private static final int MOST_OBJECTS_FOR_SUBSETS = 50;

  /** With more rules than one for so many objects, a layout without them is of little use. */
  private static final int OBJECTS_PER_RULE_FOR_DRAFT = 5;

  private static final int MOST_OBJECTS_FOR_CORES = 400;
  private static final int MOVES_PER_NODE_AND_OBJECT = 4;

  private static final int FEWEST_OBJECTS_FOR_DRAFT = 80;

  private final Search search;
  private final ShopRules rules;
  private final Shop shop;
  private final RuledVariant variant;
  private final ShopIncumbent incumbent;
  private final SplitMix seeds;
  private final List<ClusterAnnealer> clusterAnnealers = new ArrayList<>();
  private Optional<OrderRelaxation> orders = Optional.empty();
  private Optional<InsertionTree> tree = Optional.empty();
  private boolean isFirstRound = true;
  private boolean wantsDraft;

  /** The moves of clusters that are due, and how many make the next run. */
  private long clusterMoves;

  private long clusterRun;

  private RuledLinesEngine(Shop whole, Search search) {
    this.search = search;
    rules = new ShopRules(whole);
    shop = rules.narrowedShop();
    AdjacencyLists links = new AdjacencyLists(new PaddedShop(shop));
    Optional<MinimaxScale> minimax = Optional.empty();
    if (search.problem().objective() == Objective.MAX) {
      minimax = Optional.of(new MinimaxScale(links.padded, links));
      search.allowFloatingTolerance();
    }
    variant = new RuledVariant(links, rules, minimax, search);
    incumbent = new ShopIncumbent(minimax.isPresent() ? minimax.get() : shop, search);
    wantsDraft =
        variant.isTotal()
            && shop.lines == 1
            && shop.objects >= FEWEST_OBJECTS_FOR_DRAFT
            && search.problem().rules().size() <= shop.objects / OBJECTS_PER_RULE_FOR_DRAFT;
    seeds = new SplitMix(~search.options().seed());
  }

  public static void run(Shop shop, Search search) {
    RuledLinesEngine engine = new RuledLinesEngine(shop, search);
    MultiRowEngine.run(engine.variant, engine.incumbent, engine, search);
  }

  @Override
  public NodeRelaxation newRelaxation() {
    return variant.newRelaxation();
  }

  @Override
  public void afterRun(long moves, int threads) {
    // A move of a cluster takes about as long as one of the chain's for each object.
    clusterMoves += moves / Math.max(1, shop.objects);
    if (clusterMoves < clusterRun
        || shop.objects > MOST_OBJECTS_FOR_CLUSTERS
        || incumbent.best().isEmpty()
        || incumbent.isOver()) {
      return;
    }
    while (clusterAnnealers.size() < threads) {
      clusterAnnealers.add(new ClusterAnnealer(variant, rules, new SplitMix(seeds.next())));
    }
    WorkBudget budget = incumbent.budget;
    CostedArrangement start = incumbent.best().get();
    long share = budget.share(clusterMoves, threads);
    clusterMoves = 0;
    clusterRun =
        Math.min(2 * share, (long) MOST_CLUSTER_MOVES_PER_PAIR * shop.objects * shop.objects);
    budget
        .onThreads(
            threads, thread -> clusterAnnealers.get(thread).run(start, share, budget::mustStop))
        .forEach(incumbent::offer);
    incumbent.spend(share * threads);
  }

  @Override
  public void afterRound(long moves) {
    if (incumbent.isOver()) {
      return;
    }
    if (isFirstRound && !variant.isTotal()) {
      incumbent.raiseBound(MinimaxScale.costOf(MinimaxBound.level(variant.adjacency)));
    } else if (isFirstRound && shop.lines == 1 && shop.objects <= MOST_OBJECTS_FOR_SUBSETS) {
      orders =
          Optional.of(new OrderRelaxation(shop, rules, variant.newOptimiser(), search, incumbent));
    }
    isFirstRound = false;
    orders.ifPresent(relaxation -> relaxation.advance(moves));
    if (shop.objects > MultiRowEngine.MOST_OBJECTS_FOR_TREE
        && shop.objects <= MOST_OBJECTS_FOR_CORES) {
      searchCores(moves);
    }
  }

  /**
   * The tree cannot place all objects of a large shop, but the largest cost, or a conflict of
   * rules, often comes from a few.
   */
  private void searchCores(long moves) {
    if (!incumbent.isOver() && (!variant.isTotal() || incumbent.best().isEmpty())) {
      tree =
          tree.or(
              () -> Optional.of(new InsertionTree(variant.padded, incumbent, this::newRelaxation)));
      tree.get().advance(1 + moves / MOVES_PER_NODE_AND_OBJECT / shop.objects);
    }
  }

  /** Once, and only when there is a valid layout to fall back on. */
  @Override
  public Optional<Arrangement> draft() {
    if (!wantsDraft || incumbent.best().isEmpty() || incumbent.isOver()) {
      return Optional.empty();
    }
    wantsDraft = false;
    return SingleRowDraft.find(shop, search, incumbent);
  }
}
