package org.weberlayout.solver.replanning.alternatives;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.geometry.Footprint;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;

/**
 * Who stands next to whom. Mirroring, sliding or turning a layout leaves it as it is, and objects
 * go by their type, so exchanging equal ones does too.
 */
final class NeighbourGraph {
  /** The type of an object without links: where it stands makes no other layout. */
  static final int IGNORED = -1;

  /** On a line, the objects before and after; elsewhere those about as near as the nearest. */
  final List<Set<Integer>> next = new ArrayList<>();

  /** A wider circle: a neighbour is lost only once it has left this, so a nudge changes nothing. */
  private final List<Set<Integer>> near = new ArrayList<>();

  private final int[] type;

  NeighbourGraph(Problem problem, Placement placement, int[] type) {
    this.type = type;
    for (int object = 0; object < type.length; object++) {
      next.add(new TreeSet<>());
      near.add(new TreeSet<>());
    }
    BiConsumer<Problem, Placement> reader =
        switch (problem.site().kind()) {
          case LINES -> this::readLines;
          case PLANE, FLOOR -> this::readDistances;
        };
    reader.accept(problem, placement);
  }

  /**
   * The same number for equal objects: those of one size where most sizes differ, and otherwise
   * those whose links weigh the same too.
   */
  static int[] types(Problem problem) {
    List<List<BigDecimal>> keys = new ArrayList<>();
    for (LayoutObject object : problem.objects()) {
      keys.add(new ArrayList<>(List.of(object.length(), object.width().orElse(BigDecimal.ZERO))));
    }
    if (2 * new HashSet<>(keys).size() <= keys.size()) {
      List<Link> lightestFirst =
          problem.links().stream().sorted(Comparator.comparing(Link::weight)).toList();
      for (Link link : lightestFirst) {
        keys.get(link.first()).add(link.weight());
        if (link.second() < keys.size()) {
          keys.get(link.second()).add(link.weight());
        }
      }
    }
    Map<List<BigDecimal>, Integer> numbers = new HashMap<>();
    int[] types = new int[keys.size()];
    Arrays.fill(types, IGNORED);
    for (Link link : problem.links()) {
      for (int end : new int[] {link.first(), link.second()}) {
        if (end < types.length && types[end] == IGNORED) {
          types[end] = numbers.computeIfAbsent(keys.get(end), unused -> numbers.size());
        }
      }
    }
    return types;
  }

  /** The objects here whose neighbours no object of their type has in the other layout. */
  IntStream changedFrom(NeighbourGraph other) {
    return IntStream.range(0, type.length)
        .filter(object -> !matches(object, other, object))
        .filter(
            object ->
                IntStream.range(0, type.length).noneMatch(twin -> matches(object, other, twin)));
  }

  private boolean matches(int object, NeighbourGraph other, int twin) {
    return type[twin] == type[object]
        && areAmong(next.get(object), other.near.get(twin))
        && areAmong(other.next.get(twin), near.get(object));
  }

  boolean areNear(int one, int other) {
    return near.get(one).contains(other);
  }

  private boolean areAmong(Set<Integer> some, Set<Integer> all) {
    return some.stream().allMatch(one -> all.stream().anyMatch(other -> type[one] == type[other]));
  }

  private void readLines(Problem problem, Placement placement) {
    for (Line line : ((LineSite) problem.site()).lines()) {
      int previous = -1;
      for (Footprint footprint : Footprint.along(line, problem, placement)) {
        int object = problem.endIndex(footprint.object().name());
        if (type[object] == IGNORED) {
          continue;
        }
        if (previous >= 0) {
          next.get(object).add(previous);
          next.get(previous).add(object);
        }
        previous = object;
      }
    }
    IntStream.range(0, type.length).forEach(object -> near.set(object, next.get(object)));
  }

  private void readDistances(Problem problem, Placement placement) {
    double[][] boxes =
        problem.objects().stream()
            .map(object -> Box.of(object, placement.of(object.name()).orElseThrow()))
            .map(
                box ->
                    Stream.of(box.left(), box.right(), box.bottom(), box.top())
                        .mapToDouble(BigDecimal::doubleValue)
                        .toArray())
            .toArray(double[][]::new);
    double margin =
        Arrays.stream(boxes)
                .mapToDouble(box -> Math.min(box[1] - box[0], box[3] - box[2]))
                .average()
                .orElse(0)
            / 4;
    for (int object = 0; object < boxes.length; object++) {
      double[] own = boxes[object];
      double[] gaps = new double[boxes.length];
      for (int other = 0; other < boxes.length; other++) {
        double[] box = boxes[other];
        gaps[other] =
            other == object || type[other] == IGNORED || type[object] == IGNORED
                ? Double.NaN
                : gap(own[0] - box[1], box[0] - own[1]) + gap(own[2] - box[3], box[2] - own[3]);
      }
      double least = Arrays.stream(gaps).filter(Double::isFinite).min().orElse(0);
      for (int other = 0; other < boxes.length; other++) {
        if (gaps[other] <= 1.5 * least + 2 * margin) {
          near.get(object).add(other);
        }
        if (gaps[other] <= 1.1 * least + margin) {
          next.get(object).add(other);
        }
      }
    }
  }

  private static double gap(double before, double after) {
    return Math.max(0, Math.max(before, after));
  }
}
