package org.weberlayout.ui.plan;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Hatching;
import org.weberlayout.drawing.scene.Painter;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Scene;
import org.weberlayout.drawing.scene.Shape;
import org.weberlayout.drawing.scene.Theme;

/**
 * Paints a scene with SWT. Level and upright edges land on whole pixels, so that they are sharp.
 */
final class ScreenPainter implements Painter {
  private static final int OPAQUE = 255;
  private static final float DARK = 0.5f;
  private static final int RING = 5;

  private final GC gc;
  private final Theme theme;
  private final ScreenFonts fonts;

  ScreenPainter(GC gc, Theme theme, ScreenFonts fonts) {
    this.gc = gc;
    this.theme = theme;
    this.fonts = fonts;
  }

  /** Themes style a view's background, but say no more to a canvas than that. */
  static Theme themeOf(Control canvas) {
    float brightness = canvas.getParent().getBackground().getRGB().getHSB()[2];
    return brightness < DARK ? Theme.DARK : Theme.LIGHT;
  }

  void paint(Scene scene) {
    gc.setAntialias(SWT.ON);
    box(new Shape.Rect(Role.PAPER, new Bounds(0, 0, scene.width(), scene.height()), false));
    scene.paint(this);
  }

  @Override
  public void box(Shape.Rect box) {
    Rectangle area = rounded(box.bounds());
    useFill(box.role());
    gc.fillRectangle(area);
    Hatching.of(box).forEach(this::path);
    if (box.outlined()) {
      useInk(box.role(), 1, 1);
      gc.drawRectangle(area);
    }
  }

  @Override
  public void dot(Shape.Dot dot) {
    Rectangle area = rounded(Bounds.around(dot.centre(), 0, 0));
    int size = round(2 * dot.radius());
    useFill(dot.role());
    gc.fillOval(area.x - size / 2, area.y - size / 2, size + 1, size + 1);
    useInk(dot.role(), 1, 1);
    gc.drawOval(area.x - size / 2, area.y - size / 2, size, size);
  }

  @Override
  public void path(Shape.Path path) {
    useInk(path.role(), path.thickness(), theme.paint(path.role()).opacity());
    if (path.dashed()) {
      gc.setLineDash(new int[] {Shape.Path.DASH, Shape.Path.DASH_GAP});
    }
    List<Point> points = path.points();
    Point first = points.get(0);
    Point second = points.get(1);
    boolean square = points.size() <= RING && (first.x() == second.x() || first.y() == second.y());
    Path line = new Path(gc.getDevice());
    for (int i = 0; i < points.size(); i++) {
      float x = square ? round(points.get(i).x()) : (float) points.get(i).x();
      float y = square ? round(points.get(i).y()) : (float) points.get(i).y();
      if (i == 0) {
        line.moveTo(x, y);
      } else {
        line.lineTo(x, y);
      }
    }
    gc.drawPath(line);
    line.dispose();
  }

  /** The scene was measured in these very fonts, so centring suits every flow. */
  @Override
  public void text(Shape.Text text) {
    useInk(text.role(), 1, 1);
    gc.setFont(fonts.font(text.type()));
    double halfWidth = fonts.extent(text.text(), text.type()).x / 2.0;
    double halfHeight = fonts.extent(text.text(), text.type()).y / 2.0;
    Point centre = text.bounds().centre();
    if (text.flow() != Shape.Flow.UPWARD) {
      gc.drawString(
          text.text(), round(centre.x() - halfWidth), round(centre.y() - halfHeight), true);
      return;
    }
    Transform turn = new Transform(gc.getDevice());
    turn.translate(round(centre.x() - halfHeight), round(centre.y() + halfWidth));
    turn.rotate(-90);
    gc.setTransform(turn);
    gc.drawString(text.text(), 0, 0, true);
    gc.setTransform(null);
    turn.dispose();
  }

  private void useFill(Role role) {
    gc.setBackground(colour(theme.paint(role).fill()));
    gc.setAlpha(round(OPAQUE * theme.paint(role).opacity()));
  }

  private void useInk(Role role, double thickness, double opacity) {
    gc.setForeground(colour(theme.paint(role).ink()));
    gc.setAlpha(round(OPAQUE * opacity));
    gc.setLineAttributes(new LineAttributes((float) thickness, SWT.CAP_FLAT, SWT.JOIN_ROUND));
  }

  private static Color colour(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  private static Rectangle rounded(Bounds bounds) {
    int left = round(bounds.left());
    int top = round(bounds.top());
    return new Rectangle(left, top, round(bounds.right()) - left, round(bounds.bottom()) - top);
  }

  private static int round(double value) {
    return (int) Math.round(value);
  }
}
