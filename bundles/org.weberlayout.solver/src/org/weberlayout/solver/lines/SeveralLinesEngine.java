package org.weberlayout.solver.lines;

import java.util.Optional;
import java.util.SplittableRandom;
import org.weberlayout.solver.bound.LowerBound;
import org.weberlayout.solver.lines.anneal.LocalSearch;
import org.weberlayout.solver.lines.corridor.Corridor;
import org.weberlayout.solver.lines.floor.BestCentres;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.lines.floor.Ledger;
import org.weberlayout.solver.lines.tree.InsertionTree;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Shop;

/**
 * The {@code auto} method for any shop. Local search, bounds and exact search take turns in rounds
 * that grow, so a small problem ends early and a large one spends most of its time annealing.
 */
public final class SeveralLinesEngine {
  private static final int GROWTH = 3;
  private static final int FIRST_MOVES_PER_OBJECT = 64;
  private static final long MOST_FIRST_MOVES = 8192;
  private static final long LONGEST_ROUND = 1L << 40;

  /** Shorter rounds than this leave out the bounds, which a quick proof does not need. */
  private static final long LEAST_MOVES_FOR_BOUND = 8000;

  /** Up to this many objects a proof is likely, and the tree gets most of the time. */
  private static final int FEW_OBJECTS = 16;

  private static final int MOST_OBJECTS_FOR_TREE = 28;

  /** Where the tree runs, many runs of this length do better than a few longer ones. */
  private static final long MOST_MOVES_BESIDE_TREE = 1_500_000;

  private final Floor floor;
  private final Ledger ledger;
  private final BestCentres centres;
  private final SplittableRandom seeds;
  private final LocalSearch local;
  private long sideBound;

  private SeveralLinesEngine(Shop shop, Search search) {
    floor = new Floor(shop);
    ledger = new Ledger(shop, search);
    centres = new BestCentres(floor);
    seeds = new SplittableRandom(search.options().seed());
    local = new LocalSearch(floor, ledger, centres, seeds);
  }

  public static void run(Shop shop, Search search) {
    new SeveralLinesEngine(shop, search).solve();
  }

  private void solve() {
    local.start();
    ledger.raiseBound(0);
    if (!ledger.isOver() && Corridor.suits(floor)) {
      searchCorridor();
    }
    Optional<InsertionTree> tree =
        floor.objects <= MOST_OBJECTS_FOR_TREE
            ? Optional.of(new InsertionTree(floor, ledger))
            : Optional.empty();
    long moves = Math.min(MOST_FIRST_MOVES, (long) FIRST_MOVES_PER_OBJECT * floor.objects);
    for (; !ledger.isOver(); moves = Math.min(LONGEST_ROUND, moves * GROWTH)) {
      if (tree.isPresent()) {
        improve(Math.min(moves, MOST_MOVES_BESIDE_TREE));
        tree.get().advance(nodesBeside(moves));
      } else if (local.affordableMoves(ledger.threads()) > (GROWTH + 1) * moves) {
        improve(moves);
      } else {
        local.anneal(LONGEST_ROUND, ledger.threads());
      }
    }
    ledger.flush();
  }

  /** A node takes about as long as eight moves. */
  private long nodesBeside(long moves) {
    int beyond = floor.objects - FEW_OBJECTS;
    return beyond <= 0 ? moves : Math.max(1, moves / (2 + beyond * beyond / 2));
  }

  private void improve(long moves) {
    if (moves < LEAST_MOVES_FOR_BOUND
        || moves >= MOST_MOVES_BESIDE_TREE && floor.objects <= MOST_OBJECTS_FOR_TREE) {
      local.anneal(moves, ledger.threads());
    } else {
      withBound(moves * local.stepsPerMove(), threads -> local.anneal(moves, threads));
    }
  }

  /** Returns early if the sweeps' layouts do not fit the lines. */
  private void searchCorridor() {
    Corridor corridor = new Corridor(floor, ledger, centres, seeds);
    corridor.explore(1, 1);
    if (corridor.hasFitted()) {
      corridor.prove();
    }
    for (int round = 0; !ledger.isOver() && corridor.hasFitted(); round++) {
      if (round == 1 || round == CORRIDOR_BOUND_ROUND) {
        long iterations = CORRIDOR_ROUND * round;
        withBound(iterations * 2000, threads -> corridor.explore(iterations, threads));
      } else {
        corridor.explore(CORRIDOR_ROUND * Math.min(round + 1, 4), ledger.threads());
      }
    }
  }

  private static final long CORRIDOR_ROUND = 40_000;
  private static final int CORRIDOR_BOUND_ROUND = 6;

  /** Gives one thread to the lower bound, and the number of the others to the search. */
  private void withBound(long steps, java.util.function.IntConsumer search) {
    if (ledger.threads() == 1) {
      search.accept(1);
      computeBound(steps / 4);
    } else {
      ledger.inParallel(
          2,
          thread -> {
            if (thread == 0) {
              search.accept(ledger.threads() - 1);
            } else {
              computeBound(steps);
            }
          });
    }
    ledger.raiseBound(sideBound);
  }

  private void computeBound(long steps) {
    if (!ledger.mustStop()) {
      sideBound = LowerBound.strong(floor.shop, steps, ledger::mustStop);
    }
  }
}
