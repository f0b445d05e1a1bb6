package org.weberlayout.solver.plane.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;

/** Adds seeded rules with whole distances to a problem on the plane; many cannot all hold. */
public final class RandomPointRules {
  private RandomPointRules() {}

  public static Problem mixedInto(Problem plane, long seed, int count, int longest) {
    Random random = new Random(new Random(~seed).nextLong());
    int objects = plane.objects().size();
    int ends = objects + plane.anchors().size();
    List<Rule> rules = new ArrayList<>();
    while (rules.size() < count) {
      String one = plane.endName(random.nextInt(objects));
      String other = plane.endName(random.nextInt(random.nextBoolean() ? objects : ends));
      BigDecimal distance = BigDecimal.valueOf(random.nextInt(longest + 1));
      if (!one.equals(other)) {
        rules.add(
            switch (random.nextInt(5)) {
              case 0, 1 -> Rule.atLeast(one, other, distance);
              case 2 -> Rule.within(one, other, distance.add(distance));
              case 3 -> Rule.before(one, other);
              default -> Rule.before(other, one);
            });
      }
    }
    return plane.withRules(rules);
  }
}
