package org.weberlayout.solver.plane.rules;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.weberlayout.core.model.Result;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.Progress;
import org.weberlayout.solver.plane.PlaneEngine;
import org.weberlayout.solver.plane.model.AllowedRectangles;
import org.weberlayout.solver.plane.model.Coordinates;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneIncumbent;
import org.weberlayout.solver.search.IterationQuota;
import org.weberlayout.solver.search.Reasons;
import org.weberlayout.solver.search.Search;

/**
 * {@code auto} for points with rules, on one thread. The problem without them gives a bound and a
 * start; then the neighbourhood search and the whole tree take turns in rounds that grow.
 */
public final class RuledPlaneEngine {
  private static final long MOST_RELAXED_NODES = 200;
  private static final long FIRST_ROUND = 200_000;
  private static final long LONGEST_ROUND = 100_000_000;

  /** Beyond these sizes, the whole tree would hardly get past its root. */
  private static final int MOST_OBJECTS_FOR_TREE = 150;

  private static final int MOST_LINKS_FOR_TREE = 6000;

  private RuledPlaneEngine() {}

  public static void run(Search search) {
    Plane plane = new Plane(search.problem());
    PlaneIncumbent incumbent = new PlaneIncumbent(plane, search);
    Result relaxed = withoutRules(search);
    search.raiseBound(relaxed.bound().orElseThrow());
    search.offer(relaxed.placement());
    if (!search.shouldStop()) {
      plane
          .split(search::shouldStop)
          .ifPresent(
              pieces ->
                  solve(plane, pieces, plane.toSpots(relaxed.placement()), incumbent, search));
    }
  }

  private static Result withoutRules(Search search) {
    Options options = search.options();
    long nodes = Math.min(MOST_RELAXED_NODES, 1 + options.iterations().orElse(Long.MAX_VALUE) / 4);
    Options brief = Options.defaults().withSeed(options.seed()).withIterations(nodes);
    if (options.iterations().isEmpty()) {
      brief = brief.withTimeLimit(Duration.ofNanos(Math.max(0, search.remainingNanos() / 8)));
    }
    Monitor outer =
        new Monitor() {
          @Override
          public void report(Progress progress) {
            // Its placements may break the rules.
          }

          @Override
          public boolean isCancelled() {
            return search.shouldStop();
          }
        };
    return Search.run(search.problem().withRules(List.of()), brief, outer, PlaneEngine::run);
  }

  private static void solve(
      Plane plane,
      AllowedRectangles pieces,
      Coordinates relaxed,
      PlaneIncumbent incumbent,
      Search search) {
    PointRules rules = new PointRules(search.problem(), plane);
    IterationQuota quota = IterationQuota.of(search);
    pieces.settle(relaxed);
    Coordinates start = rules.withFixed(relaxed);
    PointNeighbourhoods local =
        new PointNeighbourhoods(plane, rules, pieces, quota, search.options().seed(), start);
    Optional<PointTree> tree = Optional.empty();
    if (plane.objects <= MOST_OBJECTS_FOR_TREE
        && search.problem().links().size() <= MOST_LINKS_FOR_TREE) {
      int[] all = IntStream.range(0, plane.objects).toArray();
      tree =
          Optional.of(
              new PointTree(
                  new PointProgram(plane, rules, pieces, all, start, any -> true),
                  any -> true,
                  quota));
    }
    for (long round = FIRST_ROUND; !quota.isOver(); round = Math.min(LONGEST_ROUND, 2 * round)) {
      local.advance(round);
      if (local.isValid()) {
        incumbent.offerExactly(local.current());
      }
      if (tree.isPresent() && advance(tree.get(), round, rules, incumbent, search)) {
        break;
      }
      if (search.best().isPresent()
          && (!local.isValid() || incumbent.cost() < plane.cost(local.current()) * (1 - 1e-9))) {
        Coordinates best = rules.withFixed(plane.toSpots(search.best().get()));
        if (rules.all.stream().allMatch(rule -> rules.violation(rule, best) <= 0)) {
          local.adopt(best);
        }
      }
    }
    if (search.cost().isEmpty()) {
      search.offer(plane.toPlacement(local.current()));
    }
  }

  /** True if the tree is done. */
  private static boolean advance(
      PointTree tree, long steps, PointRules rules, PlaneIncumbent incumbent, Search search) {
    tree.advance(steps, incumbent.cost());
    tree.best().ifPresent(incumbent::offerExactly);
    if (rules.isExact() && tree.bound() == Double.POSITIVE_INFINITY && search.cost().isEmpty()) {
      search.proveInfeasible(Reasons.infeasible(search.problem()));
    } else if (rules.isExact()) {
      incumbent.raiseBound(Math.min(incumbent.cost(), tree.bound()));
    }
    if (tree.isDone()) {
      incumbent.explainMissingProof();
    }
    return tree.isDone();
  }
}
