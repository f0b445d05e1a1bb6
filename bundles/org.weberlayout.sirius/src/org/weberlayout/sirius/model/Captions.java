package org.weberlayout.sirius.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.evaluation.Violation;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Words;
import org.weberlayout.drawing.compose.RuleLayer;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.rewrite.ParsedStatement;
import org.weberlayout.dsl.rewrite.StatementIndex;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.Severity;

/** The words that the diagram shows. */
public final class Captions {
  private static final String HOW_TO_BEGIN =
      "Begin with a Line from the palette, or with a Plane for a hall or a map";

  private Captions() {}

  public static String of(PlanResource resource, EObject element) {
    Snapshot snapshot = resource.snapshot();
    return switch (ElementKind.of(element)) {
      case PLAN -> URI.decode(resource.getURI().trimFileExtension().lastSegment());
      case STATUS ->
          isUnbegun(resource)
              ? HOW_TO_BEGIN
              : status(resource.statements()) + "\n" + details(resource);
      case SCALE_BAR ->
          Decimals.withUnit(
              snapshot.sheet().scaleBarLength(), (String) Elements.get(resource.plan(), "unit"));
      case TRAY -> "Not placed";
      case PLANE -> "";
      case PAIR_RULE, CLEARANCE_AREA ->
          snapshot.rules().of(element).map(rule -> label(resource, rule)).orElse("");
      default -> String.join(" -- ", Elements.names(element));
    };
  }

  public static String label(PlanResource resource, Rule rule) {
    return RuleLayer.text(rule, (String) Elements.get(resource.plan(), "unit"));
  }

  /** The properties that have a value, and what is wrong. */
  public static String tooltip(PlanResource resource, EObject element) {
    RuleStates rules = resource.snapshot().rules();
    Optional<Rule> rule = rules.of(element);
    if (rule.isPresent()) {
      return rule.get().statement() + rules.fault(rule.get()).map(fault -> "\n" + fault).orElse("");
    }
    List<String> lines = new ArrayList<>(Elements.names(element));
    for (EAttribute attribute : element.eClass().getEAllAttributes()) {
      if (element.eGet(attribute) instanceof String value
          && !value.isEmpty()
          && !"name".equals(attribute.getName())) {
        lines.add(attribute.getName().replaceFirst("allowed.*", "on") + " " + value);
      }
    }
    diagnostics(resource, element).forEach(each -> lines.add(each.message()));
    return String.join("\n", lines);
  }

  /** Those within the element's statement. The status has all that belong to no node. */
  public static List<Diagnostic> diagnostics(PlanResource resource, EObject element) {
    StatementIndex statements = resource.statements();
    Stream<Diagnostic> all = statements.document().diagnostics().stream();
    if (ElementKind.of(element) == ElementKind.STATUS) {
      List<ParsedStatement> drawn =
          statements.declared().stream().filter(each -> !each.is("route")).toList();
      return all.filter(each -> drawn.stream().noneMatch(statement -> holds(statement, each)))
          .toList();
    }
    Optional<ParsedStatement> statement =
        Elements.has(element, "name") ? statements.named(Elements.name(element)) : Optional.empty();
    return statement
        .map(found -> all.filter(each -> holds(found, each)).toList())
        .orElse(List.of());
  }

  /** It has an error, or takes part in a broken rule. */
  public static boolean isBroken(PlanResource resource, EObject element) {
    LayoutDocument document = resource.statements().document();
    if (ElementKind.of(element) == ElementKind.STATUS) {
      return document.hasErrors() && !isUnbegun(resource) || document.infeasibility().isPresent();
    }
    if (ElementKind.of(element).isRule()) {
      RuleStates rules = resource.snapshot().rules();
      return rules.of(element).flatMap(rules::fault).isPresent();
    }
    List<String> names = Elements.names(element);
    boolean isObject = Elements.has(element, "pinned");
    return diagnostics(resource, element).stream()
            .anyMatch(each -> each.severity() == Severity.ERROR)
        || isObject
            && violations(document).stream()
                .anyMatch(
                    each ->
                        names.contains(each.object())
                            || each.other().filter(names::contains).isPresent());
  }

  private static boolean isUnbegun(PlanResource resource) {
    return resource.isBlank()
        || resource.statements().errors().stream()
            .limit(1)
            .anyMatch(first -> first.code() == Code.NO_SITE);
  }

  private static String status(StatementIndex statements) {
    LayoutDocument document = statements.document();
    if (document.hasErrors()) {
      Diagnostic first = statements.errors().get(0);
      String effect =
          document.hasSyntaxErrors()
              ? "No edits until the text is mended. Line "
              : "Error on line ";
      return effect + first.line() + ": " + first.message();
    }
    return Plan.of(document).status().headline()
        + document.infeasibility().map(reason -> ": " + reason).orElse("");
  }

  private static String details(PlanResource resource) {
    Snapshot snapshot = resource.snapshot();
    int shown = resource.drawnLinks().size();
    long rules = snapshot.rules().all().count();
    String counts =
        Words.count(snapshot.statements().all("object").size(), "object")
            + ", "
            + Words.count(snapshot.linkCount(), "link")
            + (shown < snapshot.linkCount() ? ", of which " + shown + " are drawn" : "")
            + (rules > 0 ? ", " + Words.count((int) rules, "rule") : "");
    boolean isThinned = shown < snapshot.linkCount() || snapshot.rules().drawn().size() < rules;
    return isThinned ? counts + ". Select something to see all of its links and rules" : counts;
  }

  private static List<Violation> violations(LayoutDocument document) {
    return document.evaluation().map(Evaluation::violations).orElse(List.of());
  }

  static boolean holds(ParsedStatement statement, Diagnostic diagnostic) {
    return statement.span().offset() <= diagnostic.offset()
        && diagnostic.offset() < statement.span().end();
  }
}
