package org.weberlayout.solver.plane;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.weberlayout.core.geometry.AllowedArea;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.text.Decimals;

/**
 * The optimum on the plane, sharing no code with the engines. Lines through every coordinate cut
 * the plane into cells, each all allowed or all forbidden. For {@code total} it tries every corner
 * for every object; for {@code max} every cell, with a general linear program.
 */
public final class PlaneBruteForce {
  private record Cell(double left, double bottom, double right, double top) {
    static Cell at(BigDecimal x, BigDecimal y) {
      return new Cell(x.doubleValue(), y.doubleValue(), x.doubleValue(), y.doubleValue());
    }

    double distanceTo(Cell other) {
      return Math.max(0, Math.max(left - other.right, other.left - right))
          + Math.max(0, Math.max(bottom - other.top, other.bottom - top));
    }
  }

  private static final double SLACK = 1e-9;

  private final Problem problem;
  private final boolean isMax;
  private final List<Cell> allowed = new ArrayList<>();

  /** By link end; null for an object that has no cell yet. */
  private final Cell[] chosen;

  private double least = Double.POSITIVE_INFINITY;

  private PlaneBruteForce(Problem problem) {
    this.problem = problem;
    isMax = problem.objective() == Objective.MAX;
    int objects = problem.objects().size();
    chosen = new Cell[objects + problem.anchors().size()];
    List<Anchor> marks = new ArrayList<>(problem.anchors());
    for (int end = 0; end < chosen.length; end++) {
      Anchor fixed =
          end < objects
              ? problem
                  .objects()
                  .get(end)
                  .pin()
                  .map(pin -> new Anchor("", pin.x(), pin.y()))
                  .orElse(null)
              : problem.anchors().get(end - objects);
      if (fixed != null) {
        chosen[end] = Cell.at(fixed.x(), fixed.y());
        marks.add(fixed);
      }
    }
    listCells((PlaneSite) problem.site(), marks);
  }

  public static double optimum(Problem problem) {
    PlaneBruteForce search = new PlaneBruteForce(problem);
    search.place(0);
    return search.least;
  }

  private void listCells(PlaneSite site, List<Anchor> marks) {
    List<Rectangle> shapes = new ArrayList<>(site.bounds().stream().toList());
    site.zones().forEach(zone -> shapes.add(zone.shape()));
    site.regions().forEach(region -> shapes.add(region.shape()));
    for (Rectangle shape : shapes) {
      marks.add(new Anchor("", shape.left(), shape.bottom()));
      marks.add(new Anchor("", shape.right(), shape.top()));
    }
    AllowedArea area = new AllowedArea(site);
    for (BigDecimal[] x : stretches(marks, Anchor::x)) {
      for (BigDecimal[] y : stretches(marks, Anchor::y)) {
        Cell cell =
            new Cell(
                x[0].doubleValue(), y[0].doubleValue(), x[1].doubleValue(), y[1].doubleValue());
        if (area.contains(Decimals.half(x[0].add(x[1])), Decimals.half(y[0].add(y[1])))) {
          allowed.add(cell);
        }
      }
    }
    allowed.removeIf(
        cell -> allowed.stream().anyMatch(other -> other != cell && covers(other, cell)));
  }

  private static boolean covers(Cell outer, Cell inner) {
    return outer.left <= inner.left
        && inner.right <= outer.right
        && outer.bottom <= inner.bottom
        && inner.top <= outer.top;
  }

  private List<BigDecimal[]> stretches(List<Anchor> marks, Function<Anchor, BigDecimal> axis) {
    TreeSet<BigDecimal> values = new TreeSet<>(marks.stream().map(axis).toList());
    List<BigDecimal[]> stretches = new ArrayList<>();
    for (BigDecimal value : values) {
      stretches.add(new BigDecimal[] {value, value});
      if (isMax && values.higher(value) != null) {
        stretches.add(new BigDecimal[] {value, values.higher(value)});
      }
    }
    return stretches;
  }

  private void place(int object) {
    if (byDistances() > least - SLACK) {
      return;
    }
    double bound = isMax ? byProgram() : byDistances();
    if (bound > least - SLACK) {
      return;
    }
    if (object == problem.objects().size()) {
      least = bound;
    } else if (chosen[object] != null) {
      place(object + 1);
    } else {
      for (Cell cell : allowed) {
        chosen[object] = cell;
        place(object + 1);
      }
      chosen[object] = null;
    }
  }

  private double byDistances() {
    double cost = 0;
    for (Link link : problem.links()) {
      if (chosen[link.first()] != null && chosen[link.second()] != null) {
        double term =
            link.weight().doubleValue() * chosen[link.first()].distanceTo(chosen[link.second()]);
        cost = isMax ? Math.max(cost, term) : cost + term;
      }
    }
    return cost;
  }

  private double byProgram() {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Variable worst = model.addVariable().lower(0).weight(1);
    Variable[] x = new Variable[chosen.length];
    Variable[] y = new Variable[chosen.length];
    for (int end = 0; end < chosen.length; end++) {
      Cell cell = chosen[end] == null ? new Cell(-100, -100, 100, 100) : chosen[end];
      x[end] = model.addVariable().lower(cell.left).upper(cell.right);
      y[end] = model.addVariable().lower(cell.bottom).upper(cell.top);
    }
    for (Link link : problem.links()) {
      for (int signs = 0; signs < 4; signs++) {
        BigDecimal alongX = signs % 2 == 0 ? link.weight() : link.weight().negate();
        BigDecimal alongY = signs / 2 == 0 ? link.weight() : link.weight().negate();
        model
            .addExpression()
            .set(worst, 1)
            .set(x[link.first()], alongX)
            .set(x[link.second()], alongX.negate())
            .set(y[link.first()], alongY)
            .set(y[link.second()], alongY.negate())
            .lower(0);
      }
    }
    return model.minimise().getValue();
  }
}
