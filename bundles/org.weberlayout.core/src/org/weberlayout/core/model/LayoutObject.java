package org.weberlayout.core.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A thing to place.
 *
 * @param length 0 on the plane
 * @param width for drawings and collision warnings only
 * @param lines the names of the lines it may stand on; empty for any
 * @param pin where it must stay
 */
public record LayoutObject(
    String name,
    BigDecimal length,
    Optional<BigDecimal> width,
    List<String> lines,
    Optional<Location> pin) {
  public LayoutObject {
    length = Numbers.length(length, "the length of " + name);
    width = width.map(value -> Numbers.positiveLength(value, "the width of " + name));
    lines = List.copyOf(lines);
  }

  /** An object free to stand on any line. */
  public static LayoutObject ofLength(String name, BigDecimal length) {
    return new LayoutObject(name, length, Optional.empty(), List.of(), Optional.empty());
  }

  /** An object of the plane. */
  public static LayoutObject onPlane(String name) {
    return ofLength(name, BigDecimal.ZERO);
  }

  public LayoutObject withWidth(BigDecimal newWidth) {
    return new LayoutObject(name, length, Optional.of(newWidth), lines, pin);
  }

  public LayoutObject limitedTo(List<String> lineNames) {
    return new LayoutObject(name, length, width, lineNames, pin);
  }

  public LayoutObject pinnedAt(Location location) {
    return new LayoutObject(name, length, width, lines, Optional.of(location));
  }

  public boolean mayStandOn(String line) {
    return lines.isEmpty() || lines.contains(line);
  }
}
