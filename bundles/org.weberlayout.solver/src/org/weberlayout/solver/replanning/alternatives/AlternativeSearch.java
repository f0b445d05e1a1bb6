package org.weberlayout.solver.replanning.alternatives;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.replanning.Alternative;
import org.weberlayout.core.replanning.Alternatives;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Limits;
import org.weberlayout.core.text.Names;
import org.weberlayout.core.text.Words;
import org.weberlayout.solver.control.Method;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.UnsuitableException;
import org.weberlayout.solver.replanning.budget.TimeShare;
import org.weberlayout.solver.search.SplitMix;

/** Finds the best layout and its alternatives; see the package's description. */
public final class AlternativeSearch {
  private record CostedLayout(
      Placement placement, BigDecimal cost, NeighbourGraph neighbours, Duration found) {}

  private static final int SOLVES_FOR_EACH = 24;
  private static final int MOST_KEPT = 200;
  private static final double LEAST_NOISE = 0.2;
  private static final double MOST_NOISE = 3;

  /** Noise multiplies a weight by a whole number around this, so that weights keep few digits. */
  private static final int NOISE_STEPS = 16;

  private final Problem problem;
  private final int wanted;
  private final TimeShare time;
  private final int[] types;
  private final int linked;

  /**
   * How many linked objects must have other neighbours; one object that moves changes 5 at most.
   */
  private final int several;

  /** Cheapest first. */
  private final List<CostedLayout> pool = new ArrayList<>();

  /** The best layout, and then the cheapest that differ from all before them. */
  private List<CostedLayout> chosen = List.of();

  public AlternativeSearch(Problem problem, int wanted, TimeShare time) {
    this.problem = problem;
    this.wanted = wanted;
    this.time = time;
    types = NeighbourGraph.types(problem);
    linked = (int) Arrays.stream(types).filter(type -> type != NeighbourGraph.IGNORED).count();
    int least = Math.max(3, Math.min(5, (3 * linked + 3) / 4));
    several = Math.max(least, Math.min(12, (2 * linked + 6) / 5));
  }

  public Alternatives run(Placement start) {
    boolean canDiffer = wanted > 0 && linked >= several;
    Result first = time.solveFirst(problem, start, canDiffer ? 0.45 : 1);
    if (first.cost().isEmpty()) {
      return new Alternatives(
          time.resultWithout(first, first.status(), first.reason().orElseThrow()), List.of());
    }
    add(first.placement(), first.effort().timeToBest());
    if (canDiffer) {
      time.reportStage("looking for other layouts");
      explore();
    }
    CostedLayout best = chosen.get(0);
    List<Alternative> others =
        chosen.stream()
            .skip(1)
            .map(
                each ->
                    new Alternative(
                        each.placement,
                        each.cost,
                        Decimals.canonical(each.cost.subtract(best.cost)),
                        describe(best, each)))
            .toList();
    List<String> notes = new ArrayList<>(first.notes());
    if (others.size() < wanted) {
      notes.add(
          "Found "
              + Words.count(others.size(), "alternative")
              + " of the "
              + wanted
              + " asked for; a layout counts only if at least "
              + several
              + " objects have other neighbours.");
    }
    return new Alternatives(
        time.resultWith(first, best.placement, best.cost, best.found, notes), others);
  }

  /**
   * The noise grows while it leads back to known layouts, and shrinks when it leads to a new one.
   */
  private void explore() {
    int threads = time.threads();
    // Large problems get fewer and longer solves.
    long each = Math.max(3, Math.min(SOLVES_FOR_EACH, 400 / types.length));
    long solves = (each * (wanted + 1) + threads - 1) / threads;
    time.onThreads(
        thread -> {
          SplitMix random = new SplitMix(time.seed() + thread);
          double noise = 0.6;
          long overrun = 0;
          for (long left = solves; left > 0 && !time.isOver(); left--) {
            // Setting up a large solve cannot be cut short, so the last must end that much sooner.
            if (time.nanosLeft() <= overrun) {
              return;
            }
            List<CostedLayout> known = chosen();
            CostedLayout start = known.get(random.below(known.size()));
            TimeShare share = time.share((1 - (double) overrun / time.nanosLeft()) / left);
            CostedLayout found = add(solveNear(start, noise, random, share), time.elapsed());
            overrun = Math.max(overrun, share.nanosOverrun());
            boolean isNew = known.stream().allMatch(other -> differ(found, other));
            noise = Math.max(LEAST_NOISE, Math.min(MOST_NOISE, noise * (isNew ? 0.8 : 1.3)));
          }
        });
  }

  private Placement solveNear(CostedLayout start, double noise, SplitMix random, TimeShare share) {
    long seed = random.next();
    Problem noisy = withNoise(noise, start.neighbours, random);
    if (LocalPinning.suits(problem)) {
      try {
        Problem part = noisy.withObjects(LocalPinning.objects(problem, start.placement, random));
        return solve(part, start.placement, seed, share);
      } catch (UnsuitableException pinsAreTooFine) {
        // The whole problem has no such pins.
      }
    }
    return solve(noisy, start.placement, seed, share);
  }

  private static Placement solve(Problem variant, Placement start, long seed, TimeShare share) {
    Options options =
        share
            .options(start)
            .withMethod(Method.AUTO)
            .withNarrow(false)
            .withThreads(1)
            .withSeed(seed);
    return share.solve(variant, options, progress -> false).placement();
  }

  /** Links between present neighbours lose more than they gain, which loosens the layout. */
  private Problem withNoise(double noise, NeighbourGraph present, SplitMix random) {
    Problem.Builder builder =
        Problem.builder(problem.name(), problem.site(), problem.objects(), problem.points())
            .objective(problem.objective());
    for (Link link : problem.links()) {
      boolean adjacent = present.next.get(link.first()).contains(link.second());
      double factor = Math.exp(noise * (2 * random.fraction() - (adjacent ? 1.5 : 1)));
      BigDecimal weight =
          link.weight().multiply(BigDecimal.valueOf(Math.round(NOISE_STEPS * factor)));
      builder.link(
          problem.endName(link.first()),
          problem.endName(link.second()),
          weight.round(MathContext.DECIMAL32).min(Limits.MAGNITUDE));
    }
    return builder.build().withRules(problem.rules());
  }

  private CostedLayout add(Placement valid, Duration found) {
    BigDecimal cost = Evaluator.evaluate(problem, valid).cost().orElseThrow();
    CostedLayout layout =
        new CostedLayout(valid, cost, new NeighbourGraph(problem, valid, types), found);
    synchronized (pool) {
      pool.add(layout);
      pool.sort(Comparator.comparing(CostedLayout::cost));
      pool.subList(Math.min(pool.size(), MOST_KEPT + wanted), pool.size()).clear();
      List<CostedLayout> picked = new ArrayList<>();
      for (CostedLayout each : pool) {
        if (picked.size() <= wanted && picked.stream().allMatch(other -> differ(each, other))) {
          picked.add(each);
        }
      }
      chosen = picked;
    }
    return layout;
  }

  private List<CostedLayout> chosen() {
    synchronized (pool) {
      return chosen;
    }
  }

  private boolean differ(CostedLayout one, CostedLayout other) {
    return one.neighbours.changedFrom(other.neighbours).limit(several).count() == several;
  }

  private String describe(CostedLayout best, CostedLayout other) {
    List<String> parts = new ArrayList<>();
    List<String> changed =
        other.neighbours.changedFrom(best.neighbours).mapToObj(this::name).toList();
    parts.add(Words.list(changed) + " have other neighbours");
    problem.links().stream()
        .filter(link -> other.neighbours.next.get(link.first()).contains(link.second()))
        .filter(link -> !best.neighbours.areNear(link.first(), link.second()))
        .max(Comparator.comparing(Link::weight))
        .ifPresent(
            link -> parts.add(name(link.first()) + " now stands next to " + name(link.second())));
    List<String> crossing =
        problem.objects().stream()
            .map(LayoutObject::name)
            .filter(
                name ->
                    !best.placement
                        .of(name)
                        .flatMap(Location::line)
                        .equals(other.placement.of(name).flatMap(Location::line)))
            .map(Names::spell)
            .toList();
    if (!crossing.isEmpty()) {
      parts.add(
          Words.list(crossing)
              + (crossing.size() == 1 ? " stands" : " stand")
              + " on another line");
    }
    return String.join("; ", parts) + ".";
  }

  private String name(int object) {
    return Names.spell(problem.endName(object));
  }
}
