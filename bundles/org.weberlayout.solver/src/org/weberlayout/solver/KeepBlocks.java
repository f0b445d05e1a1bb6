package org.weberlayout.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.geometry.Block;
import org.weberlayout.core.geometry.Blocks;
import org.weberlayout.core.model.Effort;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.solver.bound.LowerBound;
import org.weberlayout.solver.control.Method;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.Progress;
import org.weberlayout.solver.control.UnsuitableException;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Shop;

/**
 * The local optimum of Definition 3.1: the best placement with each object in its present block.
 *
 * <p>What that search proves holds only for those blocks. So in the time left, a free search asks
 * whether anything is better; it alone gives the bound and the status.
 */
final class KeepBlocks {
  private final Problem problem;
  private final Options options;
  private final Monitor monitor;
  private final Map<String, Block> homes = new HashMap<>();

  KeepBlocks(Problem problem, Options options, Monitor monitor) {
    this.problem = problem;
    this.options = options;
    this.monitor = monitor;
    List<Block> blocks = Blocks.of((LineSite) problem.site());
    problem.objects().stream()
        .filter(object -> object.pin().isEmpty())
        .forEach(object -> homes.put(object.name(), home(object, blocks)));
  }

  Result solve() {
    Shop whole = Shop.of(problem);
    BigDecimal quickBound =
        problem.objective() == Objective.TOTAL
            ? whole.toCost(LowerBound.quick(whole))
            : BigDecimal.ZERO;
    Result local =
        Search.run(
            problem, options, withBound(quickBound), search -> Engines.run(this::confined, search));
    if (local.cost().isEmpty()) {
      Optional<String> reason =
          local.status() == Status.INFEASIBLE
              ? Optional.of(
                  "the objects do not fit the blocks where they stand"
                      + (problem.rules().isEmpty() ? "" : " and keep the rules")
                      + "; let them change blocks")
              : local.reason();
      return new Result(
          Status.UNKNOWN,
          local.placement(),
          local.cost(),
          Optional.of(quickBound),
          local.method(),
          local.effort(),
          reason,
          local.notes());
    }
    return combine(local, challenge(whole, local), quickBound);
  }

  private Block home(LayoutObject object, List<Block> blocks) {
    String name = Names.spell(object.name());
    Location at =
        options
            .start()
            .of(object.name())
            .orElseThrow(
                () ->
                    new UnsuitableException(
                        "to keep the blocks, every object needs an @at, but "
                            + name
                            + " has none"));
    return blocks.stream()
        .filter(block -> block.holds(at))
        .findFirst()
        .orElseThrow(
            () ->
                new UnsuitableException(
                    "to keep the blocks, every object must stand in one, but the centre of "
                        + name
                        + " does not"));
  }

  private Shop confined() {
    return Shop.confined(
        problem,
        (object, part) -> {
          Block home = homes.get(object.name());
          return home.line().equals(part.line()) && home.covers(part.from(), part.to());
        });
  }

  private Monitor withBound(BigDecimal bound) {
    return new Monitor() {
      @Override
      public void report(Progress progress) {
        monitor.report(
            new Progress(progress.elapsed(), progress.placement(), progress.cost(), bound));
      }

      @Override
      public boolean isCancelled() {
        return monitor.isCancelled();
      }
    };
  }

  private Result challenge(Shop whole, Result local) {
    Options free = options.withMethod(Method.AUTO).withStart(local.placement());
    if (options.timeLimit().isPresent()) {
      Duration left = options.timeLimit().get().minus(local.effort().time());
      free = free.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
    }
    // Stopping at the first better placement depends on timing, which a repeatable run must not.
    boolean stopEarly = options.iterations().isEmpty();
    Monitor untilBeaten =
        new Monitor() {
          private volatile boolean beaten;

          @Override
          public void report(Progress progress) {
            beaten = !progress.placement().equals(local.placement());
          }

          @Override
          public boolean isCancelled() {
            return beaten && stopEarly || monitor.isCancelled();
          }
        };
    return Search.run(problem, free, untilBeaten, search -> Engines.run(() -> whole, search));
  }

  private static Result combine(Result local, Result free, BigDecimal quickBound) {
    BigDecimal cost = local.cost().orElseThrow();
    BigDecimal saving = cost.subtract(free.cost().orElseThrow());
    BigDecimal bound = free.bound().orElseThrow().max(quickBound);
    boolean bestOverall = bound.compareTo(cost) >= 0;
    List<String> notes = new ArrayList<>(local.notes());
    notes.add(
        local.status() == Status.OPTIMAL || bestOverall
            ? "Proven best with each object in its present block."
            : "Not proven best for the present blocks.");
    if (saving.signum() > 0) {
      notes.add(
          "Letting objects change blocks saves at least " + Decimals.plain(saving) + " more.");
    }
    Effort spent = local.effort();
    Effort effort =
        new Effort(spent.time().plus(free.effort().time()), spent.timeToBest(), spent.iterations());
    Status status = bestOverall ? Status.OPTIMAL : Status.FEASIBLE;
    return new Result(
        status,
        local.placement(),
        local.cost(),
        Optional.of(bound),
        local.method(),
        effort,
        Optional.empty(),
        notes);
  }
}
