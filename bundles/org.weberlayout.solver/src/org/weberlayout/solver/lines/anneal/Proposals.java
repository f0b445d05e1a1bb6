package org.weberlayout.solver.lines.anneal;

import java.util.SplittableRandom;
import org.weberlayout.solver.lines.anneal.RowEdits.Run;
import org.weberlayout.solver.lines.floor.Floor;

/** Draws random moves: slides, changes of order, and exchanges of short runs between blocks. */
final class Proposals {
  private static final int LONGEST_RUN = Move.MOST_JUMPS / 2;

  private final Floor floor;
  private final Draft draft;
  private final Neighbourhood neighbourhood;
  private final Prices prices;
  private final SplittableRandom random;
  private final RowEdits edits;
  private final Run own = new Run();
  private final Run other = new Run();

  Proposals(Draft draft, Move move, Prices prices, SplittableRandom random) {
    floor = draft.floor;
    this.draft = draft;
    this.prices = prices;
    this.random = random;
    neighbourhood = new Neighbourhood(floor, random);
    edits = new RowEdits(draft, move, random);
  }

  /** Fills the move, or leaves it empty, and returns the change in the price of overflow. */
  double draw() {
    int object = random.nextInt(floor.objects);
    int kind = random.nextInt(16);
    int[] partners = floor.partner[object];
    boolean atPartner = (kind & 1) == 0 && partners.length > 0;
    int guide = atPartner ? partners[random.nextInt(partners.length)] : object;
    if (kind < 2) {
      long x = draft.x[guide] + (atPartner ? 0 : neighbourhood.smallStep());
      edits.slide(object, x - draft.x[object], random.nextBoolean());
      return 0;
    }
    long x = draft.x[guide] + (atPartner ? neighbourhood.smallStep() : neighbourhood.step());
    int block = neighbourhood.blockNear(draft.block[guide], x);
    if (kind == 3) {
      block = random.nextInt(floor.blocks);
      x = floor.from[block] + random.nextLong(floor.capacity(block));
    }
    if (block == draft.block[object]) {
      reorder(object, x);
      return 0;
    }
    return exchange(object, block, x);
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
    int shape = random.nextInt(16);
    if (shape >= 4 && draft.count[block] > 0 && !extend(other, own.block)) {
      return 0;
    }
    if (shape % 8 == 0 && !extend(own, block)) {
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
