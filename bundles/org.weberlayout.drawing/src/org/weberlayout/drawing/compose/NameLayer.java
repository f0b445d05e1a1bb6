package org.weberlayout.drawing.compose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.projection.Row;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.TextStyle;
import org.weberlayout.drawing.site.Body;
import org.weberlayout.drawing.site.Body.Kind;

/** Names the bodies in a frame. Where room is short, objects come before the rest. */
final class NameLayer {
  private static final int MOST_NAMES_AT_A_SPOT = 8;
  private static final double LEAST_PITCH = 14;
  private static final int MOST_NAMED_OUTSIDE = 30;

  private final SceneBuilder scene;
  private final LabelPlacer labels;
  private final TextStyle pointStyle;
  private int hidden;

  NameLayer(SceneBuilder scene, LabelPlacer labels, Projection projection) {
    this.scene = scene;
    this.labels = labels;
    pointStyle = projection.rows().isEmpty() ? TextStyle.SMALL : TextStyle.NORMAL;
  }

  /** Returns how many objects and points were left without a name. */
  int draw(List<Body> bodies, Focus focus) {
    List<Body> ranked = new ArrayList<>(bodies);
    ranked.sort(
        Comparator.comparing((Body body) -> !focus.isOn(body.name()))
            .thenComparing(body -> !body.isObject())
            .thenComparing(body -> body.bounds().left()));
    Map<Row, List<Body>> outside = new LinkedHashMap<>();
    Map<Point, List<Body>> markers = new LinkedHashMap<>();
    List<Body> small = new ArrayList<>();
    for (Body body : ranked) {
      if (body.isRectangle()) {
        if (!labels.inside(body)) {
          small.add(body);
        }
      } else if (body.isMarker()) {
        markers.computeIfAbsent(body.bounds().centre(), unused -> new ArrayList<>()).add(body);
      } else if (body.row().isPresent() && !labels.inside(body)) {
        outside.computeIfAbsent(body.row().get(), unused -> new ArrayList<>()).add(body);
      }
    }
    markers.values().forEach(this::nameMarkers);
    outside.values().forEach(row -> nameBeside(row, focus));
    small.forEach(
        body -> nameRectangle(body, small.size() > MOST_NAMED_OUTSIDE && !focus.isOn(body.name())));
    ranked.stream()
        .filter(body -> !body.isMarker() && !body.isObject() && body.row().isEmpty())
        .forEach(this::nameArea);
    return hidden;
  }

  /** A few names picked from a crowd tell nothing, so a crowd gets only that of the selection. */
  private void nameBeside(List<Body> row, Focus focus) {
    boolean crowd = row.size() * LEAST_PITCH > scene.frame().width();
    for (Body body : row) {
      // What the frame cuts is named where its middle is.
      if (scene.frame().contains(body.bounds().centre())) {
        boolean named = (!crowd || focus.isOn(body.name())) && nameBeside(body);
        hidden += named || body.kind() != Kind.OBJECT ? 0 : 1;
      }
    }
  }

  private boolean nameBeside(Body body) {
    Row row = body.row().orElseThrow();
    return labels.beside(
        body.kind() == Kind.OBJECT ? Role.NAME : Role.NOTE,
        body.name(),
        body.bounds(),
        row.arcsAbove(),
        row.labelRoom() + (row.band() - body.bounds().height()) / 2);
  }

  private void nameRectangle(Body body, boolean crowd) {
    if (scene.frame().contains(body.bounds().centre())) {
      hidden += !crowd && labels.outside(body) ? 0 : 1;
    }
  }

  /** Objects on the plane often coincide, with each other or a point, and then share a label. */
  private void nameMarkers(List<Body> together) {
    Bounds spot =
        together.stream()
            .map(Body::bounds)
            .max(Comparator.comparingDouble(Bounds::width))
            .orElseThrow();
    for (Kind kind : List.of(Kind.DOT, Kind.POINT)) {
      List<String> names =
          together.stream().filter(body -> body.kind() == kind).map(Body::name).toList();
      TextStyle type = kind == Kind.DOT ? TextStyle.STRONG : pointStyle;
      boolean named =
          names.isEmpty()
              || labels.around(Role.NAME, listed(names, type), type, spot)
              || labels.around(Role.NAME, listed(names, TextStyle.SMALL), TextStyle.SMALL, spot)
              || kind == Kind.POINT
                  && nameUnderObject(listed(names, TextStyle.SMALL), spot.centre());
      hidden += named ? 0 : names.size();
    }
  }

  /** A rectangle may stand on a point. */
  private boolean nameUnderObject(String names, Point point) {
    String text = scene.shortened(names, TextStyle.SMALL, LabelPlacer.LONGEST_OUTSIDE);
    List<Point> spots =
        List.of(new Point(point.x(), point.y() - 13), new Point(point.x(), point.y() + 13));
    return labels.onAnyOrOverObjects(Role.NAME, text, TextStyle.SMALL, spots);
  }

  private String listed(List<String> names, TextStyle type) {
    String text = "";
    for (int count = Math.min(names.size(), MOST_NAMES_AT_A_SPOT); count > 0; count--) {
      String rest = count < names.size() ? " and " + (names.size() - count) + " more" : "";
      text = String.join(", ", names.subList(0, count)) + rest;
      if (scene.width(text, type) <= LabelPlacer.LONGEST_OUTSIDE) {
        break;
      }
    }
    return text;
  }

  /** A zone is named in its middle, and a region, which holds other things, in a corner. */
  private void nameArea(Body area) {
    Bounds seen = area.bounds().within(scene.frame()).orElse(area.bounds());
    String name = scene.shortened(area.name(), TextStyle.SMALL, scene.frame().width());
    Bounds centres = seen.grown(-scene.width(name, TextStyle.SMALL) / 2 - 5, -10);
    List<Point> spots = new ArrayList<>(centres.corners());
    spots.add(area.kind() == Kind.ZONE ? 0 : spots.size(), centres.centre());
    boolean fits = centres.width() >= 0 && centres.height() >= 0;
    boolean named =
        fits && labels.onAny(Role.NOTE, name, TextStyle.SMALL, spots)
            || area.kind() == Kind.ZONE && labels.inside(area);
    if (!named) {
      labels.around(Role.NOTE, name, TextStyle.SMALL, seen.width() > 0 ? seen : seen.grown(3, 3));
    }
  }
}
