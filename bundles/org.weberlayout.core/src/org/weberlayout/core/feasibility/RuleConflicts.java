package org.weberlayout.core.feasibility;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.weberlayout.core.feasibility.Infeasibility.Kind;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.geometry.Clearances;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.core.text.Words;

/** Contradictions among the rules that show without a search. Rules go by their index. */
final class RuleConflicts {
  private final Problem problem;
  private final List<Rule> rules;
  private final Clearances clearances;

  private RuleConflicts(Problem problem) {
    this.problem = problem;
    rules = problem.rules();
    clearances = new Clearances(problem);
  }

  /** Those that hold on any site. */
  static List<Infeasibility> find(Problem problem) {
    if (problem.rules().isEmpty()) {
      return List.of();
    }
    RuleConflicts conflicts = new RuleConflicts(problem);
    List<Infeasibility> found = new ArrayList<>(conflicts.tooNearAndTooFar());
    conflicts.circle().ifPresent(found::add);
    return found;
  }

  /** On a line, an object has two sides. */
  static List<Infeasibility> tooManyBeside(Problem problem) {
    Map<String, Map<String, Integer>> neighbours = new LinkedHashMap<>();
    for (int index = 0; index < problem.rules().size(); index++) {
      Rule rule = problem.rules().get(index);
      if (rule.kind() == Rule.Kind.BESIDE) {
        neighbours.computeIfAbsent(rule.first(), key -> new TreeMap<>()).put(rule.second(), index);
        neighbours.computeIfAbsent(rule.second(), key -> new TreeMap<>()).put(rule.first(), index);
      }
    }
    List<Infeasibility> found = new ArrayList<>();
    neighbours.forEach(
        (object, others) -> {
          if (others.size() > 2) {
            String message =
                Words.list(others.keySet().stream().map(Names::spell).toList())
                    + " cannot all stand beside "
                    + Names.spell(object)
                    + ": on a line it has two sides";
            found.add(conflict(message, List.copyOf(others.values())));
          }
        });
    return found;
  }

  private List<Infeasibility> tooNearAndTooFar() {
    Map<Set<String>, Integer> widestGap = new HashMap<>();
    for (int index = 0; index < rules.size(); index++) {
      if (rules.get(index).kind() == Rule.Kind.AT_LEAST) {
        widestGap.merge(
            pair(rules.get(index)),
            index,
            BinaryOperator.maxBy(Comparator.comparing(each -> rules.get(each).distance())));
      }
    }
    List<Box> zones = problem.site().zoneAreas().stream().map(Area::shape).map(Box::of).toList();
    List<Infeasibility> found = new ArrayList<>();
    for (int index = 0; index < rules.size(); index++) {
      Rule rule = rules.get(index);
      boolean pullsTogether = rule.kind() == Rule.Kind.WITHIN || rule.kind() == Rule.Kind.BESIDE;
      Integer apart = pullsTogether ? widestGap.get(pair(rule)) : null;
      if (apart != null) {
        List<Integer> both = List.of(apart, index);
        clash(rule, rules.get(apart).distance(), zones)
            .ifPresent(message -> found.add(conflict(message, both)));
      }
    }
    return found;
  }

  private Optional<String> clash(Rule near, BigDecimal gap, List<Box> zones) {
    int first = problem.endIndex(near.first());
    int second = problem.endIndex(near.second());
    String both = Names.spell(near.first()) + " and " + Names.spell(near.second());
    String start = both + " cannot keep a gap of " + text(gap);
    if (near.kind() == Rule.Kind.BESIDE) {
      BigDecimal clearance = clearances.between(first, second);
      return Optional.of(start + " and stand beside each other, " + text(clearance) + " apart")
          .filter(unused -> gap.compareTo(clearance) > 0);
    }
    BigDecimal least =
        gap.add(Decimals.half(shortSide(first, zones).add(shortSide(second, zones))));
    String cause = ": their centres are then at least " + text(least) + " apart";
    return Optional.of(start + " and lie within " + text(near.distance()) + cause)
        .filter(unused -> least.compareTo(near.distance()) > 0);
  }

  private BigDecimal shortSide(int end, List<Box> zones) {
    int zone = end - problem.objects().size();
    if (zone < 0) {
      LayoutObject object = problem.objects().get(end);
      return object.length().min(object.width().orElse(BigDecimal.ZERO));
    }
    return zone < zones.size()
        ? zones.get(zone).sizeX().min(zones.get(zone).sizeY())
        : BigDecimal.ZERO;
  }

  /** Points may share an x, so only a circle through an object with a length is a conflict. */
  private Optional<Infeasibility> circle() {
    List<Integer> circle = anyCircle();
    boolean hasLength =
        circle.stream()
            .flatMap(index -> problem.object(rules.get(index).first()).stream())
            .anyMatch(object -> object.length().signum() > 0);
    if (!hasLength) {
      return Optional.empty();
    }
    List<String> names = circle.stream().map(each -> Names.spell(rules.get(each).first())).toList();
    String message =
        "the order runs in a circle: " + Words.list(names) + " would each come before itself";
    return Optional.of(conflict(message, circle));
  }

  /** Kahn's topological sort leaves only things with a predecessor that is left too. */
  private List<Integer> anyCircle() {
    Map<String, List<Integer>> leaving = new HashMap<>();
    Map<String, Set<Integer>> entering = new LinkedHashMap<>();
    for (int index = 0; index < rules.size(); index++) {
      Rule rule = rules.get(index);
      if (rule.kind() == Rule.Kind.BEFORE) {
        leaving.computeIfAbsent(rule.first(), key -> new ArrayList<>()).add(index);
        entering.computeIfAbsent(rule.second(), key -> new LinkedHashSet<>()).add(index);
      }
    }
    Deque<String> sources = new ArrayDeque<>(leaving.keySet());
    sources.removeIf(entering::containsKey);
    while (!sources.isEmpty()) {
      for (Integer index : leaving.getOrDefault(sources.pop(), List.of())) {
        String next = rules.get(index).second();
        if (entering.get(next).remove(index) && entering.get(next).isEmpty()) {
          entering.remove(next);
          sources.add(next);
        }
      }
    }
    List<Integer> walk = new ArrayList<>();
    Map<String, Integer> visited = new HashMap<>();
    String thing = entering.keySet().stream().findFirst().orElse(null);
    while (thing != null && visited.putIfAbsent(thing, walk.size()) == null) {
      walk.add(entering.get(thing).iterator().next());
      thing = rules.get(walk.get(walk.size() - 1)).first();
    }
    List<Integer> circle = walk.subList(visited.getOrDefault(thing, 0), walk.size());
    Collections.reverse(circle);
    return circle;
  }

  private static Set<String> pair(Rule rule) {
    return Set.of(rule.first(), rule.second());
  }

  private static Infeasibility conflict(String message, List<Integer> rules) {
    return Infeasibility.ofRules(Kind.RULES_CONFLICT, message, rules);
  }

  private String text(BigDecimal length) {
    return Decimals.withUnit(length, problem.unit());
  }
}
