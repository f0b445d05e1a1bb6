package org.weberlayout.core.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A thing to place.
 *
 * @param length along x; 0 for a point on a plane
 * @param width along y; on lines it counts only in drawings, collisions and least gaps
 * @param lines the names of the lines it may stand on, or on a floor of the regions; empty for any
 * @param pin where it must stay
 * @param rotatable on a floor, it may be {@linkplain Location#isTurned turned}
 */
public record LayoutObject(
    String name,
    BigDecimal length,
    Optional<BigDecimal> width,
    List<String> lines,
    Optional<Location> pin,
    boolean rotatable) {
  public LayoutObject {
    length = Numbers.length(length, "the length of " + name);
    width = width.map(value -> Numbers.positiveLength(value, "the width of " + name));
    lines = List.copyOf(lines);
  }

  /** An object that cannot turn. */
  public LayoutObject(
      String name,
      BigDecimal length,
      Optional<BigDecimal> width,
      List<String> lines,
      Optional<Location> pin) {
    this(name, length, width, lines, pin, false);
  }

  /** A rectangle for a floor. */
  public static LayoutObject ofSize(String name, BigDecimal length, BigDecimal width) {
    return ofLength(name, length).withWidth(width);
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
    return new LayoutObject(name, length, Optional.of(newWidth), lines, pin, rotatable);
  }

  public LayoutObject limitedTo(List<String> lineNames) {
    return new LayoutObject(name, length, width, lineNames, pin, rotatable);
  }

  public LayoutObject pinnedAt(Location location) {
    return new LayoutObject(name, length, width, lines, Optional.of(location), rotatable);
  }

  public LayoutObject unpinned() {
    return new LayoutObject(name, length, width, lines, Optional.empty(), rotatable);
  }

  public LayoutObject allowingRotation() {
    return new LayoutObject(name, length, width, lines, pin, true);
  }

  public boolean mayStandOn(String line) {
    return lines.isEmpty() || lines.contains(line);
  }
}
