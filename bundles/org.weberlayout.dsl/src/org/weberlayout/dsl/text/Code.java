package org.weberlayout.dsl.text;

import java.util.Locale;

/** What a diagnostic is about. Scripts rely on the labels; later releases may add more. */
public enum Code {
  ENCODING,
  LIMIT,
  SYNTAX,
  DECIMAL_COMMA,
  TOO_MANY_ERRORS,

  DUPLICATE_NAME,
  DUPLICATE_STATEMENT,
  UNKNOWN_NAME,
  EMPTY_NAME,
  WRONG_KIND,

  TOO_MANY_DECIMALS,
  BAD_LENGTH,
  NEGATIVE_WEIGHT,

  NO_SITE,
  LINES_AND_PLANE,
  /** Never reported: every kind of site takes {@code minimize max}. */
  MAX_ON_LINES,
  MISSING_LENGTH,
  MISSING_LINE,
  ZONE_OFF_LINE,
  REVERSED_RANGE,

  SELF_LINK,
  SELF_RULE,
  ROW_LENGTH,
  ASYMMETRIC_CHART,
  MIRRORED_CHART,
  FIXED_PAIR,
  UNLINKED_OBJECT,
  TRAILING_STATEMENT,

  PIN_WITHOUT_AT,
  INCOMPLETE_AT,
  BAD_ANGLE,
  NOT_ROTATABLE,
  WRONG_LINE,
  OVERHANG,
  IN_ZONE,
  OUTSIDE_REGIONS,
  OVERLAP,
  CLEARANCE,
  COLLISION,
  TOO_NEAR,
  TOO_FAR,
  OUT_OF_ORDER,
  NOT_BESIDE,
  STALE_SOLUTION,

  PIN_BREAKS_RULE,
  FITS_NO_BLOCK,
  TOO_LONG_IN_ALL,
  DOES_NOT_PACK,
  NO_ROOM_ON_PLANE,
  FITS_NOWHERE,
  TOO_LARGE_IN_ALL,
  RULES_CONFLICT;

  /** As results spell it: {@code unlinked-object}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The file is well formed, but provably has no valid placement. */
  public boolean isInfeasibility() {
    return switch (this) {
      case PIN_BREAKS_RULE,
          FITS_NO_BLOCK,
          TOO_LONG_IN_ALL,
          DOES_NOT_PACK,
          NO_ROOM_ON_PLANE,
          FITS_NOWHERE,
          TOO_LARGE_IN_ALL,
          RULES_CONFLICT ->
          true;
      default -> false;
    };
  }
}
