package org.weberlayout.solver.shop;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;

/** Sorts the link ends of a problem into objects that move and anchors that pull on them. */
final class LinkEnds {
  private final int[] object;
  private final int[] anchor;
  private final Placement pinned;
  private final List<Location> anchors = new ArrayList<>();
  private BigDecimal fixedCost = BigDecimal.ZERO;

  LinkEnds(Problem problem) {
    object = new int[problem.objects().size() + problem.anchors().size()];
    anchor = new int[object.length];
    Arrays.fill(object, -1);
    Map<String, Location> pins = new HashMap<>();
    for (int end = 0; end < problem.objects().size(); end++) {
      LayoutObject each = problem.objects().get(end);
      if (each.pin().isPresent()) {
        pins.put(each.name(), each.pin().get());
      } else {
        object[end] = end - pins.size();
      }
    }
    pinned = new Placement(pins);
    boolean[] pulls = new boolean[object.length];
    for (Link link : problem.links()) {
      if (moves(link)) {
        pulls[link.first()] = true;
        pulls[link.second()] = true;
      } else {
        BigDecimal distance = Evaluator.distance(problem, pinned, link).orElseThrow();
        fixedCost = fixedCost.add(link.weight().multiply(distance));
      }
    }
    IntStream.range(0, object.length)
        .filter(end -> pulls[end] && object[end] < 0)
        .mapToObj(end -> Map.entry(end, Evaluator.locate(problem, pinned, end).orElseThrow()))
        .sorted(Comparator.comparing(entry -> entry.getValue().x()))
        .forEachOrdered(
            entry -> {
              anchor[entry.getKey()] = anchors.size();
              anchors.add(entry.getValue());
            });
  }

  /** The end's number among the objects that move, or -1. */
  int object(int end) {
    return object[end];
  }

  int anchor(int end) {
    return anchor[end];
  }

  Placement pins() {
    return pinned;
  }

  List<Location> anchors() {
    return anchors;
  }

  boolean moves(Link link) {
    return object[link.first()] >= 0 || object[link.second()] >= 0;
  }

  /** The cost of the links that no placement changes. */
  BigDecimal fixedCost() {
    return fixedCost;
  }
}
