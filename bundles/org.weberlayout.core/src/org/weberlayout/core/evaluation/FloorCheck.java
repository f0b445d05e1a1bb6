package org.weberlayout.core.evaluation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.Violation.Kind;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Names;
import org.weberlayout.core.text.Words;

/** What a floor asks of its rectangles. */
final class FloorCheck extends SiteCheck {
  private final FloorSite floor;

  FloorCheck(Problem problem, Placement placement) {
    super(problem, placement);
    floor = (FloorSite) problem.site();
  }

  @Override
  void check() {
    List<Optional<Box>> boxes = Box.ofEnds(problem, placement);
    for (int index = 0; index < problem.objects().size(); index++) {
      if (boxes.get(index).isPresent()) {
        checkWithinFloor(problem.objects().get(index), boxes.get(index).get());
        checkZones(index, boxes);
        checkEarlierObjects(index, boxes);
      }
    }
  }

  /** The shorter of the two facing sides lies wholly along the longer. */
  @Override
  boolean faceEachOther(Box box, Box other) {
    BigDecimal overhang =
        box.gapX(other).compareTo(box.gapY(other)) >= 0
            ? box.overhangY(other).min(other.overhangY(box))
            : box.overhangX(other).min(other.overhangX(box));
    return overhang.signum() <= 0;
  }

  private void checkWithinFloor(LayoutObject object, Box box) {
    BigDecimal overhang =
        floor.bounds().map(bounds -> Box.of(bounds).overhang(box)).orElse(BigDecimal.ZERO);
    List<Box> regions = floor.regionsOf(object).stream().map(Area::shape).map(Box::of).toList();
    if (placement.of(object.name()).orElseThrow().line().isPresent()) {
      report(Kind.WRONG_LINE, object, null, "is put on a line, but a floor has none");
    } else if (overhang.signum() > 0) {
      report(Kind.OVERHANG, object, null, "overhangs the edge of the floor by " + text(overhang));
    } else if (!regions.isEmpty() && !box.isCoveredBy(regions)) {
      String allowed =
          object.lines().isEmpty()
              ? "the regions"
              : Words.list(object.lines().stream().map(Names::spell).toList());
      report(Kind.OUTSIDE_REGIONS, object, null, "does not lie wholly within " + allowed);
    }
  }

  private void checkZones(int index, List<Optional<Box>> boxes) {
    Box box = boxes.get(index).orElseThrow();
    for (int zone = 0; zone < floor.zones().size(); zone++) {
      Box shape = boxes.get(problem.objects().size() + zone).orElseThrow();
      if (box.overlaps(shape)) {
        String name = floor.zones().get(zone).name();
        String fault =
            shape.area().signum() == 0
                ? "straddles " + Names.spell(name)
                : "overlaps zone " + Names.spell(name) + " by " + text(box.gap(shape).negate());
        report(Kind.IN_ZONE, problem.objects().get(index), name, fault);
        return;
      }
    }
  }

  /** Only the worst is reported, so a heap of objects gives one message for each. */
  private void checkEarlierObjects(int index, List<Optional<Box>> boxes) {
    Box box = boxes.get(index).orElseThrow();
    BigDecimal gap = floor.clearance();
    int nearest = -1;
    for (int other = 0; other < index && gap.signum() >= 0; other++) {
      if (boxes.get(other).isPresent() && box.isNearerThan(boxes.get(other).get(), gap)) {
        gap = box.gap(boxes.get(other).get());
        nearest = other;
      }
    }
    LayoutObject object = problem.objects().get(index);
    if (gap.signum() < 0) {
      String other = problem.endName(nearest);
      String fault = "overlaps " + Names.spell(other) + " by " + text(gap.negate());
      report(Kind.OVERLAP, object, other, fault);
    } else if (nearest >= 0) {
      reportClearance(object, problem.endName(nearest), gap);
    }
  }
}
