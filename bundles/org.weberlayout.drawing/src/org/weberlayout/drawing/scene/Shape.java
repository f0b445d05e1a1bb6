package org.weberlayout.drawing.scene;

import java.util.List;

/** The four things that a scene is made of. None needs clipping. */
public sealed interface Shape {
  Role role();

  void paint(Painter painter);

  /** A filled rectangle. One that the frame has cut has its outline as a separate path. */
  record Rect(Role role, Bounds bounds, boolean outlined) implements Shape {
    @Override
    public void paint(Painter painter) {
      painter.box(this);
    }

    public boolean isHatched() {
      return role == Role.ZONE;
    }
  }

  /** A filled and outlined circle. */
  record Dot(Role role, Point centre, double radius) implements Shape {
    @Override
    public void paint(Painter painter) {
      painter.dot(this);
    }
  }

  /** An open line through two or more points. */
  record Path(Role role, List<Point> points, double thickness, boolean dashed) implements Shape {
    public static final int DASH = 6;
    public static final int DASH_GAP = 4;

    @Override
    public void paint(Painter painter) {
      painter.path(this);
    }
  }

  /**
   * One line of text in the room kept for it.
   *
   * @param flow how it lies in that room, which matters where the font is not the one measured
   */
  record Text(Role role, String text, Bounds bounds, TextStyle type, Flow flow) implements Shape {
    @Override
    public void paint(Painter painter) {
      painter.text(this);
    }

    /** The point of the baseline that stays put whatever the width of the text. */
    public Point anchor() {
      Point centre = bounds.centre();
      double drop = type.size() * 0.35;
      return switch (flow) {
        case FROM_LEFT -> new Point(bounds.left(), centre.y() + drop);
        case CENTRED -> new Point(centre.x(), centre.y() + drop);
        case UPWARD -> new Point(centre.x() + drop, centre.y());
      };
    }
  }

  /** The direction and alignment of text. */
  enum Flow {
    FROM_LEFT,
    CENTRED,
    /** Centred, and read from the bottom to the top. */
    UPWARD
  }
}
