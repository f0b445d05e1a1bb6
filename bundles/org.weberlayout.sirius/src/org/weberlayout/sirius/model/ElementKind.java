package org.weberlayout.sirius.model;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.weberlayout.dsl.rewrite.ParsedStatement;
import org.weberlayout.dsl.rewrite.StatementIndex;
import org.weberlayout.sirius.sheet.DiagramSite;

/** The classes of {@code plan.ecore} that have instances. Those drawn come from back to front. */
public enum ElementKind {
  PLAN("Plan"),
  SOURCE("Source"),
  STATUS("Status"),
  SCALE_BAR("ScaleBar"),
  TRAY("Tray"),
  PLANE("Plane"),
  REGION("Region"),
  LINE("Line"),
  CLEARANCE_AREA("ClearanceArea"),
  LINE_ZONE("LineZone"),
  PLANE_ZONE("PlaneZone"),
  LINE_OBJECT("LineObject"),
  FLOOR_OBJECT("FloorObject"),
  POINT("Point"),
  PLANE_OBJECT("PlaneObject"),
  PAIR_RULE("PairRule"),
  LINK("Link");

  private final String className;

  ElementKind(String className) {
    this.className = className;
  }

  public static ElementKind of(EObject element) {
    return named(element.eClass().getName());
  }

  private static ElementKind named(String className) {
    for (ElementKind kind : values()) {
      if (kind.className.equals(className)) {
        return kind;
      }
    }
    throw new IllegalArgumentException("not a class of a plan: " + className);
  }

  /** Empty for a statement that has no node. */
  static Optional<ElementKind> of(ParsedStatement statement, StatementIndex statements) {
    boolean hasCorners = !statement.coordinates().isEmpty();
    return switch (statement.keyword()) {
      case "plane" -> Optional.of(PLANE).filter(kind -> hasCorners);
      case "region" -> Optional.of(REGION);
      case "line" -> Optional.of(LINE);
      case "zone" -> Optional.of(hasCorners ? PLANE_ZONE : LINE_ZONE);
      case "point" -> Optional.of(POINT);
      case "object" -> Optional.of(named(DiagramSite.of(statements).objectClass()));
      default -> Optional.empty();
    };
  }

  public boolean isRule() {
    return this == PAIR_RULE || this == CLEARANCE_AREA;
  }

  String className() {
    return className;
  }

  EObject create() {
    return EcoreUtil.create((EClass) Elements.PACKAGE.getEClassifier(className));
  }
}
