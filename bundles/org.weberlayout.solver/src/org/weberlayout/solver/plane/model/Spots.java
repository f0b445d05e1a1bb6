package org.weberlayout.solver.plane.model;

/** Where each object of a {@link Plane} stands. */
public record Spots(double[] x, double[] y) {
  public static Spots of(int objects) {
    return new Spots(new double[objects], new double[objects]);
  }

  public Spots copy() {
    return new Spots(x.clone(), y.clone());
  }

  /** Moves the object to the nearest spot of the box. */
  public void moveInto(int object, Box box) {
    x[object] = box.clampX(x[object]);
    y[object] = box.clampY(y[object]);
  }
}
