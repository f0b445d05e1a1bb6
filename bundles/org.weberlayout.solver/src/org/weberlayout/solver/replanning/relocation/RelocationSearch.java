package org.weberlayout.solver.replanning.relocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.weberlayout.solver.replanning.relocation.FreeSlots.PricedSlot;

/** One search for the best places of a few objects, its members; see the package's description. */
public final class RelocationSearch {
  /** The descent tries every subset of the members. */
  public static final int MOST_MEMBERS = 8;

  private static final int NODES_BETWEEN_CHECKS = 128;

  /** A diagonal is approached by steps until they are this much shorter than its reach. */
  private static final int DIAGONAL_STEPS = 256;

  /**
   * @param best the relaxation's best placement below the cutoff; for {@code max}, any such
   * @param complete false if the nodes ran out, so that there may be a better one
   */
  public record Finding(Optional<Positions> best, boolean complete) {}

  private final RelocationModel model;
  private final Positions start;
  private final int[] members;
  private final int count;
  private final double cutoff;
  private final WeightedDistance[] alongX;
  private final WeightedDistance[] alongY;
  private final double[][] weight;
  private final List<List<PricedSlot>> slots = new ArrayList<>();
  private final PricedSlot[] chosen;

  /** What the members from each on add at least: their own links, and those to earlier members. */
  private final double[] rest;

  private final List<PairConstraint> active = new ArrayList<>();
  private final Map<Integer, List<PairConstraint>> rulesByMemberAndPose = new HashMap<>();

  /** What the members' links must cost less than. */
  private double limit;

  private long nodesLeft;
  private BooleanSupplier stop;
  private Positions best;

  private RelocationSearch(RelocationModel model, Positions start, int[] members, double cutoff) {
    this.model = model;
    this.start = start;
    this.members = members;
    this.cutoff = cutoff;
    count = members.length;
    alongX = new WeightedDistance[count];
    alongY = new WeightedDistance[count];
    weight = new double[count][count];
    chosen = new PricedSlot[count];
    rest = new double[count + 1];
  }

  /** Objects that are neither members nor placed are ignored. */
  public static Finding run(
      RelocationModel model,
      Positions start,
      int[] members,
      double cutoff,
      long nodes,
      BooleanSupplier stop) {
    RelocationSearch search = new RelocationSearch(model, start, members, cutoff);
    search.nodesLeft = nodes;
    search.stop = stop;
    search.readLinks();
    if (search.findSlots()) {
      search.assign(0, 0);
    }
    return new Finding(Optional.ofNullable(search.best), search.nodesLeft >= 0);
  }

  private boolean takeNode() {
    if (--nodesLeft % NODES_BETWEEN_CHECKS == 0 && stop.getAsBoolean()) {
      nodesLeft = -1;
    }
    return nodesLeft >= 0;
  }

  private int memberOf(int end) {
    for (int member = 0; member < count; member++) {
      if (members[member] == end) {
        return member;
      }
    }
    return count;
  }

  private boolean stays(int end) {
    return start.isPlaced(end) && memberOf(end) == count;
  }

  private void readLinks() {
    double others = start.total();
    for (int member = 0; member < count; member++) {
      int object = members[member];
      int[] partners = model.partners[object];
      long[] xs = new long[partners.length];
      long[] ys = new long[partners.length];
      double[] weights = new double[partners.length];
      int fixed = 0;
      for (int link = 0; link < partners.length; link++) {
        int partner = partners[link];
        int fellow = memberOf(partner);
        if (fellow > member && start.isPlaced(object) && start.isPlaced(partner)) {
          others -= model.weights[object][link] * start.distance(object, partner);
        }
        if (fellow < count) {
          weight[member][fellow] = model.weights[object][link];
        } else if (start.isPlaced(partner)) {
          xs[fixed] = start.x(partner);
          ys[fixed] = start.y(partner);
          weights[fixed++] = model.weights[object][link];
        }
      }
      alongX[member] = new WeightedDistance(xs, weights, fixed, start.x(object));
      alongY[member] = new WeightedDistance(ys, weights, fixed, start.y(object));
    }
    limit = model.isMax() ? Double.MAX_VALUE : cutoff - others;
  }

  /** False if the bounds already rule an improvement out. */
  private boolean findSlots() {
    double[] least = new double[count];
    double[] pairs = new double[count];
    double sum = 0;
    for (int member = 0; member < count && !model.isMax(); member++) {
      least[member] =
          alongX[member].at(alongX[member].median) + alongY[member].at(alongY[member].median);
      for (int earlier = 0; earlier < member; earlier++) {
        pairs[member] +=
            weight[member][earlier] * model.leastDistance(members[member], members[earlier]);
      }
      sum += least[member] + pairs[member];
    }
    for (int member = 0; member < count; member++) {
      int own = member;
      sum -= least[member];
      slots.add(
          new FreeSlots(model, start, members[member], alongX[member], alongY[member])
              .find(limit - sum, this::stays, pose -> rulesWithFixed(own, pose)));
      if (slots.get(member).isEmpty()) {
        return false;
      }
      least[member] = slots.get(member).get(0).cost();
      sum += least[member];
    }
    for (int member = count - 1; member >= 0; member--) {
      rest[member] = rest[member + 1] + least[member] + pairs[member];
    }
    return true;
  }

  private List<PairConstraint> rulesWithFixed(int member, int pose) {
    return rulesByMemberAndPose.computeIfAbsent(
        pose * count + member,
        unused -> {
          int object = members[member];
          List<PairConstraint> rules = new ArrayList<>();
          for (int link = 0; model.isMax() && link < model.partners[object].length; link++) {
            if (stays(model.partners[object][link])) {
              rules.add(
                  belowCutoff(object, model.partners[object][link], model.weights[object][link]));
            }
          }
          for (int other : model.ruledWith(object)) {
            if (stays(other)) {
              rules.addAll(model.constraints(object, pose, other, start.pose(other)));
            }
          }
          return rules;
        });
  }

  private PairConstraint belowCutoff(int object, int other, double linkWeight) {
    long reach = (long) Math.min(CentreRange.FAR / 2, Math.ceil(cutoff / linkWeight));
    return PairConstraint.within(object, other, reach + model.slack);
  }

  /** Gives the member and those after it a slot each. */
  private void assign(int member, double bound) {
    if (member == count) {
      settle();
      return;
    }
    int mark = active.size();
    for (PricedSlot slot : slots.get(member)) {
      double sum = bound + slot.cost();
      if (sum + rest[member + 1] >= limit || !takeNode()) {
        return;
      }
      chosen[member] = slot;
      for (int earlier = 0; earlier < member && !model.isMax(); earlier++) {
        long apart = slot.centres().distance(chosen[earlier].centres());
        sum +=
            weight[member][earlier]
                * Math.max(apart, model.leastDistance(members[member], members[earlier]));
      }
      if (sum + rest[member + 1] < limit && activateConstraints(member)) {
        assign(member + 1, sum);
      }
      active.subList(mark, active.size()).clear();
    }
  }

  /** False if the member's slot and an earlier one leave no way to keep a constraint. */
  private boolean activateConstraints(int member) {
    PricedSlot slot = chosen[member];
    for (int earlier = 0; earlier < member; earlier++) {
      List<PairConstraint> pair =
          model.constraints(members[member], slot.pose(), members[earlier], chosen[earlier].pose());
      if (model.isMax() && weight[member][earlier] > 0) {
        pair.add(belowCutoff(members[member], members[earlier], weight[member][earlier]));
      }
      CentreRange own = slot.centres();
      CentreRange other = chosen[earlier].centres();
      CentreRange differences =
          new CentreRange(
              own.left() - other.right(),
              own.right() - other.left(),
              own.bottom() - other.top(),
              own.top() - other.bottom());
      for (PairConstraint constraint : pair) {
        if (own.distance(other) > constraint.reach()
            || constraint.options().stream()
                .allMatch(option -> differences.cutTo(option, 0, 0).isEmpty())) {
          return false;
        }
      }
      active.addAll(pair);
    }
    for (PairConstraint rule : rulesWithFixed(member, slot.pose())) {
      if (rule.reach() < CentreRange.FAR) {
        active.add(rule);
      }
    }
    return true;
  }

  private void settle() {
    long[][] sides = new long[4][count];
    for (int member = 0; member < count; member++) {
      CentreRange centres = chosen[member].centres();
      sides[0][member] = centres.left();
      sides[1][member] = centres.right();
      sides[2][member] = centres.bottom();
      sides[3][member] = centres.top();
    }
    branch(
        new AxisOptimum(alongX, weight, sides[0], sides[1]),
        new AxisOptimum(alongY, weight, sides[2], sides[3]));
  }

  /** Branches on the first constraint that the two optima break. */
  private void branch(AxisOptimum x, AxisOptimum y) {
    if (x.cost() + y.cost() >= limit || !takeNode()) {
      return;
    }
    for (PairConstraint constraint : active) {
      int own = memberOf(constraint.object());
      int other = memberOf(constraint.other());
      long originX = other < count ? 0 : start.x(constraint.other());
      long originY = other < count ? 0 : start.y(constraint.other());
      long dx = x.at[own] - x.at[other] - originX;
      long dy = y.at[own] - y.at[other] - originY;
      List<CentreRange> options = constraint.hasOptionFor(dx, dy) ? null : constraint.options();
      if (options == null && constraint.excess(dx, dy) > 0) {
        long leastX = x.leastApart(other, own, originX);
        long leastY = y.leastApart(other, own, originY);
        options = stepsOfDiagonal(constraint.reach(), Math.abs(dx), Math.abs(dy), leastX, leastY);
      }
      if (options != null) {
        for (CentreRange option : options) {
          long left = option.left() + originX;
          long right = option.right() + originX;
          long bottom = option.bottom() + originY;
          long top = option.top() + originY;
          if (x.allows(other, own, left, right) && y.allows(other, own, bottom, top)) {
            branch(x.restricted(other, own, left, right), y.restricted(other, own, bottom, top));
          }
        }
        return;
      }
    }
    int[] poses = Arrays.stream(chosen).mapToInt(PricedSlot::pose).toArray();
    best = start.with(members, poses, x.at, y.at);
    limit = model.isMax() ? -1 : x.cost() + y.cost() - 0.5;
  }

  /**
   * Rectangles that hold all that is left of |x| + |y| ≤ reach, but not the point (dx, dy) outside
   * it; null if that point is so near that it passes.
   */
  private static List<CentreRange> stepsOfDiagonal(
      long reach, long dx, long dy, long leastX, long leastY) {
    if (dx > reach - leastY || dy > reach - leastX) {
      return List.of(CentreRange.around(reach - leastY, reach - leastX));
    }
    long excess = dx + dy - reach;
    if (excess <= Math.max(1, reach / DIAGONAL_STEPS)) {
      return null;
    }
    long corner = dx - excess / 2;
    return List.of(CentreRange.around(corner, reach), CentreRange.around(reach, reach - corner));
  }
}
