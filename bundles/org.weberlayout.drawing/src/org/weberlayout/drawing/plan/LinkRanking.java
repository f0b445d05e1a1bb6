package org.weberlayout.drawing.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;

/** Ranks the links that have both ends in place, to choose those worth showing. */
public final class LinkRanking {
  private static final int FEWEST_SHOWN = 36;
  private static final int MOST_SHOWN = 150;

  /** As close as the solver brings links that tie for the largest cost. */
  private static final double TIE = 1e-6;

  private final Problem problem;
  private final double[] xs;
  private final double[] ys;
  private final int placed;
  private final List<Link> heaviest;
  private final List<Link> critical;

  private record Ranked(Link link, double score) {}

  LinkRanking(Problem problem, Placement placement) {
    this.problem = problem;
    int objects = problem.objects().size();
    xs = new double[objects + problem.anchors().size()];
    ys = new double[xs.length];
    for (int end = 0; end < xs.length; end++) {
      Optional<Location> location = Evaluator.locate(problem, placement, end);
      xs[end] = location.map(at -> at.x().doubleValue()).orElse(Double.NaN);
      ys[end] = location.map(at -> at.y().doubleValue()).orElse(Double.NaN);
    }
    placed = (int) problem.links().stream().filter(this::isPlaced).count();
    int shown = Math.max(FEWEST_SHOWN, Math.min(MOST_SHOWN, objects * 3 / 2));
    // Leaving out just a few would hide something and clear up nothing.
    boolean all = placed <= Math.min(MOST_SHOWN, shown * 2);
    heaviest = top(all ? placed : shown, link -> link.weight().doubleValue());
    boolean decided = problem.objective() == Objective.MAX && placed == problem.links().size();
    critical = decided ? tiedForCostliest(shown) : List.of();
  }

  /** How many links have both ends in place. */
  public int placed() {
    return placed;
  }

  /** As many links as a drawing can bear, heaviest first. */
  public List<Link> heaviest() {
    return heaviest;
  }

  /** Where the largest cost is minimised, the links that have it. */
  public List<Link> critical() {
    return critical;
  }

  /** By weight × distance, largest first. */
  public List<Link> costliest(int count) {
    return top(count, this::cost);
  }

  /** Every link of the named object, zone or point, placed or not. */
  public List<Link> of(String name) {
    int end = problem.endIndex(name);
    return problem.links().stream()
        .filter(link -> link.first() == end || link.second() == end)
        .toList();
  }

  private List<Link> tiedForCostliest(int most) {
    List<Link> costliest = costliest(most);
    return costliest.stream()
        .filter(link -> cost(link) > cost(costliest.get(0)) * (1 - TIE))
        .toList();
  }

  private boolean isPlaced(Link link) {
    return !Double.isNaN(xs[link.first()] + xs[link.second()]);
  }

  private double cost(Link link) {
    double across = Math.abs(xs[link.first()] - xs[link.second()]);
    return link.weight().doubleValue() * (across + Math.abs(ys[link.first()] - ys[link.second()]));
  }

  /** Ties go by a hash, or a chart of equal weights would show only its first rows. */
  private List<Link> top(int count, ToDoubleFunction<Link> score) {
    Comparator<Ranked> order =
        Comparator.comparingDouble(Ranked::score).thenComparingInt(each -> scatter(each.link()));
    PriorityQueue<Ranked> best = new PriorityQueue<>(order);
    for (Link link : problem.links()) {
      if (isPlaced(link)) {
        Ranked ranked = new Ranked(link, score.applyAsDouble(link));
        if (best.size() < count) {
          best.add(ranked);
        } else if (order.compare(ranked, best.peek()) > 0) {
          best.poll();
          best.add(ranked);
        }
      }
    }
    return best.stream().sorted(order.reversed()).map(Ranked::link).toList();
  }

  private static int scatter(Link link) {
    int mixed = (link.first() * 4099 + link.second()) * 0x9e3779b9;
    return (mixed ^ (mixed >>> 15)) * 0x85ebca6b;
  }
}
