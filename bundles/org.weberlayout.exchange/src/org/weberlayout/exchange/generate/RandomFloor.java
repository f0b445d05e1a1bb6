package org.weberlayout.exchange.generate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Rectangle;

/**
 * A hall that is feasible by construction: objects and zones are packed on shelves, the deepest
 * first, and the packing is then stretched to leave the spare area.
 */
final class RandomFloor {
  /** Of the hall's length to its width. */
  private static final double PROPORTION = 1.5;

  private final Recipe recipe;
  private final SplittableRandom random;
  private final int decimals;

  /** Sizes are in units of their last decimal. */
  private record Piece(long length, long width, boolean zone) {}

  RandomFloor(Recipe recipe, SplittableRandom random) {
    this.recipe = recipe;
    this.random = random;
    decimals = recipe.lengths.decimals();
  }

  /** Gives the object a width, and perhaps leave to turn. */
  LayoutObject rectangle(LayoutObject object) {
    LayoutObject rectangle = object.withWidth(recipe.lengths.draw(random));
    return random.nextBoolean() ? rectangle.allowingRotation() : rectangle;
  }

  FloorSite around(List<LayoutObject> objects) {
    List<Piece> pieces = new ArrayList<>();
    objects.forEach(
        object -> pieces.add(piece(object.length(), object.width().orElseThrow(), false)));
    double spare = recipe.spare.doubleValue() * area(pieces);
    for (int zone = 0; zone < recipe.zones; zone++) {
      pieces.add(piece(recipe.lengths.draw(random), recipe.lengths.draw(random), true));
    }
    List<Piece> deck = Generator.shuffled(pieces, random);
    deck.sort(Comparator.comparingLong(Piece::width).reversed());
    long longest = deck.stream().mapToLong(Piece::length).max().orElseThrow();
    long shelf = Math.max(longest, (long) Math.sqrt(PROPORTION * area(deck)));
    long[][] corners = new long[deck.size()][];
    long x = 0;
    long y = 0;
    long length = 0;
    long width = 0;
    for (int index = 0; index < deck.size(); index++) {
      Piece piece = deck.get(index);
      if (x + piece.length() > shelf) {
        x = 0;
        y = width;
      }
      corners[index] = new long[] {x, y};
      x += piece.length();
      length = Math.max(length, x);
      width = Math.max(width, y + piece.width());
    }
    double stretch = Math.max(1, Math.sqrt((area(deck) + spare) / length / width));
    List<Area> zones = new ArrayList<>();
    for (int index = 0; index < deck.size(); index++) {
      Piece piece = deck.get(index);
      if (piece.zone()) {
        long left = (long) (stretch * corners[index][0]);
        long bottom = (long) (stretch * corners[index][1]);
        zones.add(
            new Area("F" + (zones.size() + 1), shape(left, bottom, piece.length(), piece.width())));
      }
    }
    Rectangle hall =
        shape(0, 0, (long) Math.ceil(stretch * length), (long) Math.ceil(stretch * width));
    return new FloorSite(Optional.of(hall), zones, List.of(), BigDecimal.ZERO);
  }

  private Piece piece(BigDecimal length, BigDecimal width, boolean zone) {
    return new Piece(
        length.movePointRight(decimals).longValue(),
        width.movePointRight(decimals).longValue(),
        zone);
  }

  private static double area(List<Piece> pieces) {
    return pieces.stream().mapToDouble(piece -> (double) piece.length() * piece.width()).sum();
  }

  private Rectangle shape(long left, long bottom, long length, long width) {
    return new Rectangle(
        BigDecimal.valueOf(left, decimals),
        BigDecimal.valueOf(bottom, decimals),
        BigDecimal.valueOf(left + length, decimals),
        BigDecimal.valueOf(bottom + width, decimals));
  }
}
