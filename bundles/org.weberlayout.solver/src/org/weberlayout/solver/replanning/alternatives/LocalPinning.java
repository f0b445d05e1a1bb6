package org.weberlayout.solver.replanning.alternatives;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.solver.search.SplitMix;

/**
 * A large shop with all objects pinned but those around one spot. A short solve of the whole would
 * return its start, or something far worse.
 */
final class LocalPinning {
  private static final int FREE_OBJECTS = 30;

  private LocalPinning() {}

  /** With {@code max}, most spots have no bearing on the cost, so nothing would move. */
  static boolean suits(Problem problem) {
    long movable = problem.objects().stream().filter(object -> object.pin().isEmpty()).count();
    return problem.objective() == Objective.TOTAL && movable > 2 * FREE_OBJECTS;
  }

  /** The problem's objects, of which those nearest to a random one stay free. */
  static List<LayoutObject> objects(Problem problem, Placement placement, SplitMix random) {
    List<LayoutObject> objects = problem.objects();
    List<Location> places =
        objects.stream().map(object -> placement.of(object.name()).orElseThrow()).toList();
    List<Integer> movable =
        IntStream.range(0, objects.size())
            .filter(object -> objects.get(object).pin().isEmpty())
            .boxed()
            .toList();
    Location spot = places.get(movable.get(random.below(movable.size())));
    List<LayoutObject> pinned = new ArrayList<>(objects);
    movable.stream()
        .sorted(Comparator.comparingDouble(object -> distance(spot, places.get(object))))
        .skip(FREE_OBJECTS)
        .forEach(object -> pinned.set(object, objects.get(object).pinnedAt(places.get(object))));
    return pinned;
  }

  private static double distance(Location from, Location to) {
    return Math.abs(from.x().doubleValue() - to.x().doubleValue())
        + Math.abs(from.y().doubleValue() - to.y().doubleValue());
  }
}
