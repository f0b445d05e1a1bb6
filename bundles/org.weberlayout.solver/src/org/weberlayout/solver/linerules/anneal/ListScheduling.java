package org.weberlayout.solver.linerules.anneal;

import java.util.Arrays;
import org.weberlayout.solver.linerules.model.PairRule;
import org.weberlayout.solver.linerules.model.ShopRules;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * Fills the shop from left to right, as a non-delay schedule fills machines: next comes an object
 * that its rules allow to stand soonest, the most urgent first. This keeps thousands of {@code
 * before} and {@code at least} rules at once, which single moves would take long to.
 */
public final class ListScheduling {
  /** A deadline counts once it is within so many mean sizes. */
  private static final int WARNING_SIZES = 6;

  private final PaddedShop padded;
  private final ShopRules rules;
  private final long warning;

  // By object.
  private final int[] block;
  private final long[] x;
  private final long[] due;
  private final long[] release;
  private final long[] deadline;
  private final int[] predecessorsLeft;
  private final boolean[] isPlaced;

  /** By block, its rightmost object so far. */
  private final int[] last;

  /** The left edge of the latest object. */
  private long front;

  private ListScheduling(PaddedShop padded, ShopRules rules, long[] wanted) {
    this.padded = padded;
    this.rules = rules;
    block = new int[padded.objects];
    x = new long[padded.objects];
    due = wanted.clone();
    release = new long[padded.objects];
    deadline = new long[padded.objects];
    Arrays.fill(deadline, PairRule.UNLIMITED);
    warning = (long) (WARNING_SIZES * padded.meanSize());
    predecessorsLeft = new int[padded.objects];
    isPlaced = new boolean[padded.objects];
    last = new int[padded.blocks];
    Arrays.fill(last, ShopRules.END);
  }

  /**
   * A draft that may still break rules and overfill blocks. Each object must fit some block.
   *
   * @param wanted by object, a centre that ranks it where no rule does
   */
  public static Arrangement arrange(PaddedShop padded, ShopRules rules, long[] wanted) {
    ListScheduling schedule = new ListScheduling(padded, rules, wanted);
    schedule.setDates();
    for (int placed = 0; placed < padded.objects; placed++) {
      schedule.place(schedule.next());
    }
    return new Arrangement(schedule.block, schedule.x);
  }

  private void setDates() {
    for (PairRule rule : rules.pairs) {
      if (rule.second == PairRule.FIXED) {
        due[rule.first] = Math.min(due[rule.first], rule.fixedX() - rule.lower(0));
        release[rule.first] = Math.max(release[rule.first], rule.fixedX() - rule.upper(0));
      } else if (rule.order() != 0) {
        predecessorsLeft[rule.order() > 0 ? rule.second : rule.first]++;
      }
    }
    boolean changed = true;
    for (int pass = 0; changed && pass < padded.objects; pass++) {
      changed = false;
      for (PairRule rule : rules.pairs) {
        if (rule.second != PairRule.FIXED && rule.order() != 0) {
          int left = rule.order() > 0 ? rule.first : rule.second;
          long latest = due[rule.other(left)] - Math.max(rule.lower(0), -rule.upper(0));
          changed |= latest < due[left];
          due[left] = Math.min(due[left], latest);
        }
      }
    }
  }

  private int next() {
    int best = -1;
    long soonest = Long.MAX_VALUE;
    for (int object = 0; object < padded.objects; object++) {
      if (!isPlaced[object]) {
        long start =
            predecessorsLeft[object] > 0
                ? PairRule.UNLIMITED
                : Math.max(front, release[object] - padded.size[object]);
        if (start < soonest || start == soonest && urgency(object) < urgency(best)) {
          soonest = start;
          best = object;
        }
      }
    }
    return best;
  }

  /** Lower is more urgent. An object that a rule soon leaves behind goes before all others. */
  private long urgency(int object) {
    return deadline[object] < front + warning ? deadline[object] - PairRule.UNLIMITED : due[object];
  }

  private void place(int object) {
    int best = -1;
    long leastFault = Long.MAX_VALUE;
    long soonest = 0;
    for (int each = 0; each < padded.blocks; each++) {
      if (padded.shop.fits[object][each]) {
        long fault = tryBlock(object, each);
        if (fault < leastFault || fault == leastFault && x[object] < soonest) {
          leastFault = fault;
          soonest = x[object];
          best = each;
        }
      }
    }
    tryBlock(object, best);
    isPlaced[object] = true;
    last[best] = object;
    front = x[object] - padded.half[object];
    for (int pair : rules.pairsOf[object]) {
      announce(object, rules.pairs[pair]);
    }
  }

  /** Puts the object at the block's first free spot, and returns by how much that breaks rules. */
  private long tryBlock(int object, int inBlock) {
    block[object] = inBlock;
    int left = last[inBlock];
    x[object] =
        left == ShopRules.END
            ? rules.lowest(object, inBlock)
            : x[left] + rules.spacing(left, object);
    long fault = 0;
    for (long before = -1; before != x[object]; ) {
      before = x[object];
      fault = 0;
      for (int pair : rules.pairsOf[object]) {
        PairRule rule = rules.pairs[pair];
        if (rule.second == PairRule.FIXED || isPlaced[rule.other(object)]) {
          pushPast(object, rule);
          fault = Math.min(PairRule.UNLIMITED, fault + rules.violation(rule, block, x));
        }
      }
    }
    long overhang = x[object] - rules.highest(object, inBlock);
    return fault + (overhang > 0 ? overhang + padded.shop.span() : 0);
  }

  private void pushPast(int object, PairRule rule) {
    long rise = rules.rise(rule, block);
    long ahead = object == rule.first ? -rule.offset(x) : rule.offset(x);
    long least = object == rule.first ? -rule.upper(0) : rule.lower(0);
    long hole = rule.hole(rise, rules.sharesStretch(rule, block));
    long wanted = Math.max(ahead, least);
    x[object] += (Math.abs(wanted) < hole ? hole : wanted) - ahead;
  }

  private void announce(int object, PairRule rule) {
    int other = rule.other(object);
    if (other == PairRule.FIXED || isPlaced[other]) {
      return;
    }
    if (rule.order() == (object == rule.first ? 1 : -1)) {
      predecessorsLeft[other]--;
    }
    long least = object == rule.first ? rule.lower(0) : -rule.upper(0);
    long most = object == rule.first ? rule.upper(0) : -rule.lower(0);
    deadline[other] = Math.min(deadline[other], rule.isBeside() ? 0 : x[object] + most);
    if (!rule.isBeside()) {
      release[other] = Math.max(release[other], x[object] + Math.max(least, rule.hole(0, true)));
    }
  }
}
