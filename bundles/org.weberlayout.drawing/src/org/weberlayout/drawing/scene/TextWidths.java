package org.weberlayout.drawing.scene;

/** Measures text in the font that will show it. */
public interface TextWidths {
  /** For files whose reader picks the font: close to Arial, and on the wide side. */
  TextWidths ESTIMATED = (text, type) -> ems(text) * type.size() * (type.bold() ? 1.08 : 1);

  double of(String text, TextStyle type);

  private static double ems(String text) {
    return text.codePoints().mapToDouble(TextWidths::ems).sum();
  }

  private static double ems(int letter) {
    if (Character.getType(letter) == Character.NON_SPACING_MARK) {
      return 0;
    }
    if (" .,:;!'|/·()[]-fijlrtI".indexOf(letter) >= 0) {
      return 0.31;
    }
    if ("mwMW%@…—жмфшщыюЖМФШЩЫЮ".indexOf(letter) >= 0) {
      return Character.isLowerCase(letter) ? 0.82 : 0.97;
    }
    boolean european = letter < 0x0530 || letter == '−';
    if (european) {
      return Character.isUpperCase(letter) ? 0.72 : 0.57;
    }
    boolean rightToLeft = letter < 0x0900;
    return rightToLeft ? 0.65 : Character.isBmpCodePoint(letter) ? 1 : 1.3;
  }
}
