package org.weberlayout.drawing.format;

import java.math.BigDecimal;
import java.util.HexFormat;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.drawing.scene.Printable;

/** Values as SVG and HTML spell them. */
public final class Markup {
  private Markup() {}

  /** Safe between tags and in quoted attributes. */
  public static String escaped(String text) {
    return Printable.of(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Templates end their lines as the machine does; files must be the same everywhere. */
  public static String withLineFeeds(CharSequence text) {
    return text.toString().replace("\r\n", "\n");
  }

  static String number(double value) {
    return Decimals.plain(BigDecimal.valueOf(Math.round(value * 100), 2));
  }

  static String colour(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb, 6);
  }
}
