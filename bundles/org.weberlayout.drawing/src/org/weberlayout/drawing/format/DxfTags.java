package org.weberlayout.drawing.format;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * DXF puts each group code and each value on a line of its own. The templates are easier to read
 * with a record on a line, as {@code 0=LINE 8=RULER}; this unfolds them.
 */
final class DxfTags {
  /** Stands for a space inside a value. Users' text has no control characters left. */
  private static final String SPACE = "\u0001";

  private static final Pattern BLANKS = Pattern.compile("[ \\r\\n]+");

  /** Those below are the fixed handles of the tables. */
  private int nextHandle = 0x100;

  String newHandle() {
    return Integer.toHexString(nextHandle++).toUpperCase(Locale.ROOT);
  }

  static String value(String text) {
    return text.replace(" ", SPACE);
  }

  static String unfold(CharSequence records) {
    StringBuilder file = new StringBuilder();
    for (String tag : BLANKS.split(records)) {
      int equals = tag.indexOf('=');
      file.append(tag, 0, equals).append("\r\n");
      file.append(tag.substring(equals + 1).replace(SPACE, " ")).append("\r\n");
    }
    return file.toString();
  }
}
