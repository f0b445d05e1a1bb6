package org.weberlayout.drawing.site;

import java.util.Optional;
import org.weberlayout.drawing.projection.Row;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Role;

/**
 * An object, zone, region or point, in pixels.
 *
 * @param row the line it stands on, if any
 */
public record Body(
    String name, Kind kind, Role role, Bounds bounds, Optional<Row> row, String hint) {
  public static final double OBJECT_MARKER = 13;
  public static final double POINT_MARKER = 7;

  /** In the order of drawing. */
  public enum Kind {
    REGION,
    ZONE,
    OBJECT,
    /** An object that has no size. */
    DOT,
    POINT
  }

  public boolean isObject() {
    return kind == Kind.OBJECT || kind == Kind.DOT;
  }

  /** Has a position but no size of its own. */
  public boolean isMarker() {
    return kind == Kind.POINT || kind == Kind.DOT;
  }

  /** An object with a size and no line to stand on. */
  public boolean isRectangle() {
    return kind == Kind.OBJECT && row.isEmpty();
  }

  public Body broken(String fault) {
    return new Body(name, kind, Role.BROKEN, bounds, row, hint + ". " + fault);
  }
}
