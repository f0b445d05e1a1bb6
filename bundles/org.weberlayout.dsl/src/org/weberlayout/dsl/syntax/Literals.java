package org.weberlayout.dsl.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;

/** The values of names and numbers as a file spells them. */
public final class Literals implements IValueConverterService {
  /** Far beyond every limit, so a number that is cut down to it is still refused. */
  private static final BigInteger LARGEST_EXPONENT = BigInteger.valueOf(9_999);

  /** Undoes {@link Names#spell}. A backslash that begins no escape stands for itself. */
  public static String name(String spelled) {
    if (!spelled.startsWith("\"")) {
      return spelled;
    }
    StringBuilder name = new StringBuilder();
    for (int i = 1; i < spelled.length() - 1; i++) {
      int escape = spelled.charAt(i) == '\\' ? "\\\"nr".indexOf(spelled.charAt(i + 1)) : -1;
      if (escape >= 0) {
        i++;
      }
      name.append(escape >= 0 ? "\\\"\n\r".charAt(escape) : spelled.charAt(i));
    }
    return name.toString();
  }

  /** The name that someone typed into a field, with quotes around it or without. */
  public static String typedName(String typed) {
    String stripped = typed.strip();
    Token first = new Tokenizer(stripped, 0).next();
    return first.kind() == Token.Kind.STRING && first.end() == stripped.length()
        ? name(stripped)
        : stripped;
  }

  public static BigDecimal number(String spelled) {
    int mark = Math.max(spelled.indexOf('e'), spelled.indexOf('E'));
    if (mark < 0) {
      return new BigDecimal(spelled);
    }
    BigInteger exponent =
        new BigInteger(spelled.substring(mark + 1))
            .min(LARGEST_EXPONENT)
            .max(LARGEST_EXPONENT.negate());
    BigDecimal mantissa = new BigDecimal(spelled.substring(0, mark));
    return mantissa.signum() == 0
        ? BigDecimal.ZERO
        : mantissa.scaleByPowerOfTen(exponent.intValue());
  }

  @Override
  public Object toValue(String spelled, String rule, INode node) {
    if (spelled == null || rule == null) {
      return spelled;
    }
    if (rule.endsWith(".NUMBER")) {
      return number(spelled);
    }
    return rule.endsWith(".Name") ? name(spelled) : spelled;
  }

  @Override
  public String toString(Object value, String rule) {
    if (value instanceof BigDecimal number) {
      return Decimals.plain(number);
    }
    return rule.endsWith("Name") ? Names.spell(value.toString()) : value.toString();
  }
}
