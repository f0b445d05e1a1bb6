package org.weberlayout.core.evaluation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.Violation.Kind;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.geometry.Clearances;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Names;

/** Judges the rules between objects. A rule with an object that is not placed is not broken. */
final class RuleCheck {
  private final Problem problem;
  private final SiteCheck site;
  private final List<Optional<Box>> boxes;
  private final Clearances clearances;

  private RuleCheck(Problem problem, Placement placement) {
    this.problem = problem;
    site = SiteCheck.of(problem, placement);
    boxes = Box.ofEnds(problem, placement);
    clearances = new Clearances(problem);
  }

  static List<BrokenRule> brokenRules(Problem problem, Placement placement) {
    if (problem.rules().isEmpty()) {
      return List.of();
    }
    RuleCheck check = new RuleCheck(problem, placement);
    List<BrokenRule> broken = new ArrayList<>();
    for (int index = 0; index < problem.rules().size(); index++) {
      Rule rule = problem.rules().get(index);
      Optional<Violation> violation = check.check(rule);
      if (violation.isPresent()) {
        broken.add(new BrokenRule(index, rule, violation.get()));
      }
    }
    return broken;
  }

  private Optional<Violation> check(Rule rule) {
    int first = problem.endIndex(rule.first());
    int second = problem.endIndex(rule.second());
    if (boxes.get(first).isEmpty() || boxes.get(second).isEmpty()) {
      return Optional.empty();
    }
    return switch (rule.kind()) {
      case AT_LEAST -> atLeast(first, second, rule.distance());
      case WITHIN -> within(first, second, rule.distance());
      case BEFORE -> before(first, second);
      case BESIDE -> beside(first, second);
      case CLEARANCE_AROUND -> around(first, rule.distance());
      case CLEARANCE_BETWEEN -> clearance(first, second, rule.distance());
    };
  }

  private Optional<Violation> atLeast(int first, int second, BigDecimal least) {
    if (!box(first).isNearerThan(box(second), least)) {
      return Optional.empty();
    }
    String fault = gapText(box(first).gap(box(second)), second);
    String demand = "; at least " + site.text(least) + " are required";
    return violation(Kind.TOO_NEAR, first, second, fault + demand);
  }

  private Optional<Violation> within(int first, int second, BigDecimal most) {
    BigDecimal distance = box(first).distance(box(second));
    if (distance.compareTo(most) <= 0) {
      return Optional.empty();
    }
    String fault = gapText(distance, second) + ", centre to centre";
    String demand = "; at most " + site.text(most) + " are allowed";
    return violation(Kind.TOO_FAR, first, second, fault + demand);
  }

  private Optional<Violation> before(int first, int second) {
    BigDecimal excess = box(first).right().subtract(box(second).left());
    if (excess.signum() <= 0) {
      return Optional.empty();
    }
    String fault = "ends " + site.text(excess) + " after " + name(second) + " begins";
    return violation(Kind.OUT_OF_ORDER, first, second, fault + "; it must come before");
  }

  private Optional<Violation> beside(int first, int second) {
    BigDecimal wanted = clearances.between(first, second);
    Optional<BigDecimal> gap = site.clearanceGap(first, box(first), second, box(second));
    String fault;
    if (gap.isEmpty()) {
      fault = "is in another block than " + name(second) + "; it must stand beside it";
    } else if (gap.get().compareTo(wanted) != 0) {
      fault = gapText(gap.get(), second) + "; beside it, the gap is " + site.text(wanted);
    } else if (!site.faceEachOther(box(first), box(second))) {
      fault = "is offset from " + name(second) + "; beside it, one side lies along the other";
    } else {
      return Optional.empty();
    }
    return violation(Kind.NOT_BESIDE, first, second, fault);
  }

  private Optional<Violation> around(int object, BigDecimal least) {
    Optional<Violation> violation = Optional.empty();
    for (int other = 0; other < problem.objects().size() && violation.isEmpty(); other++) {
      if (other != object && boxes.get(other).isPresent()) {
        violation = clearance(object, other, least);
      }
    }
    return violation;
  }

  private Optional<Violation> clearance(int first, int second, BigDecimal least) {
    if (!box(first).isNearerThan(box(second), least)) {
      return Optional.empty();
    }
    String demand = "; a clearance of " + site.text(least) + " is required";
    return site.clearanceGap(first, box(first), second, box(second))
        .flatMap(gap -> violation(Kind.TOO_NEAR, first, second, gapText(gap, second) + demand));
  }

  private String gapText(BigDecimal gap, int other) {
    return gap.signum() < 0
        ? "overlaps " + name(other) + " by " + site.text(gap.negate())
        : "is " + site.text(gap) + " from " + name(other);
  }

  private Optional<Violation> violation(Kind kind, int first, int second, String fault) {
    boolean firstIsObject = first < problem.objects().size();
    String object = problem.endName(firstIsObject ? first : second);
    String other = problem.endName(firstIsObject ? second : first);
    return Optional.of(new Violation(kind, object, Optional.of(other), name(first) + " " + fault));
  }

  private Box box(int end) {
    return boxes.get(end).orElseThrow();
  }

  private String name(int end) {
    return Names.spell(problem.endName(end));
  }
}
