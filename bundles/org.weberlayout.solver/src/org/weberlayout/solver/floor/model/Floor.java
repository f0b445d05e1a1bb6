package org.weberlayout.solver.floor.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;

/**
 * A floor in whole numbers. It never changes, so all threads share it.
 *
 * <p>A <em>thing</em> is anything with a centre and an extent. The first things are the
 * <em>objects</em>, which here means those that move. The rest are fixed: pinned objects, zones,
 * points, and boxes outside the regions. A layout is valid if each object lies in its frame, keeps
 * its least gap from every other thing, and all {@link #rules} hold.
 */
public final class Floor {
  /** The least gap of things that may overlap: no gap is smaller. */
  public static final long NO_GAP = -(1L << 60);

  private static final double ROUNDING_ERROR = 1e-9;

  public final int objects;
  public final int things;

  /**
   * True if some best layout has whole coordinates. With {@code max} or {@code within} there may be
   * none, so the unit is made very fine and a proof allows a tolerance.
   */
  public final boolean hasWholeOptimum;

  /** Every size, gap and fixed coordinate is a multiple of twice this, or a centre between two. */
  public final long step;

  /** By object and thing: the least gap. An object's entry for itself means nothing. */
  public final long[][] gap;

  public final long[][] gapWithoutRules;

  /** The clearance that all objects keep from each other. */
  public final long clearance;

  /** By object: whether it may turn, and is no square. */
  public final boolean[] turns;

  /** By object: the box it lies in. On an open floor it holds a best layout, if there is any. */
  public final FloorBox[] frame;

  /** Whether the floor has neither bounds nor regions. */
  public final boolean isOpen;

  /** Whether it is open and has nothing fixed, so that any layout may be shifted at will. */
  public final boolean floats;

  /** The hull of the frames; on an open floor, a smaller box with ample room for good layouts. */
  public final FloorBox workspace;

  /** No two things in their frames are further apart. */
  public final long span;

  public final FloorRule[] rules;

  /** By object. */
  public final FloorRule[][] rulesOf;

  /** Whether the problem has rules of any kind. */
  public final boolean hasRules;

  public final FloorLinks links;

  /** The mean side of the objects, with their clearance. */
  public final double meanSide;

  private final Problem problem;
  private final Things numbering;

  public Floor(Problem problem) {
    this.problem = problem;
    FloorSite site = (FloorSite) problem.site();
    hasRules = !problem.rules().isEmpty();
    hasWholeOptimum =
        problem.objective() == Objective.TOTAL
            && problem.rules().stream().noneMatch(rule -> rule.kind() == Rule.Kind.WITHIN);
    FloorScale scale = new FloorScale(problem, site, !hasWholeOptimum);
    step = scale.step;
    numbering = new Things(problem, site, scale);
    FloorLayout fixed = numbering.layout;
    objects = numbering.objects;
    things = fixed.x.length;
    clearance = scale.length(site.clearance());
    Separations separations = new Separations(problem, numbering, clearance);
    gap = separations.gap;
    gapWithoutRules = separations.gapWithoutRules;
    rules = separations.rules.stream().distinct().toArray(FloorRule[]::new);
    rulesOf = rulesByObject();
    turns = new boolean[objects];
    double sides = 0;
    for (int object = 0; object < objects; object++) {
      turns[object] =
          numbering.moving.get(object).rotatable() && fixed.halfX[object] != fixed.halfY[object];
      sides += fixed.halfX[object] + fixed.halfY[object] + clearance;
    }
    meanSide = Math.max(1, sides / Math.max(1, objects));

    isOpen = site.bounds().isEmpty() && site.regions().isEmpty();
    floats = isOpen && things == objects;
    FloorBox origin = new FloorBox(0, 0, 0, 0);
    FloorBox hull =
        IntStream.range(objects, things).mapToObj(fixed::box).reduce(FloorBox::hull).orElse(origin);
    // An empty strip beyond the fixed things can be closed, so no object need be further out.
    long reach = isOpen ? IntStream.range(0, objects).mapToLong(this::longestRoom).sum() : 0;
    FloorBox open = hull.grown(reach, reach);
    frame =
        numbering.rooms.stream().map(room -> room.frame().orElse(open)).toArray(FloorBox[]::new);
    FloorBox frames = Arrays.stream(frame).reduce(FloorBox::hull).orElse(origin);
    long ample = isOpen ? Math.min(reach, ampleReach()) : 0;
    workspace = isOpen ? hull.grown(ample, ample) : frames;
    FloorBox all = frames.hull(hull);
    span = all.extent(0) + all.extent(1);
    links = new FloorLinks(problem, numbering, span, hasWholeOptimum);
  }

  /** With the fixed things in their places, and the objects not turned. */
  public FloorLayout newLayout() {
    return numbering.layout.copy();
  }

  public boolean isValid(FloorLayout layout) {
    for (int object = 0; object < objects; object++) {
      if (!isInFrame(layout, object)) {
        return false;
      }
      for (int other = object + 1; other < things; other++) {
        if (layout.gap(object, other) < gap[object][other]) {
          return false;
        }
      }
    }
    return Arrays.stream(rules).allMatch(rule -> rule.violation(layout) == 0);
  }

  public boolean isInFrame(FloorLayout layout, int object) {
    FloorBox own = frame[object];
    return layout.low(0, object) >= own.left()
        && layout.high(0, object) <= own.right()
        && layout.low(1, object) >= own.bottom()
        && layout.high(1, object) <= own.top();
  }

  /** The least distance between the centres of an object and another thing, at any angles. */
  public long leastDistance(int object, int thing) {
    long inX = leastHalf(0, object) + leastHalf(0, thing);
    long inY = leastHalf(1, object) + leastHalf(1, thing);
    return Math.max(0, Math.min(inX, inY) + gap[object][thing]);
  }

  /** The greatest distance that a rule leaves between its two centres; infinite if it sets none. */
  public double greatestDistance(FloorRule rule) {
    FloorLayout sizes = numbering.layout;
    long longOne = sizes.longHalf(rule.first());
    long longOther = sizes.longHalf(rule.second());
    long shortOne = sizes.shortHalf(rule.first());
    long shortOther = sizes.shortHalf(rule.second());
    return switch (rule.type()) {
      case WITHIN -> rule.distance();
      case BEFORE -> Double.POSITIVE_INFINITY;
      // Both halves along the contact, and across it the larger half less the smaller.
      case BESIDE -> rule.distance() + longOne + longOther + Math.abs(shortOne - shortOther);
    };
  }

  /** The gap that every object keeps from a fixed thing. */
  public long leastGap(int thing) {
    long least = Long.MAX_VALUE;
    for (long[] gaps : gap) {
      least = Math.min(least, gaps[thing]);
    }
    return least;
  }

  /** The cost if every link had its least length. */
  public double leastCost() {
    double cost = 0;
    for (int link = 0; link < links.count; link++) {
      double own = links.weight[link] * leastDistance(links.first[link], links.second[link]);
      cost = links.isMax ? Math.max(cost, own) : cost + own;
    }
    return cost * (1 - ROUNDING_ERROR);
  }

  /** The hull of the objects where the placement has them; empty if it has none. */
  public Optional<FloorBox> hullOf(Placement placement) {
    FloorLayout layout = newLayout();
    return IntStream.range(0, objects)
        .filter(object -> read(placement, object, layout))
        .mapToObj(layout::box)
        .reduce(FloorBox::hull);
  }

  /** Puts the object where the placement has it, to the nearest unit. False if it is not there. */
  public boolean read(Placement placement, int object, FloorLayout layout) {
    Optional<Location> location = placement.of(numbering.moving.get(object).name());
    if (location.isPresent()) {
      layout.load(numbering.layout, object);
      layout.x[object] = numbering.scale.nearestCoordinate(0, location.get().x());
      layout.y[object] = numbering.scale.nearestCoordinate(1, location.get().y());
      if (turns[object] && location.get().angle() != 0) {
        layout.turn(object);
      }
    }
    return location.isPresent();
  }

  public Placement toPlacement(FloorLayout layout) {
    Map<String, Location> locations = new LinkedHashMap<>();
    for (int end = 0; end < problem.objects().size(); end++) {
      LayoutObject object = problem.objects().get(end);
      int thing = numbering.ofEnd[end];
      locations.put(object.name(), object.pin().orElseGet(() -> location(layout, thing)));
    }
    return new Placement(locations);
  }

  private Location location(FloorLayout layout, int object) {
    Location location =
        Location.at(
            numbering.scale.toCoordinate(0, layout.x[object]),
            numbering.scale.toCoordinate(1, layout.y[object]));
    return layout.halfX[object] == numbering.layout.halfX[object]
        ? location
        : location.withAngle(90);
  }

  private long leastHalf(int axis, int thing) {
    FloorLayout fixed = numbering.layout;
    return thing < objects && turns[thing] ? fixed.shortHalf(thing) : fixed.half[axis][thing];
  }

  /** The object's longer side, and the widest gap that it keeps. */
  private long longestRoom(int object) {
    long widest = hasRules ? Arrays.stream(gap[object]).max().orElseThrow() : clearance;
    return 2 * numbering.layout.longHalf(object) + widest;
  }

  /** Room for all objects in a square, and for those with rules in a row. */
  private long ampleReach() {
    double area = 0;
    long longest = 0;
    long inRow = 0;
    for (int object = 0; object < objects; object++) {
      long room = longestRoom(object);
      area += (double) room * room;
      longest = Math.max(longest, room);
      inRow += rulesOf[object].length > 0 ? room : 0;
    }
    return ((long) Math.sqrt(area) + longest + inRow) / (2 * step) * (2 * step);
  }

  private FloorRule[][] rulesByObject() {
    List<List<FloorRule>> lists = new ArrayList<>();
    IntStream.range(0, objects).forEach(object -> lists.add(new ArrayList<>()));
    for (FloorRule rule : rules) {
      IntStream.of(rule.first(), rule.second())
          .filter(thing -> thing < objects)
          .forEach(object -> lists.get(object).add(rule));
    }
    return lists.stream().map(list -> list.toArray(FloorRule[]::new)).toArray(FloorRule[][]::new);
  }
}
