package org.weberlayout.solver.multirow;

import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.weberlayout.solver.bound.LowerBound;
import org.weberlayout.solver.multirow.anneal.AdjacencyLists;
import org.weberlayout.solver.multirow.anneal.AnnealingVariant;
import org.weberlayout.solver.multirow.anneal.EqualLengthAnnealing;
import org.weberlayout.solver.multirow.anneal.MultiRowAnnealing;
import org.weberlayout.solver.multirow.doublerow.DoubleRowSearch;
import org.weberlayout.solver.multirow.tree.InsertionTree;
import org.weberlayout.solver.multirow.tree.NodeRelaxation;
import org.weberlayout.solver.multirow.tree.TotalCostRelaxation;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.OptimalCentres;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.shop.ShopIncumbent;

/**
 * The {@code auto} method for any shop. Local search, bounds and exact search take turns in rounds
 * that grow, so a small problem ends early and a large one spends most of its time annealing.
 */
public final class MultiRowEngine {
  private static final int GROWTH = 3;
  private static final int FIRST_MOVES_PER_OBJECT = 64;
  private static final long MOST_FIRST_MOVES = 8192;
  private static final long LONG_ROUND = 1_500_000;
  private static final long LONGEST_ROUND = 1L << 40;

  /** For each pair of objects; beyond this, more runs do better than longer ones. */
  private static final long MOST_MOVES_PER_PAIR = 150;

  /** A population gains much from its size, so the last takes up to so many rounds' moves. */
  private static final int LAST_POPULATION = 20;

  /** One move in this many goes to subproblems. */
  private static final int SUBPROBLEM_SHARE = 3;

  /** A larger shop has too many subproblems, and gains more from whole runs. */
  private static final int MOST_OBJECTS_FOR_SUBPROBLEMS = 200;

  /**
   * Shorter rounds than this leave out the bounds, which would only delay the first good layouts.
   */
  private static final long LEAST_MOVES_FOR_BOUND = 20_000;

  /** Up to this many objects a proof is likely, and the tree gets most of the time. */
  private static final int FEW_OBJECTS = 16;

  /** The same holds up to this many, if they have no more partners than so many on average. */
  private static final int FEW_SPARSE_OBJECTS = 22;

  private static final int FEW_PARTNERS = 6;

  private static final long MOST_MOVES_BESIDE_PROOF = 100_000;

  /** A larger shop gets no tree in these rounds. */
  public static final int MOST_OBJECTS_FOR_TREE = 28;

  private static final long DOUBLE_ROW_ROUND = 100_000;
  private static final Set<Integer> DOUBLE_ROW_BOUND_ROUNDS = Set.of(2, 8);
  private static final long DOUBLE_ROW_BOUND_STEPS = 200_000_000;

  private final PaddedShop padded;
  private final ShopIncumbent incumbent;
  private final Extension extension;
  private final boolean isTotal;
  private final SplittableRandom seeds;
  private final MultiRowAnnealing local;
  private final BoundingThread bounding;
  private final long longestRun;
  private Optional<EqualLengthAnnealing> onGrid = Optional.empty();
  private boolean hasQuickBound;

  /** What a kind of problem adds to the rounds. */
  public interface Extension {
    /** For one thread of the tree. */
    NodeRelaxation newRelaxation();

    /** After each of these threads has annealed for so many moves. */
    default void afterRun(long moves, int threads) {}

    default void afterRound(long moves) {}

    /** Between the rounds of a large shop: a draft from elsewhere that is worth repairing. */
    default Optional<Arrangement> draft() {
      return Optional.empty();
    }
  }

  private MultiRowEngine(
      AnnealingVariant variant, ShopIncumbent incumbent, Extension extension, Search search) {
    this.incumbent = incumbent;
    this.extension = extension;
    padded = variant.padded;
    isTotal = variant.isTotal();
    seeds = new SplittableRandom(search.options().seed());
    local = new MultiRowAnnealing(variant, incumbent, seeds);
    bounding = new BoundingThread(padded.shop, incumbent, search);
    longestRun = MOST_MOVES_PER_PAIR * padded.objects * padded.objects;
    local.start();
    incumbent.raiseBound(0);
  }

  /** For the total cost without rules. */
  public static void run(Shop shop, Search search) {
    PaddedShop padded = new PaddedShop(shop);
    ShopIncumbent incumbent = new ShopIncumbent(shop, search);
    MultiRowEngine engine =
        new MultiRowEngine(
            new AnnealingVariant(new AdjacencyLists(padded)),
            incumbent,
            () -> new TotalCostRelaxation(padded),
            search);
    if (!incumbent.isOver() && DoubleRowSearch.suits(padded, incumbent)) {
      engine.searchDoubleRow();
    }
    if (padded.objects > FEW_OBJECTS) {
      engine.onGrid = EqualLengthAnnealing.of(padded, incumbent, search.options().seed());
    }
    engine.solve();
  }

  public static void run(
      AnnealingVariant variant, ShopIncumbent incumbent, Extension extension, Search search) {
    new MultiRowEngine(variant, incumbent, extension, search).solve();
  }

  private void solve() {
    if (padded.objects <= MOST_OBJECTS_FOR_TREE) {
      annealAndProve();
    } else {
      anneal();
    }
    incumbent.flush();
  }

  /** Returns early if the best sequences do not fit the lines. */
  private void searchDoubleRow() {
    DoubleRowSearch doubleRow =
        new DoubleRowSearch(padded, incumbent, new OptimalCentres(padded), seeds);
    doubleRow.explore(1, 1);
    raiseQuickBound();
    doubleRow.prove();
    for (int round = 1; !incumbent.isOver() && doubleRow.fitsTheLines(); round++) {
      if (DOUBLE_ROW_BOUND_ROUNDS.contains(round)) {
        bounding.runBeside(
            DOUBLE_ROW_BOUND_STEPS * round, others -> doubleRow.explore(DOUBLE_ROW_ROUND, others));
      } else {
        doubleRow.explore(DOUBLE_ROW_ROUND, incumbent.budget.threads());
      }
    }
  }

  private void annealAndProve() {
    InsertionTree tree = new InsertionTree(padded, incumbent, extension::newRelaxation);
    int beyond = Math.max(0, padded.objects - FEW_OBJECTS);
    boolean isProofLikely = beyond == 0 || isSmallAndSparse();
    long movesPerNode = 1 + 2 * beyond * (isProofLikely ? 2 : beyond + 1);
    long mostMoves = isProofLikely ? MOST_MOVES_BESIDE_PROOF * (1 + beyond) : LONG_ROUND;
    for (long moves = firstMoves(); !incumbent.isOver(); moves = longer(moves)) {
      improve(moves, Math.min(moves, mostMoves));
      raiseQuickBound();
      extension.afterRound(moves);
      tree.advance(Math.max(1, moves / movesPerNode));
      if (tree.hasSteppedBack()) {
        anneal();
      }
    }
  }

  private boolean isSmallAndSparse() {
    return padded.objects <= FEW_SPARSE_OBJECTS
        && padded.linkEnds() <= FEW_PARTNERS * padded.objects;
  }

  private void anneal() {
    if (local.hasTimeForOneRunOnly()) {
      raiseQuickBound();
      local.coolOnce();
    }
    for (long moves = firstMoves(); !incumbent.isOver(); moves = longer(moves)) {
      int threads = incumbent.budget.threads();
      long affordable = incumbent.budget.affordable(threads);
      if (onGrid.isPresent() && affordable < (GROWTH + 1) * moves) {
        runs(LONGEST_ROUND, threads);
      } else if (onGrid.isPresent()) {
        improve(moves, moves);
      } else if (affordable < LAST_POPULATION * moves && local.suitsLastPopulation()) {
        completeBound();
        local.coolPopulation(LONGEST_ROUND, threads);
      } else if (moves < longestRun && affordable < (GROWTH + 1) * moves) {
        completeBound();
        runs(LONGEST_ROUND, threads);
      } else if (moves > LONG_ROUND && local.suitsPopulation(moves, threads)) {
        local.coolPopulation(moves, threads);
      } else {
        improve(moves, moves);
      }
      raiseQuickBound();
      extension.afterRound(moves);
      extension.draft().ifPresent(local::repair);
    }
  }

  /** The bound runs beside the rounds of middling length. */
  private void improve(long round, long moves) {
    long longest =
        padded.objects <= FEW_OBJECTS ? MOST_MOVES_BESIDE_PROOF : Math.max(LONG_ROUND, longestRun);
    if (!isTotal || round < LEAST_MOVES_FOR_BOUND || round > longest) {
      runs(moves, incumbent.budget.threads());
    } else {
      long steps = moves * stepsPerMove() / (incumbent.budget.threads() == 1 ? 4 : 1);
      bounding.runBeside(steps, others -> runs(moves, others));
    }
  }

  /** A large shop's bound needs one longer stage than the rounds before the last give it. */
  private void completeBound() {
    if (isTotal) {
      bounding.complete(stepsPerMove(), this::runs);
    }
  }

  /** So that a stage of the bound takes about as long as the moves beside it. */
  private long stepsPerMove() {
    return 2 * local.nanosPerMoveBySize();
  }

  /** Anneals the whole shop and its subproblems in turns. A run never outlasts the limit. */
  private void runs(long moves, int threads) {
    if (onGrid.isPresent()) {
      onGrid.get().anneal(moves, threads);
      return;
    }
    boolean usesSubproblems =
        padded.objects > FEW_OBJECTS && padded.objects <= MOST_OBJECTS_FOR_SUBPROBLEMS;
    for (long done = 0; done < moves && !incumbent.isOver(); done += longestRun) {
      long run = Math.min(Math.min(moves, longestRun), incumbent.budget.affordable(threads));
      long subproblemMoves = usesSubproblems ? run / SUBPROBLEM_SHARE : 0;
      local.anneal(run - subproblemMoves, threads);
      if (subproblemMoves > 0) {
        local.improveSubproblems(subproblemMoves, threads);
      }
      extension.afterRun(run, threads);
    }
  }

  /** Once, and only after the first search: a good layout is more urgent. */
  private void raiseQuickBound() {
    if (isTotal && !hasQuickBound && !incumbent.budget.mustStop()) {
      hasQuickBound = true;
      incumbent.raiseBound(LowerBound.quick(padded.shop));
    }
  }

  private long firstMoves() {
    return Math.min(MOST_FIRST_MOVES, (long) FIRST_MOVES_PER_OBJECT * padded.objects);
  }

  private static long longer(long moves) {
    return Math.min(LONGEST_ROUND, moves * GROWTH);
  }
}
