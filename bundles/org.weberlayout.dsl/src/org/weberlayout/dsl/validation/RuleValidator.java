package org.weberlayout.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import org.weberlayout.core.evaluation.BrokenRule;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.evaluation.Violation;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.syntax.RulePhrase;
import org.weberlayout.dsl.syntax.RulePhrase.NamePair;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Span;

/** Checks the names and distances in rule statements, and keeps the statement of each rule. */
final class RuleValidator {
  private final SiteValidator site;
  private final NameValidator names;
  private final Findings findings;
  private final List<Rule> rules = new ArrayList<>();
  private final List<Span> statements = new ArrayList<>();

  RuleValidator(SiteValidator site, NameValidator names, Findings findings) {
    this.site = site;
    this.names = names;
    this.findings = findings;
  }

  /** One for each pair of each sound statement. */
  List<Rule> rules() {
    return rules;
  }

  /** Where each of the rules is stated. */
  List<Span> statements() {
    return statements;
  }

  void check(RulePhrase statement) {
    if (findings.isFull()) {
      return;
    }
    Span span = statement.phrase().span();
    if (statement.kind().needsSizedObjects() && !site.hasSizedObjects()) {
      String message =
          "this rule is for objects with a size; points take at least, within and before";
      findings.error(Code.LINES_AND_PLANE, () -> span, message);
    } else if (checkNames(statement) & checkDistance(statement)) {
      List<NamePair> pairs = statement.pairs();
      if (pairs.isEmpty()) {
        reportSamePair(statement.targets().get(0));
      }
      for (NamePair pair : pairs) {
        if (checkPair(statement.kind(), pair)) {
          rules.add(statement.rule(pair));
          statements.add(span);
        }
      }
    }
  }

  /** Where all of a rule's things are fixed, it is reported as infeasible instead. */
  void warnOfBroken(Problem problem, Placement placement, Evaluation evaluation) {
    // The evaluation does not say which rule is broken, so only then are the rules judged again.
    if (evaluation.violations().stream().noneMatch(violation -> violation.kind().isOfRule())) {
      return;
    }
    for (BrokenRule broken : Evaluator.brokenRules(problem, placement)) {
      Violation violation = broken.violation();
      if (canMove(problem, violation.object())
          || canMove(problem, violation.other().orElseThrow())) {
        findings.warning(
            Code.valueOf(violation.kind().name()),
            () -> statements.get(broken.index()),
            violation.message());
      }
    }
  }

  private static boolean canMove(Problem problem, String name) {
    return problem.object(name).filter(object -> object.pin().isEmpty()).isPresent();
  }

  private boolean checkNames(RulePhrase statement) {
    boolean sound = true;
    for (Term subject : statement.subjects()) {
      sound &= checkName(subject, statement.kind() != Rule.Kind.BEFORE);
    }
    for (Term target : statement.targets()) {
      sound &= checkName(target, statement.kind().needsSizedObjects());
    }
    return sound;
  }

  private boolean checkName(Term term, boolean objectOnly) {
    return objectOnly
        ? names.checkObject(term.name(), term::span)
        : names.checkLinkEnd(term.name(), term::span);
  }

  private boolean checkDistance(RulePhrase statement) {
    return statement
        .number()
        .map(term -> new NumberValidator(findings).checkDistance(statement.distance(), term::span))
        .orElse(true);
  }

  private boolean checkPair(Rule.Kind kind, NamePair pair) {
    String first = pair.first().name();
    String second = pair.second().name();
    if (kind != Rule.Kind.CLEARANCE_AROUND && first.equals(second)) {
      reportSamePair(pair.second());
      return false;
    }
    if (!names.isObject(first) && !names.isObject(second)) {
      String message =
          "neither " + Names.spell(first) + " nor " + Names.spell(second) + " is an object";
      findings.error(
          Code.WRONG_KIND, pair.second()::span, message + ", so there is nothing to keep");
      return false;
    }
    return true;
  }

  private void reportSamePair(Term name) {
    String message =
        "a rule needs two different things, and this is " + Names.spell(name.name()) + " twice";
    findings.error(Code.SELF_RULE, name::span, message);
  }
}
