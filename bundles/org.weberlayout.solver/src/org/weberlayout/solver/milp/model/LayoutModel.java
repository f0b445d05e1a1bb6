package org.weberlayout.solver.milp.model;

import static org.weberlayout.solver.milp.model.LinearModel.name;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Names;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.shop.Shop;

/** The integer model of any problem: that of its site, with the rules and the objective. */
public final class LayoutModel {
  private final Problem problem;
  private final SiteModel site;
  private final RuleRows rows;

  private LayoutModel(Problem problem, SiteModel site) {
    this.problem = problem;
    this.site = site;
    List<ModelBox> boxes = new ArrayList<>();
    int movable = 0;
    for (Optional<Box> fixed : Box.ofEnds(problem, problem.pins())) {
      boxes.add(
          fixed.isPresent()
              ? ModelBox.of(fixed.get())
              : site.box(movable++, problem.objects().get(boxes.size())));
    }
    rows = new RuleRows(problem, site.model(), boxes);
    site.complete(rows);
    rows.addRules();
    for (int end = 0; end < boxes.size() && rows.namesEnds(); end++) {
      site.model().explain(name("thing ", end) + ": " + Names.spell(problem.endName(end)));
    }
  }

  /**
   * The problem must have passed the quick feasibility checks.
   *
   * @throws ModelTooLargeException if the model has more coefficients than that
   */
  public static LayoutModel of(Problem problem, int mostTerms) {
    SiteModel site =
        switch (problem.site().kind()) {
          case LINES -> new LineRuleModel(Shop.of(problem), mostTerms);
          case PLANE -> {
            Plane plane = new Plane(problem);
            yield new PlaneModel(plane, plane.split(() -> false).orElseThrow(), mostTerms);
          }
          case FLOOR -> new FloorModel(problem, mostTerms);
        };
    return new LayoutModel(problem, site);
  }

  /** Each object must fit some block. */
  public static LayoutModel of(Shop shop, int mostTerms) {
    return new LayoutModel(shop.problem(), new LineRuleModel(shop, mostTerms));
  }

  public LinearModel model() {
    return site.model();
  }

  /** The most decimals that any coordinate, half extent or distance of the problem has. */
  public int decimals() {
    Stream<BigDecimal> ofBoxes =
        rows.boxes.stream()
            .flatMap(box -> Stream.of(box.x(), box.y(), box.halfX(), box.halfY()))
            .map(Affine::constant);
    return Stream.of(
            ofBoxes,
            site.coordinates(),
            problem.rules().stream().map(Rule::distance),
            Stream.of(problem.site().clearance()))
        .flatMap(numbers -> numbers)
        .mapToInt(number -> Math.max(0, number.stripTrailingZeros().scale()))
        .max()
        .orElseThrow();
  }

  /** The placement of a solution, with each coordinate turned into a decimal. */
  public Placement placement(
      double[] values, DoubleFunction<BigDecimal> toX, DoubleFunction<BigDecimal> toY) {
    Map<String, Location> locations = new LinkedHashMap<>();
    int movable = 0;
    for (LayoutObject object : problem.objects()) {
      ModelBox box = rows.boxes.get(locations.size());
      locations.put(
          object.name(),
          object.pin().isPresent()
              ? object.pin().get()
              : site.locate(
                  movable++,
                  values,
                  toX.apply(box.x().valueAt(values)),
                  toY.apply(box.y().valueAt(values))));
    }
    return new Placement(locations);
  }

  /** A free binary that would mend the worst overlap or broken rule of these values, or -1. */
  public int mostViolated(double[] values, IntPredicate isFree) {
    return rows.conditions.mostViolated(values, isFree);
  }
}
