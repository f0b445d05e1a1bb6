package org.weberlayout.solver.plane.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.weberlayout.solver.control.UnsuitableException;

/**
 * Splits the allowed area into rectangles: the R_k of the thesis's §2.2.
 *
 * <p>A sweep from left to right lists what the zones leave open between each two verticals through
 * their sides, and lengthens a rectangle for as long as its opening stays the same. Only openings
 * with an area count, so a seam between two zones yields none. The time is quadratic in the zones.
 */
public final class AreaDecomposition {
  /** A lattice of as many zones as a file may hold leaves about a million openings. */
  private static final int MOST_PIECES = 1_100_000;

  private static final int MOST_PIECES_TO_WEED = 2_000;

  private AreaDecomposition() {}

  /**
   * The parts of the windows that the zones leave allowed. Pieces overlap only where windows do.
   *
   * @return empty if told to stop
   */
  static Optional<List<PlaneBox>> allowed(
      PlaneBox frame, List<PlaneBox> windows, List<PlaneBox> zones, BooleanSupplier stop) {
    // The margin keeps the outer edge of a zone that reaches the frame.
    PlaneBox wider =
        new PlaneBox(frame.left() - 1, frame.bottom() - 1, frame.right() + 1, frame.top() + 1);
    List<PlaneBox> open = uncovered(wider, zones, stop);
    List<PlaneBox> pieces = new ArrayList<>();
    for (PlaneBox window : windows) {
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      open.stream().filter(window::meets).forEach(piece -> pieces.add(piece.cut(window)));
      if (pieces.size() > MOST_PIECES) {
        throw new UnsuitableException(
            "the zones cut the regions into over a million rectangles;"
                + " merge the regions that overlap");
      }
    }
    if (stop.getAsBoolean()) {
      return Optional.empty();
    }
    return Optional.of(pieces.size() > MOST_PIECES_TO_WEED ? pieces : withoutRepeats(pieces));
  }

  /** The rectangles of some area that the covers leave open; not all of them if told to stop. */
  public static List<PlaneBox> uncovered(
      PlaneBox frame, List<PlaneBox> covers, BooleanSupplier stop) {
    PlaneBox[] lowestFirst =
        covers.stream()
            .map(frame::cut)
            .filter(cover -> cover.left() < cover.right() && cover.bottom() < cover.top())
            .sorted(Comparator.comparingDouble(PlaneBox::bottom))
            .toArray(PlaneBox[]::new);
    DoubleStream.Builder sides = DoubleStream.builder().add(frame.left()).add(frame.right());
    for (PlaneBox cover : lowestFirst) {
      sides.add(cover.left()).add(cover.right());
    }
    double[] verticals = sides.build().sorted().distinct().toArray();
    List<PlaneBox> done = new ArrayList<>();
    List<PlaneBox> growing = List.of();
    for (int next = 1; next < verticals.length && !stop.getAsBoolean(); next++) {
      PlaneBox slab =
          new PlaneBox(verticals[next - 1], frame.bottom(), verticals[next], frame.top());
      growing = lengthen(growing, openings(slab, lowestFirst), done);
    }
    done.addAll(growing);
    return done;
  }

  private static List<PlaneBox> openings(PlaneBox slab, PlaneBox[] lowestFirst) {
    List<PlaneBox> openings = new ArrayList<>();
    double coveredTo = slab.bottom();
    for (PlaneBox cover : lowestFirst) {
      if (cover.left() <= slab.left() && slab.right() <= cover.right()) {
        if (coveredTo < cover.bottom()) {
          openings.add(new PlaneBox(slab.left(), coveredTo, slab.right(), cover.bottom()));
        }
        coveredTo = Math.max(coveredTo, cover.top());
      }
    }
    if (coveredTo < slab.top()) {
      openings.add(new PlaneBox(slab.left(), coveredTo, slab.right(), slab.top()));
    }
    return openings;
  }

  /** Joins each opening to the rectangle it continues; the others of those are done. */
  private static List<PlaneBox> lengthen(
      List<PlaneBox> growing, List<PlaneBox> openings, List<PlaneBox> done) {
    int opening = 0;
    for (PlaneBox earlier : growing) {
      while (opening < openings.size() && openings.get(opening).bottom() < earlier.bottom()) {
        opening++;
      }
      if (opening < openings.size()
          && openings.get(opening).bottom() == earlier.bottom()
          && openings.get(opening).top() == earlier.top()) {
        openings.set(opening, earlier.join(openings.get(opening)));
      } else {
        done.add(earlier);
      }
    }
    return openings;
  }

  /** Drops each piece that lies within another, as an edge may: it would only add branches. */
  private static List<PlaneBox> withoutRepeats(List<PlaneBox> pieces) {
    List<PlaneBox> kept = new ArrayList<>();
    for (PlaneBox piece : pieces) {
      if (kept.stream().noneMatch(other -> other.covers(piece))) {
        kept.removeIf(piece::covers);
        kept.add(piece);
      }
    }
    return kept;
  }
}
