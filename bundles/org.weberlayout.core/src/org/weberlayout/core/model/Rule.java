package org.weberlayout.core.model;

import java.math.BigDecimal;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;

/**
 * A rule for one pair of things, by name. The gap of two things is the larger of their gaps along x
 * and along y.
 *
 * @param first an object; for {@code BEFORE} it may be a zone or a point if the second is an object
 * @param second an object, a zone or a point; for {@code CLEARANCE_AROUND}, the first again
 * @param distance 0 for {@code BEFORE} and {@code BESIDE}
 */
public record Rule(Kind kind, String first, String second, BigDecimal distance) {
  /** What is asked. Later releases may add more. */
  public enum Kind {
    /** Their gap is at least the distance. */
    AT_LEAST,
    /** Their centres are at most the distance apart. */
    WITHIN,
    /** The first's right edge is at or left of the second's left edge. */
    BEFORE,
    /** Two objects face each other at exactly their clearance. */
    BESIDE,
    /** The object's clearance from every other is at least the distance. */
    CLEARANCE_AROUND,
    /** The clearance of two objects is at least the distance. */
    CLEARANCE_BETWEEN;

    /** It holds between objects with a size, and not for zones or points. */
    public boolean needsSizedObjects() {
      return switch (this) {
        case AT_LEAST, WITHIN, BEFORE -> false;
        case BESIDE, CLEARANCE_AROUND, CLEARANCE_BETWEEN -> true;
      };
    }

    public boolean hasDistance() {
      return this != BEFORE && this != BESIDE;
    }
  }

  public Rule {
    distance = Numbers.length(distance, "the distance of a rule");
    Numbers.require(
        first.equals(second) == (kind == Kind.CLEARANCE_AROUND),
        "a clearance around is for one object, and any other rule for two different things");
    Numbers.require(
        distance.signum() == 0 || kind.hasDistance(), "before and beside have no distance");
  }

  public static Rule atLeast(String first, String second, BigDecimal gap) {
    return new Rule(Kind.AT_LEAST, first, second, gap);
  }

  public static Rule within(String first, String second, BigDecimal distance) {
    return new Rule(Kind.WITHIN, first, second, distance);
  }

  public static Rule before(String first, String second) {
    return new Rule(Kind.BEFORE, first, second, BigDecimal.ZERO);
  }

  public static Rule beside(String first, String second) {
    return new Rule(Kind.BESIDE, first, second, BigDecimal.ZERO);
  }

  public static Rule clearanceAround(String object, BigDecimal gap) {
    return new Rule(Kind.CLEARANCE_AROUND, object, object, gap);
  }

  public static Rule clearanceBetween(String first, String second, BigDecimal gap) {
    return new Rule(Kind.CLEARANCE_BETWEEN, first, second, gap);
  }

  /** As a {@code .layout} file spells it. */
  public String statement() {
    String one = Names.spell(first);
    String other = Names.spell(second);
    String length = Decimals.plain(distance);
    return switch (kind) {
      case AT_LEAST -> "keep " + one + " at least " + length + " from " + other;
      case WITHIN -> "keep " + one + " within " + length + " of " + other;
      case BEFORE -> "keep " + one + " before " + other;
      case BESIDE -> "keep " + one + " beside " + other;
      case CLEARANCE_AROUND -> "clearance " + length + " around " + one;
      case CLEARANCE_BETWEEN -> "clearance " + length + " between " + one + " and " + other;
    };
  }
}
