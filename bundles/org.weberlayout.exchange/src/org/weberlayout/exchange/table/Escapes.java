package org.weberlayout.exchange.table;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What each format needs to keep any text as text, and the way back. */
public final class Escapes {
  private static final Pattern FORMULA = Pattern.compile("'*+[=+\\-@\\t\\r]");
  private static final Pattern UNFIT_FOR_XML =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");
  private static final Pattern XML_ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private Escapes() {}

  /** An apostrophe keeps a spreadsheet from running the text as a formula. */
  static String toCsv(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  public static String fromCsv(String field) {
    return field.startsWith("'") && FORMULA.matcher(field).lookingAt() ? field.substring(1) : field;
  }

  /** Office Open XML spells a control character as {@code _x000D_}. */
  static String toXlsx(String text) {
    return UNFIT_FOR_XML
        .matcher(text)
        .replaceAll(unfit -> "_x" + HexFormat.of().toHexDigits(unfit.group().charAt(0)) + "_");
  }

  public static String fromXlsx(String text) {
    return XML_ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(
                    Character.toString(HexFormat.fromHexDigits(code.group(1)))));
  }
}
