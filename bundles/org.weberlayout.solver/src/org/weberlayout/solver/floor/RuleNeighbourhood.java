package org.weberlayout.solver.floor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;

/**
 * Cuts out of a floor the few objects around a rule that the search cannot satisfy. If those alone
 * have no valid placement, then neither has the whole floor, however many others it holds.
 */
final class RuleNeighbourhood {
  private static final int MOST_OBJECTS = 10;

  private RuleNeighbourhood() {}

  /** Without links: the rule's objects, the nearest others by rules, and all that is fixed. */
  static Problem around(Problem problem, Rule broken) {
    Set<String> chosen = new LinkedHashSet<>();
    addMoving(problem, broken, chosen);
    for (int former = 0; former < chosen.size(); ) {
      former = chosen.size();
      Set<String> reached = Set.copyOf(chosen);
      for (Rule rule : problem.rules()) {
        if (chosen.size() < MOST_OBJECTS
            && (reached.contains(rule.first()) || reached.contains(rule.second()))) {
          addMoving(problem, rule, chosen);
        }
      }
    }
    List<LayoutObject> objects =
        problem.objects().stream()
            .filter(object -> object.pin().isPresent() || chosen.contains(object.name()))
            .toList();
    Problem.Builder part =
        Problem.builder(problem.name(), problem.site(), objects, problem.points());
    problem.rules().stream()
        .filter(
            rule ->
                namesOf(rule).stream()
                    .allMatch(name -> chosen.contains(name) || !moves(problem, name)))
        .forEach(part::rule);
    return part.build();
  }

  private static void addMoving(Problem problem, Rule rule, Set<String> chosen) {
    namesOf(rule).stream().filter(name -> moves(problem, name)).forEach(chosen::add);
  }

  private static List<String> namesOf(Rule rule) {
    return List.of(rule.first(), rule.second());
  }

  private static boolean moves(Problem problem, String name) {
    return problem.object(name).filter(object -> object.pin().isEmpty()).isPresent();
  }
}
