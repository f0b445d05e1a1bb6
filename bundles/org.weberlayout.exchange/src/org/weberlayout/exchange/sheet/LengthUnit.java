package org.weberlayout.exchange.sheet;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The units of length that tables name, and that can be converted into each other. */
public final class LengthUnit {
  private static final Map<String, BigDecimal> MILLIMETRES = new HashMap<>();

  static {
    define("1", "mm мм millimetre millimetres millimeter millimeters");
    define("10", "cm см centimetre centimetres centimeter centimeters");
    define("100", "dm дм");
    define("1000", "m м metre metres meter meters метр метры метров");
    define("1000000", "km км kilometre kilometres kilometer kilometers");
    define("25.4", "in inch inches");
    define("304.8", "ft foot feet");
    define("914.4", "yd yard yards");
  }

  private LengthUnit() {}

  public static boolean isKnown(String word) {
    return millimetres(word).isPresent();
  }

  public static Optional<BigDecimal> millimetres(String word) {
    return Optional.ofNullable(MILLIMETRES.get(CellText.fold(word)));
  }

  private static void define(String millimetres, String words) {
    for (String word : words.split(" ")) {
      MILLIMETRES.put(word, new BigDecimal(millimetres));
    }
  }
}
