package org.weberlayout.solver.thesis;

import java.util.List;
import java.util.Optional;
import org.weberlayout.core.text.Words;
import org.weberlayout.solver.plane.minimax.MinimaxProgram;
import org.weberlayout.solver.plane.model.AllowedRectangles;
import org.weberlayout.solver.plane.model.AreaDecomposition;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneBox;
import org.weberlayout.solver.plane.model.PlaneIncumbent;
import org.weberlayout.solver.search.Search;

/**
 * The narrowing of §2.2: the box around the spots where each object would stand if it had only its
 * anchors to mind.
 *
 * <p>Theorem 2.1 says that the box holds an optimum. It need not, because those spots are not
 * unique. So a search of the box gives a good placement early, and no bound.
 */
public final class Narrowing {
  private Narrowing() {}

  /**
   * The allowed part of the box, if the options ask for it and some object has an anchor. The
   * costliest of the objects' own optima is a bound, and is reported.
   */
  public static Optional<AllowedRectangles> of(
      Plane plane, AllowedRectangles whole, PlaneIncumbent incumbent, Search search) {
    if (!search.options().narrow() || !plane.isMax) {
      return Optional.empty();
    }
    Optional<PlaneBox> spanned = spanOwnOptima(plane, whole, incumbent, search);
    if (spanned.isEmpty() || search.shouldStop()) {
      return Optional.empty();
    }
    PlaneBox box = withZonesThatCutIt(spanned.get(), plane.zones);
    List<PlaneBox> pieces = whole.all().stream().filter(box::meets).map(box::cut).toList();
    // Remark 2.1: a box that is all allowed leaves one linear program.
    boolean allAllowed =
        box.left() < box.right()
            && box.bottom() < box.top()
            && AreaDecomposition.uncovered(box, pieces, search::shouldStop).isEmpty()
            && !search.shouldStop();
    AllowedRectangles narrowed = new AllowedRectangles(allAllowed ? List.of(box) : pieces);
    search.note(
        "Narrowing left "
            + Words.count(narrowed.count(), "rectangle")
            + " of "
            + whole.count()
            + " for a first search. The bound holds for the whole allowed area.");
    return Optional.of(narrowed);
  }

  private static Optional<PlaneBox> spanOwnOptima(
      Plane plane, AllowedRectangles whole, PlaneIncumbent incumbent, Search search) {
    MinimaxProgram program = new MinimaxProgram(plane, search);
    PlaneBox span = null;
    double bound = 0;
    for (int next = 0; next < plane.objects && !search.shouldStop(); next++) {
      int object = next;
      if (plane.links.anchors[object].length > 0) {
        PlaneBox piece =
            whole.least(whole.frame(), box -> program.alone(object, box)).orElseThrow();
        bound = Math.max(bound, program.alone(object, piece));
        PlaneBox spot = program.bestSpotAlone(object, piece);
        span = span == null ? spot : span.join(spot);
      }
    }
    incumbent.raiseBound(bound);
    return Optional.ofNullable(span).map(Narrowing::inWholeUnits);
  }

  private static PlaneBox inWholeUnits(PlaneBox box) {
    return new PlaneBox(
        Math.floor(box.left()),
        Math.floor(box.bottom()),
        Math.ceil(box.right()),
        Math.ceil(box.top()));
  }

  /** Corollary 2.1, with the box around its contour in place of the contour. */
  private static PlaneBox withZonesThatCutIt(PlaneBox box, List<PlaneBox> zones) {
    return zones.stream()
        .filter(zone -> zone.left() < box.right() && box.left() < zone.right())
        .filter(zone -> zone.bottom() < box.top() && box.bottom() < zone.top())
        .reduce(box, PlaneBox::join);
  }
}
