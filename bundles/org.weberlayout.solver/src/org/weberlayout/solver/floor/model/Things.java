package org.weberlayout.solver.floor.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;

/**
 * Numbers all that has a place on a floor: the objects that move, the pinned ones, the zones, the
 * points, and last the boxes that lie outside some object's regions.
 */
final class Things {
  /**
   * Where objects with the same {@code on} may stand.
   *
   * @param frame empty on an open floor
   * @param outside the things that cover what their regions leave of the frame
   */
  record Room(Optional<FloorBox> frame, List<Integer> outside) {}

  final FloorScale scale;
  final int objects;
  final int firstZone;
  final int firstPoint;

  /** By the problem's number of a link end. */
  final int[] ofEnd;

  /** By object. */
  final List<LayoutObject> moving = new ArrayList<>();

  final List<Room> rooms = new ArrayList<>();

  /** With the objects that move at the origin, and not turned. */
  final FloorLayout layout;

  private final FloorSite site;
  private final List<FloorBox> boxes = new ArrayList<>();
  private final Map<FloorBox, Integer> outsideThings = new LinkedHashMap<>();

  Things(Problem problem, FloorSite site, FloorScale scale) {
    this.site = site;
    this.scale = scale;
    ofEnd = new int[problem.objects().size() + problem.anchors().size()];
    for (boolean pinned : new boolean[] {false, true}) {
      for (int end = 0; end < problem.objects().size(); end++) {
        LayoutObject object = problem.objects().get(end);
        if (object.pin().isPresent() == pinned) {
          ofEnd[end] = boxes.size();
          boxes.add(box(object));
        }
      }
    }
    problem.objects().stream().filter(object -> object.pin().isEmpty()).forEach(moving::add);
    objects = moving.size();
    firstZone = boxes.size();
    site.zones().forEach(zone -> boxes.add(box(zone.shape())));
    firstPoint = boxes.size();
    for (Anchor point : problem.points()) {
      long x = scale.coordinate(0, point.x());
      long y = scale.coordinate(1, point.y());
      boxes.add(new FloorBox(x, y, x, y));
    }
    for (int end = firstZone; end < ofEnd.length; end++) {
      ofEnd[end] = end;
    }
    Map<List<String>, Room> known = new HashMap<>();
    moving.forEach(object -> rooms.add(known.computeIfAbsent(object.lines(), this::room)));
    boxes.addAll(outsideThings.keySet());
    layout = new FloorLayout(boxes.size());
    for (int thing = 0; thing < boxes.size(); thing++) {
      for (int axis = 0; axis < 2; axis++) {
        layout.half[axis][thing] = boxes.get(thing).extent(axis) / 2;
        layout.centre[axis][thing] = boxes.get(thing).low(axis) + layout.half[axis][thing];
      }
    }
  }

  private Room room(List<String> names) {
    Optional<FloorBox> bounds = site.bounds().map(this::box);
    List<FloorBox> regions =
        site.regions().stream()
            .filter(region -> names.isEmpty() || names.contains(region.name()))
            .map(region -> box(region.shape()))
            .toList();
    if (regions.isEmpty()) {
      return new Room(bounds, List.of());
    }
    FloorBox hull = regions.stream().reduce(FloorBox::hull).orElseThrow();
    FloorBox frame = bounds.map(hull::intersection).orElse(hull);
    List<Integer> outside = new ArrayList<>();
    if (!frame.isEmpty()) {
      for (FloorBox box : RegionComplement.within(frame, regions)) {
        outsideThings.putIfAbsent(box, boxes.size() + outsideThings.size());
        outside.add(outsideThings.get(box));
      }
    }
    return new Room(Optional.of(frame), outside);
  }

  private FloorBox box(LayoutObject object) {
    long halfLength = scale.length(object.length()) / 2;
    long halfWidth = scale.length(object.width().orElseThrow()) / 2;
    if (object.pin().isEmpty()) {
      return new FloorBox(-halfLength, -halfWidth, halfLength, halfWidth);
    }
    Location pin = object.pin().get();
    long x = scale.coordinate(0, pin.x());
    long y = scale.coordinate(1, pin.y());
    FloorBox centre = new FloorBox(x, y, x, y);
    return pin.angle() == 0
        ? centre.grown(halfLength, halfWidth)
        : centre.grown(halfWidth, halfLength);
  }

  private FloorBox box(Rectangle shape) {
    return new FloorBox(
        scale.coordinate(0, shape.left()),
        scale.coordinate(1, shape.bottom()),
        scale.coordinate(0, shape.right()),
        scale.coordinate(1, shape.top()));
  }
}
