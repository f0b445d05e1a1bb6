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
  private static final Pattern NOT_A_DIGIT = Pattern.compile("\\p{No}");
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
      case NUMBER, LITERAL -> withPoint(text);
      default -> null;
    };
  }

  /** Null if the text is not a number. */
  public static Numeral of(String text) {
    if (text.isEmpty() || text.length() > LONGEST || Character.isLetter(text.charAt(0))) {
      return null;
    }
    Numeral simple = simple(text);
    if (simple != null) {
      return simple;
    }
    String digits =
        Normalizer.normalize(NOT_A_DIGIT.matcher(text).replaceAll("?"), Normalizer.Form.NFKC)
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

  public boolean isZero() {
    return (withPoint == null ? withComma : withPoint).signum() == 0;
  }

  public boolean isAmbiguous() {
    return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
  }

  private static Numeral withPoint(String text) {
    Numeral simple = simple(text);
    return sure(simple == null ? read(text, POINT, '.') : simple.withPoint);
  }

  private static Numeral sure(BigDecimal value) {
    return value == null ? null : new Numeral(value, value, "");
  }

  /** Digits with at most one mark that cannot group thousands: nearly all cells, so no regex. */
  private static Numeral simple(String text) {
    if (text.length() > LONG_DIGITS) {
      return null;
    }
    long digits = 0;
    int mark = -1;
    for (int index = 0; index < text.length(); index++) {
      char sign = text.charAt(index);
      if (sign >= '0' && sign <= '9') {
        digits = 10 * digits + sign - '0';
      } else if (mark < 0 && (sign == '.' || sign == ',')) {
        mark = index;
      } else {
        return null;
      }
    }
    if (mark < 0) {
      return sure(BigDecimal.valueOf(digits));
    }
    int decimals = text.length() - 1 - mark;
    if (decimals == 0 || decimals == 3) {
      return null;
    }
    BigDecimal value = BigDecimal.valueOf(digits, decimals);
    return text.charAt(mark) == '.' ? new Numeral(value, null, "") : new Numeral(null, value, "");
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
