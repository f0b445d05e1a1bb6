package org.weberlayout.sirius.editor;

import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.sirius.adapter.DiagramViewer;
import org.weberlayout.sirius.adapter.Overlay;
import org.weberlayout.sirius.model.Captions;
import org.weberlayout.sirius.model.PlanResource;
import org.weberlayout.sirius.model.Snapshot;
import org.weberlayout.sirius.model.WeightedPair;
import org.weberlayout.sirius.sheet.DiagramLayout;
import org.weberlayout.sirius.sheet.Pixel;
import org.weberlayout.sirius.sheet.PixelBox;

/** Links and rules that are drawn over the diagram for a while, between any boxes. */
final class PlanSketch {
  private static final Color LINK = new Color(13, 98, 95);
  private static final Color RULE = new Color(47, 53, 144);
  private static final Color BROKEN = new Color(200, 30, 30);

  private final Overlay overlay;

  PlanSketch(DiagramViewer viewer) {
    overlay = viewer.newOverlay();
  }

  void clear() {
    overlay.clear();
  }

  void links(Snapshot snapshot, List<WeightedPair> pairs, Function<String, PixelBox> boxes) {
    DiagramLayout sheet = snapshot.sheet();
    List<PixelBox> rectangles = sheet.rectangles(boxes);
    for (WeightedPair pair : pairs) {
      List<Pixel> course =
          sheet.route(boxes.apply(pair.first()), boxes.apply(pair.second()), rectangles);
      overlay.draw(course, Decimals.plain(pair.weight()), LINK, SWT.LINE_SOLID);
    }
  }

  void rule(PlanResource resource, Rule rule, boolean isBroken, Function<String, PixelBox> boxes) {
    DiagramLayout sheet = resource.snapshot().sheet();
    PixelBox first = boxes.apply(rule.first());
    List<Pixel> course =
        rule.kind() == Rule.Kind.CLEARANCE_AROUND
            ? outline(sheet.clearanceAround(first, rule.distance()))
            : sheet.ruleRoute(first, boxes.apply(rule.second()));
    overlay.draw(course, Captions.label(resource, rule), isBroken ? BROKEN : RULE, SWT.LINE_DASH);
  }

  void box(PixelBox box, boolean isBroken) {
    overlay.draw(outline(box), "", isBroken ? BROKEN : RULE, SWT.LINE_SOLID);
  }

  private static List<Pixel> outline(PixelBox box) {
    Pixel start = new Pixel(box.x(), box.y());
    return List.of(
        start,
        new Pixel(box.right(), box.y()),
        new Pixel(box.right(), box.bottom()),
        new Pixel(box.x(), box.bottom()),
        start);
  }
}
