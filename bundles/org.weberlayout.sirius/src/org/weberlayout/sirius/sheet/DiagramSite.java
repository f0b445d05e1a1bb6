package org.weberlayout.sirius.sheet;

import java.util.function.Function;
import java.util.function.Predicate;
import org.weberlayout.core.model.Problem;
import org.weberlayout.dsl.rewrite.StatementIndex;

/** All that differs in the diagram between the kinds of site. */
public enum DiagramSite {
  LINES("LineObject", DraftProblem::onLines, Tools::zoneOnLine, tools -> false),
  PLANE("PlaneObject", DraftProblem::onPlane, Tools::zoneOnPlane, Tools::beginsFloor),
  FLOOR("FloorObject", DraftProblem::onFloor, Tools::zoneOnPlane, tools -> true);

  private final String objectClass;
  final Function<DraftProblem, Problem> draft;
  final Tools.Tool zoneTool;
  final Predicate<Tools> addsRectangle;

  DiagramSite(
      String objectClass,
      Function<DraftProblem, Problem> draft,
      Tools.Tool zoneTool,
      Predicate<Tools> addsRectangle) {
    this.objectClass = objectClass;
    this.draft = draft;
    this.zoneTool = zoneTool;
    this.addsRectangle = addsRectangle;
  }

  public static DiagramSite of(StatementIndex statements) {
    return switch (statements.kind()) {
      case LINES -> LINES;
      case PLANE -> PLANE;
      case FLOOR -> FLOOR;
    };
  }

  /** In {@code plan.ecore}. */
  public String objectClass() {
    return objectClass;
  }
}
