package org.weberlayout.exchange.generate;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weberlayout.core.text.Limits;

/**
 * Numbers from {@code least} to {@code most}, with as many decimals as the two are written with.
 */
public record Range(BigDecimal least, BigDecimal most) {
  private static final String NUMBER = "\\s*(\\d{1,10}(?:\\.\\d{1,6})?)\\s*";
  private static final Pattern SPELLING =
      Pattern.compile(NUMBER + "(?:(?:\\.\\.|-)" + NUMBER + ")?");

  public Range {
    if (least.signum() < 0 || least.compareTo(most) > 0 || Limits.isTooLarge(most)) {
      throw new IllegalArgumentException(
          "a range runs upwards between 0 and "
              + Limits.MAGNITUDE
              + ", unlike "
              + least
              + ".."
              + most);
    }
  }

  public static Range of(int least, int most) {
    return new Range(BigDecimal.valueOf(least), BigDecimal.valueOf(most));
  }

  /** Reads {@code 1..20}, {@code 0.5-4} or a single number. */
  public static Range parse(String text) {
    Matcher parts = SPELLING.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("'" + text + "' is not a range such as 1..20 or 0.5..4");
    }
    String most = parts.group(2) == null ? parts.group(1) : parts.group(2);
    return new Range(new BigDecimal(parts.group(1)), new BigDecimal(most));
  }

  int decimals() {
    return Math.max(0, Math.max(least.scale(), most.scale()));
  }

  BigDecimal draw(SplittableRandom random) {
    long low = least.movePointRight(decimals()).longValueExact();
    long high = most.movePointRight(decimals()).longValueExact();
    return BigDecimal.valueOf(random.nextLong(low, high + 1), decimals());
  }

  @Override
  public String toString() {
    return least.toPlainString() + ".." + most.toPlainString();
  }
}
