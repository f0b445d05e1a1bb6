package org.weberlayout.solver.linerules.anneal;

import java.util.Arrays;
import org.weberlayout.solver.anneal.OverflowPenalties;
import org.weberlayout.solver.linerules.model.ShopRules;
import org.weberlayout.solver.multirow.anneal.QuadraticPenalties;

/** The prices of overflow, and a weight for each pair's violation that adapts in the same way. */
final class RulePenalties extends QuadraticPenalties {
  private static final double RISE = 1.1;

  /** The weights settle where about this many pairs are broken at a time. */
  private static final double BROKEN_PAIRS = 1.2;

  /** With more pairs broken than this, others would just take their place, so all weights rise. */
  private static final int MANY = 12;

  private static final int MANY_WHILE_CLOSING = 3;
  private static final double COMMON_RISE = 1.05;

  private static final double MOST_BROKEN_SHARE = 0.3;
  private static final double LEAST_FACTOR = 1.0 / 16;
  private static final double GREATEST_FACTOR = 1e12;

  private final RuledMove move;
  private final ShopRules rules;
  private final OverflowPenalties weights;
  private final double fall;

  RulePenalties(RuledMove move, ShopRules rules) {
    super(move.state);
    this.move = move;
    this.rules = rules;
    weights = new OverflowPenalties(rules.pairs.length);
    fall = StrictMath.pow(RISE, -Math.min(MOST_BROKEN_SHARE, BROKEN_PAIRS / rules.pairs.length));
  }

  /** For the move at hand, without the pairs that it newly breaks. */
  double leastChange() {
    return move.overflowChange(this) + move.changeOfBroken(weights.weight);
  }

  double newlyBroken() {
    return move.changeOfKept(weights.weight);
  }

  @Override
  public void restart(double start, boolean overflow) {
    super.restart(start, overflow);
    weights.reset(start, start * LEAST_FACTOR, start * GREATEST_FACTOR);
  }

  @Override
  public void forbidOverflow() {
    super.forbidOverflow();
    weights.adapt(pair -> true, GREATEST_FACTOR, 1);
  }

  @Override
  public boolean isFeasible() {
    return move.brokenCount == 0 && super.isFeasible();
  }

  @Override
  public boolean isInvolved(int object) {
    return super.isInvolved(object)
        || Arrays.stream(rules.pairsOf[object]).anyMatch(pair -> move.violation[pair] > 0);
  }

  @Override
  public double total() {
    double total = super.total();
    for (int each = 0; each < move.brokenCount; each++) {
      total += weights.weight[move.broken[each]] * move.violation[move.broken[each]];
    }
    return total;
  }

  @Override
  public void adapt(boolean closing) {
    super.adapt(closing);
    boolean tooMany = move.brokenCount > (closing ? MANY_WHILE_CLOSING : MANY);
    weights.adapt(
        pair -> move.violation[pair] > 0, RISE, tooMany ? COMMON_RISE : closing ? 1 : fall);
  }
}
