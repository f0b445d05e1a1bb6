package org.weberlayout.solver.plane.model;

/** Where each object of a {@link Plane} stands. */
public record Coordinates(double[] x, double[] y) {
  public static Coordinates of(int objects) {
    return new Coordinates(new double[objects], new double[objects]);
  }

  public Coordinates copy() {
    return new Coordinates(x.clone(), y.clone());
  }

  /** Moves the object to the nearest spot of the box. */
  public void moveInto(int object, PlaneBox box) {
    x[object] = box.clampX(x[object]);
    y[object] = box.clampY(y[object]);
  }
}
