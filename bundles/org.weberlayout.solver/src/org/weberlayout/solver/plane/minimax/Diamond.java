package org.weberlayout.solver.plane.minimax;

import org.weberlayout.solver.plane.model.PlaneBox;

/** A rectangle in the turned axes: the upper limits of x + y, x − y and their negatives. */
record Diamond(double u, double v, double minusU, double minusV) {
  static Diamond of(double[] limit, int first) {
    return new Diamond(
        limit[first + ReachableRanges.U],
        limit[first + ReachableRanges.V],
        limit[first + ReachableRanges.MINUS_U],
        limit[first + ReachableRanges.MINUS_V]);
  }

  /** The least diamond around the part of this one in the box, widened by the slack. */
  Diamond cut(PlaneBox box, double slack) {
    double right = 2 * box.right() + slack;
    double top = 2 * box.top() + slack;
    double left = -2 * box.left() + slack;
    double bottom = -2 * box.bottom() + slack;
    return new Diamond(
        least(u, box.right() + box.top(), right + minusV, top + v),
        least(v, box.right() - box.bottom(), right + minusU, bottom + u),
        least(minusU, -box.left() - box.bottom(), left + v, bottom + minusV),
        least(minusV, box.top() - box.left(), left + u, top + minusU));
  }

  boolean isEmpty() {
    return u + minusU < 0 || v + minusV < 0;
  }

  boolean covers(Diamond other) {
    return other.u <= u && other.v <= v && other.minusU <= minusU && other.minusV <= minusV;
  }

  Diamond join(Diamond other) {
    return new Diamond(
        Math.max(u, other.u),
        Math.max(v, other.v),
        Math.max(minusU, other.minusU),
        Math.max(minusV, other.minusV));
  }

  private static double least(double first, double second, double third, double fourth) {
    return Math.min(Math.min(first, second), Math.min(third, fourth));
  }
}
