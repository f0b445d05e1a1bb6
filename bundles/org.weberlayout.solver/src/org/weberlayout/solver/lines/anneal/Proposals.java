package org.weberlayout.solver.lines.anneal;

import org.weberlayout.solver.lines.anneal.RowEdits.Run;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.search.Dice;

/** Draws random moves: slides, changes of order, and exchanges of short runs between blocks. */
final class Proposals {
  private static final int LONGEST_RUN = Move.MOST_JUMPS / 2;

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

  private final Floor floor;
  private final Draft draft;
  private final Neighbourhood neighbourhood;
  private final Prices prices;
  private final Dice dice;
  private final RowEdits edits;
  private final Run own = new Run();
  private final Run other = new Run();
  private Patch patch;
  private long aimX;
  private int aimBlock;

  Proposals(Draft draft, Move move, Prices prices, Dice dice) {
    floor = draft.floor;
    this.draft = draft;
    this.prices = prices;
    this.dice = dice;
    neighbourhood = new Neighbourhood(floor, dice);
    edits = new RowEdits(draft, move, dice);
    patch = Patch.whole(floor);
  }

  void focus(Patch part) {
    patch = part;
  }

  /**
   * Fills the move, or leaves it empty, and returns the change in the price of overflow.
   *
   * @param hopeless an object that would lose more than this starts no exchange; if the exchange is
   *     good, the other object in it gains, and will start it
   */
  double draw(double hopeless) {
    int object = patch.objects()[dice.below(patch.objects().length)];
    boolean guided = aim(object);
    int kind = dice.below(100);
    if (kind < SLIDES) {
      long by = guided ? aimX - draft.x[object] : neighbourhood.smallStep();
      edits.slide(object, by, dice.flip());
      return 0;
    }
    long x = aimX + (guided ? 2 * neighbourhood.smallStep() : neighbourhood.step());
    int block = neighbourhood.blockNear(aimBlock, x);
    boolean crowded = draft.overflow(draft.block[object], 0) > 0;
    if (kind < SLIDES + (crowded ? TO_ROOM : ANYWHERE)) {
      block = crowded ? blockWithRoom() : dice.below(floor.blocks);
      x = floor.from[block] + (long) (dice.fraction() * floor.capacity(block));
    }
    if (!patch.covers(x, floor.blockY[block])) {
      return 0;
    }
    if (block == draft.block[object]) {
      reorder(object, x);
      return 0;
    }
    return crowded || leastChange(object, block, x) <= hopeless ? exchange(object, block, x) : 0;
  }

  /** Roughly, for the object's own links if it lands near this place. */
  private long leastChange(int object, int block, long x) {
    long leeway = floor.totalWeight(object) * (neighbourhood.meanSize() / LEEWAYS_PER_SIZE);
    return draft.wiring.change(object, x, floor.blockY[block], draft.x, draft.y) - leeway;
  }

  /** The first such block after a random one. */
  private int blockWithRoom() {
    int block = dice.below(floor.blocks);
    for (int tries = 1; tries < floor.blocks && draft.overflow(block, 1) > 0; tries++) {
      block = block + 1 < floor.blocks ? block + 1 : 0;
    }
    return block;
  }

  /** Aims at the other end of one of the object's links, or else, returning false, at itself. */
  private boolean aim(int object) {
    int[] partners = draft.wiring.partner[object];
    boolean few = partners.length <= FEW_LINKS;
    aimAt(object);
    if (floor.totalWeight(object) == 0
        || dice.below(100) >= (few ? GUIDED_BY_FEW : GUIDED_BY_MANY)) {
      return false;
    }
    if (few) {
      aimByWeight(object, (long) (dice.fraction() * floor.totalWeight(object)));
    } else {
      aimAt(partners[dice.below(partners.length)]);
    }
    return true;
  }

  private void aimByWeight(int object, long drawn) {
    long[] weights = draft.wiring.weight[object];
    int link = 0;
    long left = drawn;
    for (int each = 0; each < weights.length - 1; each++) {
      left -= weights[each];
      link += (int) (~left >>> Long.SIZE - 1);
    }
    aimAt(draft.wiring.partner[object][link]);
  }

  private void aimAt(int object) {
    aimX = draft.x[object];
    aimBlock = draft.block[object];
  }

  private void reorder(int object, long x) {
    int block = draft.block[object];
    int from = draft.index[object];
    int to = Math.min(draft.placeOf(block, x), draft.count[block] - 1);
    if (to == from) {
      to += dice.flip() ? 1 : -1;
    }
    if (to >= 0 && to < draft.count[block]) {
      edits.reorder(block, from, to, dice.flip());
    }
  }

  private double exchange(int object, int block, long x) {
    own.startEmpty(draft.block[object], draft.index[object]);
    other.startEmpty(block, draft.placeOf(block, x));
    if (!take(own, own.end++, block)) {
      return 0;
    }
    if (dice.below(100) < SWAPS && draft.count[block] > 0 && !extend(other, own.block)) {
      return 0;
    }
    if (dice.below(100) < PAIRS && !extend(own, block)) {
      return 0;
    }
    if (!balance(prices.allowsOverflow() && dice.flip())) {
      return 0;
    }
    long growth = own.length - other.length;
    edits.replace(other, own, x);
    edits.replace(own, other, draft.x[object]);
    return prices.change(block, growth) + prices.change(own.block, -growth);
  }

  /** Lengthens the runs until neither block overflows more than it did, or than it may. */
  private boolean balance(boolean mayOverflow) {
    long tolerance = mayOverflow ? neighbourhood.meanSize() / 2 : 0;
    while (true) {
      long growth = own.length - other.length;
      int growing = growth > 0 ? other.block : own.block;
      if (draft.overflow(growing, Math.abs(growth)) <= draft.overflow(growing, 0) + tolerance) {
        return true;
      }
      if (mayOverflow && draft.overfullBlocks > 0 && dice.below(4) == 0) {
        return true;
      }
      if (!(growth > 0 ? extend(other, own.block) : extend(own, other.block))) {
        return false;
      }
    }
  }

  private boolean extend(Run run, int destination) {
    boolean canGoRight = run.end < draft.count[run.block];
    if (run.count() == LONGEST_RUN || run.first == 0 && !canGoRight) {
      return false;
    }
    boolean right = canGoRight && (run.first == 0 || dice.flip());
    return take(run, right ? run.end++ : --run.first, destination);
  }

  private boolean take(Run run, int place, int destination) {
    int object = draft.row[run.block][place];
    run.length += floor.size[object];
    return floor.shop.fits[object][destination];
  }
}
