package org.weberlayout.solver.oracle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;

/** Adds widths and seeded rules of every kind to a shop on lines; many cannot all hold. */
public final class RandomRules {
  private RandomRules() {}

  /** Distances are multiples of half the greatest unit of the objects' lengths. */
  public static Problem mixedInto(Problem shop, long seed, int count, Objective objective) {
    Random random = new Random(new Random(~seed).nextLong());
    BigDecimal step =
        Decimals.half(
            BruteForce.commonUnit(shop.objects().stream().map(LayoutObject::length).toList()));
    List<LayoutObject> objects = new ArrayList<>();
    for (LayoutObject object : shop.objects()) {
      objects.add(
          random.nextBoolean()
              ? object
              : object.withWidth(step.multiply(BigDecimal.valueOf(1 + random.nextInt(7)))));
    }
    Problem.Builder builder =
        Problem.builder(shop.name(), shop.site(), objects, shop.points()).objective(objective);
    for (Link link : shop.links()) {
      builder.link(shop.endName(link.first()), shop.endName(link.second()), link.weight());
    }
    for (int left = count; left > 0; left--) {
      builder.rule(rule(shop, step, random));
    }
    return builder.build();
  }

  private static Rule rule(Problem shop, BigDecimal step, Random random) {
    int objects = shop.objects().size();
    Rule.Kind kind = Rule.Kind.values()[random.nextInt(Rule.Kind.values().length)];
    int ends = kind.needsSizedObjects() ? objects : objects + shop.anchors().size();
    int first = random.nextInt(objects);
    String one = shop.endName(first);
    BigDecimal distance =
        step.multiply(BigDecimal.valueOf(random.nextInt(kind == Rule.Kind.WITHIN ? 16 : 7)));
    if (ends == 1) {
      return Rule.clearanceAround(one, distance);
    }
    String other = shop.endName((first + 1 + random.nextInt(ends - 1)) % ends);
    return switch (kind) {
      case AT_LEAST -> Rule.atLeast(one, other, distance);
      case WITHIN -> Rule.within(one, other, distance);
      case BEFORE -> random.nextBoolean() ? Rule.before(one, other) : Rule.before(other, one);
      case BESIDE -> Rule.beside(one, other);
      case CLEARANCE_AROUND -> Rule.clearanceAround(one, distance);
      case CLEARANCE_BETWEEN -> Rule.clearanceBetween(one, other, distance);
    };
  }
}
