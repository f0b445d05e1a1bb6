package org.weberlayout.solver.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.weberlayout.core.geometry.Block;
import org.weberlayout.core.geometry.Blocks;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.geometry.Clearances;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;

/**
 * The least largest cost that a valid placement reaches when its objects slide along their lines
 * without passing anything that they must keep away from. It bisects the cost, in doubles.
 */
final class SlidingMinimax {
  private static final int HALVINGS = 45;
  private static final double SLACK = 1e-10;

  private final Problem problem;
  private final int origin;
  private final List<Box> boxes;
  private final double[] x;
  private final double[] y;

  /** The most that the second lies right of the first; the last index is x = 0. */
  private final double[][] most;

  SlidingMinimax(Problem problem, Placement valid) {
    this.problem = problem;
    origin = problem.objects().size();
    boxes = Box.ofEnds(problem, valid).stream().map(Optional::orElseThrow).toList();
    x = boxes.stream().mapToDouble(box -> box.left().add(box.right()).doubleValue() / 2).toArray();
    y = boxes.stream().mapToDouble(box -> box.bottom().add(box.top()).doubleValue() / 2).toArray();
    most = new double[origin + 1][origin + 1];
    Arrays.stream(most).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    Clearances clearances = new Clearances(problem);
    for (int object = 0; object < origin; object++) {
      Block block = blockOf(object, valid);
      boolean pinned = problem.objects().get(object).pin().isPresent();
      most[origin][object] = pinned ? x[object] : block.to().doubleValue() - half(object);
      most[object][origin] = pinned ? -x[object] : -block.from().doubleValue() - half(object);
      for (int other = 0; other < object; other++) {
        if (block.equals(blockOf(other, valid))) {
          keepApart(object, other, clearances.between(object, other).doubleValue());
        }
      }
    }
    problem.rules().forEach(this::keep);
  }

  /** Equal for placements that can slide into each other. */
  String key() {
    return Arrays.toString(y) + Arrays.deepToString(most);
  }

  double least(double reached) {
    double low = 0;
    double high = reached;
    for (int step = 0; step < HALVINGS; step++) {
      double level = (low + high) / 2;
      if (allows(level)) {
        high = level;
      } else {
        low = level;
      }
    }
    return high;
  }

  private void keep(Rule rule) {
    int first = problem.endIndex(rule.first());
    int second = problem.endIndex(rule.second());
    double distance = rule.distance().doubleValue();
    switch (rule.kind()) {
      case AT_LEAST -> {
        if (boxes.get(first).gapY(boxes.get(second)).compareTo(rule.distance()) < 0) {
          keepApart(first, second, distance);
        }
      }
      case WITHIN -> keepNear(most, first, second, distance);
      case BEFORE -> keepApart(first, second, 0);
      case BESIDE -> keepNear(most, first, second, Math.abs(x[first] - x[second]));
      case CLEARANCE_AROUND, CLEARANCE_BETWEEN -> {
        // They are in the clearances.
      }
    }
  }

  private boolean allows(double level) {
    double[][] limit = Arrays.stream(most).map(double[]::clone).toArray(double[][]::new);
    for (Link link : problem.links()) {
      if (link.weight().signum() > 0) {
        keepNear(limit, link.first(), link.second(), level / link.weight().doubleValue());
      }
    }
    for (int middle = 0; middle <= origin; middle++) {
      for (double[] from : limit) {
        for (int to = 0; to <= origin; to++) {
          from[to] = Math.min(from[to], from[middle] + limit[middle][to] + SLACK);
        }
      }
    }
    return IntStream.rangeClosed(0, origin).allMatch(node -> limit[node][node] >= 0);
  }

  private void keepApart(int one, int other, double gap) {
    boolean isLeft = x[one] < x[other];
    limit(most, isLeft ? other : one, isLeft ? one : other, -gap - half(one) - half(other));
  }

  private void keepNear(double[][] limits, int one, int other, double distance) {
    double along = distance - Math.abs(y[one] - y[other]);
    limit(limits, one, other, along);
    limit(limits, other, one, along);
  }

  private void limit(double[][] limits, int from, int to, double length) {
    double shifted = length + (from < origin ? 0 : x[from]) - (to < origin ? 0 : x[to]);
    double[] row = limits[Math.min(from, origin)];
    row[Math.min(to, origin)] = Math.min(row[Math.min(to, origin)], shifted);
  }

  private double half(int end) {
    return boxes.get(end).sizeX().doubleValue() / 2;
  }

  private Block blockOf(int object, Placement valid) {
    Location at = valid.of(problem.endName(object)).orElseThrow();
    return Blocks.of((LineSite) problem.site()).stream()
        .filter(block -> block.holds(at))
        .findFirst()
        .orElseThrow();
  }
}
