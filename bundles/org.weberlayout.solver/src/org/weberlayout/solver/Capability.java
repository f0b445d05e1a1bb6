package org.weberlayout.solver;

import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.solver.control.Method;
import org.weberlayout.solver.search.Engine;
import org.weberlayout.solver.search.Reasons;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Shop;

/** An engine, and the problems and options that it takes on one kind of site. */
record Capability(
    Method method,
    Runner runner,
    Set<Objective> objectives,
    Set<Rule.Kind> rules,
    boolean narrows) {
  /** The shop is there only on lines, where it may confine the objects to some blocks. */
  interface Runner {
    void run(Supplier<Shop> shop, Search search);
  }

  /** For {@code total} without rules, until it declares more. */
  static Capability of(Method method, Engine engine) {
    return plain(method, (shop, search) -> engine.run(search));
  }

  /** The same for an engine that works on a shop. */
  static Capability ofShop(Method method, BiConsumer<Shop, Search> engine) {
    return plain(
        method,
        (supplier, search) -> {
          Shop shop = supplier.get();
          engine.accept(shop, search);
          if (!shop.isExact() && !search.isProven()) {
            search.note(Reasons.WEIGHTS_ROUNDED);
          }
        });
  }

  Capability minimising(Objective... supported) {
    return new Capability(method, runner, Set.of(supported), rules, narrows);
  }

  Capability keeping(Rule.Kind... supported) {
    return new Capability(method, runner, objectives, Set.of(supported), narrows);
  }

  /** Both objectives, and every kind of rule. */
  Capability forAnyProblem() {
    return minimising(Objective.values()).keeping(Rule.Kind.values());
  }

  Capability narrowing() {
    return new Capability(method, runner, objectives, rules, true);
  }

  boolean takes(Problem problem) {
    return objectives.contains(problem.objective()) && unsupportedRule(problem).isEmpty();
  }

  Optional<Rule> unsupportedRule(Problem problem) {
    return problem.rules().stream().filter(rule -> !rules.contains(rule.kind())).findFirst();
  }

  private static Capability plain(Method method, Runner runner) {
    return new Capability(method, runner, Set.of(Objective.TOTAL), Set.of(), false);
  }
}
