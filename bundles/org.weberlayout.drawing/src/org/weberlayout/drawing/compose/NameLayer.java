package org.weberlayout.drawing.compose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weberlayout.drawing.compose.Body.Kind;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.projection.Rows;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Type;

/** Names the bodies in a frame. Where room is short, objects come before the rest. */
final class NameLayer {
  private static final int MOST_NAMES_AT_A_SPOT = 8;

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
    Map<Point, List<Body>> markers = new LinkedHashMap<>();
    for (Body body : ranked) {
      if (body.isMarker()) {
        markers.computeIfAbsent(body.bounds().centre(), unused -> new ArrayList<>()).add(body);
      } else if (body.row().isPresent() && !labels.inside(body)) {
        outside.add(body);
      }
    }
    markers.values().forEach(this::nameMarkers);
    // What the frame cuts is named where its middle is.
    outside.stream()
        .filter(body -> sketch.frame().contains(body.bounds().centre()))
        .forEach(this::nameBeside);
    ranked.stream()
        .filter(body -> !body.isMarker() && body.row().isEmpty())
        .forEach(this::nameArea);
    return hidden;
  }

  private void nameBeside(Body body) {
    Rows rows = projection.rows().orElseThrow();
    boolean object = body.kind() == Kind.OBJECT;
    boolean named =
        labels.beside(
            object ? Role.NAME : Role.NOTE,
            body.name(),
            body.bounds(),
            body.row().orElseThrow().arcsAbove(),
            rows.room() + (rows.band() - body.bounds().height()) / 2);
    if (!named && object) {
      hidden++;
    }
  }

  /** Objects on the plane often coincide, with each other or a point, and then share a label. */
  private void nameMarkers(List<Body> together) {
    Bounds spot =
        together.stream()
            .map(Body::bounds)
            .max(Comparator.comparingDouble(Bounds::width))
            .orElseThrow();
    for (Kind kind : List.of(Kind.OBJECT, Kind.POINT)) {
      List<String> names =
          together.stream().filter(body -> body.kind() == kind).map(Body::name).toList();
      Type type =
          kind == Kind.OBJECT
              ? Type.STRONG
              : projection.rows().isPresent() ? Type.NORMAL : Type.SMALL;
      boolean named =
          names.isEmpty()
              || labels.around(Role.NAME, listed(names, type), type, spot)
              || labels.around(Role.NAME, listed(names, Type.SMALL), Type.SMALL, spot);
      hidden += named ? 0 : names.size();
    }
  }

  private String listed(List<String> names, Type type) {
    String text = "";
    for (int count = Math.min(names.size(), MOST_NAMES_AT_A_SPOT); count > 0; count--) {
      String rest = count < names.size() ? " and " + (names.size() - count) + " more" : "";
      text = String.join(", ", names.subList(0, count)) + rest;
      if (sketch.width(text, type) <= Labels.LONGEST_OUTSIDE) {
        break;
      }
    }
    return text;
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
