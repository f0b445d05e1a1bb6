package org.weberlayout.solver.plane.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.weberlayout.core.model.Rule;
import org.weberlayout.solver.distance.DistanceSimplex;
import org.weberlayout.solver.plane.model.AllowedRectangles;
import org.weberlayout.solver.plane.model.Coordinates;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneBox;
import org.weberlayout.solver.plane.model.ZoneBranching;
import org.weberlayout.solver.plane.rules.PointRules.PointRule;
import org.weberlayout.solver.search.Heap;
import org.weberlayout.solver.search.IterationQuota;

/**
 * Branch and bound on a {@link PointProgram}: it takes the open node with the least bound, and
 * dives from it with the simplex warm. An iteration is a node.
 */
final class PointTree {
  /** A node is dropped when it comes within this share of the best cost. */
  private static final double GAP = 1e-9;

  /** The error of a solution, as a share of the plane's reach. */
  private static final double NOISE = 1e-12;

  private static final int PIVOTS_BETWEEN_POLLS = 32;

  private static final int BYTES_PER_NODE = 300;

  /** One more condition than in the parent, which is null at the root. */
  private record Node(Node parent, Consumer<DistanceSimplex> condition, double bound) {}

  /** One way to mend a conflict, and how far the solution and the start are from it. */
  private record Way(Consumer<DistanceSimplex> condition, double distance, double fromStart) {}

  private final Plane plane;
  private final PointRules rules;
  private final AllowedRectangles pieces;
  private final PointProgram program;
  private final Coordinates start;
  private final IntPredicate isFree;
  private final IterationQuota quota;
  private final DistanceSimplex simplex;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
  private final long mostOpen = Heap.spareBytes() / BYTES_PER_NODE;
  private Optional<Coordinates> best = Optional.empty();
  private double upperBound = Double.POSITIVE_INFINITY;
  private double leastClosed = Double.POSITIVE_INFINITY;
  private long steps;

  /** The next node of the present dive, or null. */
  private Node diving;

  /** In a conflict with no free object, the tree takes only the side that the start has. */
  PointTree(PointProgram program, IntPredicate isFree, IterationQuota quota) {
    this.program = program;
    this.isFree = isFree;
    this.quota = quota;
    plane = program.plane;
    rules = program.rules;
    pieces = program.pieces;
    start = program.at.copy();
    simplex = program.newSimplex();
    open.add(new Node(null, unused -> {}, 0));
  }

  /** Goes on until the tree is done or it has taken about so many steps, and returns how many. */
  long advance(long wanted, double toBeat) {
    upperBound = Math.min(upperBound, toBeat);
    steps = 0;
    while (steps < wanted && !isDone() && !quota.isOver()) {
      diving = diving == null ? resume(open.poll()) : expand(diving);
    }
    return steps;
  }

  boolean isDone() {
    return open.isEmpty() && diving == null;
  }

  /** Infinite if there is no solution. */
  double bound() {
    double least = diving == null ? leastClosed : Math.min(leastClosed, diving.bound);
    return open.isEmpty() ? least : Math.min(least, open.peek().bound);
  }

  /** The best that this tree has found. */
  Optional<Coordinates> best() {
    return best;
  }

  private double cutoff() {
    return upperBound * (1 - GAP);
  }

  /** Sets the simplex up for the node, and returns it; null if it is closed. */
  private Node resume(Node from) {
    if (from.bound >= cutoff() || !solve(program.root)) {
      leastClosed = Math.min(leastClosed, from.bound);
      return null;
    }
    simplex.load(program.root);
    for (Node step = from.parent; step != null; step = step.parent) {
      step.condition.accept(simplex);
    }
    return from;
  }

  /** Returns the child to go on with, or null. */
  private Node expand(Node node) {
    node.condition.accept(simplex);
    boolean solved = quota.take() && solve(simplex);
    double bound = solved ? Math.max(node.bound, simplex.bound()) : node.bound;
    Optional<List<Way>> conflict = Optional.empty();
    if (solved && bound < cutoff()) {
      conflict = worstConflict();
      if (conflict.isEmpty()) {
        program
            .rounded(simplex)
            .filter(spots -> program.cost(spots) < cutoff())
            .ifPresent(this::keep);
      }
    }
    if (conflict.isEmpty() || open.size() > mostOpen) {
      leastClosed = Math.min(leastClosed, bound);
    }
    List<Node> children =
        conflict.orElse(List.of()).stream()
            .sorted(Comparator.comparingDouble(Way::distance))
            .map(way -> new Node(node, way.condition, bound))
            .toList();
    if (open.size() <= mostOpen) {
      children.stream().skip(1).forEach(open::add);
    }
    return children.isEmpty() ? null : children.get(0);
  }

  private void keep(Coordinates spots) {
    best = Optional.of(spots);
    upperBound = program.cost(spots);
  }

  private boolean solve(DistanceSimplex own) {
    long before = own.pivots();
    boolean solved = false;
    for (int poll = 0; !solved && poll < program.size() && !quota.mustStop(); poll++) {
      solved = own.solve(cutoff(), PIVOTS_BETWEEN_POLLS);
    }
    steps +=
        (own.pivots() - before + 2) * program.stepsPerPivot()
            + 10L * program.kept.size()
            + 100L * program.members.length;
    return solved;
  }

  /** The ways out of the conflict that takes the longest move to mend; empty if there is none. */
  private Optional<List<Way>> worstConflict() {
    program.read(simplex, x -> x, y -> y);
    Coordinates at = program.at;
    double worst = NOISE * plane.reach;
    Optional<Supplier<List<Way>>> ways = Optional.empty();
    for (PointRule rule : program.kept) {
      if (rule.kind() == Rule.Kind.AT_LEAST && rules.violation(rule, at) > worst) {
        worst = rules.violation(rule, at);
        ways =
            Optional.of(
                () ->
                    narrowed(sides(rule), isFree.test(rule.first()) || isFree.test(rule.second())));
      }
    }
    for (int object : program.members) {
      PlaneBox window = program.window(simplex, object);
      double x = window.clampX(at.x()[object]);
      double y = window.clampY(at.y()[object]);
      double distance = pieces.contain(x, y) ? 0 : pieces.nearest(x, y).distanceTo(x, y);
      if (distance > worst) {
        worst = distance;
        ways = Optional.of(() -> narrowed(waysOut(object, window, x, y), isFree.test(object)));
      }
    }
    return ways.map(Supplier::get);
  }

  private static List<Way> narrowed(List<Way> ways, boolean free) {
    return free
        ? ways
        : ways.stream().min(Comparator.comparingDouble(Way::fromStart)).stream().toList();
  }

  private List<Way> waysOut(int object, PlaneBox window, double x, double y) {
    return ZoneBranching.waysOut(pieces, window, x, y).stream()
        .map(
            box ->
                new Way(
                    own -> program.confine(own, object, box),
                    box.distanceTo(x, y),
                    box.distanceTo(start.x()[object], start.y()[object])))
        .toList();
  }

  private List<Way> sides(PointRule rule) {
    return Stream.of(
            side(rule, 0, rule.first()),
            side(rule, 0, rule.second()),
            side(rule, 1, rule.first()),
            side(rule, 1, rule.second()))
        .toList();
  }

  private Way side(PointRule rule, int axis, int lower) {
    int higher = rule.other(lower);
    double least = rules.separation(rule, axis);
    double[] now = axis == 0 ? program.at.x() : program.at.y();
    double[] first = axis == 0 ? start.x() : start.y();
    return new Way(
        own -> program.separate(own, axis, lower, higher, least),
        least + now[lower] - now[higher],
        least + first[lower] - first[higher]);
  }
}
