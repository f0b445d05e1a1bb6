package org.weberlayout.drawing.site;

import java.util.List;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;

/**
 * A side or a corner by which an object is resized.
 *
 * @param x −1 for the left side, 1 for the right, and 0 for neither
 * @param y −1 for the bottom, 1 for the top, and 0 for neither
 */
public record Handle(int x, int y) {
  static final List<Handle> ENDS = List.of(new Handle(-1, 0), new Handle(1, 0));
  static final List<Handle> ALL =
      List.of(
          new Handle(-1, -1),
          new Handle(-1, 1),
          new Handle(1, -1),
          new Handle(1, 1),
          new Handle(-1, 0),
          new Handle(1, 0),
          new Handle(0, -1),
          new Handle(0, 1));

  public Point on(Bounds body) {
    return new Point(
        body.centre().x() + x * body.width() / 2, body.centre().y() - y * body.height() / 2);
  }
}
