package org.weberlayout.solver.floor.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.solver.control.UnsuitableException;
import org.weberlayout.solver.shop.CommonUnits;

/** The unit of length in which every size, centre and rule of a floor is a whole number. */
final class FloorScale {
  /** Sums of a few coordinates stay far from overflow. */
  private static final BigDecimal LARGEST_COORDINATE = BigDecimal.valueOf(1L << 56);

  /** A refined unit leaves coordinates that a double holds exactly, with bits to spare. */
  private static final BigDecimal LARGEST_REFINED = BigDecimal.valueOf(1L << 44);

  /** With so many units in the shortest side, rounding changes a cost by less than 1e-7. */
  private static final BigDecimal REFINED_SIDE = BigDecimal.valueOf(1_000_000_000);

  /** Half the greatest common unit of the problem's lengths, in units. */
  final long step;

  private final BigDecimal unit;
  private final BigDecimal[] origin;

  /** Floors repeat few values, and a lookup is quicker than a division. */
  private final Map<BigDecimal, Long> lengths = new HashMap<>();

  /**
   * @param refined whether the best centres may lie between the multiples of the step
   */
  FloorScale(Problem problem, FloorSite site, boolean refined) {
    List<BigDecimal> xs = new ArrayList<>();
    List<BigDecimal> ys = new ArrayList<>();
    Stream<Rectangle> areas =
        Stream.concat(site.zones().stream(), site.regions().stream()).map(Area::shape);
    for (Rectangle shape : Stream.concat(site.bounds().stream(), areas).toList()) {
      xs.addAll(List.of(shape.left(), shape.right()));
      ys.addAll(List.of(shape.bottom(), shape.top()));
    }
    problem.points().forEach(point -> xs.add(point.x()));
    problem.points().forEach(point -> ys.add(point.y()));
    List<BigDecimal> sizes = new ArrayList<>();
    for (LayoutObject object : problem.objects()) {
      sizes.addAll(List.of(object.length(), object.width().orElseThrow()));
      object.pin().ifPresent(pin -> xs.add(pin.x()));
      object.pin().ifPresent(pin -> ys.add(pin.y()));
    }
    origin = new BigDecimal[] {least(xs), least(ys)};
    xs.replaceAll(x -> x.subtract(origin[0]));
    ys.replaceAll(y -> y.subtract(origin[1]));
    List<BigDecimal> gaps = new ArrayList<>(List.of(site.clearance()));
    problem.rules().forEach(rule -> gaps.add(rule.distance()));

    List<BigDecimal> all = Stream.of(xs, ys, sizes, gaps).flatMap(List::stream).toList();
    BigDecimal coarse = Decimals.half(CommonUnits.greatestDivisor(Set.copyOf(all)));
    BigDecimal extent =
        sizes.stream()
            .reduce(greatest(all), BigDecimal::add)
            .add(greatest(gaps).multiply(BigDecimal.valueOf(problem.objects().size())));
    if (extent.compareTo(LARGEST_COORDINATE.multiply(coarse)) > 0) {
      throw new UnsuitableException(
          "the floor is too large for its finest detail, "
              + Decimals.plain(coarse)
              + "; round the positions of the pinned objects and the sizes to fewer decimals");
    }
    BigDecimal fine = coarse;
    while (refined
        && fine.multiply(REFINED_SIDE).compareTo(least(sizes)) > 0
        && extent.compareTo(LARGEST_REFINED.multiply(fine).movePointLeft(1)) <= 0) {
      fine = fine.movePointLeft(1);
    }
    unit = fine;
    step = length(coarse);
  }

  /** For a length of the problem. */
  long length(BigDecimal value) {
    return lengths.computeIfAbsent(value, each -> each.divide(unit).longValueExact());
  }

  long coordinate(int axis, BigDecimal value) {
    return length(value.subtract(origin[axis]));
  }

  /** For a coordinate that is no part of the problem. Halves go up, which keeps differences. */
  long nearestCoordinate(int axis, BigDecimal value) {
    BigDecimal units = value.subtract(origin[axis]).divide(unit, MathContext.DECIMAL128);
    BigDecimal limited = units.min(LARGEST_COORDINATE).max(LARGEST_COORDINATE.negate());
    return limited.add(Decimals.half(BigDecimal.ONE)).setScale(0, RoundingMode.FLOOR).longValue();
  }

  BigDecimal toLength(long units) {
    return unit.multiply(BigDecimal.valueOf(units));
  }

  BigDecimal toCoordinate(int axis, long units) {
    return toLength(units).add(origin[axis]);
  }

  private static BigDecimal least(List<BigDecimal> values) {
    return values.stream().reduce(BigDecimal::min).orElse(BigDecimal.ZERO);
  }

  private static BigDecimal greatest(List<BigDecimal> values) {
    return values.stream().reduce(BigDecimal.ZERO, BigDecimal::max);
  }
}
