package org.weberlayout.solver.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;

/** Sorts the link ends of a problem into objects that move and the fixed anchors linked to them. */
public final class LinkEnds {
  /** By end: its number among the objects that move, or -1. */
  public final int[] object;

  /** By end that is an anchor: its number among those. */
  public final int[] anchor;

  public final List<Location> anchors = new ArrayList<>();
  public final Placement pins;

  /** The sum, and the largest, of the costs of the links that no placement changes. */
  public final BigDecimal fixedTotal;

  public final BigDecimal fixedMax;

  /** The anchors are numbered in this order, and else as in the problem. */
  public LinkEnds(Problem problem, Comparator<Location> order) {
    pins = problem.pins();
    object = new int[problem.objects().size() + problem.anchors().size()];
    anchor = new int[object.length];
    Location[] fixed = new Location[object.length];
    for (int end = 0, moving = 0; end < object.length; end++) {
      fixed[end] = Evaluator.locate(problem, pins, end).orElse(null);
      object[end] = fixed[end] == null ? moving++ : -1;
    }
    BitSet linked = new BitSet();
    List<BigDecimal> costs = new ArrayList<>();
    for (Link link : problem.links()) {
      if (moves(link)) {
        linked.set(link.first());
        linked.set(link.second());
      } else {
        costs.add(link.weight().multiply(Evaluator.distance(problem, pins, link).orElseThrow()));
      }
    }
    fixedTotal = costs.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    fixedMax = costs.stream().reduce(BigDecimal.ZERO, BigDecimal::max);
    for (int end :
        linked.stream()
            .filter(each -> object[each] < 0)
            .boxed()
            .sorted(Comparator.comparing(each -> fixed[each], order))
            .toList()) {
      anchor[end] = anchors.size();
      anchors.add(fixed[end]);
    }
  }

  public boolean moves(Link link) {
    return object[link.first()] >= 0 || object[link.second()] >= 0;
  }
}
