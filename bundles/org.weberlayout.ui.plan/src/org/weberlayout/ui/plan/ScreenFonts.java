package org.weberlayout.ui.plan;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.weberlayout.drawing.scene.TextStyle;
import org.weberlayout.drawing.scene.TextWidths;

/** The workbench's dialog font in the scene's sizes. Measuring is slow, so it is remembered. */
final class ScreenFonts implements TextWidths {
  private static final int MOST_REMEMBERED = 50_000;
  private static final int POINTS_PER_INCH = 72;

  private final Control control;
  private final ResourceManager resources;
  private final Map<TextStyle, Font> fonts = new HashMap<>();
  private final Map<Setting, Point> extents = new HashMap<>();

  private record Setting(String text, TextStyle type) {}

  ScreenFonts(Control control) {
    this.control = control;
    resources = new LocalResourceManager(JFaceResources.getResources(), control);
  }

  @Override
  public double of(String text, TextStyle type) {
    return extent(text, type).x;
  }

  Point extent(String text, TextStyle type) {
    if (extents.size() > MOST_REMEMBERED) {
      extents.clear();
    }
    return extents.computeIfAbsent(new Setting(text, type), this::measure);
  }

  Font font(TextStyle type) {
    return fonts.computeIfAbsent(type, this::create);
  }

  private Font create(TextStyle type) {
    int points = type.size() * POINTS_PER_INCH / control.getDisplay().getDPI().y;
    return resources.create(
        JFaceResources.getDialogFontDescriptor()
            .setHeight(points)
            .setStyle(type.bold() ? SWT.BOLD : SWT.NORMAL));
  }

  private Point measure(Setting setting) {
    GC gc = new GC(control);
    try {
      gc.setFont(font(setting.type()));
      return gc.stringExtent(setting.text());
    } finally {
      gc.dispose();
    }
  }
}
