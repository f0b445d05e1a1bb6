package org.weberlayout.solver.plane.rules;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Rule;
import org.weberlayout.solver.plane.model.AllowedRectangles;
import org.weberlayout.solver.plane.model.Coordinates;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneBox;
import org.weberlayout.solver.plane.rules.PointRules.PointRule;
import org.weberlayout.solver.search.IterationQuota;
import org.weberlayout.solver.search.SplitMix;

/**
 * The min-conflicts heuristic with constraint weights: an object of a broken rule moves to the best
 * of some sampled spots, and rules that stay broken weigh more. An iteration is a move.
 */
final class MinConflicts {
  private static final int SAMPLES = 48;

  private final Plane plane;
  private final PointRules rules;
  private final AllowedRectangles pieces;
  private final SplitMix random;
  private final Coordinates at;
  private final double[] weight;
  private final BitSet broken = new BitSet();

  /** The mean distance of a rule: the scale of steps and of violations. */
  private final double typical;

  /** The start must lie in the allowed area. */
  MinConflicts(
      Plane plane, PointRules rules, AllowedRectangles pieces, SplitMix random, Coordinates start) {
    this.plane = plane;
    this.rules = rules;
    this.pieces = pieces;
    this.random = random;
    at = start.copy();
    weight = new double[rules.all.size()];
    Arrays.fill(weight, 1);
    typical = 1 + rules.all.stream().mapToDouble(PointRule::distance).average().orElse(0);
    rules.all.forEach(rule -> broken.set(rule.index(), rules.violation(rule, at) > 0));
  }

  /**
   * Works for about so many steps, and returns the best state on the way that breaks fewer rules.
   */
  Optional<Coordinates> advance(long steps, int toBeat, IterationQuota quota) {
    Optional<Coordinates> best = Optional.empty();
    int fewest = toBeat;
    for (long spent = 0; spent < steps && !broken.isEmpty() && quota.take(); ) {
      int next = broken.nextSetBit(random.below(weight.length));
      PointRule rule = rules.all.get(next < 0 ? broken.nextSetBit(0) : next);
      int object = rules.eitherObject(rule, random);
      move(object);
      spent += SAMPLES * (30 + 5L * rules.of.get(object).size());
      if (broken.cardinality() < fewest) {
        fewest = broken.cardinality();
        best = Optional.of(at.copy());
      }
    }
    return best;
  }

  private void move(int object) {
    List<PointRule> own = rules.of.get(object);
    double fromX = at.x()[object];
    double fromY = at.y()[object];
    double bestX = fromX;
    double bestY = fromY;
    double least = conflicts(own, Double.POSITIVE_INFINITY);
    for (int sample = 0; sample < SAMPLES; sample++) {
      at.x()[object] = sample(own, object, 0, at.x(), fromX);
      at.y()[object] = sample(own, object, 1, at.y(), fromY);
      if (!pieces.contain(at.x()[object], at.y()[object])) {
        at.moveInto(object, pieces.nearest(at.x()[object], at.y()[object]));
      }
      double conflicts = conflicts(own, least);
      double way = Math.abs(at.x()[object] - fromX) + Math.abs(at.y()[object] - fromY);
      if (conflicts < least
          || conflicts == least && way < Math.abs(bestX - fromX) + Math.abs(bestY - fromY)) {
        least = conflicts;
        bestX = at.x()[object];
        bestY = at.y()[object];
      }
    }
    at.moveInto(object, PlaneBox.at(bestX, bestY));
    for (PointRule rule : own) {
      broken.set(rule.index(), rules.violation(rule, at) > 0);
      weight[rule.index()] += broken.get(rule.index()) ? 1 : 0;
    }
  }

  /** The present coordinate, one at a random distance, or one at which a rule just holds. */
  private double sample(List<PointRule> own, int object, int axis, double[] along, double from) {
    PointRule rule = own.get(random.below(own.size()));
    int sign = random.flip() ? 1 : -1;
    return switch (random.below(6)) {
      case 0 -> from;
      case 1 -> from + sign * rounded(typical * random.exponential());
      case 2 -> from + sign * rounded(plane.reach * random.fraction());
      default ->
          along[rule.other(object)]
              + sign
                  * (rule.kind() == Rule.Kind.WITHIN
                      ? Math.floor(rule.distance() * random.below(3) / 2)
                      : rules.separation(rule, axis));
    };
  }

  /** To one digit, so that coordinates stay short. */
  private static double rounded(double length) {
    double step = Math.pow(10, Math.floor(Math.log10(Math.max(1, length))));
    return step * Math.rint(length / step);
  }

  /** It ends early once the sum exceeds the limit. */
  private double conflicts(List<PointRule> own, double limit) {
    double sum = 0;
    for (int index = 0; index < own.size() && sum <= limit; index++) {
      double violation = rules.violation(own.get(index), at);
      sum += violation > 0 ? weight[own.get(index).index()] * (violation + typical / 4) : 0;
    }
    return sum;
  }
}
