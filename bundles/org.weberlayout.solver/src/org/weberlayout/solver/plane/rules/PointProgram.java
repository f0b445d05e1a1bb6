package org.weberlayout.solver.plane.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.weberlayout.core.model.Rule;
import org.weberlayout.solver.distance.DistanceSimplex;
import org.weberlayout.solver.distance.DistanceTerms;
import org.weberlayout.solver.plane.model.AllowedRectangles;
import org.weberlayout.solver.plane.model.Coordinates;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneBox;
import org.weberlayout.solver.plane.rules.PointRules.PointRule;
import org.weberlayout.solver.search.Thresholds;

/**
 * The linear program for some objects, the <i>members</i>, while all else stays where it is. It
 * holds their links, {@code before} and {@code within}, and leaves out zones and least gaps.
 */
final class PointProgram {
  /** The share of the cost that rounding may add. */
  private static final double LOSS = 1e-9;

  private static final int THRESHOLDS = 16;

  /** Under {@code max}, a weight below this share of the heaviest counts as none. */
  private static final double LIGHTEST = 1e-9;

  /** A distance from a member to another, or to a fixed spot if the other is -1. */
  private record Term(int member, int other, double x, double y, double weight, double radius) {}

  final int[] members;

  /** The rules of the members that count here. */
  final List<PointRule> kept = new ArrayList<>();

  /** Where all things stood; the members' entries follow the solutions. */
  final Coordinates at;

  final DistanceSimplex root;

  final Plane plane;
  final PointRules rules;
  final AllowedRectangles pieces;

  private final int[] memberOf;
  private final List<Term> links = new ArrayList<>();
  private final DistanceTerms terms;
  private final long[] lower;
  private final long[] upper;

  PointProgram(
      Plane plane,
      PointRules rules,
      AllowedRectangles pieces,
      int[] members,
      Coordinates start,
      Predicate<PointRule> counts) {
    this.plane = plane;
    this.rules = rules;
    this.pieces = pieces;
    this.members = members;
    at = start.copy();
    memberOf = new int[at.x().length];
    Arrays.fill(memberOf, -1);
    for (int member = 0; member < members.length; member++) {
      memberOf[members[member]] = member;
    }
    for (int object : members) {
      rules.of.get(object).stream()
          .filter(rule -> memberOf[rule.other(object)] < memberOf[object])
          .filter(counts)
          .forEach(kept::add);
      listLinks(object);
    }
    lower = new long[2 * members.length + (plane.isMax ? 1 : 0)];
    upper = new long[lower.length];
    PlaneBox frame = pieces.frame();
    Arrays.setAll(
        lower,
        index ->
            index == 2 * members.length
                ? 0
                : (long) (index % 2 == 0 ? frame.left() : frame.bottom()));
    Arrays.setAll(
        upper,
        index ->
            (long)
                (index == 2 * members.length
                    ? 4 * plane.reach
                    : index % 2 == 0 ? frame.right() : frame.top()));
    terms = tabulate();
    root = newSimplex();
    kept.stream()
        .filter(rule -> rule.kind() == Rule.Kind.BEFORE)
        .forEach(rule -> separate(root, 0, rule.first(), rule.second(), rules.separation(rule, 0)));
  }

  DistanceSimplex newSimplex() {
    return new DistanceSimplex(terms, lower, upper);
  }

  /** Its variables and terms. A solve takes a few pivots for each. */
  int size() {
    return lower.length + terms.count;
  }

  /** About the nanoseconds of a pivot. */
  long stepsPerPivot() {
    return (long) lower.length * lower.length + 4L * terms.count + 50;
  }

  /** Requires the second thing's centre to lie so far beyond the first's along an axis. */
  void separate(DistanceSimplex simplex, int axis, int first, int second, double least) {
    double[] along = axis == 0 ? at.x() : at.y();
    if (memberOf[first] < 0) {
      simplex.tightenArc(4 * memberOf[second] + 2 * axis, (long) (along[first] + least));
    } else if (memberOf[second] < 0) {
      simplex.tightenArc(4 * memberOf[first] + 2 * axis + 1, (long) (least - along[second]));
    } else {
      simplex.addArc(2 * memberOf[first] + axis, 2 * memberOf[second] + axis, (long) least);
    }
  }

  void confine(DistanceSimplex simplex, int object, PlaneBox box) {
    int arc = 4 * memberOf[object];
    simplex.tightenArc(arc, (long) box.left());
    simplex.tightenArc(arc + 1, (long) -box.right());
    simplex.tightenArc(arc + 2, (long) box.bottom());
    simplex.tightenArc(arc + 3, (long) -box.top());
  }

  PlaneBox window(DistanceSimplex simplex, int object) {
    int arc = 4 * memberOf[object];
    return new PlaneBox(
        simplex.least[arc],
        simplex.least[arc + 2],
        -simplex.least[arc + 1],
        -simplex.least[arc + 3]);
  }

  /** Moves the members to the solution. */
  void read(DistanceSimplex simplex, DoubleUnaryOperator toX, DoubleUnaryOperator toY) {
    for (int member = 0; member < members.length; member++) {
      at.x()[members[member]] = toX.applyAsDouble(simplex.value[2 * member]);
      at.y()[members[member]] = toY.applyAsDouble(simplex.value[2 * member + 1]);
    }
  }

  /** Of the members' links. */
  double cost(Coordinates spots) {
    double cost = 0;
    for (Term link : links) {
      double x = link.other < 0 ? link.x : spots.x()[members[link.other]];
      double y = link.other < 0 ? link.y : spots.y()[members[link.other]];
      double own =
          link.weight
              * (Math.abs(spots.x()[members[link.member]] - x)
                  + Math.abs(spots.y()[members[link.member]] - y));
      cost = plane.isMax ? Math.max(cost, own) : cost + own;
    }
    return cost;
  }

  /**
   * The solution on the coarsest decimals that keep its cost and all that counts here. One
   * threshold for each axis keeps every difference; {@code within} may need several tries.
   */
  Optional<Coordinates> rounded(DistanceSimplex simplex) {
    read(simplex, x -> x, y -> y);
    double wanted = cost(at) * (1 + LOSS);
    double least = Double.POSITIVE_INFINITY;
    Optional<Coordinates> best = Optional.empty();
    for (int attempt = -plane.grid.decimals(); attempt < THRESHOLDS && least > wanted; attempt++) {
      double step = Math.pow(10, Math.max(0, -attempt));
      int turn = Math.max(0, attempt);
      read(
          simplex,
          x -> step * Math.floor(x / step + Thresholds.alongX(turn)),
          y -> step * Math.floor(y / step + Thresholds.alongY(turn)));
      double cost = cost(at);
      if (cost < least && isValid()) {
        least = cost;
        best = Optional.of(at.copy());
      }
    }
    return best;
  }

  private boolean isValid() {
    return kept.stream().allMatch(rule -> rules.violation(rule, at) <= 0)
        && Arrays.stream(members)
            .allMatch(object -> pieces.contain(at.x()[object], at.y()[object]));
  }

  private void listLinks(int object) {
    Map<Integer, Double> apart = new HashMap<>();
    for (int index = kept.size() - 1;
        index >= 0 && (kept.get(index).first() == object || kept.get(index).second() == object);
        index--) {
      if (kept.get(index).kind() == Rule.Kind.AT_LEAST) {
        apart.merge(kept.get(index).other(object), kept.get(index).distance(), Math::max);
      }
    }
    int[] anchors = plane.links.anchors[object];
    for (int link = 0; link < anchors.length; link++) {
      links.add(
          new Term(
              memberOf[object],
              -1,
              plane.anchorX[anchors[link]],
              plane.anchorY[anchors[link]],
              plane.links.anchorWeight[object][link],
              0));
    }
    int[] others = plane.links.neighbours[object];
    for (int link = 0; link < others.length; link++) {
      if (memberOf[others[link]] < memberOf[object]) {
        links.add(
            term(
                object,
                others[link],
                plane.links.neighbourWeight[object][link],
                apart.getOrDefault(others[link], 0.0)));
      }
    }
  }

  private Term term(int one, int other, double weight, double radius) {
    return memberOf[one] < 0
        ? term(other, one, weight, radius)
        : new Term(memberOf[one], memberOf[other], at.x()[other], at.y()[other], weight, radius);
  }

  /** A link's radius is its least length; that of a {@code within} rule, the greatest. */
  private DistanceTerms tabulate() {
    List<Term> listed = new ArrayList<>(links);
    kept.stream()
        .filter(rule -> rule.kind() == Rule.Kind.WITHIN)
        .forEach(rule -> listed.add(term(rule.first(), rule.second(), 0, rule.distance())));
    double heaviest = links.stream().mapToDouble(Term::weight).max().orElse(1);
    DistanceTerms table = new DistanceTerms(lower.length, listed.size(), heaviest);
    for (int index = 0; index < listed.size(); index++) {
      Term term = listed.get(index);
      double share = term.weight / heaviest;
      table.first[index] = 2 * term.member;
      table.second[index] = term.other < 0 ? lower.length : 2 * term.other;
      table.offsetX[index] = term.other < 0 ? term.x : 0;
      table.offsetY[index] = term.other < 0 ? term.y : 0;
      table.radius[index] = term.radius;
      if (index < links.size() && plane.isMax) {
        table.rate[index] = share < LIGHTEST ? 0 : 1 / share;
        table.radius[index] = share < LIGHTEST ? 4 * plane.reach : 0;
        lower[lower.length - 1] = Math.max(lower[lower.length - 1], (long) (share * term.radius));
      } else if (index < links.size()) {
        table.weight[index] = share;
      }
    }
    return table;
  }
}
