package org.weberlayout.drawing.scene;

/** Puts shapes on a surface. */
public interface Painter {
  void box(Shape.Rect box);

  void dot(Shape.Dot dot);

  void path(Shape.Path path);

  void text(Shape.Text text);
}
