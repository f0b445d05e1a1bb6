package org.weberlayout.exchange.generate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.weberlayout.core.model.Problem;

/** Draws the links. No pair is drawn twice, so each weight lies in the recipe's range. */
final class RandomLinks {
  private static final int MOST_OBJECTS_ON_ROUTE = 5;

  private final Recipe recipe;
  private final SplittableRandom random;
  private final Problem.Builder problem;
  private final List<String> ends;
  private final BitSet pairs = new BitSet();
  private final BitSet linked = new BitSet();

  /** The ends are the objects, and then the fixed things that they may be linked to. */
  RandomLinks(Recipe recipe, SplittableRandom random, Problem.Builder problem, List<String> ends) {
    this.recipe = recipe;
    this.random = random;
    this.problem = problem;
    this.ends = ends;
  }

  void draw() {
    if (recipe.sparse) {
      drawRoutes();
      drawRoutes();
    } else {
      drawPairs();
    }
    for (int object = 0; object < recipe.objects && ends.size() > 1; object++) {
      if (!linked.get(object)) {
        link(
            object, (object + random.nextInt(1, ends.size())) % ends.size(), recipe.weights.most());
      }
    }
  }

  private void drawPairs() {
    double density = recipe.density.doubleValue();
    for (int first = 0; first < recipe.objects; first++) {
      for (int second = first + 1; second < ends.size(); second++) {
        if (random.nextDouble() < density) {
          link(first, second, recipe.weights.draw(random));
        }
      }
    }
  }

  /** Routes that together visit every object once; some start or end at a fixed thing. */
  private void drawRoutes() {
    List<Integer> order =
        Generator.shuffled(IntStream.range(0, recipe.objects).boxed().toList(), random);
    for (int next = 0; next < order.size(); ) {
      int end = Math.min(order.size(), next + random.nextInt(2, MOST_OBJECTS_ON_ROUTE + 1));
      List<Integer> stops = new ArrayList<>(order.subList(next, end));
      if (drawsFixedEnd()) {
        stops.add(0, random.nextInt(recipe.objects, ends.size()));
      }
      if (drawsFixedEnd()) {
        stops.add(random.nextInt(recipe.objects, ends.size()));
      }
      BigDecimal quantity = recipe.weights.draw(random);
      for (int stop = 1; stop < stops.size(); stop++) {
        link(stops.get(stop - 1), stops.get(stop), quantity);
      }
      next = end;
    }
  }

  /** On the plane only fixed ends keep the objects from gathering in one spot at no cost. */
  private boolean drawsFixedEnd() {
    return ends.size() > recipe.objects && (recipe.kind == Family.PLANE || random.nextBoolean());
  }

  private void link(int one, int other, BigDecimal weight) {
    int pair = Math.min(one, other) * ends.size() + Math.max(one, other);
    if (weight.signum() > 0 && !pairs.get(pair)) {
      pairs.set(pair);
      linked.set(one);
      linked.set(other);
      problem.link(ends.get(one), ends.get(other), weight);
    }
  }
}
