package org.weberlayout.solver.shop;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.weberlayout.core.geometry.Block;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.solver.control.UnsuitableException;
import org.weberlayout.solver.search.LinkEnds;

/** The units of length and weight that turn a problem's decimals into safe 64-bit integers. */
final class ShopScale {
  private static final BigDecimal LARGEST_COST = BigDecimal.valueOf(1L << 60);

  /** Above the span of any file without finer pins: 4e9 in units of 5e-7, and the clearance. */
  private static final BigDecimal LARGEST_SPAN = BigDecimal.valueOf(1L << 54);

  /** Sums over all objects or blocks must not overflow either. */
  private static final BigDecimal LARGEST_SUM = BigDecimal.valueOf(1L << 62);

  private final BigDecimal lengthUnit;
  private final BigDecimal span;
  private final BigDecimal weightUnit;
  private final BigDecimal fixedCost;
  private final boolean exact;

  /** Charts repeat few values, and a lookup is quicker than a division. */
  private final Map<BigDecimal, Long> weights = new HashMap<>();

  ShopScale(Problem problem, LineSite site, List<Block> room, LinkEnds ends) {
    List<BigDecimal> xs = new ArrayList<>(List.of(BigDecimal.ZERO));
    List<BigDecimal> ys = new ArrayList<>(List.of(BigDecimal.ZERO));
    room.forEach(block -> xs.addAll(List.of(block.from(), block.to())));
    site.lines().forEach(line -> ys.add(line.y()));
    ends.anchors.forEach(anchor -> xs.add(anchor.x()));
    ends.anchors.forEach(anchor -> ys.add(anchor.y()));
    List<BigDecimal> halves = new ArrayList<>(List.of(Decimals.half(site.clearance())));
    problem.objects().stream()
        .filter(object -> object.pin().isEmpty())
        .forEach(object -> halves.add(Decimals.half(object.length())));
    List<BigDecimal> distances = problem.rules().stream().map(Rule::distance).toList();
    addFixedInRules(problem, ends.pins, xs, ys);
    lengthUnit =
        CommonUnits.greatestDivisor(
            Stream.of(xs, ys, halves, distances).flatMap(List::stream).toList());

    span = inUnits(range(xs).add(range(ys)).add(site.clearance())).max(BigDecimal.ONE);
    BigDecimal sum =
        room.stream()
            .map(Block::length)
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .add(site.clearance().multiply(BigDecimal.valueOf(room.size() + halves.size())));
    if (span.compareTo(LARGEST_SPAN) > 0 || inUnits(sum).compareTo(LARGEST_SUM) > 0) {
      throw new UnsuitableException(
          "the shop is too large for its finest detail, "
              + Decimals.plain(lengthUnit)
              + "; round the x of the pinned objects and the lengths to fewer decimals");
    }

    BigDecimal total = BigDecimal.ZERO;
    for (Link link : problem.links()) {
      if (ends.moves(link)) {
        total = total.add(link.weight());
        weights.put(link.weight(), 0L);
      }
    }
    BigDecimal exactUnit = CommonUnits.greatestDivisor(weights.keySet());
    BigDecimal worstCost = total.multiply(span);
    exact = worstCost.compareTo(LARGEST_COST.multiply(exactUnit)) <= 0;
    weightUnit = exact ? exactUnit : CommonUnits.powerOfTenAbove(worstCost.divide(LARGEST_COST));
    weights.replaceAll(
        (weight, unused) -> weight.divide(weightUnit, 0, RoundingMode.FLOOR).longValueExact());
    fixedCost = ends.fixedTotal;
  }

  boolean isExact() {
    return exact;
  }

  /** Rounded down. */
  long length(BigDecimal value) {
    return inUnits(value).longValueExact();
  }

  long boundedLength(BigDecimal value) {
    BigDecimal beyond = span.add(BigDecimal.ONE);
    return inUnits(value).min(beyond).max(beyond.negate()).longValueExact();
  }

  long span() {
    return span.longValueExact();
  }

  BigDecimal weightUnit() {
    return weightUnit;
  }

  long weight(BigDecimal value) {
    return weights.get(value);
  }

  BigDecimal toLength(long units) {
    return lengthUnit.multiply(BigDecimal.valueOf(units));
  }

  BigDecimal toCost(long units) {
    return Decimals.canonical(toLength(units).multiply(weightUnit).add(fixedCost));
  }

  /** Adds the edges and the centre of each fixed thing that a rule names. */
  private static void addFixedInRules(
      Problem problem, Placement pins, List<BigDecimal> xs, List<BigDecimal> ys) {
    if (problem.rules().isEmpty()) {
      return;
    }
    List<Optional<Box>> boxes = Box.ofEnds(problem, pins);
    problem.rules().stream()
        .flatMap(rule -> Stream.of(rule.first(), rule.second()))
        .distinct()
        .flatMap(name -> boxes.get(problem.endIndex(name)).stream())
        .forEach(
            box -> {
              xs.addAll(List.of(box.left(), Decimals.half(box.left().add(box.right()))));
              xs.add(box.right());
              ys.add(Decimals.half(box.bottom().add(box.top())));
            });
  }

  private BigDecimal inUnits(BigDecimal length) {
    return length.divide(lengthUnit, 0, RoundingMode.FLOOR);
  }

  private static BigDecimal range(List<BigDecimal> values) {
    return values.stream()
        .reduce(BigDecimal::max)
        .orElseThrow()
        .subtract(values.stream().reduce(BigDecimal::min).orElseThrow());
  }
}
