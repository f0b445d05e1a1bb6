package org.weberlayout.solver.floor.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.weberlayout.solver.floor.model.Floor;

/**
 * A lower bound from the linear program over the links' lengths alone, under {@link SpreadingCuts}.
 *
 * <p>For the total, an augmented Lagrangian method raises one cut's multiplier at a time. Any
 * multipliers that load no link beyond its weight prove a bound; their running mean comes close to
 * that, and is scaled down the rest of the way. For {@code max}, each link gets the greatest length
 * that the bound allows, and the bound rises until no cut is broken. An instance serves one thread.
 */
public final class SpreadingBound {
  private static final double ROUNDING_ERROR = 1e-9;
  private static final int SCALES = 8;
  private static final int SWEEPS = 6;

  /** On a large floor, looking around every object would leave the multipliers few rounds. */
  private static final int MOST_CALLS_PER_ROUND = 160;

  /** A link loaded with twice its weight lengthens by so many mean sides in a round. */
  private static final double GIVE = 0.5;

  /** With 2, each round counts in the running mean in proportion to its number. */
  private static final double RECENCY = 2;

  /** A cut of the program, with its multiplier. */
  private static final class Row {
    final LengthCut cut;

    /** How far the least lengths fall short of the cut. */
    final double surplus;

    /** How much the cut's sum rises, at most, with a unit of the multiplier. */
    final double stiffness;

    double multiplier;

    Row(LengthCut cut, double surplus, double stiffness) {
      this.cut = cut;
      this.surplus = surplus;
      this.stiffness = stiffness;
    }
  }

  private final Floor floor;
  private final SpreadingCuts cuts;
  private final List<Row> rows = new ArrayList<>();
  private final double[] weight;
  private final double[] least;
  private final double[] length;

  /** By link: its length before it is kept from falling below the least. */
  private final double[] freeLength;

  /** By link: how much it lengthens with a unit of load. */
  private final double[] give;

  private final double[] load;
  private final double[] meanLoad;
  private final double leastTotal;
  private final double longest;
  private double meanSurplus;
  private double bound;
  private int rounds;
  private long calls;
  private long steps;

  public SpreadingBound(Floor floor) {
    this.floor = floor;
    cuts = new SpreadingCuts(floor);
    weight = floor.links.weight;
    least = cuts.leastLength;
    length = least.clone();
    freeLength = new double[weight.length];
    give = new double[weight.length];
    load = new double[weight.length];
    meanLoad = new double[weight.length];
    double total = 0;
    for (int link = 0; link < weight.length; link++) {
      total += weight[link] * least[link];
      bound = floor.links.isMax ? Math.max(bound, weight[link] * least[link]) : total;
      give[link] = weight[link] > 0 ? GIVE * floor.meanSide / weight[link] : 0;
    }
    leastTotal = total;
    longest = floor.span;
    recentre();
  }

  /** No valid layout costs less. */
  public double bound() {
    return bound * (1 - ROUNDING_ERROR);
  }

  /** Works on for about so many steps of a nanosecond, and returns those taken. */
  public long advance(long allowed, BooleanSupplier stop) {
    long before = steps + cuts.steps();
    while (steps + cuts.steps() - before < allowed && !stop.getAsBoolean()) {
      if (floor.links.isMax) {
        Arrays.setAll(length, link -> weight[link] > 0 ? bound / weight[link] : 0);
        cuts.findNext(length, this::raiseMax);
        steps += 100 + 2L * length.length;
      } else {
        cuts.findNext(length, this::add);
        steps += 100;
        if (++calls % Math.min(MOST_CALLS_PER_ROUND, cuts.callsPerRound()) == 0) {
          finishRound();
        }
      }
    }
    return steps + cuts.steps() - before;
  }

  private void raiseMax(LengthCut cut) {
    double perCost = 0;
    for (int index = 0; index < cut.links().length; index++) {
      perCost += cut.factors()[index] / weight[cut.links()[index]];
    }
    bound = Math.max(bound, perCost > 0 ? cut.least() / perCost : 0);
  }

  private void add(LengthCut cut) {
    double stiffness = 0;
    for (int index = 0; index < cut.links().length; index++) {
      stiffness += cut.factors()[index] * cut.factors()[index] * give[cut.links()[index]];
    }
    steps += 50 + 8L * cut.links().length;
    if (stiffness > 0) {
      Row row = new Row(cut, cut.least() - cut.sum(least), stiffness);
      project(row);
      rows.add(row);
    }
  }

  private void project(Row row) {
    int[] links = row.cut.links();
    double[] factors = row.cut.factors();
    double change =
        Math.max(-row.multiplier, (row.cut.least() - row.cut.sum(length)) / row.stiffness);
    row.multiplier += change;
    for (int index = 0; index < links.length && change != 0; index++) {
      int link = links[index];
      load[link] += change * factors[index];
      freeLength[link] += change * factors[index] * give[link];
      length[link] = Math.max(freeLength[link], least[link]);
    }
    steps += 30 + 4L * links.length;
  }

  private void finishRound() {
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      rows.forEach(this::project);
      rows.removeIf(row -> row.multiplier <= 0);
    }
    double share = Math.min(1, RECENCY / ++rounds);
    double surplus = 0;
    for (Row row : rows) {
      surplus += row.multiplier * row.surplus;
    }
    meanSurplus += share * (surplus - meanSurplus);
    double overload = 0;
    for (int link = 0; link < weight.length; link++) {
      meanLoad[link] += share * (load[link] - meanLoad[link]);
      overload = Math.max(overload, weight[link] > 0 ? meanLoad[link] / weight[link] : 0);
    }
    for (int trial = 0; trial < SCALES && overload > 0; trial++) {
      double scale = StrictMath.pow(Math.max(1, overload), (double) trial / SCALES) / overload;
      bound = Math.max(bound, provenBy(scale));
    }

    recentre();
  }

  /**
   * With the mean multipliers scaled. What overloads a link is paid back at its greatest length.
   */
  private double provenBy(double scale) {
    double proven = leastTotal + scale * meanSurplus;
    for (int link = 0; link < weight.length; link++) {
      double overload = scale * meanLoad[link] - weight[link];
      proven -= overload > 0 ? overload * Math.max(0, longest - least[link]) : 0;
    }
    steps += 2L * weight.length;
    return proven;
  }

  /** The proximal step: from now on, the lengths are drawn towards the present ones. */
  private void recentre() {
    for (int link = 0; link < weight.length; link++) {
      freeLength[link] = length[link] + give[link] * (load[link] - weight[link]);
      length[link] = Math.max(freeLength[link], least[link]);
    }
    steps += 10L * weight.length;
  }
}
