package org.weberlayout.solver.lines.anneal;

import java.util.SplittableRandom;
import org.weberlayout.solver.lines.anneal.RowEdits.Run;
import org.weberlayout.solver.lines.floor.AnchorLinks;
import org.weberlayout.solver.lines.floor.Floor;

/** Draws random moves: slides, changes of order, and exchanges of short runs between blocks. */
final class Proposals {
  private static final int LONGEST_RUN = Move.MOST_JUMPS / 2;

  /** Shares of the draws, in percent. */
  private static final int SLIDES = 8;

  private static final int ANYWHERE = 6;
  private static final int SWAPS = 80;
  private static final int PAIRS = 15;

  /** How often an object heads for the other end of a link, if it has few and if it has many. */
  private static final int GUIDED_BY_FEW = 70;

  private static final int GUIDED_BY_MANY = 40;
  private static final int FEW_LINKS = 24;

  private final Floor floor;
  private final Draft draft;
  private final Neighbourhood neighbourhood;
  private final Prices prices;
  private final SplittableRandom random;
  private final RowEdits edits;
  private final Run own = new Run();
  private final Run other = new Run();
  private Patch patch;
  private long aimX;
  private int aimBlock;

  Proposals(Draft draft, Move move, Prices prices, SplittableRandom random) {
    floor = draft.floor;
    this.draft = draft;
    this.prices = prices;
    this.random = random;
    neighbourhood = new Neighbourhood(floor, random);
    edits = new RowEdits(draft, move, random);
    patch = Patch.whole(floor);
  }

  void focus(Patch part) {
    patch = part;
  }

  /** Fills the move, or leaves it empty, and returns the change in the price of overflow. */
  double draw() {
    int object = patch.objects()[random.nextInt(patch.objects().length)];
    boolean guided = aim(object);
    int kind = random.nextInt(100);
    if (kind < SLIDES) {
      long by = guided ? aimX - draft.x[object] : neighbourhood.smallStep();
      edits.slide(object, by, random.nextBoolean());
      return 0;
    }
    long x = aimX + (guided ? 2 * neighbourhood.smallStep() : neighbourhood.step());
    int block = neighbourhood.blockNear(aimBlock, x);
    if (kind < SLIDES + ANYWHERE) {
      block = random.nextInt(floor.blocks);
      x = floor.from[block] + random.nextLong(floor.capacity(block));
    }
    if (!patch.covers(x, floor.blockY[block])) {
      return 0;
    }
    if (block == draft.block[object]) {
      reorder(object, x);
      return 0;
    }
    return exchange(object, block, x);
  }

  /** Aims at the other end of one of the object's links, or else, returning false, at itself. */
  private boolean aim(int object) {
    int[] partners = floor.partner[object];
    boolean few = partners.length <= FEW_LINKS;
    aimAt(object);
    if (floor.totalWeight(object) == 0
        || random.nextInt(100) >= (few ? GUIDED_BY_FEW : GUIDED_BY_MANY)) {
      return false;
    }
    if (few) {
      aimByWeight(object, random.nextLong(floor.totalWeight(object)));
    } else {
      aimAt(partners[random.nextInt(partners.length)]);
    }
    return true;
  }

  private void aimByWeight(int object, long drawn) {
    long left = drawn;
    long[] weights = floor.partnerWeight[object];
    for (int link = 0; link < weights.length; link++) {
      if (left < weights[link]) {
        aimAt(floor.partner[object][link]);
        return;
      }
      left -= weights[link];
    }
    AnchorLinks anchors = floor.anchors[object];
    aimX = anchors.x[anchors.linkAtWeight(left)];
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
      to += random.nextBoolean() ? 1 : -1;
    }
    if (to >= 0 && to < draft.count[block]) {
      edits.reorder(block, from, to, random.nextBoolean());
    }
  }

  private double exchange(int object, int block, long x) {
    own.startEmpty(draft.block[object], draft.index[object]);
    other.startEmpty(block, draft.placeOf(block, x));
    if (!take(own, own.end++, block)) {
      return 0;
    }
    if (random.nextInt(100) < SWAPS && draft.count[block] > 0 && !extend(other, own.block)) {
      return 0;
    }
    if (random.nextInt(100) < PAIRS && !extend(own, block)) {
      return 0;
    }
    if (!balance(prices.allowsOverflow() && random.nextBoolean())) {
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
      if (mayOverflow && draft.overfullBlocks > 0 && random.nextInt(4) == 0) {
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
    boolean right = canGoRight && (run.first == 0 || random.nextBoolean());
    return take(run, right ? run.end++ : --run.first, destination);
  }

  private boolean take(Run run, int place, int destination) {
    int object = draft.row[run.block][place];
    run.length += floor.size[object];
    return floor.shop.fits[object][destination];
  }
}
