package org.weberlayout.core.replanning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Names;

/**
 * Something that a planner could give up: a pin, an {@code on} limit, or a statement's rules.
 *
 * @param statement as a file spells it
 * @param line where a file states it, from 1; 0 without a file
 * @param object whose pin or limit it is; empty for rules
 * @param rules their indices in the problem; none for a pin or a limit
 */
public record Restriction(
    Kind kind, String statement, int line, Optional<String> object, List<Integer> rules) {
  /** Later releases may add more. */
  public enum Kind {
    PIN,
    LIMIT,
    RULES
  }

  public Restriction {
    rules = List.copyOf(rules);
  }

  public static Restriction ofRules(String statement, int line, List<Integer> rules) {
    return new Restriction(Kind.RULES, statement, line, Optional.empty(), rules);
  }

  /** The object's pin and its limit, as far as it has them. */
  public static List<Restriction> of(LayoutObject object, int line) {
    String start = "object " + Names.spell(object.name());
    Optional<String> name = Optional.of(object.name());
    List<Restriction> found = new ArrayList<>();
    if (!object.lines().isEmpty()) {
      String names = String.join(", ", object.lines().stream().map(Names::spell).toList());
      found.add(new Restriction(Kind.LIMIT, start + " on " + names, line, name, List.of()));
    }
    if (object.pin().isPresent()) {
      found.add(new Restriction(Kind.PIN, start + " pinned", line, name, List.of()));
    }
    return found;
  }

  /** Every pin and limit, and each rule by itself. */
  public static List<Restriction> allOf(Problem problem) {
    List<Restriction> all = new ArrayList<>();
    problem.objects().forEach(object -> all.addAll(of(object, 0)));
    for (int rule = 0; rule < problem.rules().size(); rule++) {
      all.add(ofRules(problem.rules().get(rule).statement(), 0, List.of(rule)));
    }
    return all;
  }

  /** The problem without these. */
  public static Problem drop(Problem problem, List<Restriction> dropped) {
    List<LayoutObject> objects = new ArrayList<>(problem.objects());
    Set<Integer> rules = new HashSet<>();
    for (Restriction each : dropped) {
      rules.addAll(each.rules);
      if (each.object.isPresent()) {
        int index = problem.endIndex(each.object.get());
        LayoutObject object = objects.get(index);
        objects.set(index, each.kind == Kind.PIN ? object.unpinned() : object.limitedTo(List.of()));
      }
    }
    return problem
        .withObjects(objects)
        .withRules(
            IntStream.range(0, problem.rules().size())
                .filter(rule -> !rules.contains(rule))
                .mapToObj(problem.rules()::get)
                .toList());
  }
}
