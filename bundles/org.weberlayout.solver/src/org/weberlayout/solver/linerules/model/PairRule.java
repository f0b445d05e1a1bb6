package org.weberlayout.solver.linerules.model;

/**
 * All that the rules ask of one pair, as limits on its <i>offset</i>: the second's x less the
 * first's. Once their blocks are known, the offset lies in an interval and outside a <i>hole</i>
 * around 0. Their <i>rise</i> is their distance in y. It never changes once {@link ShopRules} has
 * it.
 */
public final class PairRule {
  /** In {@link #second}: a zone, a point or a pinned object. */
  public static final int FIXED = -1;

  /** Beyond any offset, and safe to add to one. */
  public static final long UNLIMITED = 1L << 60;

  public final int first;
  public final int second;

  // Of a fixed second; else 0.
  long fixedX;
  long fixedY;
  int fixedStretch;

  private long least = -UNLIMITED;
  private long most = UNLIMITED;
  private long within = UNLIMITED;
  private long apart;
  private long apartBelowRise;
  private long clear;
  private boolean beside;

  PairRule(int first, int second) {
    this.first = first;
    this.second = second;
  }

  /** The second's x if it is fixed, and otherwise 0. */
  public long fixedX() {
    return fixedX;
  }

  public long offset(long[] x) {
    return (second == FIXED ? fixedX : x[second]) - x[first];
  }

  public int other(int object) {
    return object == first ? second : first;
  }

  public long lower(long rise) {
    return Math.max(least, rise - within);
  }

  public long upper(long rise) {
    return Math.min(most, within - rise);
  }

  /** The least size of the offset. */
  public long hole(long rise, boolean sameStretch) {
    return Math.max(rise < apartBelowRise ? apart : 0, sameStretch ? clear : 0);
  }

  /** The pair must share a stretch, and its offset is then at the edge of the hole. */
  public boolean isBeside() {
    return beside;
  }

  /** Whether it limits the offset, and not only keeps the pair apart. */
  public boolean hasLimits() {
    return least > -UNLIMITED || most < UNLIMITED || within < UNLIMITED;
  }

  /** Whether it asks anything of a pair in two stretches. */
  public boolean reachesAcross() {
    return hasLimits() || apartBelowRise > 0;
  }

  /** Whether the rules draw the pair together. */
  public boolean attracts() {
    return beside || within < UNLIMITED;
  }

  /** 1 if the second must lie right of the first, -1 if left of it, and otherwise 0. */
  public int order() {
    return least > 0 ? 1 : most < 0 ? -1 : 0;
  }

  /** About how far one of the pair must move to keep the rules; 0 just if it keeps them. */
  public long violation(long offset, long rise, boolean sameStretch) {
    long outside = Math.max(0, Math.max(lower(rise) - offset, offset - upper(rise)));
    if (beside && !sameStretch) {
      return outside + rise + clear;
    }
    return outside + Math.max(0, hole(rise, sameStretch) - Math.abs(offset));
  }

  void keepOrder(int order, long centres) {
    if (order > 0) {
      least = Math.max(least, centres);
    } else {
      most = Math.min(most, -centres);
    }
  }

  void keepWithin(long distance) {
    within = Math.min(within, distance);
  }

  void keepApart(long centres, long belowRise) {
    apart = Math.max(apart, centres);
    apartBelowRise = Math.max(apartBelowRise, belowRise);
  }

  void keepClear(long centres) {
    clear = centres;
  }

  void keepBeside(long centres) {
    beside = true;
    clear = centres;
    least = Math.max(least, -centres);
    most = Math.min(most, centres);
  }
}
