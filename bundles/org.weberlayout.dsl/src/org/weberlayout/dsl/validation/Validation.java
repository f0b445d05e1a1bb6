package org.weberlayout.dsl.validation;

import java.util.BitSet;
import java.util.Optional;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.layout.NamedStatement;
import org.weberlayout.dsl.syntax.ModelParser;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.LineIndex;

/**
 * Runs the validators in three stages: syntax; names, numbers and flows; the problem as a whole. An
 * error in one stage skips the later ones, which would only echo it.
 */
public final class Validation {
  private final String text;
  private final Declarations model;
  private final Findings findings;
  private final NameValidator names;
  private final PlacementValidator placements;
  private final Optional<SolutionValidator> solution;

  private Validation(String text, Declarations model, Findings findings) {
    this.text = text;
    this.model = model;
    this.findings = findings;
    names = new NameValidator(findings);
    placements = new PlacementValidator(model, names, findings);
    solution =
        Optional.ofNullable(model.file().getHeader().getSolution()).map(SolutionValidator::new);
  }

  public static Verdict of(String text, LineIndex lines) {
    Findings findings = new Findings(lines);
    return new SyntaxValidator(findings)
        .check(text)
        .map(phrases -> new Declarations(ModelParser.parse(phrases)))
        .map(model -> new Validation(text, model, findings).checkStatements())
        .orElseGet(() -> Verdict.invalid(findings, false, Optional.empty()));
  }

  private Verdict checkStatements() {
    model.all(NamedStatement.class).forEach(names::declare);
    model.file().getStatements().forEach(new NumberValidator(findings)::checkGeometry);
    boolean hasSite = new SiteValidator(text, model, names, findings).check();
    Placement placement = hasSite ? placements.read() : Placement.EMPTY;
    Optional<Problem.Builder> builder =
        findings.hasErrors() ? Optional.empty() : Optional.of(Problems.start(model, placement));
    new FlowValidator(text, names, new Weights(builder, names, findings), findings).check();
    return findings.hasErrors()
        ? Verdict.invalid(findings, true, solution.map(SolutionValidator::unconfirmed))
        : checkProblem(builder.orElseThrow().build(), placement);
  }

  private Verdict checkProblem(Problem problem, Placement placement) {
    new FeasibilityValidator(model, names, placements).check(problem, findings);
    checkLinked(problem);
    Evaluation evaluation = Evaluator.evaluate(problem, placement);
    placements.checkRules(problem, placement, evaluation);
    Optional<Claim> claim = solution.map(each -> each.check(problem, evaluation, findings));
    Optional<String> infeasibility =
        findings.asFound().stream()
            .filter(Diagnostic::isInfeasibility)
            .map(Diagnostic::message)
            .findFirst();
    return new Verdict(
        findings.byOffset(),
        true,
        Optional.of(problem),
        placement,
        Optional.of(evaluation),
        infeasibility,
        claim);
  }

  private void checkLinked(Problem problem) {
    BitSet linked = new BitSet();
    for (Link link : problem.links()) {
      linked.set(link.first());
      linked.set(link.second());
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
