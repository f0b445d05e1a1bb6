package org.weberlayout.exchange.exporting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.report.Table;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.RuleWords;

/** A problem's rules as a list, with its pair clearances in a chart where they fill one. */
final class RuleTables {
  private static final int FEWEST_IN_CHART = 3;

  /** Of the pairs of those objects that have any clearance. */
  private static final double FILLED_CHART = 0.3;

  private RuleTables() {}

  static List<Table> of(Problem problem) {
    Map<Set<String>, Rule> charted = new HashMap<>();
    List<Rule> listed = new ArrayList<>();
    for (Rule rule : problem.rules()) {
      boolean fits = rule.kind() == Rule.Kind.CLEARANCE_BETWEEN && rule.distance().signum() > 0;
      if (!fits
          || charted.putIfAbsent(new TreeSet<>(List.of(rule.first(), rule.second())), rule)
              != null) {
        listed.add(rule);
      }
    }
    Set<String> involved =
        charted.keySet().stream().flatMap(Set::stream).collect(Collectors.toSet());
    List<String> names =
        problem.objects().stream().map(LayoutObject::name).filter(involved::contains).toList();
    double pairs = names.size() * (names.size() - 1) / 2.0;
    return charted.size() < Math.max(FEWEST_IN_CHART, FILLED_CHART * pairs)
        ? List.of(list(problem.rules()))
        : List.of(list(listed), chart(names, charted.values()));
  }

  private static Table list(List<Rule> rules) {
    List<List<Object>> rows = new ArrayList<>();
    for (Rule rule : rules) {
      rows.add(
          ProblemTables.row(
              RuleWords.of(rule.kind()),
              rule.first(),
              rule.kind() == Rule.Kind.CLEARANCE_AROUND ? null : rule.second(),
              rule.kind().hasDistance() ? rule.distance() : null));
    }
    return new Table("Rules", List.of("rule", "object", "other", "distance"), rows);
  }

  /** Each rule is in the row of its first object. */
  private static Table chart(List<String> names, Collection<Rule> rules) {
    List<String> header = new ArrayList<>(List.of(RuleWords.of(Rule.Kind.CLEARANCE_BETWEEN)));
    List<List<Object>> rows = new ArrayList<>();
    Map<String, Integer> places = new HashMap<>();
    for (String name : names) {
      places.put(name, places.size());
      header.add(Marks.protect(name));
      rows.add(ProblemTables.row(Arrays.copyOf(new Object[] {name}, names.size() + 1)));
    }
    for (Rule rule : rules) {
      rows.get(places.get(rule.first())).set(places.get(rule.second()) + 1, rule.distance());
    }
    return new Table("Clearances", header, rows);
  }
}
