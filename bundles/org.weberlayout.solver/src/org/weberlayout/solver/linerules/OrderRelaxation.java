package org.weberlayout.solver.linerules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Rule;
import org.weberlayout.solver.linerules.model.PairRule;
import org.weberlayout.solver.linerules.model.ShopRules;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.search.WorkBudget;
import org.weberlayout.solver.shop.CentreOptimiser;
import org.weberlayout.solver.shop.Shop;
import org.weberlayout.solver.shop.ShopIncumbent;
import org.weberlayout.solver.singlerow.exact.SubsetSearch;
import org.weberlayout.solver.singlerow.model.OrderRules;
import org.weberlayout.solver.singlerow.model.OrderRules.Pair;
import org.weberlayout.solver.singlerow.model.OrderState;
import org.weberlayout.solver.singlerow.model.RowIncumbent;
import org.weberlayout.solver.singlerow.model.SingleRow;

/**
 * The search over subsets on one line, with just what the rules say of the order. Its optimum is a
 * bound, and the answer where it keeps the rules: always for {@code before}, and for {@code beside}
 * on a full line.
 */
final class OrderRelaxation {
  /** Of the search over subsets; about what one move of the annealer takes. */
  private static final long STEPS_PER_MOVE = 300;

  private static final long STEPS_PER_ITERATION = 1000;

  /** Where it can give the answer, it gets so many times the annealer's work. */
  private static final long ADVANTAGE = 100;

  private final SingleRow row;
  private final ShopIncumbent incumbent;
  private final CentreOptimiser centres;
  private final RowIncumbent relaxed;
  private final Optional<SubsetSearch> exact;
  private final boolean seesAllRules;

  /** Each object must fit some block. */
  OrderRelaxation(
      Shop shop, ShopRules rules, CentreOptimiser centres, Search search, ShopIncumbent incumbent) {
    this.incumbent = incumbent;
    this.centres = centres;
    row = SingleRow.of(shop);
    relaxed = new RowIncumbent(row, WorkBudget.inElementarySteps(search), Optional.empty());
    List<Pair> before = new ArrayList<>();
    List<Pair> adjacent = new ArrayList<>();
    for (PairRule rule : rules.pairs) {
      if (rule.second != PairRule.FIXED && rule.order() != 0) {
        int left = rule.order() > 0 ? rule.first : rule.second;
        before.add(new Pair(left, rule.other(left)));
      }
      if (rules.areGlued(rule)) {
        adjacent.add(new Pair(rule.first, rule.second));
      }
    }
    exact =
        row.spare < 0
            ? Optional.empty()
            : SubsetSearch.of(row, new OrderRules(before, adjacent), search, relaxed);
    seesAllRules =
        shop.problem().rules().stream()
            .allMatch(rule -> rule.kind() == Rule.Kind.BEFORE || rule.kind() == Rule.Kind.BESIDE);
  }

  /** Does the rounds that are short beside so many moves of the annealer. */
  void advance(long moves) {
    long steps = moves * STEPS_PER_MOVE;
    long longest = seesAllRules ? ADVANTAGE * steps : steps;
    while (exact.isPresent() && !incumbent.isOver() && !relaxed.isOver()) {
      long next = exact.get().nextSteps();
      if (next == 0
          || next > longest
          || next / STEPS_PER_ITERATION > incumbent.budget.countedStepsLeft()) {
        return;
      }
      round(exact.get());
    }
    exact.ifPresent(SubsetSearch::release);
  }

  private void round(SubsetSearch search) {
    incumbent.best().ifPresent(best -> relaxed.offer(row.toOrder(best.arrangement())));
    long before = relaxed.budget.countedStepsLeft();
    search.advance();
    incumbent.budget.deduct((before - relaxed.budget.countedStepsLeft()) / STEPS_PER_ITERATION);
    if (relaxed.best().isPresent()) {
      OrderState state = new OrderState(row);
      state.load(relaxed.best().get().order());
      centres
          .improve(state.toArrangement(), incumbent.budget::mustStop)
          .ifPresent(incumbent::offer);
    }
    if (relaxed.best().isEmpty() && relaxed.isProven()) {
      incumbent.exhausted();
    } else {
      incumbent.raiseBound(relaxed.bound());
    }
  }
}
