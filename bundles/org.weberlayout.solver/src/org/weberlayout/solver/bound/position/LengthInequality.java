package org.weberlayout.solver.bound.position;

import java.util.Arrays;
import java.util.List;

/**
 * Says of every placement that the links' lengths times these loads, and what one object earns in
 * its position, add up to at least a constant. Sums and positive multiples of such inequalities
 * hold too, so one of them stands for a whole family with its Lagrange multipliers.
 */
final class LengthInequality {
  /** In x for all links, and then in y. */
  final double[] load;

  /** By position of the object; empty if there is none. */
  final double[] earning;

  /** One number, in an array so that it is saved and restored like the others. */
  final double[] constant = new double[1];

  LengthInequality(int links, int positions) {
    load = new double[2 * links];
    earning = new double[positions];
  }

  void clear() {
    Arrays.fill(load, 0);
    Arrays.fill(earning, 0);
    constant[0] = 0;
  }

  double violation(double[] length, double[] belief) {
    double violation = constant[0];
    for (int axis = 0; axis < load.length; axis++) {
      violation -= load[axis] * length[axis];
    }
    for (int position = 0; position < earning.length; position++) {
      violation -= earning[position] * belief[position];
    }
    return violation;
  }

  void add(double multiple, LengthInequality other) {
    for (int axis = 0; axis < load.length; axis++) {
      load[axis] += multiple * other.load[axis];
    }
    for (int position = 0; position < earning.length; position++) {
      earning[position] += multiple * other.earning[position];
    }
    constant[0] += multiple * other.constant[0];
  }

  /** A product keeps the numbers' relative precision, which taking a part off would not. */
  void scale(double factor) {
    for (double[] numbers : numbers()) {
      for (int index = 0; index < numbers.length; index++) {
        numbers[index] *= factor;
      }
    }
  }

  List<double[]> numbers() {
    return List.of(load, earning, constant);
  }
}
