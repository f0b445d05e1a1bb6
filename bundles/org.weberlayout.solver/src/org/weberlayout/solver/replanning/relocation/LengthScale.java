package org.weberlayout.solver.replanning.relocation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.text.Decimals;

/** The power of ten that turns a problem's lengths into whole numbers, which doubles hold too. */
final class LengthScale {
  private static final int MOST_DIGITS = 15;

  /** Distances then resolve the relative 1e-6 to which {@code max} is proven. */
  private static final int DIGITS_FOR_MAX = 13;

  /** How far two rounded centres and their rounded sizes can be off together. */
  private static final long ROUNDING = 3;

  final int decimals;

  /** What to give on every constraint so that rounding rules nothing out; 0 without rounding. */
  final long slack;

  /** Some best placement has no coordinate beyond this, even on an unbounded site. */
  final long reach;

  LengthScale(Problem problem, Placement today, List<BigDecimal> ofSite) {
    List<BigDecimal> coordinates = new ArrayList<>(ofSite);
    problem.anchors().forEach(anchor -> coordinates.addAll(List.of(anchor.x(), anchor.y())));
    today.locations().values().forEach(at -> coordinates.addAll(List.of(at.x(), at.y())));
    List<BigDecimal> lengths = new ArrayList<>(List.of(problem.site().clearance()));
    problem.rules().forEach(rule -> lengths.add(rule.distance()));
    problem.site().zoneAreas().forEach(zone -> coordinates.addAll(sides(zone.shape())));
    for (LayoutObject object : problem.objects()) {
      lengths.add(Decimals.half(object.length()));
      object.width().map(Decimals::half).ifPresent(lengths::add);
    }
    BigDecimal inARow =
        largest(lengths).multiply(BigDecimal.valueOf(3L * problem.objects().size()));
    BigDecimal furthest = largest(coordinates).add(inARow).add(BigDecimal.ONE);
    int wholeDigits = furthest.precision() - furthest.scale();
    int needed =
        Stream.concat(coordinates.stream(), lengths.stream())
            .mapToInt(value -> Decimals.canonical(value).scale())
            .max()
            .orElse(0);
    int wanted = problem.objective() == Objective.MAX ? DIGITS_FOR_MAX - wholeDigits : 0;
    decimals = Math.min(Math.max(needed, wanted), MOST_DIGITS - wholeDigits);
    slack = decimals < needed ? ROUNDING : 0;
    reach = units(furthest);
  }

  static List<BigDecimal> sides(Rectangle shape) {
    return List.of(shape.left(), shape.right(), shape.bottom(), shape.top());
  }

  long units(BigDecimal length) {
    return length.movePointRight(decimals).setScale(0, RoundingMode.HALF_UP).longValueExact();
  }

  CentreRange units(Rectangle shape) {
    return new CentreRange(
        units(shape.left()), units(shape.right()), units(shape.bottom()), units(shape.top()));
  }

  BigDecimal length(long units) {
    return BigDecimal.valueOf(units, decimals);
  }

  private static BigDecimal largest(List<BigDecimal> values) {
    return values.stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max);
  }
}
