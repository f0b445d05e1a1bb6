package org.weberlayout.solver.search;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.model.Rule;

/** A finite part of a plane or a floor that holds an optimum. */
public final class SearchFrame {
  private SearchFrame() {}

  /**
   * The box around all fixed things and the regions, grown by room for every object with the widest
   * gap that is asked of it, and cut to the bounds. Beyond that, some empty strip could be narrowed
   * at no cost.
   */
  public static Box of(Problem problem, Optional<Rectangle> bounds, List<Area> regions) {
    Stream<Box> areas = regions.stream().map(Area::shape).map(Box::of);
    Box around =
        Stream.concat(Box.ofEnds(problem, problem.pins()).stream().flatMap(Optional::stream), areas)
            .reduce(Box::union)
            .orElse(new Box(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO));
    BigDecimal gap =
        problem.rules().stream()
            .filter(rule -> rule.kind() != Rule.Kind.WITHIN)
            .map(Rule::distance)
            .reduce(problem.site().clearance(), BigDecimal::max);
    BigDecimal margin =
        problem.objects().stream()
            .filter(object -> object.pin().isEmpty())
            .map(object -> object.length().max(object.width().orElse(BigDecimal.ZERO)).add(gap))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    Box outer =
        bounds
            .map(Box::of)
            .orElse(
                new Box(
                    around.left().subtract(margin),
                    around.bottom().subtract(margin),
                    around.right().add(margin),
                    around.top().add(margin)));
    return new Box(
        around.left().min(outer.right()).subtract(margin).max(outer.left()),
        around.bottom().min(outer.top()).subtract(margin).max(outer.bottom()),
        around.right().max(outer.left()).add(margin).min(outer.right()),
        around.top().max(outer.bottom()).add(margin).min(outer.top()));
  }
}
