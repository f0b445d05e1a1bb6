package org.weberlayout.solver.linerules.anneal;

import org.weberlayout.solver.linerules.model.PairRule;
import org.weberlayout.solver.linerules.model.ShopRules;
import org.weberlayout.solver.multirow.anneal.ArrangementState;
import org.weberlayout.solver.multirow.anneal.CompoundMove;
import org.weberlayout.solver.multirow.anneal.QuadraticPenalties;

/** A move that also keeps up the loads of blocks, with their spacing, and the rules' violations. */
class RuledMove extends CompoundMove {
  private static final int MOST_BLOCKS = 2;

  final ArrangementState state;

  // By end: the state's, after the move.
  final int[] block;
  final long[] x;
  final long[] y;

  final int[] moved;
  final boolean[] isMoved;
  int movedCount;

  /** By pair, in the state. */
  final long[] violation;

  /** The first {@link #brokenCount} are the pairs with a violation. */
  final int[] broken;

  int brokenCount;

  private final ShopRules rules;
  private final int[] placeInBroken;
  private final int[] editedBlock = new int[MOST_BLOCKS];
  private final long[] newLoad = new long[MOST_BLOCKS];
  private int edited;
  private final int[] changedPair;
  private final long[] newViolation;
  private int changed;

  RuledMove(ArrangementState state, ShopRules rules) {
    super(state);
    this.state = state;
    this.rules = rules;
    block = state.block.clone();
    x = state.x.clone();
    y = state.y.clone();
    moved = new int[state.padded.objects];
    isMoved = new boolean[x.length];
    violation = new long[rules.pairs.length];
    broken = new int[violation.length];
    placeInBroken = new int[violation.length];
    changedPair = new int[violation.length];
    newViolation = new long[violation.length];
  }

  @Override
  public void restart() {
    super.restart();
    System.arraycopy(state.block, 0, block, 0, block.length);
    System.arraycopy(state.x, 0, x, 0, x.length);
    System.arraycopy(state.y, 0, y, 0, y.length);
    for (int pair = 0; pair < violation.length; pair++) {
      setViolation(pair, rules.violation(rules.pairs[pair], block, x));
    }
  }

  @Override
  public void jump(int object, int toBlock, long centre) {
    super.jump(object, toBlock, centre);
    block[object] = toBlock;
    y[object] = state.padded.blockY[toBlock];
    note(object, centre);
  }

  @Override
  public void shift(int object, long by) {
    if (by != 0) {
      super.shift(object, by);
      note(object, x[object] + by);
    }
  }

  /** To be called for each block whose objects or order change. */
  void setLoad(int ofBlock, long load) {
    editedBlock[edited] = ofBlock;
    newLoad[edited++] = load;
  }

  double overflowChange(QuadraticPenalties overflow) {
    double change = 0;
    for (int each = 0; each < edited; each++) {
      change += overflow.change(editedBlock[each], newLoad[each] - state.load[editedBlock[each]]);
    }
    return change;
  }

  /** The change in the weighted violations of the pairs that are broken now. */
  double changeOfBroken(double[] weight) {
    double change = 0;
    for (int each = 0; each < brokenCount; each++) {
      PairRule rule = rules.pairs[broken[each]];
      if (isMoved[rule.first] || rule.second != PairRule.FIXED && isMoved[rule.second]) {
        change += measure(broken[each], weight);
      }
    }
    return change;
  }

  /** The same for all other pairs. Both must be asked before the move is applied. */
  double changeOfKept(double[] weight) {
    double change = 0;
    for (int each = 0; each < movedCount; each++) {
      int object = moved[each];
      for (int pair : rules.pairsOf[object]) {
        int first = rules.pairs[pair].first;
        if (violation[pair] == 0 && (first == object || !isMoved[first])) {
          change += measure(pair, weight);
        }
      }
    }
    return change;
  }

  @Override
  public void discard() {
    super.discard();
    forget();
  }

  @Override
  public void apply(long change) {
    super.apply(change);
    for (int each = 0; each < edited; each++) {
      state.addLoad(editedBlock[each], newLoad[each] - state.load[editedBlock[each]]);
    }
    for (int each = 0; each < changed; each++) {
      setViolation(changedPair[each], newViolation[each]);
    }
    forget();
  }

  private double measure(int pair, double[] weight) {
    long after = rules.violation(rules.pairs[pair], block, x);
    if (after != violation[pair]) {
      changedPair[changed] = pair;
      newViolation[changed++] = after;
    }
    return weight[pair] * (after - violation[pair]);
  }

  private void note(int object, long centre) {
    x[object] = centre;
    isMoved[object] = true;
    moved[movedCount++] = object;
  }

  private void forget() {
    for (int each = 0; each < movedCount; each++) {
      int object = moved[each];
      block[object] = state.block[object];
      x[object] = state.x[object];
      y[object] = state.y[object];
      isMoved[object] = false;
    }
    movedCount = 0;
    edited = 0;
    changed = 0;
  }

  private void setViolation(int pair, long value) {
    if (value > 0 && violation[pair] == 0) {
      placeInBroken[pair] = brokenCount;
      broken[brokenCount++] = pair;
    } else if (value == 0 && violation[pair] > 0) {
      int last = broken[--brokenCount];
      broken[placeInBroken[pair]] = last;
      placeInBroken[last] = placeInBroken[pair];
    }
    violation[pair] = value;
  }
}
