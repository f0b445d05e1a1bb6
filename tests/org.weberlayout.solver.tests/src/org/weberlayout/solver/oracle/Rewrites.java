package org.weberlayout.solver.oracle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Problem;

/** The same problem, as another person might have written it. */
public final class Rewrites {
  private Rewrites() {}

  public static Problem scaledAndShuffled(Problem problem, BigDecimal factor, Random random) {
    UnaryOperator<BigDecimal> scale = factor::multiply;
    LineSite site = (LineSite) problem.site();
    LineSite scaled =
        new LineSite(
            shuffled(
                site.lines(),
                random,
                line -> new Line(line.name(), scale.apply(line.length()), scale.apply(line.y()))),
            shuffled(
                site.zones(),
                random,
                zone ->
                    new LineZone(
                        zone.name(),
                        zone.line(),
                        scale.apply(zone.from()),
                        scale.apply(zone.to()))),
            scale.apply(site.clearance()));
    List<LayoutObject> objects =
        shuffled(
            problem.objects(),
            random,
            object ->
                new LayoutObject(
                    object.name(),
                    scale.apply(object.length()),
                    object.width(),
                    object.lines(),
                    object
                        .pin()
                        .map(
                            pin ->
                                new Location(
                                    pin.line(), scale.apply(pin.x()), scale.apply(pin.y())))));
    List<Anchor> points =
        shuffled(
            problem.points(),
            random,
            point -> new Anchor(point.name(), scale.apply(point.x()), scale.apply(point.y())));
    Problem.Builder builder = Problem.builder(problem.name(), scaled, objects, points);
    for (Link link : problem.links()) {
      builder.link(problem.endName(link.second()), problem.endName(link.first()), link.weight());
    }
    return builder.build();
  }

  private static <T> List<T> shuffled(List<T> items, Random random, UnaryOperator<T> change) {
    List<T> changed = new ArrayList<>(items.stream().map(change).toList());
    Collections.shuffle(changed, random);
    return changed;
  }
}
