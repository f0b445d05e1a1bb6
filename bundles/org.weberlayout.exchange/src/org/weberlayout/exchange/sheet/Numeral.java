package org.weberlayout.exchange.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a cell's digits mean under each decimal mark. A reading is null where the spelling rules it
 * out: {@code 2,5} has only the comma's, and {@code 1,200} has two that differ.
 *
 * @param unit the word after the number; empty if there is none
 */
public record Numeral(BigDecimal withPoint, BigDecimal withComma, String unit) {
  private static final int LONGEST = 500;
  private static final int LONG_DIGITS = 18;
  private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);
  private static final int MEANT_DIGITS = 12;
  private static final String EXPONENT = "(?:[eE][+-]?\\d{1,3})?";
  private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(\\p{L}{1,12})\\.?");
  private static final Pattern POINT =
      Pattern.compile(
          "[+-]?(?:(?:\\d+\\.?\\d*|\\.\\d+)"
              + EXPONENT
              + "|(?:[1-9]\\d{0,2}([, '])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:,\\d\\d)+,\\d{3})(?:\\.\\d+)?)");
  private static final Pattern COMMA =
      Pattern.compile(
          "[+-]?(?:(?:\\d+(?:,\\d+)?|,\\d+)"
              + EXPONENT
              + "|[1-9]\\d{0,2}([. '])\\d{3}(?:\\1\\d{3})*(?:,\\d+)?)");

  /** Null if the cell is not a number. */
  public static Numeral of(Cell cell) {
    String text = cell.text();
    if (text.isEmpty() || text.length() > LONGEST) {
      return null;
    }
    return switch (cell.kind()) {
      case TEXT -> of(text);
      case NUMBER, LITERAL -> sure(read(text, POINT, '.'));
      default -> null;
    };
  }

  /** Null if the text is not a number. */
  public static Numeral of(String text) {
    if (text.isEmpty() || text.length() > LONGEST || Character.isLetter(text.charAt(0))) {
      return null;
    }
    if (text.length() <= LONG_DIGITS && isDigits(text)) {
      return sure(BigDecimal.valueOf(Long.parseLong(text)));
    }
    String digits =
        Normalizer.normalize(text.replaceAll("[²³¹½¼¾]", "?"), Normalizer.Form.NFKC)
            .replace('−', '-')
            .replace('’', '\'');
    String unit = "";
    Matcher parts = WITH_UNIT.matcher(digits);
    if (parts.matches() && LengthUnit.isKnown(parts.group(2))) {
      digits = parts.group(1);
      unit = parts.group(2);
    }
    Numeral numeral = new Numeral(read(digits, POINT, '.'), read(digits, COMMA, ','), unit);
    return numeral.withPoint == null && numeral.withComma == null ? null : numeral;
  }

  /** Binary arithmetic leaves 2.3000000000000003 where 2.3 was meant. */
  public static BigDecimal withoutNoise(BigDecimal value) {
    if (value.precision() <= SPREADSHEET_DIGITS.getPrecision()) {
      return value;
    }
    BigDecimal shown = value.round(SPREADSHEET_DIGITS).stripTrailingZeros();
    return shown.precision() <= MEANT_DIGITS ? shown : value;
  }

  public boolean isAmbiguous() {
    return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
  }

  private static Numeral sure(BigDecimal value) {
    return value == null ? null : new Numeral(value, value, "");
  }

  private static boolean isDigits(String text) {
    for (int index = 0; index < text.length(); index++) {
      if (text.charAt(index) < '0' || text.charAt(index) > '9') {
        return false;
      }
    }
    return true;
  }

  private static BigDecimal read(String text, Pattern spelling, char mark) {
    if (!spelling.matcher(text).matches()) {
      return null;
    }
    StringBuilder plain = new StringBuilder();
    for (char sign : text.toCharArray()) {
      if (sign == mark) {
        plain.append('.');
      } else if (".,' ".indexOf(sign) < 0) {
        plain.append(sign);
      }
    }
    return new BigDecimal(plain.toString());
  }
}
