package org.weberlayout.dsl.syntax;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.weberlayout.dsl.layout.LayoutPackage.Literals;

/** What a name stands for at its place in a statement. */
public enum NameRole {
  DECLARATION,
  /** A line, or on a floor the region that an object is limited to. */
  LINE,
  /** An object, a zone or a point, in a flow or a rule. */
  LINK_END,
  /** Outside the file's namespace: the layout's own name, the unit, a word of the solution. */
  LABEL;

  public static NameRole of(EStructuralFeature feature) {
    if (feature == Literals.NAMED_STATEMENT__NAME) {
      return DECLARATION;
    }
    if (feature == Literals.ZONE_STATEMENT__LINE
        || feature == Literals.OBJECT_STATEMENT__LINES
        || feature == Literals.AT_ANNOTATION__LINE) {
      return LINE;
    }
    boolean isEnd =
        feature == Literals.LINK_STATEMENT__FIRST
            || feature == Literals.LINK_STATEMENT__SECOND
            || feature == Literals.ROUTE_STATEMENT__STOPS
            || feature == Literals.CHART_STATEMENT__COLUMNS
            || feature == Literals.CHART_ROW__NAME
            || feature == Literals.RULE_STATEMENT__SUBJECTS
            || feature == Literals.RULE_STATEMENT__TARGETS;
    return isEnd ? LINK_END : LABEL;
  }
}
