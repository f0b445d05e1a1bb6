package org.weberlayout.dsl.ide.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;

/** How the file's positions stand with its rules. */
final class RuleFacts {
  private static final int MOST_RULES = 5;

  private final Problem problem;
  private final Placement placement;
  private final Map<Integer, String> broken = new HashMap<>();

  RuleFacts(Problem problem, Placement placement) {
    this.problem = problem;
    this.placement = placement;
    Evaluator.brokenRules(problem, placement)
        .forEach(each -> broken.put(each.index(), each.violation().message()));
  }

  /** What a kind of rule asks. */
  static String meaning(Rule.Kind kind) {
    return switch (kind) {
      case AT_LEAST -> "A least gap, edge to edge";
      case WITHIN -> "A greatest distance, centre to centre";
      case BEFORE -> "An order from left to right";
      case BESIDE -> "Side by side, exactly their clearance apart";
      case CLEARANCE_AROUND -> "A clearance from every other object";
      case CLEARANCE_BETWEEN -> "A clearance for one pair";
    };
  }

  /** A line for each chosen rule, the broken ones first. Rules go by their index. */
  List<String> about(IntPredicate chosen) {
    List<Integer> rules =
        IntStream.range(0, problem.rules().size())
            .filter(chosen)
            .boxed()
            .sorted(Comparator.comparing(index -> !broken.containsKey(index)))
            .toList();
    List<String> lines = new ArrayList<>();
    rules.stream().limit(MOST_RULES).forEach(index -> lines.add("  " + state(index)));
    if (rules.size() > MOST_RULES) {
      lines.add("  and " + (rules.size() - MOST_RULES) + " more");
    }
    return lines;
  }

  private String state(int index) {
    Rule rule = problem.rules().get(index);
    if (broken.containsKey(index)) {
      return "Broken: " + broken.get(index);
    }
    boolean placed =
        Stream.of(rule.first(), rule.second())
            .allMatch(
                name -> Evaluator.locate(problem, placement, problem.endIndex(name)).isPresent());
    return (placed ? "Holds: " : "Not placed yet: ") + rule.statement();
  }
}
