package org.weberlayout.solver.linerules.anneal;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.weberlayout.solver.anneal.TemperatureSchedule;
import org.weberlayout.solver.linerules.model.MinimaxScale;
import org.weberlayout.solver.linerules.model.PairRule;
import org.weberlayout.solver.linerules.model.ShopRules;
import org.weberlayout.solver.multirow.anneal.AnnealingVariant;
import org.weberlayout.solver.multirow.anneal.InitialArrangements;
import org.weberlayout.solver.multirow.anneal.PositionSampler;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.CentreOptimiser;
import org.weberlayout.solver.shop.CostedArrangement;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * Anneals the blocks and orders alone, and prices each move by its best centres. That takes a
 * hundred times as long as a move of the chain, but it can move objects that face each other across
 * lines together, and it sees the true largest cost. An instance serves one thread.
 */
public final class ClusterAnnealer {
  private static final int LARGEST_CLUSTER = 4;

  /** Temperatures, as parts of the cost for each object. */
  private static final double HOT = 2;

  private static final double COLD = 0.06;

  private final AnnealingVariant variant;
  private final PaddedShop padded;
  private final ShopRules rules;
  private final CentreOptimiser centres;
  private final PositionSampler positions;
  private final SplitMix random;
  private final int[] cluster = new int[LARGEST_CLUSTER];
  private int[] block;
  private long[] x;

  public ClusterAnnealer(AnnealingVariant variant, ShopRules rules, SplitMix random) {
    this.variant = variant;
    this.rules = rules;
    this.random = random;
    padded = variant.padded;
    centres = variant.newOptimiser();
    positions = new PositionSampler(padded, random);
  }

  /** The best layout that so many moves meet, the start included. */
  public CostedArrangement run(CostedArrangement start, long moves, BooleanSupplier stop) {
    double scale = value(start) / padded.objects;
    double hottest = COLD * StrictMath.pow(HOT / COLD, 0.5 + random.fraction() / 2);
    TemperatureSchedule schedule = new TemperatureSchedule(hottest, COLD);
    CostedArrangement best = start;
    CostedArrangement current = start;
    for (long move = 0; move < moves && !stop.getAsBoolean(); move++) {
      Arrangement draft = variant.toDraft(current);
      block = draft.block().clone();
      x = draft.centre().clone();
      change();
      double limit =
          value(current) + scale * schedule.at((double) move / moves) * random.exponential();
      if (fits()) {
        current =
            centres
                .improve(new Arrangement(block, x), stop)
                .filter(next -> value(next) <= limit)
                .orElse(current);
        best = current.cost() < best.cost() ? current : best;
      }
    }
    return best;
  }

  private double value(CostedArrangement layout) {
    return variant.isTotal() ? layout.cost() : MinimaxScale.levelOf(layout.cost());
  }

  private void change() {
    int object = random.below(padded.objects);
    int other =
        random.flip()
            ? partner(random.flip() ? object : partner(object, false), false)
            : random.below(padded.objects);
    long from = Math.min(x[object], x[other]) - padded.half[object];
    long to = Math.max(x[object], x[other]) + padded.half[object];
    switch (random.below(8)) {
      case 0 -> exchange(object, other);
      case 1 ->
          moveTo(
              object,
              positions.blockNear(block[other], x[other]),
              x[other] + positions.smallStep());
      case 2 -> mirror(from, to);
      case 3 -> rotate(from, to);
      case 4 ->
          exchangeLines(
              object,
              random.flip() ? from : x[object] - padded.half[object],
              random.flip() ? to : x[object] + padded.half[object]);
      default -> moveCluster(object, x[other] + 2 * positions.smallStep());
    }
  }

  private void exchange(int one, int other) {
    int oldBlock = block[one];
    long oldX = x[one];
    moveTo(one, block[other], x[other]);
    moveTo(other, oldBlock, oldX);
  }

  private void mirror(long from, long to) {
    for (int object = 0; object < padded.objects; object++) {
      if (from <= x[object] && x[object] <= to) {
        moveAlong(object, from + to - x[object]);
      }
    }
  }

  /** Exchanges two parts of what stands between two x. */
  private void rotate(long from, long to) {
    long cut = from + (long) (random.fraction() * (to - from));
    for (int object = 0; object < padded.objects; object++) {
      if (from <= x[object] && x[object] <= to) {
        moveAlong(object, x[object] + (x[object] < cut ? to - cut : from - cut));
      }
    }
  }

  /** Between two x, the object's line and another exchange their objects. */
  private void exchangeLines(int object, long from, long to) {
    int[] line = padded.shop.blockLine;
    int own = block[object];
    int other = positions.blockNear(own, x[object]);
    for (int each = 0; each < padded.objects; each++) {
      boolean isOnOwn = line[block[each]] == line[own];
      if (from <= x[each] && x[each] <= to && (isOnOwn || line[block[each]] == line[other])) {
        block[each] = positions.blockOnLineOf(isOnOwn ? other : own, x[each]);
      }
    }
  }

  /** The object takes along some that it is bound to, and they all arrive close together. */
  private void moveCluster(int object, long to) {
    int size = 0;
    cluster[size++] = object;
    for (int draws = random.below(LARGEST_CLUSTER); draws > 0; draws--) {
      int next = partner(cluster[random.below(size)], true);
      if (Arrays.stream(cluster, 0, size).noneMatch(member -> member == next)) {
        cluster[size++] = next;
      }
    }
    long from = x[object];
    for (int each = 0; each < size; each++) {
      long offset = x[cluster[each]] - from;
      moveAlong(cluster[each], to + offset / LARGEST_CLUSTER + Long.signum(offset));
    }
  }

  /** An object that a rule or a link draws this one to; itself if the draw finds none. */
  private int partner(int object, boolean byWeight) {
    int[] pairs = rules.pairsOf[object];
    if (pairs.length > 0 && random.flip()) {
      PairRule rule = rules.pairs[pairs[random.below(pairs.length)]];
      if (rule.attracts() && rule.second != PairRule.FIXED) {
        return rule.other(object);
      }
    }
    int[] partners = padded.partner[object];
    if (!byWeight) {
      return partners.length == 0 ? object : partners[random.below(partners.length)];
    }
    long left = (long) (random.fraction() * padded.totalWeight(object));
    for (int link = 0; link < partners.length; link++) {
      left -= padded.partnerWeight[object][link];
      if (left < 0) {
        return partners[link];
      }
    }
    return object;
  }

  private void moveAlong(int object, long to) {
    moveTo(object, positions.blockOnLineOf(block[object], to), to);
  }

  private void moveTo(int object, int toBlock, long to) {
    block[object] = toBlock;
    x[object] = to;
  }

  private boolean fits() {
    return InitialArrangements.fit(padded, block)
        && IntStream.range(0, padded.objects)
            .allMatch(object -> padded.shop.fits[object][block[object]]);
  }
}
