package org.weberlayout.drawing.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Limits;

/** Numbers, text and units as DXF spells them. */
final class DxfValues {
  /** The values of $INSUNITS. */
  private static final Map<Integer, List<String>> UNITS =
      Map.of(
          1, List.of("in", "inch", "inches"),
          2, List.of("ft", "foot", "feet"),
          3, List.of("mi", "mile", "miles"),
          4, List.of("mm", "millimetre", "millimetres", "millimeter", "millimeters", "мм"),
          5, List.of("cm", "centimetre", "centimetres", "centimeter", "centimeters", "см"),
          6, List.of("m", "metre", "metres", "meter", "meters", "м"),
          7, List.of("km", "kilometre", "kilometres", "kilometer", "kilometers", "км"),
          10, List.of("yd", "yard", "yards"),
          14, List.of("dm", "дм"));

  private DxfValues() {}

  /** 0, for no unit, where the word is not known. */
  static int unitCode(String unit) {
    return UNITS.entrySet().stream()
        .filter(entry -> entry.getValue().contains(unit.toLowerCase(Locale.ROOT)))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(0);
  }

  /** Two decimals more than a file may have, which removes the noise of the way through pixels. */
  static String real(double value) {
    return Decimals.plain(
        BigDecimal.valueOf(value).setScale(Limits.GEOMETRY_DECIMALS + 2, RoundingMode.HALF_UP));
  }

  /** The rules' signs, which LibreCAD's font lacks. */
  static String withPlainSigns(String text) {
    return text.replace("≥", ">=").replace("≤", "<=");
  }

  /**
   * Defuses the codes that a reader would act on: {@code ^J}, {@code %%d} and {@code \U+00B0}.
   * Readers disagree on how to escape the last two, so a space of no width splits them.
   */
  static String literal(String text) {
    return text.replace("^", "^ ").replaceAll("%(?=%)|\\\\(?=[UuMm]\\+)", "$0\u200b");
  }
}
