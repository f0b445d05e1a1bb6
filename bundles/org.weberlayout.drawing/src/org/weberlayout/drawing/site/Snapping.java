package org.weberlayout.drawing.site;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;

/** Snaps one dragged object. It returns the wanted centre itself where nothing is within reach. */
abstract class Snapping implements UnaryOperator<Location> {
  final Problem problem;
  final Placement placement;
  final LayoutObject object;
  final double reach;

  /** Where the object is now, and where the things are that it is linked to. */
  final List<Location> landmarks = new ArrayList<>();

  Snapping(Problem problem, Placement placement, String name, double reach) {
    this.problem = problem;
    this.placement = placement;
    this.reach = reach;
    object = problem.object(name).orElseThrow();
    placement.of(name).ifPresent(landmarks::add);
    int end = problem.endIndex(name);
    for (Link link : problem.links()) {
      if (link.first() == end || link.second() == end) {
        int other = link.first() == end ? link.second() : link.first();
        Evaluator.locate(problem, placement, other).ifPresent(landmarks::add);
      }
    }
  }

  static Optional<BigDecimal> nearest(Stream<BigDecimal> marks, BigDecimal value, double within) {
    return marks
        .filter(mark -> distance(mark, value) <= within)
        .min(Comparator.comparingDouble(mark -> distance(mark, value)));
  }

  static double distance(BigDecimal one, BigDecimal other) {
    return Math.abs(one.doubleValue() - other.doubleValue());
  }
}
