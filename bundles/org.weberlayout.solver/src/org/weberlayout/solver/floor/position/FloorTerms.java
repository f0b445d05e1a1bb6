package org.weberlayout.solver.floor.position;

import java.util.Arrays;
import java.util.List;
import org.weberlayout.solver.distance.DistanceTerms;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.FloorRule;

/** The distances of a floor: one for each link, and then one for each {@code within} rule. */
final class FloorTerms {
  /** Under {@code max}, a link this much lighter than another is left out, which lowers bounds. */
  private static final double NEGLIGIBLE_WEIGHT = 1e-9;

  private FloorTerms() {}

  static DistanceTerms of(Floor floor) {
    List<FloorRule> within =
        Arrays.stream(floor.rules).filter(rule -> rule.type() == FloorRule.Type.WITHIN).toList();
    int links = floor.links.count;
    double heaviest = Arrays.stream(floor.links.weight).filter(each -> each > 0).max().orElse(1);
    DistanceTerms terms =
        new DistanceTerms(
            2 * floor.objects + (floor.links.isMax ? 1 : 0), links + within.size(), heaviest);
    FloorLayout fixed = floor.newLayout();
    for (int term = 0; term < terms.count; term++) {
      int one = term < links ? floor.links.first[term] : within.get(term - links).first();
      int other = term < links ? floor.links.second[term] : within.get(term - links).second();
      int later = Math.max(one, other);
      boolean moves = later < floor.objects;
      terms.first[term] = 2 * Math.min(one, other);
      terms.second[term] = moves ? 2 * later : terms.variables;
      terms.offsetX[term] = moves ? 0 : fixed.x[later];
      terms.offsetY[term] = moves ? 0 : fixed.y[later];
      if (term >= links) {
        terms.radius[term] = within.get(term - links).distance();
      } else if (!floor.links.isMax) {
        terms.weight[term] = floor.links.weight[term] / heaviest;
      } else if (floor.links.weight[term] > heaviest * NEGLIGIBLE_WEIGHT) {
        terms.rate[term] = heaviest / floor.links.weight[term];
      } else {
        terms.radius[term] = Double.MAX_VALUE;
      }
    }
    return terms;
  }
}
