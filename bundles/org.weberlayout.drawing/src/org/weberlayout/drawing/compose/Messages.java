package org.weberlayout.drawing.compose;

import java.util.ArrayList;
import java.util.List;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Scene;
import org.weberlayout.drawing.scene.Shape;
import org.weberlayout.drawing.scene.TextStyle;
import org.weberlayout.drawing.scene.TextWidths;

/** Messages in a window, where there is no plan or it cannot be trusted. */
public final class Messages {
  private Messages() {}

  /** In the middle of an empty window. */
  public static Scene alone(String message, double width, double height, TextWidths widths) {
    SceneBuilder scene = new SceneBuilder(widths);
    double left = Math.max(Screen.MARGIN, (width - scene.width(message, TextStyle.NORMAL)) / 2);
    scene.write(Role.NOTE, message, TextStyle.NORMAL, new Point(left, height / 2), width);
    return scene.finish(width, height);
  }

  /** In place of a screen's heading. An empty message changes nothing. */
  public static Scene over(Scene screen, String message, TextWidths widths) {
    if (message.isEmpty()) {
      return screen;
    }
    SceneBuilder scene = new SceneBuilder(widths);
    scene.fill(Role.BANNER, new Bounds(0, 0, screen.width(), Screen.HEADING));
    Point start = new Point(Screen.MARGIN, Screen.HEADING / 2);
    scene.write(Role.NAME, message, TextStyle.NORMAL, start, screen.width() - Screen.MARGIN);
    List<Shape> shapes = new ArrayList<>(screen.shapes());
    shapes.addAll(scene.finish(screen.width(), screen.height()).shapes());
    return new Scene(screen.width(), screen.height(), shapes, screen.targets());
  }
}
