package org.weberlayout.solver.floor.position;

import java.util.Arrays;
import java.util.List;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.FloorRule;

/**
 * The rectilinear distances in a floor's linear program: one for each link, and then one for each
 * {@code within} rule. A distance is either paid for, or limited.
 *
 * <p>Object i has the variables 2i and 2i + 1. Under {@code max} one more holds the dearest link's
 * cost. Two further ones, the ground, are always 0 and stand for all fixed things.
 */
final class DistanceTerms {
  final int variables;
  final int count;

  /** By term: the x variables of its ends. */
  final int[] first;

  final int[] second;

  /** Where the fixed end is, if there is one. */
  final double[] offsetX;

  final double[] offsetY;

  /** The weight of a distance that is paid for; infinite for one that is limited. */
  final double[] weight;

  /** A limit is this radius, plus the rate times the last variable. */
  final double[] radius;

  final double[] rate;

  /** The cost of one unit of the objective; the greatest weight, which keeps all factors small. */
  final double costUnit;

  DistanceTerms(Floor floor) {
    List<FloorRule> within =
        Arrays.stream(floor.rules).filter(rule -> rule.type() == FloorRule.Type.WITHIN).toList();
    int links = floor.links.count;
    variables = 2 * floor.objects + (floor.links.isMax ? 1 : 0);
    count = links + within.size();
    first = new int[count];
    second = new int[count];
    offsetX = new double[count];
    offsetY = new double[count];
    weight = new double[count];
    radius = new double[count];
    rate = new double[count];
    costUnit = Arrays.stream(floor.links.weight).filter(each -> each > 0).max().orElse(1);
    Arrays.fill(weight, Double.POSITIVE_INFINITY);
    FloorLayout fixed = floor.newLayout();
    for (int link = 0; link < links; link++) {
      join(link, floor.links.first[link], floor.links.second[link], floor.objects, fixed);
      if (floor.links.isMax) {
        // Counting a weight that vanishes beside the others as nothing only lowers the bound.
        boolean counts = floor.links.weight[link] > costUnit * 1e-9;
        rate[link] = counts ? costUnit / floor.links.weight[link] : 0;
        radius[link] = counts ? 0 : -Floor.NO_GAP;
      } else {
        weight[link] = floor.links.weight[link] / costUnit;
      }
    }
    for (int term = links; term < count; term++) {
      FloorRule rule = within.get(term - links);
      int object = Math.min(rule.first(), rule.second());
      join(term, object, rule.other(object), floor.objects, fixed);
      radius[term] = rule.distance();
    }
  }

  private void join(int term, int object, int thing, int objects, FloorLayout fixed) {
    first[term] = 2 * object;
    second[term] = thing < objects ? 2 * thing : variables;
    offsetX[term] = thing < objects ? 0 : fixed.x[thing];
    offsetY[term] = thing < objects ? 0 : fixed.y[thing];
  }
}
