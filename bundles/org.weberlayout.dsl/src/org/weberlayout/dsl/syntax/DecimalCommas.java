package org.weberlayout.dsl.syntax;

import java.util.List;
import java.util.Optional;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Span;

/** Recognises {@code 2,5} as the cause of an error. In {@code (2,5)} it is none. */
public final class DecimalCommas {
  private static final int LONGEST_SHOWN = 30;

  private DecimalCommas() {}

  /** The comma is the obstacle, or was taken for a separator just before it. */
  static Optional<SyntaxError> at(Phrase phrase, Token obstacle) {
    List<Term> terms = phrase.terms();
    int size = terms.size();
    Optional<Span> number = size > 0 ? numberAround(obstacle) : Optional.empty();
    if (number.isEmpty() && size > 1) {
      number = numberAround(terms.get(obstacle.is(",") ? size - 2 : size - 1).token());
    }
    return number.map(
        span -> new SyntaxError(Code.DECIMAL_COMMA, span, message(span.in(obstacle.source()))));
  }

  /** As in {@code 1,200}, where the comma may be no decimal mark at all. */
  public static boolean mayGroupThousands(String number) {
    return number.matches("[1-9][0-9]{0,2},[0-9]{3}");
  }

  /** The digits on both sides of the token with the token itself, if it is such a comma. */
  public static Optional<Span> numberAround(Token comma) {
    if (!comma.is(",")) {
      return Optional.empty();
    }
    String text = comma.source();
    int start = comma.offset();
    while (start > 0 && Tokenizer.isDigit(text.charAt(start - 1))) {
      start--;
    }
    int end = comma.end();
    while (end < text.length() && Tokenizer.isDigit(text.charAt(end))) {
      end++;
    }
    boolean betweenDigits = start < comma.offset() && end > comma.end();
    boolean inList = start > 0 && continues(text, start - 1, -1) || continues(text, end, 1);
    if (!betweenDigits || inList || end - start > LONGEST_SHOWN) {
      return Optional.empty();
    }
    return Optional.of(Span.between(start, end));
  }

  private static String message(String number) {
    String message = "write " + number.replace(',', '.') + " with a decimal point, not a comma";
    return mayGroupThousands(number)
        ? message + "; or " + number.replace(",", "") + " if the comma groups thousands"
        : message;
  }

  /** Whether more digits are tied on, as in {@code 1,2,3} or {@code 1,200.5}, or a name is. */
  private static boolean continues(String text, int offset, int direction) {
    int beyond = offset + direction;
    if (beyond < 0 || beyond >= text.length()) {
      return false;
    }
    char tie = text.charAt(offset);
    return direction < 0 && Character.isLetter(tie)
        || (tie == ',' || tie == '.') && Tokenizer.isDigit(text.charAt(beyond));
  }
}
