package org.weberlayout.solver.shop;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.weberlayout.core.feasibility.Packing;
import org.weberlayout.core.geometry.Block;
import org.weberlayout.core.geometry.Blocks;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.solver.search.LinkEnds;

/**
 * A problem on lines in whole numbers, for the engines. The arrays are shared and never written.
 *
 * <p>Only the objects that can move are objects here. A pinned object has become an anchor and has
 * split its block. The unit of length is the largest in which every coordinate, half-length,
 * distance of a rule and half the clearance is whole, so the unit of the file makes no difference
 * and some optimum has whole centres. No placement costs over 2^60.
 */
public final class Shop implements ShopConversion {
  public final int objects;
  public final long[] length;
  public final long clearance;

  /** Between objects; symmetric, and 0 on the diagonal. */
  public final long[][] weight;

  /** The fixed ends that some object is linked to, from left to right. */
  public final int anchors;

  public final long[] anchorX;
  public final long[] anchorY;

  /** By object, then by anchor. */
  public final long[][] anchorWeight;

  public final int lines;
  public final long[] lineY;

  /** Line by line, from left to right. The clearance to a pinned object is already taken off. */
  public final int blocks;

  public final int[] blockLine;
  public final long[] blockFrom;
  public final long[] blockTo;

  /** By object, then by block: the object may stand there, and is short enough. */
  public final boolean[][] fits;

  private final Problem problem;
  private final List<LayoutObject> movable;
  private final List<Block> room;
  private final ShopScale scale;
  private final Placement pins;

  /** Which blocks an object may use, beyond the problem's own rules. */
  public interface Confinement {
    boolean allows(LayoutObject object, Block block);
  }

  private Shop(Problem problem, Confinement confinement) {
    this.problem = problem;
    LineSite site = (LineSite) problem.site();
    movable = problem.objects().stream().filter(object -> object.pin().isEmpty()).toList();
    room = Blocks.besidePins(problem, site);
    LinkEnds ends = new LinkEnds(problem, Comparator.comparing(Location::x));
    pins = ends.pins;
    scale = new ShopScale(problem, site, room, ends);

    objects = movable.size();
    length = movable.stream().map(LayoutObject::length).mapToLong(scale::length).toArray();
    clearance = scale.length(site.clearance());
    lines = site.lines().size();
    lineY = site.lines().stream().map(Line::y).mapToLong(scale::length).toArray();
    blocks = room.size();
    blockLine = room.stream().map(Block::line).mapToInt(site.lines()::indexOf).toArray();
    blockFrom = room.stream().map(Block::from).mapToLong(scale::length).toArray();
    blockTo = room.stream().map(Block::to).mapToLong(scale::length).toArray();
    anchors = ends.anchors.size();
    anchorX = ends.anchors.stream().map(Location::x).mapToLong(scale::length).toArray();
    anchorY = ends.anchors.stream().map(Location::y).mapToLong(scale::length).toArray();

    weight = new long[objects][objects];
    anchorWeight = new long[objects][anchors];
    problem.links().forEach(link -> addWeight(link, ends));
    fits = new boolean[objects][blocks];
    for (int object = 0; object < objects; object++) {
      LayoutObject each = movable.get(object);
      boolean[] open = new boolean[lines];
      IntStream.range(0, lines)
          .forEach(line -> open[line] = each.mayStandOn(site.lines().get(line).name()));
      for (int block = 0; block < blocks; block++) {
        fits[object][block] =
            open[blockLine[block]]
                && length[object] <= blockTo[block] - blockFrom[block]
                && confinement.allows(each, room.get(block));
      }
    }
  }

  /** The problem must be on lines, with pins that break no rule. */
  public static Shop of(Problem problem) {
    return new Shop(problem, (object, block) -> true);
  }

  public static Shop confined(Problem problem, Confinement confinement) {
    return new Shop(problem, confinement);
  }

  /** The same shop, in which each object may use only those of its blocks that are given. */
  public Shop narrowedTo(boolean[][] allowed) {
    Shop narrowed = of(problem);
    for (int object = 0; object < objects; object++) {
      for (int block = 0; block < blocks; block++) {
        narrowed.fits[object][block] = fits[object][block] && allowed[object][block];
      }
    }
    return narrowed;
  }

  public Problem problem() {
    return problem;
  }

  /** Where the pinned objects stand. */
  public Placement pins() {
    return pins;
  }

  /** In the problem's own numbers. */
  public Block block(int block) {
    return room.get(block);
  }

  /** No coordinate is larger, nor any distance between things that a link or a rule joins. */
  public long span() {
    return scale.span();
  }

  /** Rounded down, and cut off just beyond the {@link #span}. */
  public long toUnits(BigDecimal length) {
    return scale.boundedLength(length);
  }

  /** The size of one unit of weight in the problem's own numbers. */
  public BigDecimal weightUnit() {
    return scale.weightUnit();
  }

  /** In the problem's own numbers, as is {@link #toWeight}. */
  public double toLength(long units) {
    return scale.toLength(units).doubleValue();
  }

  public double toWeight(long units) {
    return weightUnit().multiply(BigDecimal.valueOf(units)).doubleValue();
  }

  public boolean eachFitsSomewhere() {
    return Arrays.stream(fits)
        .allMatch(open -> IntStream.range(0, blocks).anyMatch(block -> open[block]));
  }

  public String name(int object) {
    return movable.get(object).name();
  }

  /**
   * False if the weights have too many digits for 64 bits and were rounded down. Bounds then stay
   * valid, but the best placement here may fall a hair short of a proof.
   */
  public boolean isExact() {
    return scale.isExact();
  }

  /** A cost or bound in the problem's own numbers, with the links between fixed ends added. */
  @Override
  public BigDecimal toCost(long cost) {
    return scale.toCost(cost);
  }

  /** The size of one unit of length in the problem's own numbers. */
  public BigDecimal unit() {
    return scale.toLength(1);
  }

  @Override
  public CostedArrangement toCosted(Placement valid) {
    Arrangement arrangement = toArrangement(valid);
    return new CostedArrangement(arrangement, cost(arrangement));
  }

  @Override
  public Placement toPlacement(Arrangement arrangement) {
    Map<String, Location> locations = new LinkedHashMap<>();
    int object = 0;
    for (LayoutObject each : problem.objects()) {
      if (each.pin().isPresent()) {
        locations.put(each.name(), each.pin().get());
      } else {
        Line line = room.get(arrangement.block()[object]).line();
        locations.put(each.name(), Location.on(line, scale.toLength(arrangement.centre()[object])));
        object++;
      }
    }
    return new Placement(locations);
  }

  /** A valid placement with its centres rounded down to whole units, which keeps it valid. */
  public Arrangement toArrangement(Placement valid) {
    int[] block = new int[objects];
    long[] centre = new long[objects];
    for (int object = 0; object < objects; object++) {
      Location location = valid.of(name(object)).orElseThrow();
      centre[object] = scale.length(location.x());
      block[object] =
          IntStream.range(0, blocks)
              .filter(each -> room.get(each).holds(location))
              .findFirst()
              .orElseThrow();
    }
    return new Arrangement(block, centre);
  }

  /** Computed from scratch, in time quadratic in the objects. */
  public long cost(Arrangement arrangement) {
    long[] x = arrangement.centre();
    long[] y =
        Arrays.stream(arrangement.block()).mapToLong(block -> lineY[blockLine[block]]).toArray();
    long cost = 0;
    for (int object = 0; object < objects; object++) {
      for (int other = object + 1; other < objects; other++) {
        cost +=
            weight[object][other]
                * (Math.abs(x[object] - x[other]) + Math.abs(y[object] - y[other]));
      }
      for (int anchor = 0; anchor < anchors; anchor++) {
        long distance =
            Math.abs(x[object] - anchorX[anchor]) + Math.abs(y[object] - anchorY[anchor]);
        cost += anchorWeight[object][anchor] * distance;
      }
    }
    return cost;
  }

  /** Asks two exact searches, of so many steps each, how to share the objects among the blocks. */
  public Packing.Outcome pack(long steps, BooleanSupplier stop) {
    long[] sizes = Arrays.stream(length).map(each -> each + clearance).toArray();
    long[] capacities =
        IntStream.range(0, blocks)
            .mapToLong(block -> blockTo[block] - blockFrom[block] + clearance)
            .toArray();
    Packing.Outcome outcome =
        new Packing(sizes, capacities, (object, block) -> fits[object][block]).search(steps, stop);
    boolean isDecided = outcome.bins().isPresent() || outcome.isImpossible();
    return isDecided || objects + blocks > BlockFilling.MOST_OBJECTS_AND_BLOCKS
        ? outcome
        : new BlockFilling(sizes, capacities, fits).search(steps, stop);
  }

  private void addWeight(Link link, LinkEnds ends) {
    int first = ends.object[link.first()];
    int second = ends.object[link.second()];
    if (first >= 0 && second >= 0) {
      weight[first][second] = scale.weight(link.weight());
      weight[second][first] = weight[first][second];
    } else if (first >= 0) {
      anchorWeight[first][ends.anchor[link.second()]] = scale.weight(link.weight());
    } else if (second >= 0) {
      anchorWeight[second][ends.anchor[link.first()]] = scale.weight(link.weight());
    }
  }
}
