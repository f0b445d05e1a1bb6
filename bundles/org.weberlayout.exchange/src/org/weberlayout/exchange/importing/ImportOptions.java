package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.Optional;
import org.weberlayout.core.text.Limits;

/**
 * What a person states about the files. Whatever is empty is worked out from them, or asked for.
 *
 * @param name of the layout, unless a table of settings gives one
 * @param decimalMark settles numbers such as {@code 1,200}; it changes none that has one reading
 * @param length of each object for which no table gives one
 */
public record ImportOptions(
    String name,
    Optional<Format> format,
    Optional<Charset> encoding,
    Optional<DecimalMark> decimalMark,
    Optional<Counting> counting,
    Optional<BigDecimal> length) {
  /** Tables, or a benchmark file of the literature for one row or for two. */
  public enum Format {
    TABLES,
    SRFLP,
    DRFLP
  }

  /** The sign before the decimals. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** How the two cells of a pair count. */
  public enum Counting {
    /** They add up. */
    DIRECTED,
    /** They say the same, and the pair counts once. */
    SYMMETRIC
  }

  /** Throws {@link IllegalArgumentException}, with a message for the user, for a wrong length. */
  public ImportOptions {
    if (length
        .filter(
            value ->
                value.signum() <= 0
                    || Limits.isTooLarge(value)
                    || Limits.hasMoreDecimals(value, Limits.GEOMETRY_DECIMALS))
        .isPresent()) {
      throw new IllegalArgumentException(
          "a length must be above 0 and at most 1e9, with at most 6 decimals");
    }
  }
}
