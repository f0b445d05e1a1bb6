package org.weberlayout.solver.linerules.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.geometry.Block;
import org.weberlayout.core.geometry.Blocks;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.geometry.Clearances;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.solver.shop.Shop;

/** Turns a problem's rules into the numbers and units of its shop. */
final class RuleTranslation {
  private static final int NONE = -1;

  private final Shop shop;
  private final Problem problem;
  private final Clearances clearances;
  private final List<Optional<Box>> fixed;
  private final List<Block> stretches;

  /** By link end, its number in the shop, or {@link PairRule#FIXED}. */
  private final int[] objectOfEnd;

  RuleTranslation(Shop shop) {
    this.shop = shop;
    problem = shop.problem();
    clearances = new Clearances(problem);
    fixed = Box.ofEnds(problem, shop.pins());
    stretches = Blocks.of((LineSite) problem.site());
    objectOfEnd = new int[fixed.size()];
    int movable = 0;
    for (int end = 0; end < objectOfEnd.length; end++) {
      objectOfEnd[end] = fixed.get(end).isPresent() ? PairRule.FIXED : movable++;
    }
  }

  /** One for each pair of which something can move. */
  List<PairRule> pairs() {
    Map<Integer, PairRule> pairs = new LinkedHashMap<>();
    for (Rule rule : problem.rules()) {
      int one = problem.endIndex(rule.first());
      int other = problem.endIndex(rule.second());
      boolean inOrder = moves(one) && (one < other || !moves(other));
      int first = inOrder ? one : other;
      int second = inOrder ? other : one;
      if (first != second && moves(first)) {
        PairRule pair =
            pairs.computeIfAbsent(first * objectOfEnd.length + second, key -> pair(first, second));
        add(rule, inOrder, first, second, pair);
      }
    }
    return List.copyOf(pairs.values());
  }

  /** By object, what its clearance from all others adds to the site's. */
  long[] extraAround() {
    return IntStream.range(0, objectOfEnd.length)
        .filter(this::moves)
        .mapToLong(this::extra)
        .toArray();
  }

  int stretchOf(int block) {
    Block part = shop.block(block);
    return stretchAt(part.line().name(), part.from(), part.to());
  }

  /**
   * By block, the extra clearance around the pinned object at its left or its right end; negative
   * where the block ends otherwise.
   */
  long[] extraOfPins(boolean atLeft) {
    long[] extra = new long[shop.blocks];
    Arrays.fill(extra, NONE);
    int[] stretch = IntStream.range(0, shop.blocks).map(this::stretchOf).toArray();
    BigDecimal clearance = problem.site().clearance();
    for (int end = 0; end < problem.objects().size(); end++) {
      if (!moves(end)) {
        Box pin = fixed.get(end).orElseThrow();
        BigDecimal edge = atLeft ? pin.right().add(clearance) : pin.left().subtract(clearance);
        int own = stretchOfPin(end);
        for (int block = 0; block < shop.blocks; block++) {
          Block part = shop.block(block);
          if (stretch[block] == own && edge.compareTo(atLeft ? part.from() : part.to()) == 0) {
            extra[block] = extra(end);
          }
        }
      }
    }
    return extra;
  }

  private void add(Rule rule, boolean inOrder, int first, int second, PairRule pair) {
    long halves = shop.toUnits(Decimals.half(sizeX(first).add(sizeX(second))));
    long distance = shop.toUnits(rule.distance());
    switch (rule.kind()) {
      case AT_LEAST -> {
        BigDecimal rise = rule.distance().add(Decimals.half(sizeY(first).add(sizeY(second))));
        long roundedUp = -shop.toUnits(rise.negate());
        pair.keepApart(halves + distance, roundedUp);
      }
      case WITHIN -> pair.keepWithin(distance);
      case BEFORE -> pair.keepOrder(inOrder ? 1 : -1, halves);
      case BESIDE -> pair.keepBeside(halves + shop.toUnits(clearances.between(first, second)));
      case CLEARANCE_AROUND, CLEARANCE_BETWEEN ->
          pair.keepClear(halves + shop.toUnits(clearances.between(first, second)));
    }
  }

  private PairRule pair(int first, int second) {
    PairRule pair = new PairRule(objectOfEnd[first], objectOfEnd[second]);
    if (!moves(second)) {
      Location at = Evaluator.locate(problem, shop.pins(), second).orElseThrow();
      pair.fixedX = shop.toUnits(at.x());
      pair.fixedY = shop.toUnits(at.y());
      pair.fixedStretch = second < problem.objects().size() ? stretchOfPin(second) : NONE;
    }
    return pair;
  }

  private boolean moves(int end) {
    return objectOfEnd[end] != PairRule.FIXED;
  }

  private long extra(int end) {
    return shop.toUnits(clearances.around(end).subtract(problem.site().clearance()));
  }

  private BigDecimal sizeX(int end) {
    return fixed.get(end).map(Box::sizeX).orElseGet(() -> problem.objects().get(end).length());
  }

  private BigDecimal sizeY(int end) {
    return fixed
        .get(end)
        .map(Box::sizeY)
        .orElseGet(() -> problem.objects().get(end).width().orElse(BigDecimal.ZERO));
  }

  private int stretchOfPin(int end) {
    Location at = problem.objects().get(end).pin().orElseThrow();
    return stretchAt(at.line().orElseThrow(), at.x(), at.x());
  }

  private int stretchAt(String line, BigDecimal from, BigDecimal to) {
    return IntStream.range(0, stretches.size())
        .filter(each -> stretches.get(each).line().name().equals(line))
        .filter(each -> stretches.get(each).covers(from, to))
        .findFirst()
        .orElseThrow();
  }
}
