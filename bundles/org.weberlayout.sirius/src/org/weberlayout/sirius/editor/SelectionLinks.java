package org.weberlayout.sirius.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.sirius.adapter.DiagramViewer;
import org.weberlayout.sirius.adapter.Overlay;
import org.weberlayout.sirius.model.Elements;
import org.weberlayout.sirius.model.PlanResource;
import org.weberlayout.sirius.model.Snapshot;
import org.weberlayout.sirius.model.WeightedPair;
import org.weberlayout.sirius.sheet.PixelBox;

/**
 * Draws the links of the selection that a dense chart has lost by thinning. They are no elements of
 * the plan, since selecting must neither change the session nor enter its undo history.
 */
final class SelectionLinks {
  private static final int MOST_DRAWN = 200;
  private static final Color COLOR = new Color(13, 98, 95);

  private final Overlay overlay;

  SelectionLinks(DiagramViewer viewer) {
    overlay = viewer.newOverlay();
  }

  void show(List<EObject> things) {
    overlay.clear();
    if (things.isEmpty()) {
      return;
    }
    PlanResource resource = PlanResource.of(things.get(0)).orElseThrow();
    Snapshot snapshot = resource.snapshot();
    Set<String> names = things.stream().map(Elements::name).collect(Collectors.toSet());
    Set<Set<String>> drawn = resource.drawnLinks();
    snapshot
        .links(pair -> names.contains(pair.first()) || names.contains(pair.second()))
        .filter(pair -> !drawn.contains(pair.ends()))
        .sorted(Comparator.comparing(WeightedPair::weight).reversed())
        .limit(MOST_DRAWN)
        .forEach(pair -> draw(overlay, snapshot, pair, snapshot::boxOf));
  }

  static void draw(
      Overlay overlay, Snapshot snapshot, WeightedPair pair, Function<String, PixelBox> boxes) {
    overlay.draw(
        snapshot.sheet().route(boxes.apply(pair.first()), boxes.apply(pair.second())),
        Decimals.plain(pair.weight()),
        COLOR,
        SWT.LINE_SOLID);
  }
}
