package org.weberlayout.solver.oracle;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;

/**
 * The optimum on lines, by trying every centre on a grid that holds all vertices of the problem. It
 * shares no code with the engines: only the evaluator says what is valid. The least largest cost
 * lies off the grid, so there each placement that might lead to it slides to its best.
 */
public final class BruteForce {
  private record Spot(int number, Location location, double x, double y) {}

  private static final double SLACK = 1e-7;

  private final Problem problem;
  private final double clearance;
  private final List<List<Spot>> spots = new ArrayList<>();
  private final double[][] weight;
  private final double[] halfLength;
  private final Spot[] chosen;
  private final boolean isTotal;

  /** What sliding off the grid can save. */
  private final double margin;

  /** By pair of objects and pair of spots: 0 until the evaluator has been asked, then 1 or -1. */
  private final byte[][][][] verdicts;

  private final Set<String> slid = new HashSet<>();
  private double least = Double.POSITIVE_INFINITY;
  private Optional<BigDecimal> optimum = Optional.empty();

  private BruteForce(Problem problem) {
    this.problem = problem;
    LineSite site = (LineSite) problem.site();
    clearance = site.clearance().doubleValue();
    int count = problem.objects().size();
    chosen = new Spot[count];
    halfLength =
        problem.objects().stream().mapToDouble(each -> each.length().doubleValue() / 2).toArray();
    weight = new double[count][count + problem.anchors().size()];
    for (Link link : problem.links()) {
      weight[link.first()][link.second()] = link.weight().doubleValue();
    }
    BigDecimal step = gridStep(site);
    problem.objects().forEach(object -> spots.add(spots(object, site, step)));
    isTotal = problem.objective() == Objective.TOTAL;
    double heaviest = Arrays.stream(weight).flatMapToDouble(Arrays::stream).max().orElse(0);
    margin = isTotal ? 0 : heaviest * step.doubleValue();
    verdicts = new byte[count][count][][];
  }

  /** Empty if the problem is infeasible. A largest cost is right to about eight digits. */
  public static Optional<BigDecimal> optimum(Problem problem) {
    BruteForce search = new BruteForce(problem);
    search.place(0, 0);
    return search.optimum;
  }

  private void place(int object, double cost) {
    if (cost > least + margin - SLACK) {
      return;
    }
    if (object == chosen.length) {
      accept(cost);
      return;
    }
    for (Spot spot : spots.get(object)) {
      if (isClearOfEarlier(object, spot)) {
        chosen[object] = spot;
        place(object + 1, combine(cost, addedCost(object, spot)));
      }
    }
  }

  private void accept(double cost) {
    Placement placement = Placement.EMPTY;
    for (int object = 0; object < chosen.length; object++) {
      placement = placement.with(problem.endName(object), chosen[object].location());
    }
    if (isTotal) {
      least = cost;
      optimum = Evaluator.evaluate(problem, placement).cost();
      return;
    }
    SlidingMinimax sliding = new SlidingMinimax(problem, placement);
    if (slid.add(sliding.key())) {
      least = Math.min(least, sliding.least(cost));
      optimum = Optional.of(BigDecimal.valueOf(least));
    }
  }

  private double combine(double cost, double more) {
    return isTotal ? cost + more : Math.max(cost, more);
  }

  /** Nothing that the evaluator checks concerns more than two objects. */
  private boolean isClearOfEarlier(int object, Spot spot) {
    for (int other = 0; other < object; other++) {
      if (verdicts[object][other] == null) {
        verdicts[object][other] = new byte[spots.get(object).size()][spots.get(other).size()];
      }
      byte[] known = verdicts[object][other][spot.number()];
      if (known[chosen[other].number()] == 0) {
        known[chosen[other].number()] = (byte) (isValidPair(object, spot, other) ? 1 : -1);
      }
      if (known[chosen[other].number()] < 0) {
        return false;
      }
    }
    return true;
  }

  private boolean isValidPair(int object, Spot spot, int other) {
    double gap = Math.abs(spot.x() - chosen[other].x()) - halfLength[object] - halfLength[other];
    boolean sharesLine = spot.location().line().equals(chosen[other].location().line());
    if (sharesLine && gap < -SLACK) {
      return false;
    }
    if (problem.rules().isEmpty() && (!sharesLine || gap > clearance - SLACK)) {
      return true;
    }
    Placement pair =
        Placement.EMPTY
            .with(problem.endName(object), spot.location())
            .with(problem.endName(other), chosen[other].location());
    return Evaluator.violations(problem, pair).isEmpty();
  }

  private double addedCost(int object, Spot spot) {
    double cost = 0;
    for (int other = 0; other < object; other++) {
      cost =
          combine(
              cost, weight[other][object] * distance(spot, chosen[other].x(), chosen[other].y()));
    }
    for (int anchor = 0; anchor < problem.anchors().size(); anchor++) {
      double x = problem.anchors().get(anchor).x().doubleValue();
      double y = problem.anchors().get(anchor).y().doubleValue();
      cost = combine(cost, weight[object][chosen.length + anchor] * distance(spot, x, y));
    }
    return cost;
  }

  private static double distance(Spot spot, double x, double y) {
    return Math.abs(spot.x() - x) + Math.abs(spot.y() - y);
  }

  private List<Spot> spots(LayoutObject object, LineSite site, BigDecimal step) {
    List<Spot> valid = new ArrayList<>();
    for (Line line : site.lines()) {
      for (BigDecimal x = step; x.compareTo(line.length()) < 0; x = x.add(step)) {
        Location location = Location.on(line, x);
        if (Evaluator.violations(problem, Placement.EMPTY.with(object.name(), location))
            .isEmpty()) {
          valid.add(new Spot(valid.size(), location, x.doubleValue(), line.y().doubleValue()));
        }
      }
    }
    return valid;
  }

  private BigDecimal gridStep(LineSite site) {
    List<BigDecimal> measures = new ArrayList<>(List.of(site.clearance()));
    site.lines().forEach(line -> measures.add(line.length()));
    site.zones().forEach(zone -> measures.addAll(List.of(zone.from(), zone.to())));
    problem.anchors().forEach(anchor -> measures.add(anchor.x()));
    for (LayoutObject object : problem.objects()) {
      measures.add(Decimals.half(object.length()));
      object.pin().ifPresent(pin -> measures.add(pin.x()));
    }
    if (!problem.rules().isEmpty()) {
      problem.rules().forEach(rule -> measures.add(rule.distance()));
      problem.anchors().forEach(anchor -> measures.add(anchor.y()));
      site.lines().forEach(line -> measures.add(line.y()));
    }
    return commonUnit(measures);
  }

  static BigDecimal commonUnit(List<BigDecimal> measures) {
    int scale = measures.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
    BigInteger divisor =
        measures.stream()
            .map(each -> each.setScale(scale).unscaledValue())
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    return new BigDecimal(divisor, scale);
  }
}
