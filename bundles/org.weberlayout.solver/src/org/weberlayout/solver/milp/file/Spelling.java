package org.weberlayout.solver.milp.file;

import java.math.BigDecimal;
import org.weberlayout.core.text.Names;
import org.weberlayout.solver.milp.model.LinearModel;

/** Numbers and comments as both formats write them. */
final class Spelling {
  /** In characters of up to four bytes; some readers take no line of over 255 bytes. */
  private static final int LONGEST_FOREIGN_COMMENT = 60;

  private static final int LONGEST_COMMENT = 200;
  private static final int LONGEST_PLAIN_NUMBER = 20;

  private Spelling() {}

  static String number(double value) {
    if (value == (long) value && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    String plain = decimal.toPlainString();
    return plain.length() <= LONGEST_PLAIN_NUMBER ? plain : decimal.toString();
  }

  /** The title and the legend. Users' names appear nowhere else, and cannot leave their lines. */
  static void heading(StringBuilder text, String mark, String layout, LinearModel model) {
    comment(text, mark, "The integer model of layout " + Names.spell(layout));
    model.legend().forEach(line -> comment(text, mark, line));
  }

  private static void comment(StringBuilder text, String mark, String line) {
    int longest = line.chars().allMatch(c -> c < 128) ? LONGEST_COMMENT : LONGEST_FOREIGN_COMMENT;
    text.append(mark).append(' ');
    line.codePoints().limit(longest).map(c -> endsLine(c) ? ' ' : c).forEach(text::appendCodePoint);
    text.append(line.codePoints().count() > longest ? "...\n" : "\n");
  }

  private static boolean endsLine(int codePoint) {
    return Character.isISOControl(codePoint) || Character.isWhitespace(codePoint);
  }
}
