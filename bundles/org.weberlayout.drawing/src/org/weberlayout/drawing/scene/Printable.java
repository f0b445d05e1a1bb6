package org.weberlayout.drawing.scene;

/** Makes users' text fit for one line of a drawing. */
public final class Printable {
  private Printable() {}

  /** Line breaks and control characters become spaces, and what is no character U+FFFD. */
  public static String of(String text) {
    StringBuilder clean = new StringBuilder();
    text.codePoints().map(Printable::of).forEach(clean::appendCodePoint);
    return clean.toString();
  }

  private static int of(int letter) {
    return switch (Character.getType(letter)) {
      case Character.CONTROL, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> ' ';
      case Character.SURROGATE -> 0xfffd;
      default -> letter == 0xfffe || letter == 0xffff ? 0xfffd : letter;
    };
  }
}
