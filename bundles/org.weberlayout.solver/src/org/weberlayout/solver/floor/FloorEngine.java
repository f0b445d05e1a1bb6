package org.weberlayout.solver.floor;

import java.util.Optional;
import org.weberlayout.solver.floor.anneal.FloorAnnealing;
import org.weberlayout.solver.floor.bound.SpreadingBound;
import org.weberlayout.solver.floor.exact.FloorTree;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.ValidLayout;
import org.weberlayout.solver.floor.position.FloorIncumbent;
import org.weberlayout.solver.search.Search;

/**
 * The {@code auto} method for floors. Annealing, bounds and branch and bound take turns in rounds
 * that grow, so a small problem ends early and a large one spends most of its time annealing.
 */
public final class FloorEngine {
  private static final int GROWTH = 3;
  private static final long FIRST_STEPS_PER_OBJECT = 30_000;
  private static final long LONGEST_ROUND = 1L << 44;

  /** With so few objects the tree needs no good layout to begin with. */
  private static final int TREE_FIRST = 4;

  private static final long FIRST_TREE_STEPS = 20_000_000;

  /** Up to this many objects a proof is likely, and the tree gets most of the time. */
  private static final int FEW_OBJECTS = 12;

  private final Floor floor;
  private final FloorIncumbent incumbent;
  private final FloorAnnealing annealing;
  private Optional<SpreadingBound> spreading = Optional.empty();
  private Optional<FloorTree> tree = Optional.empty();

  private FloorEngine(Floor floor, FloorIncumbent incumbent, long seed) {
    this.floor = floor;
    this.incumbent = incumbent;
    annealing = new FloorAnnealing(floor, incumbent, seed);
  }

  public static void run(Search search) {
    Floor floor = new Floor(search.problem());
    FloorIncumbent incumbent = new FloorIncumbent(floor, search);
    if (floor.objects == 0) {
      incumbent.offer(ValidLayout.of(floor, floor.newLayout()));
      incumbent.exhausted();
      return;
    }
    FloorEngine engine = new FloorEngine(floor, incumbent, search.options().seed());
    engine.annealing.begin(search.options().start());
    incumbent.raiseBoundTo(0);
    engine.solve();
    incumbent.flush();
  }

  private void solve() {
    if (floor.objects <= TREE_FIRST) {
      prove(FIRST_TREE_STEPS);
    }
    long steps = FIRST_STEPS_PER_OBJECT * floor.objects;
    for (; !incumbent.isOver(); steps = Math.min(LONGEST_ROUND, GROWTH * steps)) {
      if (floor.objects <= FEW_OBJECTS) {
        annealing.round(Math.min(steps, 30_000_000));
        prove(4 * steps);
      } else {
        annealing.round(steps);
        raiseBound(Math.min(steps / 4, 100_000_000));
        if (steps < 10_000_000) {
          prove(steps);
        }
      }
    }
  }

  private void raiseBound(long steps) {
    if (!incumbent.isOver()) {
      spreading = spreading.or(() -> Optional.of(new SpreadingBound(floor)));
      incumbent.spend(spreading.get().advance(steps, incumbent.budget::mustStop));
      incumbent.raiseBoundTo(spreading.get().bound());
    }
  }

  private void prove(long steps) {
    if (floor.objects <= FloorTree.MOST_OBJECTS && !incumbent.isOver()) {
      tree = tree.or(() -> Optional.of(new FloorTree(floor, incumbent)));
      tree.get().advance(incumbent.budget.share(steps, 1));
    }
  }
}
