package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.text.Limits;
import org.weberlayout.exchange.shape.StatedRoles;
import org.weberlayout.exchange.sheet.CellText;

/**
 * What a person states about the files. Whatever is empty is worked out from them, or asked for.
 *
 * @param name of the layout, unless a table of settings gives one
 * @param decimalMark settles numbers such as {@code 1,200}; it changes none that has one reading
 * @param length of each object for which no table gives one
 * @param sheets those to read of the workbooks; empty for all that are visible
 * @param floor the hall, which makes the objects rectangles on its floor
 */
public record ImportOptions(
    String name,
    Optional<Format> format,
    Optional<Charset> encoding,
    Optional<DecimalMark> decimalMark,
    Optional<Counting> counting,
    Optional<BigDecimal> length,
    List<String> sheets,
    StatedRoles roles,
    Optional<Rectangle> floor,
    Ratings ratings) {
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
    if (length.filter(value -> value.signum() == 0 || !isDistance(value)).isPresent()) {
      throw new IllegalArgumentException(
          "a length must be above 0 and at most 1e9, with at most 6 decimals");
    }
  }

  /** Reads {@code 40x24}. Throws {@link IllegalArgumentException}, with a message for the user. */
  public static Rectangle floorOf(String size) {
    List<BigDecimal> sides =
        Stream.of(size.split("[xX×*]", -1))
            .map(String::strip)
            .map(
                side ->
                    side.matches("\\d{1,10}(\\.\\d{1,6})?")
                        ? new BigDecimal(side)
                        : BigDecimal.ZERO)
            .toList();
    if (sides.size() != 2
        || sides.stream().anyMatch(side -> side.signum() == 0 || !isDistance(side))) {
      throw new IllegalArgumentException(
          CellText.quote(size) + " is not the size of a floor, such as 40x24 or 12.5x8");
    }
    return new Rectangle(BigDecimal.ZERO, BigDecimal.ZERO, sides.get(0), sides.get(1));
  }

  static boolean isDistance(BigDecimal value) {
    return value.signum() >= 0
        && !Limits.isTooLarge(value)
        && !Limits.hasMoreDecimals(value, Limits.GEOMETRY_DECIMALS);
  }
}
