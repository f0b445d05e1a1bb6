package org.weberlayout.sirius.model;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.weberlayout.dsl.rewrite.ParsedStatement;
import org.weberlayout.dsl.rewrite.StatementIndex;

/** The classes of {@code plan.ecore} that have instances. Those drawn come from back to front. */
public enum Kind {
  PLAN("Plan"),
  SOURCE("Source"),
  STATUS("Status"),
  SCALE_BAR("ScaleBar"),
  TRAY("Tray"),
  PLANE("Plane"),
  REGION("Region"),
  LINE("Line"),
  LINE_ZONE("LineZone"),
  PLANE_ZONE("PlaneZone"),
  LINE_OBJECT("LineObject"),
  POINT("Point"),
  PLANE_OBJECT("PlaneObject"),
  LINK("Link");

  private final String className;

  Kind(String className) {
    this.className = className;
  }

  public static Kind of(EObject element) {
    for (Kind kind : values()) {
      if (kind.className.equals(element.eClass().getName())) {
        return kind;
      }
    }
    throw new IllegalArgumentException("not an element of a plan: " + element);
  }

  /** Empty for a statement that has no node. */
  static Optional<Kind> of(ParsedStatement statement, StatementIndex statements) {
    boolean hasCorners = !statement.coordinates().isEmpty();
    return switch (statement.keyword()) {
      case "plane" -> Optional.of(PLANE).filter(kind -> hasCorners);
      case "region" -> Optional.of(REGION);
      case "line" -> Optional.of(LINE);
      case "zone" -> Optional.of(hasCorners ? PLANE_ZONE : LINE_ZONE);
      case "point" -> Optional.of(POINT);
      case "object" -> Optional.of(statements.plane().isPresent() ? PLANE_OBJECT : LINE_OBJECT);
      default -> Optional.empty();
    };
  }

  String className() {
    return className;
  }

  EObject create() {
    return EcoreUtil.create((EClass) Elements.PACKAGE.getEClassifier(className));
  }
}
