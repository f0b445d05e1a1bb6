package org.weberlayout.solver.linerules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Optional;
import org.weberlayout.core.geometry.Clearances;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Limits;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.Progress;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.search.WorkBudget;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.shop.ShopIncumbent;
import org.weberlayout.solver.singlerow.SingleRowEngine;

/**
 * A draft from the engine for one line, which finds better orders on a long line but knows no
 * rules. Rules that draw two things together become heavy links, and the others are left out. Its
 * bound holds too, less the most that those links can cost within the rules.
 */
final class SingleRowDraft {
  /** Such a link weighs so many times the links of an average object. */
  private static final int PULL = 2;

  private SingleRowDraft() {}

  /** Takes half of the work that is left. The objects keep to the shop's blocks. */
  static Optional<Arrangement> find(Shop shop, Search search, ShopIncumbent incumbent) {
    WorkBudget budget = incumbent.budget;
    Options options =
        budget.isCounted()
            ? search.options().withIterations(budget.share(Long.MAX_VALUE, 2))
            : search
                .options()
                .withTimeLimit(Duration.ofNanos(Math.max(0, budget.remainingNanos() / 2)));
    Monitor outer =
        new Monitor() {
          @Override
          public void report(Progress progress) {
            // These placements break rules.
          }

          @Override
          public boolean isCancelled() {
            return budget.mustStop();
          }
        };
    Problem problem = shop.problem();
    BigDecimal heavy = heavyWeight(problem);
    Problem unruled = withoutRules(problem, heavy);
    Shop confined = Shop.of(unruled).narrowedTo(shop.fits);
    Result result =
        Search.run(unruled, options, outer, inner -> SingleRowEngine.run(confined, inner));
    incumbent.spend(result.effort().iterations());
    result
        .bound()
        .ifPresent(
            bound -> search.raiseBound(bound.subtract(heavy.multiply(longestPulls(problem)))));
    return result.cost().map(found -> shop.toArrangement(result.placement()));
  }

  private static BigDecimal heavyWeight(Problem problem) {
    BigDecimal total =
        problem.links().stream().map(Link::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal objects = BigDecimal.valueOf(problem.objects().size());
    return total
        .multiply(BigDecimal.valueOf(2 * PULL))
        .divide(objects, RoundingMode.DOWN)
        .min(Limits.MAGNITUDE);
  }

  private static Problem withoutRules(Problem problem, BigDecimal heavy) {
    Problem.Builder builder =
        Problem.builder(problem.name(), problem.site(), problem.objects(), problem.points());
    for (Link link : problem.links()) {
      builder.link(problem.endName(link.first()), problem.endName(link.second()), link.weight());
    }
    for (Rule rule : problem.rules()) {
      if (rule.kind() == Rule.Kind.WITHIN || rule.kind() == Rule.Kind.BESIDE) {
        builder.link(rule.first(), rule.second(), heavy);
      }
    }
    return builder.build();
  }

  /** The sum of the distances that the rules allow the heavy links. */
  private static BigDecimal longestPulls(Problem problem) {
    Clearances clearances = new Clearances(problem);
    BigDecimal sum = BigDecimal.ZERO;
    for (Rule rule : problem.rules()) {
      if (rule.kind() == Rule.Kind.WITHIN) {
        sum = sum.add(rule.distance());
      } else if (rule.kind() == Rule.Kind.BESIDE) {
        int first = problem.endIndex(rule.first());
        int second = problem.endIndex(rule.second());
        BigDecimal lengths =
            problem.objects().get(first).length().add(problem.objects().get(second).length());
        sum = sum.add(Decimals.half(lengths)).add(clearances.between(first, second));
      }
    }
    return sum;
  }
}
