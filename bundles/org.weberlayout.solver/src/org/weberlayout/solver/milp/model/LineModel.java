package org.weberlayout.solver.milp.model;

import static org.weberlayout.solver.milp.model.LinearModel.name;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.solver.milp.model.LinearModel.Kind;
import org.weberlayout.solver.milp.model.LinearModel.Relation;
import org.weberlayout.solver.shop.Shop;

/**
 * Model (3.9)–(3.18) for one line and (3.20)–(3.26), linearised, for several. Where each object has
 * one block open to it, what is left is (3.28)–(3.32).
 *
 * <p>A binary for each object and block stands in for those for each zone and each line, which are
 * sums of these. Each large constant is the least that the ranges of its two objects allow. Rows
 * that no placement breaks tighten the relaxation: a block's room, and the least length of a link.
 * Every object must fit some block.
 */
public final class LineModel {
  /** The variable that is 1 if the first object stands left of the second. */
  private record Order(int first, int second, int variable) {}

  private final Shop shop;
  private final LinearModel model;

  /** For {@code max}, the model has no objective yet. */
  private final boolean sumsLinks;

  private final List<LinePosition> positions = new ArrayList<>();
  private final List<Order> orders = new ArrayList<>();

  /** By block, its stretch: any two objects in one stretch are at least the clearance apart. */
  private final int[] stretch;

  /**
   * @throws ModelTooLargeException if it has more coefficients than that
   */
  public LineModel(Shop shop, int mostTerms) {
    this.shop = shop;
    model = new LinearModel(mostTerms);
    model.explain("x<i>, y<i>: the centre of object i");
    model.explain("h<i>_<b>: 1 if object i stands in block b");
    model.explain("z<i>_<k>: 1 if object i stands left of object k");
    model.explain("same<i>_<k>: 1 if objects i and k must keep apart");
    model.explain("s<i>_<j>: the distance along x from object i to anchor j");
    model.explain("t<i>_<k>, ty<i>_<k>: the distance between objects i and k");
    sumsLinks = shop.problem().objective() == Objective.TOTAL;
    if (sumsLinks) {
      model.constant(shop.toCost(0).doubleValue());
    }
    stretch = stretches();
    List<BitSet> open = new ArrayList<>();
    for (int object = 0; object < shop.objects; object++) {
      positions.add(new LinePosition(shop, object, model));
      open.add(new BitSet());
      Arrays.stream(positions.get(object).blocks)
          .map(block -> stretch[block])
          .forEach(open.get(object)::set);
      if (sumsLinks) {
        linkToAnchors(object);
      }
    }
    for (int first = 0; first < shop.objects; first++) {
      for (int second = first + 1; second < shop.objects; second++) {
        relate(first, second, open.get(first), open.get(second));
      }
    }
    limitRoom();
    nameThings();
  }

  public LinearModel model() {
    return model;
  }

  LinePosition position(int object) {
    return positions.get(object);
  }

  /** The block that a solution, perhaps a fractional one, favours for each object. */
  public int[] blocks(double[] values) {
    return positions.stream().mapToInt(position -> position.favourite(values)).toArray();
  }

  public double[] centres(double[] values) {
    return positions.stream().mapToDouble(position -> values[position.x]).toArray();
  }

  /** For each object, how many of its block stand left of it by the order variables. */
  public double[] ranks(double[] values) {
    int[] blocks = blocks(values);
    double[] rank = new double[shop.objects];
    for (Order order : orders) {
      if (blocks[order.first()] == blocks[order.second()]) {
        rank[order.second()] += values[order.variable()];
        rank[order.first()] += 1 - values[order.variable()];
      }
    }
    return rank;
  }

  /** A line is one stretch, unless a zone on it is narrower than the clearance: then each block. */
  private int[] stretches() {
    boolean[] narrow = new boolean[shop.lines];
    for (int block = 1; block < shop.blocks; block++) {
      narrow[shop.blockLine[block]] |=
          shop.blockLine[block - 1] == shop.blockLine[block]
              && shop.blockFrom[block] - shop.blockTo[block - 1] < shop.clearance;
    }
    int[] stretches = new int[shop.blocks];
    for (int block = 1; block < shop.blocks; block++) {
      int line = shop.blockLine[block];
      stretches[block] =
          narrow[line] || shop.blockLine[block - 1] != line ? block : stretches[block - 1];
    }
    return stretches;
  }

  private void linkToAnchors(int object) {
    LinePosition position = positions.get(object);
    for (int anchor = 0; anchor < shop.anchors; anchor++) {
      long weight = shop.anchorWeight[object][anchor];
      if (weight > 0) {
        long x = shop.anchorX[anchor];
        double farthest = shop.toLength(Math.max(position.rightmost - x, x - position.leftmost));
        int distance =
            model.continuous(name("s", object, anchor), 0, farthest, shop.toWeight(weight));
        model.requireAboveDistance(distance, position.x, shop.toLength(x));
        if (position.blocks.length > 1) {
          position.tie(
              name("near", anchor) + "_",
              distance,
              block -> position.distanceIn(block, x),
              Relation.AT_LEAST,
              0);
        }
      }
    }
  }

  private void relate(int first, int second, BitSet openToFirst, BitSet openToSecond) {
    LinePosition one = positions.get(first);
    LinePosition other = positions.get(second);
    long apart = (shop.length[first] + shop.length[second]) / 2 + shop.clearance;
    boolean mayMeet =
        openToFirst.intersects(openToSecond)
            && Math.max(one.leftmost - other.rightmost, other.leftmost - one.rightmost) < apart;
    int same = mayMeet ? addSame(first, second, openToFirst, openToSecond) : -1;
    if (mayMeet) {
      keepApart(first, second, same, apart);
    }
    if (!sumsLinks || shop.weight[first][second] == 0) {
      return;
    }
    double weight = shop.toWeight(shop.weight[first][second]);
    long along = Math.max(one.rightmost - other.leftmost, other.rightmost - one.leftmost);
    int distance = model.continuous(name("t", first, second), 0, shop.toLength(along), weight);
    model.requireAboveDifference(distance, one.x, other.x);
    if (mayMeet) {
      LinearSum sum = LinearSum.of(1, distance).plus(-shop.toLength(apart), same);
      model.require(name("apart", first, second), sum, Relation.AT_LEAST, 0);
    }
    long across = Math.max(one.highest - other.lowest, other.highest - one.lowest);
    if (across > 0) {
      int height = model.continuous(name("ty", first, second), 0, shop.toLength(across), weight);
      model.requireAboveDifference(height, one.y, other.y);
    }
  }

  /** The factor z_it + z_kt − 1 of (3.22); held at 1 if the two have one stretch between them. */
  private int addSame(int first, int second, BitSet openToFirst, BitSet openToSecond) {
    if (openToFirst.cardinality() == 1 && openToSecond.cardinality() == 1) {
      return model.continuous(name("same", first, second), 1, 1, 0);
    }
    int same = model.continuous(name("same", first, second), 0, 1, 0);
    for (int shared : openToFirst.stream().filter(openToSecond::get).toArray()) {
      LinearSum sum = LinearSum.of(1, same);
      positions.get(first).addChoices(sum, block -> stretch[block] == shared ? 1 : 0, -1);
      positions.get(second).addChoices(sum, block -> stretch[block] == shared ? 1 : 0, -1);
      model.require(name("meet", first, second, shared), sum, Relation.AT_LEAST, -1);
    }
    return same;
  }

  /** Rows (3.13). */
  private void keepApart(int first, int second, int same, long apart) {
    LinePosition one = positions.get(first);
    LinePosition other = positions.get(second);
    int before = model.binary(name("z", first, second), Kind.ORDER, 0);
    orders.add(new Order(first, second, before));
    double gap = shop.toLength(apart);
    double largeIfAfter = shop.toLength(apart + one.rightmost - other.leftmost);
    double largeIfBefore = shop.toLength(apart + other.rightmost - one.leftmost);
    model.require(
        name("before", first, second),
        LinearSum.of(1, other.x).plus(-1, one.x).plus(-gap, same).plus(-largeIfAfter, before),
        Relation.AT_LEAST,
        -largeIfAfter);
    model.require(
        name("after", first, second),
        LinearSum.of(1, one.x).plus(-1, other.x).plus(-gap, same).plus(largeIfBefore, before),
        Relation.AT_LEAST,
        0);
  }

  private void limitRoom() {
    for (int block = 0; block < shop.blocks; block++) {
      LinearSum sum = new LinearSum();
      for (int object = 0; object < shop.objects; object++) {
        if (shop.fits[object][block]) {
          sum.plus(
              shop.toLength(shop.length[object] + shop.clearance),
              positions.get(object).choice(block));
        }
      }
      if (sum.size() > 1) {
        long room = shop.blockTo[block] - shop.blockFrom[block] + shop.clearance;
        model.require(name("room", block), sum, Relation.AT_MOST, shop.toLength(room));
      }
    }
  }

  private void nameThings() {
    for (int object = 0; object < shop.objects; object++) {
      model.explain(name("object ", object) + ": " + Names.spell(shop.name(object)));
    }
    for (int anchor = 0; anchor < shop.anchors; anchor++) {
      String x = Decimals.plain(BigDecimal.valueOf(shop.toLength(shop.anchorX[anchor])));
      String y = Decimals.plain(BigDecimal.valueOf(shop.toLength(shop.anchorY[anchor])));
      model.explain(name("anchor ", anchor) + ": at (" + x + ", " + y + ")");
    }
    for (int block = 0; block < shop.blocks; block++) {
      String from = Decimals.plain(BigDecimal.valueOf(shop.toLength(shop.blockFrom[block])));
      String to = Decimals.plain(BigDecimal.valueOf(shop.toLength(shop.blockTo[block])));
      String line = name("line ", shop.blockLine[block]);
      model.explain(name("block ", block) + ": " + line + " from " + from + " to " + to);
    }
  }
}
