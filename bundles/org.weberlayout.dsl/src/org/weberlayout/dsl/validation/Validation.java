package org.weberlayout.dsl.validation;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.layout.NamedStatement;
import org.weberlayout.dsl.syntax.RulePhrase;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.LineIndex;

/**
 * Runs the validators in three stages: syntax; names, numbers, flows and rules; the problem as a
 * whole. An error in one stage skips the later ones, which would only echo it.
 */
public final class Validation {
  private final String text;
  private final Declarations model;
  private final Findings findings;
  private final NameValidator names;
  private final SiteValidator site;
  private final PlacementValidator placements;
  private final RuleValidator rules;
  private final Optional<SolutionValidator> solution;

  private Validation(String text, Declarations model, Findings findings) {
    this.text = text;
    this.model = model;
    this.findings = findings;
    names = new NameValidator(findings);
    site = SiteValidator.of(text, model, names, findings);
    placements = new PlacementValidator(model, site, names, findings);
    rules = new RuleValidator(site, names, findings);
    solution =
        Optional.ofNullable(model.file().getHeader().getSolution()).map(SolutionValidator::new);
  }

  public static ValidationResult of(String text, LineIndex lines) {
    Findings findings = new Findings(lines);
    SyntaxValidator syntax = new SyntaxValidator(findings);
    return syntax
        .check(text)
        .map(Declarations::new)
        .map(model -> new Validation(text, model, findings).checkStatements(syntax.rules()))
        .orElseGet(() -> ValidationResult.invalid(findings, false, Optional.empty()));
  }

  private ValidationResult checkStatements(List<RulePhrase> ruleStatements) {
    model.all(NamedStatement.class).forEach(names::declare);
    model.file().getStatements().forEach(new NumberValidator(findings)::checkGeometry);
    Placement placement = site.check() ? placements.read() : Placement.EMPTY;
    Optional<Problem.Builder> builder =
        findings.hasErrors()
            ? Optional.empty()
            : Optional.of(Problems.start(model, site.site(), placement));
    new FlowValidator(text, names, new Weights(builder, names, findings), findings).check();
    ruleStatements.forEach(rules::check);
    return findings.hasErrors()
        ? ValidationResult.invalid(findings, true, solution.map(SolutionValidator::unconfirmed))
        : checkProblem(builder.orElseThrow().build().withRules(rules.rules()), placement);
  }

  private ValidationResult checkProblem(Problem problem, Placement placement) {
    new FeasibilityValidator(model, names, placements).check(problem, rules.statements(), findings);
    checkLinked(problem);
    Evaluation evaluation = Evaluator.evaluate(problem, placement);
    placements.checkPositions(problem, placement, evaluation);
    rules.warnOfBroken(problem, placement, evaluation);
    Optional<StatedSolution> claim =
        solution.map(each -> each.check(problem, evaluation, findings));
    Optional<String> infeasibility =
        findings.asFound().stream()
            .filter(Diagnostic::isInfeasibility)
            .map(Diagnostic::message)
            .findFirst();
    return new ValidationResult(
        findings.byOffset(),
        true,
        Optional.of(problem),
        placement,
        Optional.of(evaluation),
        infeasibility,
        claim,
        List.copyOf(rules.statements()));
  }

  private void checkLinked(Problem problem) {
    BitSet linked = new BitSet();
    for (Link link : problem.links()) {
      linked.set(link.first());
      linked.set(link.second());
    }
    for (Rule rule : problem.rules()) {
      if (rule.kind() == Rule.Kind.WITHIN || rule.kind() == Rule.Kind.BESIDE) {
        linked.set(problem.endIndex(rule.first()));
        linked.set(problem.endIndex(rule.second()));
      }
    }
    for (LayoutObject object : problem.objects()) {
      if (!linked.get(problem.endIndex(object.name())) && object.pin().isEmpty()) {
        findings.warning(
            Code.UNLINKED_OBJECT,
            () -> NameValidator.place(names.named(object.name())),
            Names.spell(object.name()) + " has no links, so it goes wherever there is room");
      }
    }
  }
}
