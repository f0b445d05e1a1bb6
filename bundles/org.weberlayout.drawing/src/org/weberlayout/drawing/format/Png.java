package org.weberlayout.drawing.format;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.weberlayout.drawing.compose.DrawingSheet;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Hatching;
import org.weberlayout.drawing.scene.Painter;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Scene;
import org.weberlayout.drawing.scene.Shape;
import org.weberlayout.drawing.scene.TextStyle;
import org.weberlayout.drawing.scene.Theme;

/** Paints a plan with Java 2D, at twice the scene's size so that it prints sharply. */
public final class Png implements Painter {
  private static final double MAGNIFICATION = 2;

  /** 100 MB of heap; a taller sheet is magnified less. */
  private static final double MOST_PIXELS = 25e6;

  private final Graphics2D graphics;
  private final Fonts fonts;

  private Png(Graphics2D graphics, Fonts fonts) {
    this.graphics = graphics;
    this.fonts = fonts;
  }

  /** Throws with a message for the user on a machine that has no fonts. */
  public static byte[] of(Plan plan) throws IOException {
    Fonts fonts = loadFonts();
    Scene scene = DrawingSheet.of(plan, DrawingSheet.Style.PICTURE, fonts).scene();
    double zoom = Math.min(MAGNIFICATION, Math.sqrt(MOST_PIXELS / scene.width() / scene.height()));
    BufferedImage image =
        new BufferedImage(
            (int) (scene.width() * zoom),
            (int) (scene.height() * zoom),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setBackground(new Color(Theme.LIGHT.paint(Role.PAPER).fill()));
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.scale(zoom, zoom);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    scene.paint(new Png(graphics, fonts));
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    }
    return bytes.toByteArray();
  }

  /** Java has no one way to say that a machine lacks fonts, or the libraries that read them. */
  private static Fonts loadFonts() throws IOException {
    try {
      Fonts fonts = new Fonts();
      fonts.of("x", TextStyle.NORMAL);
      return fonts;
    } catch (LinkageError | InternalError | AWTError | RuntimeException missing) {
      throw new IOException(
          "a PNG needs fonts, and Java cannot load any here; install fontconfig and a font,"
              + " or draw an SVG",
          missing);
    }
  }

  @Override
  public void box(Shape.Rect box) {
    Bounds at = box.bounds();
    body(
        box.role(),
        new Rectangle2D.Double(at.left(), at.top(), at.width(), at.height()),
        box.outlined());
    Hatching.of(box).forEach(this::path);
  }

  @Override
  public void dot(Shape.Dot dot) {
    Bounds at = Bounds.around(dot.centre(), 2 * dot.radius(), 2 * dot.radius());
    body(dot.role(), new Ellipse2D.Double(at.left(), at.top(), at.width(), at.height()), true);
  }

  @Override
  public void path(Shape.Path path) {
    Path2D line = new Path2D.Double();
    line.moveTo(path.points().get(0).x(), path.points().get(0).y());
    path.points().stream().skip(1).forEach(point -> line.lineTo(point.x(), point.y()));
    Theme.Paint paint = Theme.LIGHT.paint(path.role());
    graphics.setColor(colour(paint.ink(), paint.opacity()));
    graphics.setStroke(stroke(path.thickness(), path.dashed()));
    graphics.draw(line);
  }

  @Override
  public void text(Shape.Text text) {
    TextLayout layout = fonts.layout(text.text(), text.type());
    AffineTransform level = graphics.getTransform();
    Point anchor = text.anchor();
    graphics.translate(anchor.x(), anchor.y());
    if (text.flow() == Shape.Flow.UPWARD) {
      graphics.rotate(-Math.PI / 2);
    }
    graphics.setColor(new Color(Theme.LIGHT.paint(text.role()).ink()));
    layout.draw(graphics, text.flow() == Shape.Flow.FROM_LEFT ? 0 : -layout.getAdvance() / 2, 0);
    graphics.setTransform(level);
  }

  private void body(Role role, java.awt.Shape outline, boolean outlined) {
    Theme.Paint paint = Theme.LIGHT.paint(role);
    graphics.setColor(colour(paint.fill(), paint.opacity()));
    graphics.fill(outline);
    if (outlined) {
      graphics.setColor(new Color(paint.ink()));
      graphics.setStroke(stroke(1, false));
      graphics.draw(outline);
    }
  }

  private static BasicStroke stroke(double thickness, boolean dashed) {
    float[] dashes = dashed ? new float[] {Shape.Path.DASH, Shape.Path.DASH_GAP} : null;
    return new BasicStroke(
        (float) thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }

  private static Color colour(int rgb, double opacity) {
    return new Color((int) Math.round(opacity * 255) << 24 | rgb, true);
  }
}
