package org.weberlayout.solver;

import static org.weberlayout.solver.control.Method.A2;
import static org.weberlayout.solver.control.Method.A3;
import static org.weberlayout.solver.control.Method.AUTO;
import static org.weberlayout.solver.control.Method.BB;
import static org.weberlayout.solver.control.Method.MILP;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.model.SiteKind;
import org.weberlayout.core.text.Words;
import org.weberlayout.solver.control.Method;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.UnsuitableException;
import org.weberlayout.solver.floor.FloorEngine;
import org.weberlayout.solver.linerules.RuledLinesEngine;
import org.weberlayout.solver.milp.MilpEngine;
import org.weberlayout.solver.multirow.MultiRowEngine;
import org.weberlayout.solver.plane.PlaneEngine;
import org.weberlayout.solver.plane.rules.RuledPlaneEngine;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.singlerow.SingleRowEngine;
import org.weberlayout.solver.thesis.LineBranchAndBound;
import org.weberlayout.solver.thesis.LineHeuristic;
import org.weberlayout.solver.thesis.PlaneBranchAndBound;

/** Picks the engine for a problem and a method, or refuses in the user's words. */
final class Engines {
  private Engines() {}

  /** The first of a method that takes the problem runs, so the most special one stands first. */
  private static List<Capability> on(SiteKind site) {
    return switch (site) {
      case LINES ->
          List.of(
              Capability.ofShop(AUTO, Engines::byNumberOfLines),
              Capability.ofShop(AUTO, RuledLinesEngine::run).forAnyProblem(),
              Capability.ofShop(A2, LineHeuristic.A2::run),
              Capability.ofShop(A3, LineHeuristic.A3::run),
              Capability.ofShop(BB, LineBranchAndBound::run),
              Capability.ofShop(MILP, MilpEngine::onLines),
              Capability.ofShop(MILP, MilpEngine::onLinesWithDisjunctions).forAnyProblem());
      case PLANE ->
          List.of(
              Capability.of(AUTO, PlaneEngine::run).minimising(Objective.values()),
              Capability.of(AUTO, RuledPlaneEngine::run).forAnyProblem(),
              Capability.of(BB, PlaneBranchAndBound::run).minimising(Objective.MAX).narrowing(),
              Capability.of(MILP, MilpEngine::onPlane).minimising(Objective.values()).narrowing(),
              Capability.of(MILP, MilpEngine::onPlaneWithDisjunctions).forAnyProblem());
      case FLOOR ->
          List.of(
              Capability.of(AUTO, FloorEngine::run).forAnyProblem(),
              Capability.of(MILP, MilpEngine::withDisjunctions).forAnyProblem());
    };
  }

  /** Refuses the options that do not suit the problem. */
  static void requireSuitable(Problem problem, Options options) {
    SiteKind site = problem.site().kind();
    if (options.narrow()
        && !(problem.objective() == Objective.MAX
            && takers(problem)
                .anyMatch(each -> each.method() == options.method() && each.narrows()))) {
      throw new UnsuitableException(
          "narrowing is for a plane with minimize max"
              + (problem.rules().isEmpty() ? "" : " and no rules")
              + ", solved by bb or milp");
    }
    if (options.keepBlocks() && site != SiteKind.LINES) {
      throw new UnsuitableException(noun(site) + " has no blocks to keep");
    }
  }

  static void run(Search search) {
    run(() -> Shop.of(search.problem()), search);
  }

  static void run(Supplier<Shop> shop, Search search) {
    Method method = search.options().method();
    takers(search.problem())
        .filter(each -> each.method() == method)
        .findFirst()
        .orElseThrow(() -> new UnsuitableException(refusal(search.problem(), method)))
        .runner()
        .run(shop, search);
  }

  private static Stream<Capability> takers(Problem problem) {
    return on(problem.site().kind()).stream().filter(each -> each.takes(problem));
  }

  private static Optional<Capability> mostGeneral(Method method, SiteKind site) {
    return on(site).stream().filter(each -> each.method() == method).reduce((first, last) -> last);
  }

  private static String refusal(Problem problem, Method method) {
    SiteKind site = problem.site().kind();
    List<String> others = takers(problem).map(each -> each.method().label()).distinct().toList();
    String advice = "use " + Words.list(others).replace(" and ", " or ");
    Optional<Capability> nearest = mostGeneral(method, site);
    if (nearest.isEmpty()) {
      List<String> sites =
          Stream.of(SiteKind.values())
              .filter(each -> mostGeneral(method, each).isPresent())
              .map(Engines::noun)
              .toList();
      return method.label()
          + " places objects on "
          + String.join(" or ", sites)
          + "; for "
          + noun(site)
          + " "
          + advice;
    }
    Optional<Rule> rule = nearest.get().unsupportedRule(problem);
    if (rule.isPresent()) {
      return method.label()
          + " cannot keep a rule such as '"
          + rule.get().statement()
          + "'; "
          + advice;
    }
    String own = spell(nearest.get().objectives().iterator().next());
    return "on %s, %s solves only 'minimize %s'; for '%s' %s"
        .formatted(noun(site), method.label(), own, spell(problem.objective()), advice);
  }

  private static String noun(SiteKind site) {
    return switch (site) {
      case LINES -> "lines";
      case PLANE -> "a plane";
      case FLOOR -> "a floor";
    };
  }

  private static String spell(Objective objective) {
    return objective.name().toLowerCase(Locale.ROOT);
  }

  private static void byNumberOfLines(Shop shop, Search search) {
    if (shop.lines == 1) {
      SingleRowEngine.run(shop, search);
    } else {
      MultiRowEngine.run(shop, search);
    }
  }
}
