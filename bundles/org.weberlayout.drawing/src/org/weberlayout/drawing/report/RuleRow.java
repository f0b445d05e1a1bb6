package org.weberlayout.drawing.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.drawing.plan.Plan;

/**
 * A rule, and how the plan keeps it.
 *
 * @param measured the gap or the distance that the rule limits, if it limits one
 * @param fault how it is broken
 */
record RuleRow(
    String statement, boolean placed, Optional<BigDecimal> measured, Optional<String> fault) {
  /** The broken ones first. */
  static List<RuleRow> of(Plan plan, int most) {
    Problem problem = plan.problem();
    Map<Integer, String> faults = new HashMap<>();
    plan.brokenRules().forEach(broken -> faults.put(broken.index(), broken.violation().message()));
    List<Optional<Box>> boxes = Box.ofEnds(problem, plan.placement());
    List<RuleRow> rows = new ArrayList<>();
    for (int index = 0; index < problem.rules().size(); index++) {
      Rule rule = problem.rules().get(index);
      Optional<Box> first = boxes.get(problem.endIndex(rule.first()));
      Optional<Box> second = boxes.get(problem.endIndex(rule.second()));
      boolean placed = first.isPresent() && second.isPresent();
      rows.add(
          new RuleRow(
              rule.statement(),
              placed,
              placed ? measure(rule, first.get(), second.get()) : Optional.empty(),
              Optional.ofNullable(faults.get(index))));
    }
    return rows.stream()
        .sorted(Comparator.comparing(row -> row.fault().isEmpty()))
        .limit(most)
        .toList();
  }

  private static Optional<BigDecimal> measure(Rule rule, Box first, Box second) {
    return switch (rule.kind()) {
      case AT_LEAST, CLEARANCE_BETWEEN -> Optional.of(first.gap(second));
      case WITHIN -> Optional.of(first.distance(second));
      case BEFORE, BESIDE, CLEARANCE_AROUND -> Optional.empty();
    };
  }
}
