package org.weberlayout.solver.milp.model;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;

/** A constant plus multiples of variables, in exact decimals. It is never changed. */
record Affine(BigDecimal constant, Map<Integer, BigDecimal> factors) {
  static final Affine ZERO = of(BigDecimal.ZERO);

  static Affine of(BigDecimal constant) {
    return new Affine(constant, Map.of());
  }

  static Affine variable(int variable) {
    return new Affine(BigDecimal.ZERO, Map.of(variable, BigDecimal.ONE));
  }

  Affine plus(BigDecimal number) {
    return new Affine(constant.add(number), factors);
  }

  Affine plus(Affine other) {
    Map<Integer, BigDecimal> sum = new TreeMap<>(factors);
    other.factors.forEach((variable, factor) -> sum.merge(variable, factor, BigDecimal::add));
    sum.values().removeIf(factor -> factor.signum() == 0);
    return new Affine(constant.add(other.constant), sum);
  }

  Affine minus(BigDecimal number) {
    return plus(number.negate());
  }

  Affine minus(Affine other) {
    return plus(other.negated());
  }

  Affine negated() {
    return times(BigDecimal.ONE.negate());
  }

  Affine times(BigDecimal scale) {
    Map<Integer, BigDecimal> product = new TreeMap<>();
    factors.forEach((variable, factor) -> product.put(variable, factor.multiply(scale)));
    return new Affine(constant.multiply(scale), product);
  }

  /** Within the bounds of the model's variables. */
  BigDecimal least(LinearModel model) {
    BigDecimal least = constant;
    for (Map.Entry<Integer, BigDecimal> term : factors.entrySet()) {
      LinearModel.Variable variable = model.variables().get(term.getKey());
      double end = term.getValue().signum() > 0 ? variable.lower() : variable.upper();
      least = least.add(term.getValue().multiply(BigDecimal.valueOf(end)));
    }
    return least;
  }

  BigDecimal most(LinearModel model) {
    return negated().least(model).negate();
  }

  double valueAt(double[] values) {
    double value = constant.doubleValue();
    for (Map.Entry<Integer, BigDecimal> term : factors.entrySet()) {
      value += term.getValue().doubleValue() * values[term.getKey()];
    }
    return value;
  }

  /** Without the constant. */
  LinearSum toSum() {
    LinearSum sum = new LinearSum();
    factors.forEach((variable, factor) -> sum.plus(factor.doubleValue(), variable));
    return sum;
  }
}
