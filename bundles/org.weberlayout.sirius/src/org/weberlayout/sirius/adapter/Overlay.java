package org.weberlayout.sirius.adapter;

import static org.weberlayout.sirius.adapter.Reflection.call;
import static org.weberlayout.sirius.adapter.Reflection.create;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.weberlayout.sirius.sheet.Pixel;

/** Labelled curves on a diagram's feedback layer, in the diagram's pixels. */
public final class Overlay {
  private static final String DRAW2D = "org.eclipse.draw2d.";

  private final Object layer;
  private final List<Object> figures = new ArrayList<>();

  Overlay(Object layer) {
    this.layer = layer;
  }

  public void clear() {
    figures.forEach(figure -> call(layer, "remove", figure));
    figures.clear();
  }

  /** The style is one of SWT's, such as {@code LINE_DASH}. */
  public void draw(List<Pixel> course, String text, Color color, int style) {
    Object curve = create(DRAW2D + "Polyline");
    course.forEach(bend -> call(curve, "addPoint", point(bend)));
    call(curve, "setLineStyle", style);
    call(curve, "setLineWidth", style == SWT.LINE_SOLID ? 1 : 2);
    call(curve, "setAntialias", SWT.ON);
    add(curve, color);
    Object label = create(DRAW2D + "Label", text);
    add(label, color);
    Pixel before = course.get((course.size() - 1) / 2);
    Pixel after = course.get(course.size() / 2);
    Pixel middle = new Pixel((before.x() + after.x()) / 2, (before.y() + after.y()) / 2);
    Object size = call(label, "getPreferredSize");
    call(label, "setBounds", create(DRAW2D + "geometry.Rectangle", point(middle), size));
  }

  private void add(Object figure, Color color) {
    call(figure, "setForegroundColor", color);
    call(layer, "add", figure);
    figures.add(figure);
  }

  private static Object point(Pixel pixel) {
    return create(DRAW2D + "geometry.Point", pixel.x(), pixel.y());
  }
}
