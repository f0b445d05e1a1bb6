package org.weberlayout.solver.search;

/** The iterations that one thread may still do. It counts them, and minds the other stops too. */
public final class IterationQuota {
  private final Search search;
  private long left;
  private long taken;

  private IterationQuota(Search search, long left) {
    this.search = search;
    this.left = left;
  }

  /** The whole of the search's iteration limit. */
  public static IterationQuota of(Search search) {
    return new IterationQuota(search, search.options().iterations().orElse(Long.MAX_VALUE));
  }

  /** Counts one iteration; false if there is none to be had. */
  public boolean take() {
    if (isOver()) {
      return false;
    }
    left--;
    taken++;
    search.addIterations(1);
    return true;
  }

  public boolean isOver() {
    return left <= 0 || search.shouldStop();
  }

  /** For work within an iteration. */
  public boolean mustStop() {
    return search.shouldStop();
  }

  /** One of equal parts, for work beside other work. Hand it to {@link #charge} afterwards. */
  public IterationQuota share(int parts) {
    return new IterationQuota(search, left / parts);
  }

  public void charge(IterationQuota share) {
    left -= share.taken;
    taken += share.taken;
  }
}
