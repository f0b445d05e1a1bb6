package org.weberlayout.solver.oracle;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;

/**
 * The optimum on lines, by trying every centre on a grid that holds all vertices of the problem. It
 * shares no code with the engines: only the evaluator says what is valid.
 */
public final class BruteForce {
  private record Spot(Location location, double x, double y) {}

  private static final double SLACK = 1e-7;

  private final Problem problem;
  private final double clearance;
  private final List<List<Spot>> spots = new ArrayList<>();
  private final double[][] weight;
  private final double[] halfLength;
  private final Spot[] chosen;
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
  }

  /** Empty if the problem is infeasible. */
  public static Optional<BigDecimal> optimum(Problem problem) {
    BruteForce search = new BruteForce(problem);
    search.place(0, 0);
    return search.optimum;
  }

  private void place(int object, double cost) {
    if (cost > least - SLACK) {
      return;
    }
    if (object == chosen.length) {
      accept(cost);
      return;
    }
    for (Spot spot : spots.get(object)) {
      if (isClearOfEarlier(object, spot)) {
        chosen[object] = spot;
        place(object + 1, cost + addedCost(object, spot));
      }
    }
  }

  private void accept(double cost) {
    Placement placement = Placement.EMPTY;
    for (int object = 0; object < chosen.length; object++) {
      placement = placement.with(problem.endName(object), chosen[object].location());
    }
    if (Evaluator.violations(problem, placement).isEmpty()) {
      least = cost;
      optimum = Evaluator.evaluate(problem, placement).cost();
    }
  }

  private boolean isClearOfEarlier(int object, Spot spot) {
    for (int other = 0; other < object; other++) {
      double gap = Math.abs(spot.x() - chosen[other].x()) - halfLength[object] - halfLength[other];
      if (gap < clearance - SLACK
          && spot.location().line().equals(chosen[other].location().line())) {
        if (gap < -SLACK || !isValidPair(object, spot, other)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isValidPair(int object, Spot spot, int other) {
    Placement pair =
        Placement.EMPTY
            .with(problem.endName(object), spot.location())
            .with(problem.endName(other), chosen[other].location());
    return Evaluator.violations(problem, pair).isEmpty();
  }

  private double addedCost(int object, Spot spot) {
    double cost = 0;
    for (int other = 0; other < object; other++) {
      cost += weight[other][object] * distance(spot, chosen[other].x(), chosen[other].y());
    }
    for (int anchor = 0; anchor < problem.anchors().size(); anchor++) {
      double x = problem.anchors().get(anchor).x().doubleValue();
      double y = problem.anchors().get(anchor).y().doubleValue();
      cost += weight[object][chosen.length + anchor] * distance(spot, x, y);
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
          valid.add(new Spot(location, x.doubleValue(), line.y().doubleValue()));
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
    int scale = measures.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
    BigInteger divisor =
        measures.stream()
            .map(each -> each.setScale(scale).unscaledValue())
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    return new BigDecimal(divisor, scale);
  }
}
