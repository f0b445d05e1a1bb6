package org.weberlayout.solver.milp.model;

import java.math.BigDecimal;
import java.util.List;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.text.Decimals;

/** The centre and the half extents of an object, a zone or a point, in a model's variables. */
record ModelBox(Affine x, Affine y, Affine halfX, Affine halfY) {
  static ModelBox of(Box box) {
    return new ModelBox(
        Affine.of(Decimals.half(box.left().add(box.right()))),
        Affine.of(Decimals.half(box.bottom().add(box.top()))),
        Affine.of(Decimals.half(box.sizeX())),
        Affine.of(Decimals.half(box.sizeY())));
  }

  /** An object that is not turned, with these variables for its centre. */
  static ModelBox of(LayoutObject object, int x, int y) {
    ModelBox size = of(Box.of(object, Location.at(BigDecimal.ZERO, BigDecimal.ZERO)));
    return new ModelBox(Affine.variable(x), Affine.variable(y), size.halfX, size.halfY);
  }

  /** With x and y exchanged. */
  ModelBox transposed() {
    return new ModelBox(y, x, halfY, halfX);
  }

  /** From its right edge to the other's left edge. */
  Affine gapTo(ModelBox other) {
    return other.x.minus(other.halfX).minus(x).minus(halfX);
  }

  /** With it left of, right of, below and above the other. */
  List<Affine> gapsTo(ModelBox other) {
    return List.of(
        gapTo(other),
        other.gapTo(this),
        transposed().gapTo(other.transposed()),
        other.transposed().gapTo(transposed()));
  }

  /** None of these is negative if its range of y lies within the other's. */
  List<Affine> marginsInY(ModelBox other) {
    Affine spare = other.halfY.minus(halfY);
    return List.of(spare, spare.plus(y).minus(other.y), spare.minus(y).plus(other.y));
  }
}
