package org.weberlayout.solver.floor.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.solver.shop.CommonUnits;

/** The links with an end that moves, and the costs that they give. */
public final class FloorLinks {
  private static final BigDecimal LARGEST_COST = BigDecimal.valueOf(1L << 60);

  /** A double holds each weight exactly, and the forces of thousands of arcs fit a long. */
  private static final long LEAST_SPAN = 1L << 12;

  private static final MathContext BOUND_DIGITS = new MathContext(12, RoundingMode.FLOOR);

  public final int count;
  public final boolean isMax;

  /** By link: an object, and a later thing. */
  public final int[] first;

  public final int[] second;

  /** Rounded down to whole numbers, so that no cost overflows. */
  public final long[] wholeWeight;

  /** The same where costs are whole numbers, and else not rounded. */
  public final double[] weight;

  /** By object. */
  public final int[][] partners;

  public final double[][] partnerWeights;
  public final long[][] wholePartnerWeights;

  /** False if rounding changed a whole weight. */
  public final boolean isExact;

  /** By the later of two objects, and the earlier. */
  private final double[][] pairWeights;

  private final BigDecimal costUnit;
  private BigDecimal fixedCost = BigDecimal.ZERO;

  FloorLinks(Problem problem, Things things, long span, boolean wholeCosts) {
    isMax = problem.objective() == Objective.MAX;
    List<Link> moving = new ArrayList<>();
    Map<BigDecimal, Double> inUnits = new HashMap<>();
    BigDecimal total = BigDecimal.ZERO;
    for (Link link : problem.links()) {
      int one = things.ofEnd[link.first()];
      int other = things.ofEnd[link.second()];
      if (Math.min(one, other) < things.objects) {
        moving.add(link);
        inUnits.put(link.weight(), 0.0);
        total = total.add(link.weight());
      } else {
        BigDecimal length = things.scale.toLength(things.layout.distance(one, other));
        fixedCost = combine(fixedCost, link.weight().multiply(length));
      }
    }
    BigDecimal exactUnit = CommonUnits.greatestDivisor(inUnits.keySet());
    BigDecimal worstCost = total.multiply(BigDecimal.valueOf(Math.max(span, LEAST_SPAN)));
    isExact = worstCost.compareTo(LARGEST_COST.multiply(exactUnit)) <= 0;
    BigDecimal unit =
        isExact ? exactUnit : CommonUnits.powerOfTenAbove(worstCost.divide(LARGEST_COST));
    costUnit = things.scale.toLength(1).multiply(unit);
    inUnits.replaceAll(
        (value, unused) ->
            wholeCosts
                ? value.divide(unit, 0, RoundingMode.FLOOR).doubleValue()
                : value.divide(unit, MathContext.DECIMAL64).doubleValue());

    count = moving.size();
    first = new int[count];
    second = new int[count];
    weight = new double[count];
    wholeWeight = new long[count];
    for (int link = 0; link < count; link++) {
      int one = things.ofEnd[moving.get(link).first()];
      int other = things.ofEnd[moving.get(link).second()];
      first[link] = Math.min(one, other);
      second[link] = Math.max(one, other);
      weight[link] = inUnits.get(moving.get(link).weight());
      wholeWeight[link] = (long) weight[link];
    }
    partners = new int[things.objects][];
    partnerWeights = new double[things.objects][];
    listPartners(things.layout.x.length);
    wholePartnerWeights = new long[things.objects][];
    Arrays.setAll(
        wholePartnerWeights,
        object -> Arrays.stream(partnerWeights[object]).mapToLong(each -> (long) each).toArray());
    pairWeights = new double[things.objects][];
    Arrays.setAll(pairWeights, double[]::new);
    for (int link = 0; link < count; link++) {
      if (second[link] < things.objects) {
        pairWeights[second[link]][first[link]] = weight[link];
      }
    }
  }

  /** The weight between two different objects. */
  public double between(int one, int other) {
    return pairWeights[Math.max(one, other)][Math.min(one, other)];
  }

  /** By the problem's objective, without the links that no layout changes. */
  public double cost(FloorLayout layout) {
    double cost = 0;
    for (int link = 0; link < count; link++) {
      double own = weight[link] * layout.distance(first[link], second[link]);
      cost = isMax ? Math.max(cost, own) : cost + own;
    }
    return cost;
  }

  /** The total with the whole weights, exactly. */
  public long wholeTotal(FloorLayout layout) {
    long cost = 0;
    for (int link = 0; link < count; link++) {
      cost += wholeWeight[link] * layout.distance(first[link], second[link]);
    }
    return cost;
  }

  public BigDecimal toCost(long units) {
    return Decimals.canonical(combine(fixedCost, costUnit.multiply(BigDecimal.valueOf(units))));
  }

  /** Rounded down. */
  public BigDecimal toBound(double units) {
    return Decimals.canonical(
        combine(fixedCost, costUnit.multiply(new BigDecimal(units), BOUND_DIGITS)));
  }

  private BigDecimal combine(BigDecimal one, BigDecimal other) {
    return isMax ? one.max(other) : one.add(other);
  }

  private void listPartners(int things) {
    int[] degree = new int[things];
    for (int link = 0; link < count; link++) {
      degree[first[link]]++;
      degree[second[link]]++;
    }
    for (int object = 0; object < partners.length; object++) {
      partners[object] = new int[degree[object]];
      partnerWeights[object] = new double[degree[object]];
    }
    for (int link = count - 1; link >= 0; link--) {
      partners[first[link]][--degree[first[link]]] = second[link];
      partnerWeights[first[link]][degree[first[link]]] = weight[link];
      if (second[link] < partners.length) {
        partners[second[link]][--degree[second[link]]] = first[link];
        partnerWeights[second[link]][degree[second[link]]] = weight[link];
      }
    }
  }
}
