package org.weberlayout.solver.replanning.relocation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.weberlayout.core.geometry.Clearances;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.solver.search.Search;

/** A problem in whole units of length. Things are numbered as the ends of its links. */
public final class RelocationModel {
  private record Neighbour(int end, double weight) {}

  private record BindingRule(Rule.Kind kind, int other, boolean isFirst, long distance) {}

  private static final int MOST_WEIGHT_DECIMALS = 9;

  public final Problem problem;
  public final int objects;

  /** By object: the things it is linked to, and the weights of those links. */
  public final int[][] partners;

  public final double[][] weights;

  final SiteSlots site;
  final long slack;

  private final long[] halfLength;
  private final long[] halfWidth;
  private final long[] clearanceAround;
  private final List<List<BindingRule>> rules = new ArrayList<>();
  private final Map<Integer, List<Slot>> slots = new ConcurrentHashMap<>();
  private final int weightDecimals;

  public RelocationModel(Problem problem, Placement today) {
    this.problem = problem;
    objects = problem.objects().size();
    site = SiteSlots.of(problem, today);
    slack = site.scale.slack;
    halfLength = new long[objects + problem.anchors().size()];
    halfWidth = new long[halfLength.length];
    clearanceAround = new long[objects];
    readSizes();
    problem.rules().forEach(this::readRule);
    weightDecimals =
        Math.min(
            MOST_WEIGHT_DECIMALS,
            problem.links().stream().mapToInt(link -> link.weight().scale()).max().orElse(0));
    List<List<Neighbour>> linked =
        Stream.<List<Neighbour>>generate(ArrayList::new).limit(objects).toList();
    for (Link link : problem.links()) {
      double weight = link.weight().movePointRight(weightDecimals).doubleValue();
      linked.get(link.first()).add(new Neighbour(link.second(), weight));
      if (link.second() < objects) {
        linked.get(link.second()).add(new Neighbour(link.first(), weight));
      }
    }
    partners =
        linked.stream()
            .map(all -> all.stream().mapToInt(Neighbour::end).toArray())
            .toArray(int[][]::new);
    weights =
        linked.stream()
            .map(all -> all.stream().mapToDouble(Neighbour::weight).toArray())
            .toArray(double[][]::new);
  }

  public boolean isMax() {
    return problem.objective() == Objective.MAX;
  }

  /** Whether some of today's coordinates have more digits than the model holds. */
  public boolean isRounded() {
    return slack > 0;
  }

  /** A cost in this model's units. */
  public double units(BigDecimal cost) {
    return cost.movePointRight(weightDecimals + site.scale.decimals).doubleValue();
  }

  /** A placement that is better than one of this cost costs less than the cutoff. */
  public double cutoffBelow(double cost) {
    if (isMax() || isRounded()) {
      return cost * (1 - Search.FLOATING_TOLERANCE.doubleValue());
    }
    // Costs are whole, as long as doubles hold them.
    return Math.min(cost - 0.5, cost * (1 - 1e-14));
  }

  /** No valid placement has the two centres nearer. */
  public long leastDistance(int object, int other) {
    if (other >= objects) {
      return 0;
    }
    long shortSides =
        Math.min(halfLength[object], halfWidth[object])
            + Math.min(halfLength[other], halfWidth[other]);
    long lengths = halfLength[object] + halfLength[other];
    long clearance = Math.max(clearanceAround[object], clearanceAround[other]);
    return Math.max(0, site.leastDistance(lengths, shortSides, clearance) - slack);
  }

  /** Whether a placed object breaks its clearance or a rule with another placed thing. */
  public boolean clash(Positions at, int object, int other) {
    long dx = at.x(object) - at.x(other);
    long dy = at.y(object) - at.y(other);
    for (PairConstraint each : constraints(object, at.pose(object), other, at.pose(other))) {
      if (!each.hasOptionFor(dx, dy) || each.excess(dx, dy) > 0) {
        return true;
      }
    }
    return false;
  }

  List<Slot> slots(int object) {
    return slots.computeIfAbsent(object, unused -> site.of(problem.objects().get(object)));
  }

  /** The things that the object has a rule with. */
  int[] ruledWith(int object) {
    return rules.get(object).stream().mapToInt(BindingRule::other).distinct().toArray();
  }

  /** The centres too near the other object, seen from it; null where there is no clearance. */
  CentreRange tooNear(int object, int pose, int other, int otherPose) {
    if (other >= objects || !site.keepApart(pose, otherPose)) {
      return null;
    }
    long gap = Math.max(clearanceAround[object], clearanceAround[other]);
    CentreRange hole = nearerThan(gap, object, pose, other, otherPose);
    return site.stacks() ? hole : hole.grownBy(0, slack + 1);
  }

  /** All that holds between an object and another thing in these poses. */
  List<PairConstraint> constraints(int object, int pose, int other, int otherPose) {
    List<PairConstraint> found = new ArrayList<>();
    CentreRange hole = tooNear(object, pose, other, otherPose);
    long clearance = clearance(object, other);
    if (hole != null) {
      long more = clearance - Math.max(clearanceAround[object], clearanceAround[other]);
      found.add(PairConstraint.oneOf(object, other, hole.grownBy(more, more).outside()));
    }
    for (BindingRule rule : rules.get(object)) {
      if (rule.other == other) {
        long apart = halfX(object, pose) + halfX(other, otherPose) - slack;
        switch (rule.kind) {
          case AT_LEAST ->
              found.add(
                  PairConstraint.oneOf(
                      object,
                      other,
                      nearerThan(rule.distance, object, pose, other, otherPose).outside()));
          case WITHIN -> found.add(PairConstraint.within(object, other, rule.distance + slack));
          case BEFORE ->
              found.add(
                  PairConstraint.oneOf(
                      object,
                      other,
                      CentreRange.around(apart, 0)
                          .outside()
                          .subList(rule.isFirst ? 0 : 1, rule.isFirst ? 1 : 2)));
          case BESIDE ->
              found.add(
                  PairConstraint.oneOf(
                      object, other, beside(clearance, object, pose, other, otherPose)));
          case CLEARANCE_AROUND, CLEARANCE_BETWEEN -> {}
        }
      }
    }
    return found;
  }

  private long clearance(int object, int other) {
    long clearance =
        other < objects ? Math.max(clearanceAround[object], clearanceAround[other]) : 0;
    for (BindingRule rule : rules.get(object)) {
      if (rule.other == other && rule.kind == Rule.Kind.CLEARANCE_BETWEEN) {
        clearance = Math.max(clearance, rule.distance);
      }
    }
    return clearance;
  }

  private CentreRange nearerThan(long gap, int object, int pose, int other, int otherPose) {
    return CentreRange.around(
        halfX(object, pose) + halfX(other, otherPose) + gap - slack,
        halfY(object, pose) + halfY(other, otherPose) + gap - slack);
  }

  private List<CentreRange> beside(long gap, int object, int pose, int other, int otherPose) {
    if (!site.keepApart(pose, otherPose)) {
      return List.of();
    }
    CentreRange ring = nearerThan(gap + slack, object, pose, other, otherPose);
    long alongX = Math.abs(halfX(object, pose) - halfX(other, otherPose));
    long alongY = site.stacks() ? Math.abs(halfY(object, pose) - halfY(other, otherPose)) : 0;
    return Stream.of(
            new CentreRange(ring.left(), ring.left(), -alongY, alongY),
            new CentreRange(ring.right(), ring.right(), -alongY, alongY),
            new CentreRange(-alongX, alongX, ring.bottom(), ring.bottom()),
            new CentreRange(-alongX, alongX, ring.top(), ring.top()))
        .limit(site.stacks() ? 4 : 2)
        .map(side -> side.grownBy(slack, slack))
        .toList();
  }

  private long halfX(int end, int pose) {
    return site.isTurned(pose) ? halfWidth[end] : halfLength[end];
  }

  private long halfY(int end, int pose) {
    return site.isTurned(pose) ? halfLength[end] : halfWidth[end];
  }

  private void readSizes() {
    Clearances clearances = new Clearances(problem);
    for (int object = 0; object < objects; object++) {
      LayoutObject each = problem.objects().get(object);
      halfLength[object] = half(each.length());
      halfWidth[object] = half(each.width().orElse(BigDecimal.ZERO));
      clearanceAround[object] = site.scale.units(clearances.around(object));
      rules.add(new ArrayList<>());
    }
    int end = objects;
    for (Area zone : problem.site().zoneAreas()) {
      halfLength[end] = half(zone.shape().right().subtract(zone.shape().left()));
      halfWidth[end++] = half(zone.shape().top().subtract(zone.shape().bottom()));
    }
  }

  private long half(BigDecimal length) {
    return site.scale.units(Decimals.half(length));
  }

  private void readRule(Rule rule) {
    int first = problem.endIndex(rule.first());
    int second = problem.endIndex(rule.second());
    long distance = site.scale.units(rule.distance());
    if (first != second && first < objects) {
      rules.get(first).add(new BindingRule(rule.kind(), second, true, distance));
    }
    if (first != second && second < objects) {
      rules.get(second).add(new BindingRule(rule.kind(), first, false, distance));
    }
  }
}
