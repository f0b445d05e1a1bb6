package org.weberlayout.dsl.syntax;

import java.util.List;
import java.util.Optional;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Span;

/** Recognises {@code 2,5} as the cause of an error. In {@code (2,5)} it is none. */
final class DecimalCommas {
  private static final int LONGEST_SHOWN = 30;
  private static final int GROUP_DIGITS = 3;

  private DecimalCommas() {}

  /** The comma is the obstacle, or was taken for a separator just before it. */
  static Optional<SyntaxError> at(Phrase phrase, Token obstacle) {
    List<Term> terms = phrase.terms();
    int size = terms.size();
    Optional<SyntaxError> error = size > 0 ? around(obstacle) : Optional.empty();
    if (error.isEmpty() && size > 1) {
      error = around(terms.get(obstacle.is(",") ? size - 2 : size - 1).token());
    }
    return error;
  }

  private static Optional<SyntaxError> around(Token comma) {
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
    String number = text.substring(start, end);
    String message = "write " + number.replace(',', '.') + " with a decimal point, not a comma";
    if (end - comma.end() == GROUP_DIGITS && !number.startsWith("0")) {
      message += "; or " + number.replace(",", "") + " if the comma groups thousands";
    }
    return Optional.of(new SyntaxError(Code.DECIMAL_COMMA, Span.between(start, end), message));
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
