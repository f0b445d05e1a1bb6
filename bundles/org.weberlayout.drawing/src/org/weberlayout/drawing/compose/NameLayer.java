package org.weberlayout.drawing.compose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weberlayout.drawing.compose.Body.Kind;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Type;

/** Names the bodies in a frame. Where room is short, objects come before the rest. */
final class NameLayer {
  private static final int MOST_NAMES_AT_A_SPOT = 3;

  private final Sketch sketch;
  private final Labels labels;
  private final Projection projection;
  private int hidden;

  NameLayer(Sketch sketch, Labels labels, Projection projection) {
    this.sketch = sketch;
    this.labels = labels;
    this.projection = projection;
  }

  /** Returns how many objects and points were left without a name. */
  int draw(List<Body> bodies, Focus focus) {
    List<Body> ranked = new ArrayList<>(bodies);
    ranked.sort(
        Comparator.comparing((Body body) -> !focus.isOn(body.name()))
            .thenComparing(body -> body.kind() != Kind.OBJECT)
            .thenComparing(body -> body.bounds().left()));
    List<Body> outside = new ArrayList<>();
    Map<Bounds, List<Body>> markers = new LinkedHashMap<>();
    for (Body body : ranked) {
      if (body.isMarker()) {
        markers.computeIfAbsent(body.bounds(), unused -> new ArrayList<>()).add(body);
      } else if (body.row().isPresent() && !inside(body)) {
        outside.add(body);
      }
    }
    markers.values().forEach(this::nameMarkers);
    outside.forEach(this::nameBeside);
    ranked.stream()
        .filter(body -> !body.isMarker() && body.row().isEmpty())
        .forEach(this::nameArea);
    return hidden;
  }

  private boolean inside(Body body) {
    boolean zone = body.kind() == Kind.ZONE;
    return labels.inside(zone ? Role.NOTE : Role.NAME, body.name(), body.bounds(), zone);
  }

  private void nameBeside(Body body) {
    boolean object = body.kind() == Kind.OBJECT;
    boolean named =
        labels.beside(
            object ? Role.NAME : Role.NOTE,
            body.name(),
            body.bounds(),
            body.row().orElseThrow().arcsAbove(),
            projection.rows().orElseThrow().room());
    if (!named && object && sketch.frame().contains(body.bounds().centre())) {
      hidden++;
    }
  }

  /** Objects on the plane often coincide, and then share a label. */
  private void nameMarkers(List<Body> together) {
    List<String> names = together.stream().map(Body::name).toList();
    String text =
        names.size() <= MOST_NAMES_AT_A_SPOT
            ? String.join(", ", names)
            : names.get(0) + " and " + (names.size() - 1) + " more";
    Body first = together.get(0);
    boolean object = first.kind() == Kind.OBJECT;
    boolean named =
        (object || projection.rows().isPresent())
                && labels.around(
                    Role.NAME, text, object ? Type.STRONG : Type.NORMAL, first.bounds())
            || labels.around(Role.NAME, text, Type.SMALL, first.bounds());
    if (!named) {
      hidden += names.size();
    }
  }

  /** A zone is named in its middle, and a region, which holds other things, in a corner. */
  private void nameArea(Body area) {
    Bounds seen = area.bounds().within(sketch.frame()).orElse(area.bounds());
    String name = sketch.shortened(area.name(), Type.SMALL, sketch.frame().width());
    Bounds centres = seen.grown(-sketch.width(name, Type.SMALL) / 2 - 5, -10);
    List<Point> spots = new ArrayList<>(centres.corners());
    spots.add(area.kind() == Kind.ZONE ? 0 : spots.size(), centres.centre());
    boolean fits = centres.width() >= 0 && centres.height() >= 0;
    if (!fits || !labels.onAny(Role.NOTE, name, Type.SMALL, spots)) {
      labels.around(Role.NOTE, name, Type.SMALL, seen);
    }
  }
}
