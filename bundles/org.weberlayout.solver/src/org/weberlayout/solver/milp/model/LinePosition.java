package org.weberlayout.solver.milp.model;

import static org.weberlayout.solver.milp.model.LinearModel.name;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.weberlayout.core.model.Objective;
import org.weberlayout.solver.milp.model.LinearModel.Kind;
import org.weberlayout.solver.milp.model.LinearModel.Relation;
import org.weberlayout.solver.shop.Shop;

/** The variables and rows that say where one object stands on the lines. */
final class LinePosition {
  /** The blocks open to it. */
  final int[] blocks;

  final int x;
  final int y;

  /** The range of its centre. */
  final long leftmost;

  final long rightmost;
  final long lowest;
  final long highest;

  private final Shop shop;
  private final LinearModel model;
  private final int object;

  /** For each of its blocks, the variable h. With one block, that is held at 1 and not binary. */
  private final int[] choice;

  LinePosition(Shop shop, int object, LinearModel model) {
    this.shop = shop;
    this.object = object;
    this.model = model;
    blocks = IntStream.range(0, shop.blocks).filter(block -> shop.fits[object][block]).toArray();
    leftmost = Arrays.stream(blocks).mapToLong(this::leftmostIn).min().orElseThrow();
    rightmost = Arrays.stream(blocks).mapToLong(this::rightmostIn).max().orElseThrow();
    lowest = Arrays.stream(blocks).mapToLong(this::heightOf).min().orElseThrow();
    highest = Arrays.stream(blocks).mapToLong(this::heightOf).max().orElseThrow();
    x = model.continuous(name("x", object), shop.toLength(leftmost), shop.toLength(rightmost), 0);
    y = model.continuous(name("y", object), shop.toLength(lowest), shop.toLength(highest), 0);
    choice = Arrays.stream(blocks).map(this::addChoice).toArray();
    if (blocks.length > 1) {
      model.require(
          name("choose", object), addChoices(new LinearSum(), block -> 1, 1), Relation.EQUAL, 1);
      tie("left", x, this::leftmostIn, Relation.AT_LEAST, leftmost);
      tie("right", x, this::rightmostIn, Relation.AT_MOST, rightmost);
    }
    if (lowest < highest) {
      tie("line", y, this::heightOf, Relation.EQUAL, lowest);
    }
  }

  /** The variable h for a block that is open to it. */
  int choice(int block) {
    return choice[Arrays.binarySearch(blocks, block)];
  }

  /** The block that a solution, perhaps a fractional one, favours. */
  int favourite(double[] values) {
    int best = 0;
    for (int place = 1; place < blocks.length; place++) {
      best = values[choice[place]] > values[choice[best]] ? place : best;
    }
    return blocks[best];
  }

  /** Adds each variable h, times the scale and a number for its block. */
  LinearSum addChoices(LinearSum sum, IntToLongFunction factor, double scale) {
    for (int place = 0; place < blocks.length; place++) {
      sum.plus(scale * factor.applyAsLong(blocks[place]), choice[place]);
    }
    return sum;
  }

  /** Requires a variable to compare so with a length that depends on the block taken. */
  void tie(String stem, int variable, IntToLongFunction length, Relation relation, long base) {
    LinearSum sum = LinearSum.of(1, variable);
    for (int place = 0; place < blocks.length; place++) {
      sum.plus(shop.toLength(base - length.applyAsLong(blocks[place])), choice[place]);
    }
    model.require(name(stem, object), sum, relation, shop.toLength(base));
  }

  /** How near to x the centre can come in the block. */
  long distanceIn(int block, long toX) {
    return Math.max(0, Math.max(leftmostIn(block) - toX, toX - rightmostIn(block)));
  }

  /** The variable carries what the links to anchors cost across the lines. */
  private int addChoice(int block) {
    long across = 0;
    for (int anchor = 0;
        anchor < shop.anchors && shop.problem().objective() == Objective.TOTAL;
        anchor++) {
      across +=
          shop.anchorWeight[object][anchor] * Math.abs(heightOf(block) - shop.anchorY[anchor]);
    }
    String name = name("h", object, block);
    double cost = shop.toCost(across).subtract(shop.toCost(0)).doubleValue();
    return blocks.length == 1
        ? model.continuous(name, 1, 1, cost)
        : model.binary(name, Kind.CHOICE, cost);
  }

  private long leftmostIn(int block) {
    return shop.blockFrom[block] + shop.length[object] / 2;
  }

  private long rightmostIn(int block) {
    return shop.blockTo[block] - shop.length[object] / 2;
  }

  private long heightOf(int block) {
    return shop.lineY[shop.blockLine[block]];
  }
}
