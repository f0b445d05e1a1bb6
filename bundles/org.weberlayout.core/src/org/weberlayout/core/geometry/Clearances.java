package org.weberlayout.core.geometry;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;

/** The clearance of each pair of objects: the largest that the site or a rule asks for. */
public final class Clearances {
  private final BigDecimal[] around;
  private final Map<Integer, BigDecimal> between = new HashMap<>();

  public Clearances(Problem problem) {
    around = new BigDecimal[problem.objects().size()];
    Arrays.fill(around, problem.site().clearance());
    for (Rule rule : problem.rules()) {
      int first = problem.endIndex(rule.first());
      if (rule.kind() == Rule.Kind.CLEARANCE_AROUND) {
        around[first] = around[first].max(rule.distance());
      } else if (rule.kind() == Rule.Kind.CLEARANCE_BETWEEN) {
        between.merge(
            pair(first, problem.endIndex(rule.second())), rule.distance(), BigDecimal::max);
      }
    }
  }

  /** What the object keeps from every other. Objects go by their index in the problem. */
  public BigDecimal around(int object) {
    return around[object];
  }

  public BigDecimal between(int one, int other) {
    BigDecimal own = between.getOrDefault(pair(one, other), BigDecimal.ZERO);
    return own.max(around[one]).max(around[other]);
  }

  private int pair(int one, int other) {
    return Math.min(one, other) * around.length + Math.max(one, other);
  }
}
