package org.weberlayout.solver.plane.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.solver.search.SearchFrame;

/**
 * A problem on the plane in floating point, for the engines.
 *
 * <p>Only the objects that can move are objects here. An unbounded plane is cut down to the box
 * around the anchors, zones and regions: moving an object onto that box lengthens no link. Rules
 * need the larger {@link SearchFrame}.
 */
public final class Plane {
  public final int objects;
  public final boolean isMax;
  public final PlaneLinks links;
  public final IntegerGrid grid;
  public final double[] anchorX;
  public final double[] anchorY;
  public final List<PlaneBox> zones;

  /** No coordinate is larger than this. */
  public final double reach;

  private final Problem problem;
  private final List<LayoutObject> movable;
  private final PlaneBox frame;

  /** Anchors with more decimals than the grid has, by the spot they were rounded to. */
  private final Map<PlaneBox, Location> roundedPins = new HashMap<>();

  /** How much that rounding, and raising the lightest weights, can change a cost. */
  private double roundingError = PlaneLinks.LIGHTEST * 1e30;

  /** The problem must be on the plane, and pass the quick feasibility checks. */
  public Plane(Problem problem) {
    this.problem = problem;
    PlaneSite site = (PlaneSite) problem.site();
    movable = problem.objects().stream().filter(object -> object.pin().isEmpty()).toList();
    objects = movable.size();
    isMax = problem.objective() == Objective.MAX;
    links = new PlaneLinks(problem);

    List<Location> landmarks = new ArrayList<>(links.anchorSpots);
    Stream.concat(site.zones().stream(), site.regions().stream())
        .forEach(area -> landmarks.addAll(corners(area.shape())));
    if (landmarks.isEmpty()) {
      landmarks.add(Location.at(BigDecimal.ZERO, BigDecimal.ZERO));
    }
    if (!problem.rules().isEmpty()) {
      Box room = SearchFrame.of(problem, site.bounds(), site.regions());
      landmarks.addAll(
          List.of(Location.at(room.left(), room.bottom()), Location.at(room.right(), room.top())));
      problem.anchors().forEach(each -> landmarks.add(Location.at(each.x(), each.y())));
      landmarks.addAll(problem.pins().locations().values());
    }
    List<Location> inBounds = landmarks.stream().map(spot -> clamp(spot, site)).toList();
    landmarks.addAll(inBounds);
    grid = new IntegerGrid(landmarks, problem.rules());
    frame = around(inBounds);
    PlaneBox all = around(landmarks);
    reach =
        Math.max(
            1, Math.max(Math.max(-all.left(), all.right()), Math.max(-all.bottom(), all.top())));
    zones = site.zones().stream().map(Area::shape).map(grid::box).toList();
    anchorX = links.anchorSpots.stream().map(Location::x).mapToDouble(grid::x).toArray();
    anchorY = links.anchorSpots.stream().map(Location::y).mapToDouble(grid::y).toArray();
    noteRoundedAnchors();
  }

  /** The allowed area as rectangles; empty if told to stop. */
  public Optional<AllowedRectangles> split(BooleanSupplier stop) {
    List<Area> regions = ((PlaneSite) problem.site()).regions();
    List<PlaneBox> windows =
        regions.isEmpty()
            ? List.of(frame)
            : regions.stream()
                .map(region -> grid.box(region.shape()).cut(frame))
                .filter(window -> !window.isEmpty())
                .toList();
    return AreaDecomposition.allowed(frame, windows, zones, stop).map(AllowedRectangles::new);
  }

  public String name(int object) {
    return movable.get(object).name();
  }

  /** The same box for each object. */
  public PlaneBox[] everyObjectIn(PlaneBox box) {
    PlaneBox[] boxes = new PlaneBox[objects];
    Arrays.fill(boxes, box);
    return boxes;
  }

  /** The cost of the links that have an end that moves. */
  public double cost(Coordinates spots) {
    double cost = 0;
    for (int object = 0; object < objects; object++) {
      cost = combine(cost, costAt(object, spots.x()[object], spots.y()[object], spots, object));
    }
    return cost;
  }

  /** What the object's links would cost if it alone moved to the spot. */
  public double costAt(int object, double x, double y, Coordinates spots) {
    return costAt(object, x, y, spots, objects);
  }

  /** What the object's links to anchors would cost if each ended at its nearest spot of the box. */
  public double leastToAnchors(int object, PlaneBox box) {
    double cost = 0;
    int[] anchors = links.anchors[object];
    for (int link = 0; link < anchors.length; link++) {
      double distance = box.distanceTo(anchorX[anchors[link]], anchorY[anchors[link]]);
      cost = combine(cost, links.anchorWeight[object][link] * distance);
    }
    return cost;
  }

  /** The problem's own weight for one of {@link #links}. */
  public BigDecimal toWeight(double weight) {
    return BigDecimal.valueOf(weight).scaleByPowerOfTen(links.exponent);
  }

  /** What the links between fixed ends cost, in the problem's own numbers. */
  public BigDecimal fixedCost() {
    return links.fixedCost;
  }

  /** A bound on {@link #cost} as a bound on the problem's cost. */
  public BigDecimal toBound(double bound) {
    BigDecimal moving = toWeight(Math.max(0, bound - roundingError)).movePointLeft(grid.decimals());
    return isMax ? moving.max(fixedCost()) : moving.add(fixedCost());
  }

  /** The {@link #cost} at which the problem costs this much. */
  public double fromCost(BigDecimal cost) {
    BigDecimal moving = isMax ? cost : cost.subtract(fixedCost());
    return moving.scaleByPowerOfTen(grid.decimals() - links.exponent).doubleValue();
  }

  public Placement toPlacement(Coordinates spots) {
    Map<String, Location> locations = new LinkedHashMap<>();
    int object = 0;
    for (LayoutObject each : problem.objects()) {
      if (each.pin().isPresent()) {
        locations.put(each.name(), each.pin().get());
      } else {
        locations.put(each.name(), locate(spots.x()[object], spots.y()[object]));
        object++;
      }
    }
    return new Placement(locations);
  }

  /** The whole units nearest to a complete placement. */
  public Coordinates toSpots(Placement placement) {
    List<Location> locations =
        movable.stream().map(object -> placement.of(object.name()).orElseThrow()).toList();
    return new Coordinates(
        locations.stream().map(Location::x).mapToDouble(grid::x).toArray(),
        locations.stream().map(Location::y).mapToDouble(grid::y).toArray());
  }

  private double costAt(int object, double x, double y, Coordinates spots, int neighboursBelow) {
    double cost = 0;
    int[] anchors = links.anchors[object];
    for (int link = 0; link < anchors.length; link++) {
      double distance = Math.abs(x - anchorX[anchors[link]]) + Math.abs(y - anchorY[anchors[link]]);
      cost = combine(cost, links.anchorWeight[object][link] * distance);
    }
    int[] others = links.neighbours[object];
    for (int link = 0; link < others.length && others[link] < neighboursBelow; link++) {
      double distance =
          Math.abs(x - spots.x()[others[link]]) + Math.abs(y - spots.y()[others[link]]);
      cost = combine(cost, links.neighbourWeight[object][link] * distance);
    }
    return cost;
  }

  private double combine(double cost, double more) {
    return isMax ? Math.max(cost, more) : cost + more;
  }

  private Location locate(double x, double y) {
    // Adding 0 turns -0.0 into 0.0, which is another key.
    return roundedPins.getOrDefault(PlaneBox.at(x + 0.0, y + 0.0), grid.location(x, y));
  }

  private void noteRoundedAnchors() {
    List<Location> pins = problem.objects().stream().flatMap(each -> each.pin().stream()).toList();
    boolean[] rounded = new boolean[anchorX.length];
    for (int anchor = 0; anchor < rounded.length; anchor++) {
      Location spot = links.anchorSpots.get(anchor);
      rounded[anchor] = !spot.equals(grid.location(anchorX[anchor], anchorY[anchor]));
      if (rounded[anchor] && pins.contains(spot)) {
        roundedPins.put(PlaneBox.at(anchorX[anchor], anchorY[anchor]), spot);
      }
    }
    for (int object = 0; object < objects; object++) {
      for (int link = 0; link < links.anchors[object].length; link++) {
        if (rounded[links.anchors[object][link]]) {
          roundingError = combine(roundingError, links.anchorWeight[object][link]);
        }
      }
    }
  }

  private PlaneBox around(List<Location> spots) {
    return spots.stream()
        .map(spot -> PlaneBox.at(grid.x(spot.x()), grid.y(spot.y())))
        .reduce(PlaneBox::join)
        .orElseThrow();
  }

  private static List<Location> corners(Rectangle shape) {
    return List.of(
        Location.at(shape.left(), shape.bottom()), Location.at(shape.right(), shape.top()));
  }

  private static Location clamp(Location spot, PlaneSite site) {
    return site.bounds()
        .map(
            bounds ->
                Location.at(
                    spot.x().max(bounds.left()).min(bounds.right()),
                    spot.y().max(bounds.bottom()).min(bounds.top())))
        .orElse(spot);
  }
}
