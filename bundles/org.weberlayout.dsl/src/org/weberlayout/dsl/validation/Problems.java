package org.weberlayout.dsl.validation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Site;
import org.weberlayout.dsl.layout.MinimizeStatement;
import org.weberlayout.dsl.layout.ObjectStatement;
import org.weberlayout.dsl.layout.PointStatement;
import org.weberlayout.dsl.layout.UnitStatement;

/** Turns declarations without errors into a problem that only lacks its links and rules. */
final class Problems {
  private Problems() {}

  static Problem.Builder start(Declarations model, Site site, Placement placement) {
    List<LayoutObject> objects =
        model.all(ObjectStatement.class).stream().map(each -> object(each, placement)).toList();
    List<Anchor> points =
        model.all(PointStatement.class).stream()
            .map(point -> new Anchor(point.getName(), point.getAt().getX(), point.getAt().getY()))
            .toList();
    boolean max =
        model
            .first(MinimizeStatement.class)
            .filter(each -> "max".equals(each.getGoal()))
            .isPresent();
    return Problem.builder(model.file().getHeader().getName(), site, objects, points)
        .unit(model.first(UnitStatement.class).map(UnitStatement::getLabel).orElse(""))
        .objective(max ? Objective.MAX : Objective.TOTAL);
  }

  private static LayoutObject object(ObjectStatement object, Placement placement) {
    return new LayoutObject(
        object.getName(),
        Objects.requireNonNullElse(object.getLength(), BigDecimal.ZERO),
        Optional.ofNullable(object.getWidth()),
        object.getLines(),
        object.isPinned() ? placement.of(object.getName()) : Optional.empty(),
        object.isRotatable());
  }
}
