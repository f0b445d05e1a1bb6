package org.weberlayout.exchange.sheet;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text as a person reads it: without stray spaces and invisible characters. */
public final class CellText {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\x85]+");
  private static final Pattern INVISIBLE =
      Pattern.compile("\\x1B\\[[\\d;]*m|[\\p{Cc}\\p{Cf}\\p{Cs}&&[^\\s\\x85\\u200C\\u200D]]");
  private static final int LONGEST_QUOTED = 60;

  private CellText() {}

  public static String tidy(String text) {
    if (isPlain(text)) {
      return text;
    }
    String visible = SPACES.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ");
    return Normalizer.normalize(visible.strip(), Normalizer.Form.NFC);
  }

  /** One form for all spellings that differ only in letter case or character width. */
  public static String fold(String text) {
    if (isPlain(text)) {
      return text.toLowerCase(Locale.ROOT);
    }
    String narrow = Normalizer.normalize(tidy(text), Normalizer.Form.NFKC);
    return narrow
        .toUpperCase(Locale.ROOT)
        .replace('İ', 'I')
        .replace('Ё', 'Е')
        .toLowerCase(Locale.ROOT);
  }

  /** For a message: in quotes, and cut short if it is long. */
  public static String quote(String text) {
    String tidy = tidy(text);
    boolean cut = tidy.codePointCount(0, tidy.length()) > LONGEST_QUOTED;
    return '"'
        + (cut ? tidy.substring(0, tidy.offsetByCodePoints(0, LONGEST_QUOTED)) + "..." : tidy)
        + '"';
  }

  /** The cell whose text is taken letter for letter. */
  public static String literal(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** The reverse of {@link #literal}; null if the text is not one literal. */
  public static String fromLiteral(String text) {
    if (text.length() < 2 || text.charAt(0) != '"' || literalEnd(text, 0) != text.length()) {
      return null;
    }
    StringBuilder content = new StringBuilder();
    for (int index = 1; index < text.length() - 1; index++) {
      boolean escapes = text.charAt(index) == '\\' && "\\\"".indexOf(text.charAt(index + 1)) >= 0;
      index += escapes ? 1 : 0;
      content.append(text.charAt(index));
    }
    return content.toString();
  }

  /** The index after the quote that closes the one at {@code start}, or -1. */
  public static int literalEnd(String text, int start) {
    for (int index = start + 1; index < text.length(); index++) {
      if (text.charAt(index) == '"') {
        return index + 1;
      }
      index += text.charAt(index) == '\\' ? 1 : 0;
    }
    return -1;
  }

  private static boolean isPlain(String text) {
    for (int index = 0; index < text.length(); index++) {
      if (text.charAt(index) <= ' ' || text.charAt(index) > '~') {
        return false;
      }
    }
    return true;
  }
}
