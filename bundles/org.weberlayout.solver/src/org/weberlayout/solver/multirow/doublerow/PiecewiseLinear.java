package org.weberlayout.solver.multirow.doublerow;

import java.util.Arrays;

/**
 * A piecewise linear function that never falls, on the whole numbers from a fixed start up to a
 * limit, and level to the left of that. An instance is a buffer for one thread; finished curves are
 * kept as plain arrays with the start, value and slope of each piece.
 */
final class PiecewiseLinear {
  private static final int STRIDE = 3;

  private long[] pieces = new long[16 * STRIDE];
  private int length;
  private boolean tookSecond;

  /** The value of a finished curve. */
  static long value(long[] curve, long r) {
    return valueWithin(curve, curve.length, r);
  }

  long value(long r) {
    return valueWithin(pieces, length, r);
  }

  long[] toArray() {
    return Arrays.copyOf(pieces, length);
  }

  void setLevel(long low, long value) {
    length = 0;
    add(low, value, 0);
  }

  /** Becomes {@code r -> source(r - by) + rate * by}. */
  void setShifted(long[] source, long by, long rate, long high) {
    setLevel(source[0], source[1] + rate * by);
    for (int at = 0; at < source.length && source[at] + by <= high; at += STRIDE) {
      add(source[at] + by, source[at + 1] + rate * by, source[at + 2]);
    }
  }

  /**
   * From {@code first} on, becomes {@code r -> source(top - t) + rate * t} with {@code t = r -
   * first}; before that, it is cut down to the value there. The source must nowhere be steeper than
   * the rate.
   */
  void appendMirrored(long[] source, long top, long first, long rate, long high) {
    int at = source.length - STRIDE;
    while (source[at] > top) {
      at -= STRIDE;
    }
    cutDown(valueIn(source, at, top), first);
    long t = 0;
    for (; at >= 0 && first + t <= high; at -= STRIDE) {
      add(first + t, valueIn(source, at, top - t) + rate * t, rate - source[at + 2]);
      t = top - source[at] + 1;
    }
    if (first + t <= high) {
      add(first + t, source[1] + rate * t, rate);
    }
  }

  /** Becomes the lower of two curves. False if that is the first throughout. */
  boolean setLower(PiecewiseLinear first, PiecewiseLinear second, long high) {
    long[] a = first.pieces;
    long[] b = second.pieces;
    length = 0;
    tookSecond = false;
    int i = 0;
    int j = 0;
    for (long from = a[0]; from <= high; ) {
      long nextA = i + STRIDE < first.length ? a[i + STRIDE] : high + 1;
      long nextB = j + STRIDE < second.length ? b[j + STRIDE] : high + 1;
      long next = Math.min(nextA, nextB);
      addLower(from, next - 1, valueIn(a, i, from), a[i + 2], valueIn(b, j, from), b[j + 2]);
      i += nextA == next ? STRIDE : 0;
      j += nextB == next ? STRIDE : 0;
      from = next;
    }
    return tookSecond;
  }

  /** Becomes the highest curve below the source that is nowhere steeper than the rate. */
  void setFlattened(PiecewiseLinear source, long rate, long high) {
    long[] steep = source.pieces;
    length = 0;
    long reachable = steep[1];
    for (int at = 0; at < source.length; at += STRIDE) {
      long to = at + STRIDE < source.length ? steep[at + STRIDE] - 1 : high;
      addLower(steep[at], to, steep[at + 1], Math.min(rate, steep[at + 2]), reachable, rate);
      reachable = valueIn(pieces, length - STRIDE, to) + rate;
    }
  }

  /** The least of {@code 2 * curve(r) - rate * r}. */
  long leastDoubled(long rate, long high) {
    long least = Long.MAX_VALUE;
    for (int at = 0; at < length; at += STRIDE) {
      long to = at + STRIDE < length ? pieces[at + STRIDE] - 1 : high;
      long r = 2 * pieces[at + 2] < rate ? to : pieces[at];
      least = Math.min(least, 2 * valueIn(pieces, at, r) - rate * r);
    }
    return least;
  }

  /** The r up to {@code high} at which {@code curve(r) - rate * r} is least. */
  long cheapestStart(long rate, long high) {
    long best = pieces[0];
    for (int at = 0; at < length && pieces[at] <= high; at += STRIDE) {
      long to = at + STRIDE < length ? Math.min(high, pieces[at + STRIDE] - 1) : high;
      long r = pieces[at + 2] < rate ? to : pieces[at];
      if (valueIn(pieces, at, r) - rate * r < value(best) - rate * best) {
        best = r;
      }
    }
    return best;
  }

  private static long valueWithin(long[] curve, int length, long r) {
    int at = 0;
    while (at + STRIDE < length && curve[at + STRIDE] <= r) {
      at += STRIDE;
    }
    return valueIn(curve, at, Math.max(r, curve[0]));
  }

  private static long valueIn(long[] curve, int at, long r) {
    return curve[at + 1] + curve[at + 2] * (r - curve[at]);
  }

  /** Ends the curve before {@code end}, and levels it off where it rises above the value. */
  private void cutDown(long value, long end) {
    long levelFrom = end;
    while (length > 0 && (pieces[length - 2] > value || pieces[length - STRIDE] >= end)) {
      length -= STRIDE;
      levelFrom = Math.min(end, pieces[length]);
    }
    if (length > 0 && valueIn(pieces, length - STRIDE, levelFrom - 1) > value) {
      levelFrom = pieces[length - STRIDE] + (value - pieces[length - 2]) / pieces[length - 1] + 1;
    }
    if (levelFrom < end) {
      add(levelFrom, value, 0);
    }
  }

  private void addLower(long from, long to, long valueA, long slopeA, long valueB, long slopeB) {
    long leadAtStart = valueB - valueA;
    long leadAtEnd = leadAtStart + (slopeB - slopeA) * (to - from);
    if (leadAtStart >= 0 && leadAtEnd >= 0) {
      add(from, valueA, slopeA);
      return;
    }
    tookSecond = true;
    if (leadAtStart <= 0 && leadAtEnd <= 0) {
      add(from, valueB, slopeB);
    } else if (leadAtStart > 0) {
      long steps = leadAtStart / (slopeA - slopeB) + 1;
      add(from, valueA, slopeA);
      add(from + steps, valueB + slopeB * steps, slopeB);
    } else {
      addLower(from, to, valueB, slopeB, valueA, slopeA);
    }
  }

  /** A piece that only goes on with the one before, or with its single point, adds nothing. */
  private void add(long start, long value, long slope) {
    if (length > 0 && pieces[length - STRIDE] == start) {
      length -= STRIDE;
    }
    if (length > 0) {
      int last = length - STRIDE;
      if (pieces[last + 2] == slope && valueIn(pieces, last, start) == value) {
        return;
      }
      if (pieces[last] == start - 1 && pieces[last + 1] == value - slope) {
        pieces[last + 2] = slope;
        return;
      }
    }
    if (length == pieces.length) {
      pieces = Arrays.copyOf(pieces, 2 * length);
    }
    pieces[length++] = start;
    pieces[length++] = value;
    pieces[length++] = slope;
  }
}
