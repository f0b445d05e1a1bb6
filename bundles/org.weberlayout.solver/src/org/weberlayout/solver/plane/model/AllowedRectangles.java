package org.weberlayout.solver.plane.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The rectangles whose union is the allowed area, under a tree of the boxes around them. */
public final class AllowedRectangles {
  /** Beyond this, sorting would hold up the start, and the sweep's order serves well enough. */
  private static final int MOST_TO_SORT = 20_000;

  private final PlaneBox[] pieces;

  /** The box around a run of pieces, at the place where the run is halved. */
  private final PlaneBox[] around;

  /** There must be at least one. */
  public AllowedRectangles(List<PlaneBox> boxes) {
    pieces = boxes.toArray(PlaneBox[]::new);
    around = new PlaneBox[pieces.length];
    if (pieces.length <= MOST_TO_SORT) {
      sort(0, pieces.length);
    }
    enclose(0, pieces.length);
  }

  public int count() {
    return pieces.length;
  }

  public PlaneBox get(int piece) {
    return pieces[piece];
  }

  public List<PlaneBox> all() {
    return List.of(pieces);
  }

  /** The box around all pieces. */
  public PlaneBox frame() {
    return boxOf(0, pieces.length);
  }

  public boolean contain(double x, double y) {
    return contain(0, pieces.length, PlaneBox.at(x, y));
  }

  public PlaneBox nearest(double x, double y) {
    return least(frame(), box -> box.distanceTo(x, y)).orElseThrow();
  }

  /** Puts each object on the nearest allowed spot, and returns the piece of each. */
  public PlaneBox[] settle(Coordinates spots) {
    PlaneBox[] homes = new PlaneBox[spots.x().length];
    for (int object = 0; object < homes.length; object++) {
      homes[object] = nearest(spots.x()[object], spots.y()[object]);
      spots.moveInto(object, homes[object]);
    }
    return homes;
  }

  /**
   * The piece, cut to the window, of the least finite price. A box must never be priced above a box
   * within it.
   */
  public Optional<PlaneBox> least(PlaneBox window, ToDoubleFunction<PlaneBox> price) {
    Cheapest cheapest = new Cheapest(window, price);
    cheapest.search(0, pieces.length, cheapest.priceOf(0, pieces.length));
    return Optional.ofNullable(cheapest.piece);
  }

  /** Visits the pieces, cut to the window, but none within a box that fails the test. */
  public void visit(PlaneBox window, Predicate<PlaneBox> matters, Consumer<PlaneBox> visitor) {
    visit(0, pieces.length, window, matters, visitor);
  }

  /** The least box around the allowed part of the window; empty if none is allowed. */
  public Optional<PlaneBox> hull(PlaneBox window) {
    PlaneBox[] hull = {null};
    visit(
        window,
        box -> hull[0] == null || !hull[0].covers(box),
        piece -> hull[0] = hull[0] == null ? piece : hull[0].join(piece));
    return Optional.ofNullable(hull[0]);
  }

  private void visit(
      int from, int to, PlaneBox window, Predicate<PlaneBox> matters, Consumer<PlaneBox> visitor) {
    PlaneBox box = boxOf(from, to);
    if (!box.meets(window)) {
      return;
    }
    PlaneBox part = box.cut(window);
    if (!matters.test(part)) {
      return;
    }
    if (to - from == 1) {
      visitor.accept(part);
    } else {
      visit(from, middle(from, to), window, matters, visitor);
      visit(middle(from, to), to, window, matters, visitor);
    }
  }

  private boolean contain(int from, int to, PlaneBox spot) {
    return boxOf(from, to).covers(spot)
        && (to - from == 1
            || contain(from, middle(from, to), spot)
            || contain(middle(from, to), to, spot));
  }

  private void sort(int from, int to) {
    if (to - from > 2) {
      PlaneBox box = Arrays.stream(pieces, from, to).reduce(PlaneBox::join).orElseThrow();
      ToDoubleFunction<PlaneBox> along =
          box.right() - box.left() > box.top() - box.bottom()
              ? piece -> piece.left() + piece.right()
              : piece -> piece.bottom() + piece.top();
      Arrays.sort(pieces, from, to, Comparator.comparingDouble(along));
      sort(from, middle(from, to));
      sort(middle(from, to), to);
    }
  }

  private PlaneBox enclose(int from, int to) {
    if (to - from > 1) {
      int middle = middle(from, to);
      around[middle] = enclose(from, middle).join(enclose(middle, to));
    }
    return boxOf(from, to);
  }

  private PlaneBox boxOf(int from, int to) {
    return to - from == 1 ? pieces[from] : around[middle(from, to)];
  }

  private static int middle(int from, int to) {
    return (from + to) >>> 1;
  }

  /** A descent that takes the cheaper half first. */
  private final class Cheapest {
    private final PlaneBox window;
    private final ToDoubleFunction<PlaneBox> price;
    private double least = Double.POSITIVE_INFINITY;
    private PlaneBox piece;

    Cheapest(PlaneBox window, ToDoubleFunction<PlaneBox> price) {
      this.window = window;
      this.price = price;
    }

    double priceOf(int from, int to) {
      PlaneBox box = boxOf(from, to);
      return box.meets(window) ? price.applyAsDouble(box.cut(window)) : Double.POSITIVE_INFINITY;
    }

    void search(int from, int to, double atLeast) {
      if (atLeast >= least) {
        return;
      }
      if (to - from == 1) {
        least = atLeast;
        piece = pieces[from].cut(window);
        return;
      }
      int middle = middle(from, to);
      double first = priceOf(from, middle);
      double second = priceOf(middle, to);
      if (first <= second) {
        search(from, middle, first);
        search(middle, to, second);
      } else {
        search(middle, to, second);
        search(from, middle, first);
      }
    }
  }
}
