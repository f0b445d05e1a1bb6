package org.weberlayout.solver.floor.model;

/** The centres and half extents of all things of a floor, fixed ones too. It need not be valid. */
public final class FloorLayout {
  public final long[] x;
  public final long[] y;
  public final long[] halfX;
  public final long[] halfY;

  /** The same arrays by axis: 0 is x, and 1 is y. */
  public final long[][] centre;

  public final long[][] half;

  FloorLayout(int things) {
    x = new long[things];
    y = new long[things];
    halfX = new long[things];
    halfY = new long[things];
    centre = new long[][] {x, y};
    half = new long[][] {halfX, halfY};
  }

  public FloorLayout copy() {
    FloorLayout copy = new FloorLayout(x.length);
    copy.load(this);
    return copy;
  }

  public void load(FloorLayout source) {
    for (int axis = 0; axis < 2; axis++) {
      System.arraycopy(source.centre[axis], 0, centre[axis], 0, x.length);
      System.arraycopy(source.half[axis], 0, half[axis], 0, x.length);
    }
  }

  /** Takes over one thing's centre and angle. */
  public void load(FloorLayout source, int thing) {
    x[thing] = source.x[thing];
    y[thing] = source.y[thing];
    halfX[thing] = source.halfX[thing];
    halfY[thing] = source.halfY[thing];
  }

  public void turn(int object) {
    long former = halfX[object];
    halfX[object] = halfY[object];
    halfY[object] = former;
  }

  /** Moves the first so many things. */
  public void shift(int things, long inX, long inY) {
    for (int thing = 0; thing < things; thing++) {
      x[thing] += inX;
      y[thing] += inY;
    }
  }

  public long low(int axis, int thing) {
    return centre[axis][thing] - half[axis][thing];
  }

  public long high(int axis, int thing) {
    return centre[axis][thing] + half[axis][thing];
  }

  public FloorBox box(int thing) {
    return new FloorBox(low(0, thing), low(1, thing), high(0, thing), high(1, thing));
  }

  public long offset(int axis, int from, int to) {
    return centre[axis][to] - centre[axis][from];
  }

  public long distance(int one, int other) {
    return Math.abs(x[one] - x[other]) + Math.abs(y[one] - y[other]);
  }

  /** The free length between two things along the axis; negative where their shadows overlap. */
  public long gap(int axis, int one, int other) {
    return Math.abs(offset(axis, one, other)) - half[axis][one] - half[axis][other];
  }

  public long gap(int one, int other) {
    return Math.max(
        Math.abs(x[one] - x[other]) - halfX[one] - halfX[other],
        Math.abs(y[one] - y[other]) - halfY[one] - halfY[other]);
  }

  public long shortHalf(int thing) {
    return Math.min(halfX[thing], halfY[thing]);
  }

  public long longHalf(int thing) {
    return Math.max(halfX[thing], halfY[thing]);
  }

  public double area(int thing) {
    return 4.0 * halfX[thing] * halfY[thing];
  }
}
