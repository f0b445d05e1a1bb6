package org.weberlayout.drawing.compose;

import java.util.Optional;
import org.weberlayout.drawing.projection.Rows.Row;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Role;

/**
 * An object, zone, region or point, in pixels.
 *
 * @param row the line it stands on, if any
 */
record Body(String name, Kind kind, Role role, Bounds bounds, Optional<Row> row, String hint) {
  /** In the order of drawing. */
  enum Kind {
    REGION,
    ZONE,
    OBJECT,
    POINT
  }

  /** Has a position but no size of its own. */
  boolean isMarker() {
    return kind == Kind.POINT || kind == Kind.OBJECT && row.isEmpty();
  }
}
