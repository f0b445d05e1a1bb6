package org.weberlayout.solver.floor.position;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorBox;
import org.weberlayout.solver.floor.model.FloorLayout;

/**
 * A closed box of centres at which an object, at one angle, is clear of all fixed things.
 *
 * @param anchorCost no centre in the box makes the object's links to fixed things cheaper
 */
public record FreeCentres(FloorBox box, boolean turned, double anchorCost) {
  private record Part(FloorBox box, List<FloorBox> obstacles) {}

  /** Boxes that together hold every such centre, at every angle. */
  public static List<FreeCentres> of(Floor floor, int object) {
    FloorLayout layout = floor.newLayout();
    ToDoubleFunction<FloorBox> cost = anchorCost(floor, layout, object);
    List<FreeCentres> found = new ArrayList<>();
    for (int angle = 0; angle < (floor.turns[object] ? 2 : 1); angle++) {
      long width = layout.half[angle][object];
      long height = layout.half[1 - angle][object];
      long[] gaps = floor.gap[object];
      List<FloorBox> obstacles =
          IntStream.range(floor.objects, floor.things)
              .filter(thing -> gaps[thing] != Floor.NO_GAP)
              .mapToObj(thing -> layout.box(thing).grown(width + gaps[thing], height + gaps[thing]))
              .toList();
      for (FloorBox box : around(floor.frame[object].grown(-width, -height), obstacles)) {
        found.add(new FreeCentres(box, angle == 1, cost.applyAsDouble(box)));
      }
    }
    return found;
  }

  /** From the box to the centre of a thing. */
  public static long distance(FloorBox box, FloorLayout layout, int thing) {
    long x = layout.x[thing];
    long y = layout.y[thing];
    return Math.max(0, Math.max(box.left() - x, x - box.right()))
        + Math.max(0, Math.max(box.bottom() - y, y - box.top()));
  }

  /** What the interiors of the obstacles leave of the frame. */
  private static List<FloorBox> around(FloorBox frame, List<FloorBox> obstacles) {
    List<FloorBox> free = new ArrayList<>();
    Deque<Part> parts = new ArrayDeque<>(List.of(new Part(frame, obstacles)));
    while (!parts.isEmpty()) {
      Part part = parts.pop();
      FloorBox box = part.box;
      if (box.isEmpty()) {
        continue;
      }
      List<FloorBox> meeting = new ArrayList<>();
      FloorBox largest = null;
      double largestCover = -1;
      for (FloorBox obstacle : part.obstacles) {
        if (meetsInterior(box, obstacle)) {
          meeting.add(obstacle);
          FloorBox common = box.intersection(obstacle);
          double cover = (common.extent(0) + 1.0) * (common.extent(1) + 1.0);
          largest = cover > largestCover ? obstacle : largest;
          largestCover = Math.max(cover, largestCover);
        }
      }
      if (largest == null) {
        free.add(box);
      } else {
        for (int side = 0; side < 4; side++) {
          parts.push(new Part(box.besideOf(largest, side), meeting));
        }
      }
    }
    return free;
  }

  private static boolean meetsInterior(FloorBox box, FloorBox obstacle) {
    return box.left() < obstacle.right()
        && box.right() > obstacle.left()
        && box.bottom() < obstacle.top()
        && box.top() > obstacle.bottom();
  }

  private static ToDoubleFunction<FloorBox> anchorCost(
      Floor floor, FloorLayout layout, int object) {
    int[] partners = floor.links.partners[object];
    double[] weights = floor.links.partnerWeights[object];
    int[] links =
        IntStream.range(0, partners.length)
            .filter(link -> partners[link] >= floor.objects)
            .toArray();
    if (floor.links.isMax || links.length == 0) {
      return box ->
          Arrays.stream(links)
              .mapToDouble(link -> weights[link] * distance(box, layout, partners[link]))
              .reduce(0, Math::max);
    }
    AxisCost inX = new AxisCost(links.length);
    AxisCost inY = new AxisCost(links.length);
    for (int link : links) {
      inX.add(layout.x[partners[link]], weights[link]);
      inY.add(layout.y[partners[link]], weights[link]);
    }
    inX.finish();
    inY.finish();
    return box -> inX.lowerLimit(box.left(), box.right()) + inY.lowerLimit(box.bottom(), box.top());
  }
}
