package org.weberlayout.solver.floor.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Turns "within the union of these regions" into obstacles, by a sweep from left to right. */
final class RegionComplement {
  private record Interval(long bottom, long top) {}

  private RegionComplement() {}

  /** Boxes with an area that together cover what the regions leave of the frame. */
  static List<FloorBox> within(FloorBox frame, List<FloorBox> regions) {
    List<FloorBox> upwards =
        regions.stream()
            .map(frame::intersection)
            .filter(region -> region.extent(0) > 0 && region.extent(1) > 0)
            .sorted(Comparator.comparingLong(FloorBox::bottom))
            .toList();
    long[] xs =
        LongStream.concat(
                LongStream.of(frame.left(), frame.right()),
                upwards.stream().flatMapToLong(box -> LongStream.of(box.left(), box.right())))
            .sorted()
            .distinct()
            .toArray();
    List<FloorBox> boxes = new ArrayList<>();
    Map<Interval, Long> openSince = new LinkedHashMap<>();
    for (long x : xs) {
      Map<Interval, Long> continued = new LinkedHashMap<>();
      if (x < frame.right()) {
        for (Interval interval : uncoveredRightOf(x, frame, upwards)) {
          Long since = openSince.remove(interval);
          continued.put(interval, since == null ? x : since);
        }
      }
      openSince.forEach(
          (interval, since) -> boxes.add(new FloorBox(since, interval.bottom, x, interval.top)));
      openSince = continued;
    }
    return boxes;
  }

  private static List<Interval> uncoveredRightOf(long x, FloorBox frame, List<FloorBox> upwards) {
    List<Interval> intervals = new ArrayList<>();
    long covered = frame.bottom();
    for (FloorBox region : upwards) {
      if (region.left() <= x && x < region.right()) {
        if (region.bottom() > covered) {
          intervals.add(new Interval(covered, region.bottom()));
        }
        covered = Math.max(covered, region.top());
      }
    }
    if (covered < frame.top()) {
      intervals.add(new Interval(covered, frame.top()));
    }
    return intervals;
  }
}
