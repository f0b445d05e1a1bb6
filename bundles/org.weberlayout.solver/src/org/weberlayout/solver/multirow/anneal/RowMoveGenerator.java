package org.weberlayout.solver.multirow.anneal;

import org.weberlayout.solver.multirow.anneal.RowEditor.Run;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.shop.PaddedShop;

/** Draws random moves: slides, changes of order, and exchanges of short runs between blocks. */
final class RowMoveGenerator {
  private static final int LONGEST_RUN = 4;

  /** Shares of the draws, in percent. */
  private static final int SLIDES = 4;

  private static final int ANYWHERE = 1;
  private static final int TO_ROOM = 20;
  private static final int SWAPS = 65;
  private static final int PAIRS = 15;

  /** How often an object heads for the other end of a link, if it has few and if it has many. */
  private static final int GUIDED_BY_FEW = 70;

  private static final int GUIDED_BY_MANY = 40;
  private static final int FEW_LINKS = 24;

  /** An object lands about this part of the mean size from where it aims. */
  private static final int LEEWAYS_PER_SIZE = 4;

  private final PaddedShop padded;
  private final ArrangementState state;
  private final PositionSampler neighbourhood;
  private final QuadraticPenalties penalties;
  private final SplitMix random;
  private final RowEditor edits;
  private final Run own = new Run();
  private final Run other = new Run();
  private Subproblem subproblem;
  private long aimX;
  private int aimBlock;

  RowMoveGenerator(
      ArrangementState state, RowEditor edits, QuadraticPenalties penalties, SplitMix random) {
    padded = state.padded;
    this.state = state;
    this.penalties = penalties;
    this.random = random;
    neighbourhood = new PositionSampler(padded, random);
    this.edits = edits;
    subproblem = Subproblem.whole(padded);
  }

  void focus(Subproblem part) {
    subproblem = part;
  }

  /**
   * Fills the move, or leaves it empty, and returns the change in the penalty of overflow.
   *
   * @param hopeless an object that would lose more than this starts no exchange; if the exchange is
   *     good, the other object in it gains, and will start it
   */
  double draw(double hopeless) {
    int object = subproblem.objects()[random.below(subproblem.objects().length)];
    boolean guided = aim(object);
    int kind = random.below(100);
    if (kind < SLIDES) {
      long by = guided ? aimX - state.x[object] : neighbourhood.smallStep();
      edits.slide(object, by, random.flip());
      return 0;
    }
    long x = aimX + (guided ? 2 * neighbourhood.smallStep() : neighbourhood.step());
    int block = neighbourhood.blockNear(aimBlock, x);
    boolean crowded = state.overflow(state.block[object], 0) > 0;
    if (kind < SLIDES + (crowded ? TO_ROOM : ANYWHERE)) {
      block = crowded ? blockWithRoom() : random.below(padded.blocks);
      x = padded.from[block] + (long) (random.fraction() * padded.capacity(block));
    }
    if (!subproblem.covers(x, padded.blockY[block])) {
      return 0;
    }
    if (block == state.block[object]) {
      reorder(object, x);
      return 0;
    }
    return crowded || leastChange(object, block, x) <= hopeless ? exchange(object, block, x) : 0;
  }

  /** As {@link #draw}, for a given object and place. */
  double drawTowards(int object, int block, long x) {
    if (block != state.block[object]) {
      return exchange(object, block, x);
    }
    reorder(object, x);
    return 0;
  }

  /** Roughly, for the object's own links if it lands near this place. */
  private long leastChange(int object, int block, long x) {
    long leeway = padded.totalWeight(object) * (neighbourhood.meanSize() / LEEWAYS_PER_SIZE);
    return state.adjacency.change(object, x, padded.blockY[block], state.x, state.y) - leeway;
  }

  /** The first such block after a random one. */
  private int blockWithRoom() {
    int block = random.below(padded.blocks);
    for (int tries = 1; tries < padded.blocks && state.overflow(block, 1) > 0; tries++) {
      block = block + 1 < padded.blocks ? block + 1 : 0;
    }
    return block;
  }

  /** Aims at the other end of one of the object's links, or else, returning false, at itself. */
  private boolean aim(int object) {
    int[] partners = state.adjacency.partner[object];
    boolean few = partners.length <= FEW_LINKS;
    aimAt(object);
    if (padded.totalWeight(object) == 0
        || random.below(100) >= (few ? GUIDED_BY_FEW : GUIDED_BY_MANY)) {
      return false;
    }
    if (few) {
      aimByWeight(object, (long) (random.fraction() * padded.totalWeight(object)));
    } else {
      aimAt(partners[random.below(partners.length)]);
    }
    return true;
  }

  private void aimByWeight(int object, long drawn) {
    long[] weights = state.adjacency.weight[object];
    int link = 0;
    long left = drawn;
    for (int each = 0; each < weights.length - 1; each++) {
      left -= weights[each];
      link += (int) (~left >>> Long.SIZE - 1);
    }
    aimAt(state.adjacency.partner[object][link]);
  }

  private void aimAt(int object) {
    aimX = state.x[object];
    aimBlock = state.block[object];
  }

  private void reorder(int object, long x) {
    int block = state.block[object];
    int from = state.index[object];
    int to = Math.min(state.placeOf(block, x), state.count[block] - 1);
    if (to == from) {
      to += random.flip() ? 1 : -1;
    }
    if (to >= 0 && to < state.count[block]) {
      edits.reorder(block, from, to, random.flip());
    }
  }

  private double exchange(int object, int block, long x) {
    own.startEmpty(state.block[object], state.index[object]);
    other.startEmpty(block, state.placeOf(block, x));
    if (!take(own, own.end++, block)) {
      return 0;
    }
    if (random.below(100) < SWAPS && state.count[block] > 0 && !extend(other, own.block)) {
      return 0;
    }
    if (random.below(100) < PAIRS && !extend(own, block)) {
      return 0;
    }
    if (!balance(penalties.allowsOverflow() && random.flip())) {
      return 0;
    }
    long growth = own.length - other.length;
    edits.replace(other, own, x);
    edits.replace(own, other, state.x[object]);
    return penalties.change(block, growth) + penalties.change(own.block, -growth);
  }

  /** Lengthens the runs until neither block overflows more than it did, or than it may. */
  private boolean balance(boolean mayOverflow) {
    long tolerance = mayOverflow ? neighbourhood.meanSize() / 2 : 0;
    while (true) {
      long growth = own.length - other.length;
      int growing = growth > 0 ? other.block : own.block;
      if (state.overflow(growing, Math.abs(growth)) <= state.overflow(growing, 0) + tolerance) {
        return true;
      }
      if (mayOverflow && state.overfullBlocks > 0 && random.below(4) == 0) {
        return true;
      }
      if (!(growth > 0 ? extend(other, own.block) : extend(own, other.block))) {
        return false;
      }
    }
  }

  private boolean extend(Run run, int destination) {
    boolean canGoRight = run.end < state.count[run.block];
    if (run.count() >= LONGEST_RUN || run.first == 0 && !canGoRight) {
      return false;
    }
    boolean right = canGoRight && (run.first == 0 || random.flip());
    return take(run, right ? run.end++ : --run.first, destination);
  }

  private boolean take(Run run, int place, int destination) {
    int object = state.row[run.block][place];
    run.length += padded.size[object];
    if (!padded.shop.fits[object][destination]) {
      return false;
    }
    if (edits.isTied(run.block, run.first)) {
      return take(run, --run.first, destination);
    }
    return !edits.isTied(run.block, run.end) || take(run, run.end++, destination);
  }
}
