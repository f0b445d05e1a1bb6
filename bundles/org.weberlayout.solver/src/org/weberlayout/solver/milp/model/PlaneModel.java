package org.weberlayout.solver.milp.model;

import static org.weberlayout.solver.milp.model.LinearModel.name;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.solver.milp.model.LinearModel.Kind;
import org.weberlayout.solver.milp.model.LinearModel.Relation;
import org.weberlayout.solver.plane.model.AllowedRectangles;
import org.weberlayout.solver.plane.model.Coordinates;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneBox;

/**
 * Model (2.7)–(2.10) for {@code max}, and (2.1)–(2.2) on the same rectangles for {@code total}.
 *
 * <p>Since an object takes exactly one rectangle, the rows of (2.7) are summed over the rectangles:
 * four rows an object in place of 4g, and a tighter relaxation. Further rows, which no placement
 * breaks, say how far each rectangle is from an object's anchors.
 */
public final class PlaneModel implements SiteModel {
  /** The signs of x and y in the four rows that bound a rectilinear distance. */
  private static final int[][] SIGNS = {{1, 1}, {1, -1}, {-1, 1}, {-1, -1}};

  private final Plane plane;
  private final AllowedRectangles pieces;
  private final LinearModel model;
  private final PlaneBox frame;
  private final int[] x;
  private final int[] y;

  /** The first of each object's variables h, which follow each other. */
  private final int[] firstChoice;

  /** At least the distance between any two link ends. */
  private final double farthest;

  /**
   * @throws ModelTooLargeException if it has more coefficients than that
   */
  public PlaneModel(Plane plane, AllowedRectangles pieces, int mostTerms) {
    this.plane = plane;
    this.pieces = pieces;
    model = new LinearModel(mostTerms);
    frame = pieces.frame();
    x = new int[plane.objects];
    y = new int[plane.objects];
    firstChoice = new int[plane.objects];
    farthest = length(4 * plane.reach);
    model.explain("x<i>, y<i>: where object i stands");
    model.explain("h<i>_<k>: 1 if object i stands in rectangle k");
    for (int object = 0; object < plane.objects; object++) {
      place(object);
    }
    if (plane.isMax) {
      limitEachLink();
    } else {
      sumLinks();
    }
    nameThings();
  }

  @Override
  public LinearModel model() {
    return model;
  }

  @Override
  public ModelBox box(int movable, LayoutObject object) {
    return ModelBox.of(object, x[movable], y[movable]);
  }

  @Override
  public Location locate(int movable, double[] values, BigDecimal atX, BigDecimal atY) {
    return Location.at(atX, atY);
  }

  @Override
  public Stream<BigDecimal> coordinates() {
    return pieces.all().stream()
        .flatMap(box -> Stream.of(box.left(), box.bottom(), box.right(), box.top()))
        .map(plane.grid::length);
  }

  @Override
  public void complete(RuleRows rows) {
    // Points have no rules of their own.
  }

  /** The whole units nearest to where a solution puts the objects. */
  public Coordinates spots(double[] values) {
    Coordinates spots = Coordinates.of(plane.objects);
    for (int object = 0; object < plane.objects; object++) {
      spots.x()[object] = plane.grid.x(BigDecimal.valueOf(values[x[object]]));
      spots.y()[object] = plane.grid.y(BigDecimal.valueOf(values[y[object]]));
    }
    return spots;
  }

  /** The rectangle that a solution chooses for each object. */
  public PlaneBox[] homes(double[] values) {
    PlaneBox[] homes = new PlaneBox[plane.objects];
    for (int object = 0; object < plane.objects; object++) {
      int best = 0;
      for (int piece = 1; piece < pieces.count(); piece++) {
        if (values[firstChoice[object] + piece] > values[firstChoice[object] + best]) {
          best = piece;
        }
      }
      homes[object] = pieces.get(best);
    }
    return homes;
  }

  private void place(int object) {
    Location low = plane.grid.location(frame.left(), frame.bottom());
    Location high = plane.grid.location(frame.right(), frame.top());
    x[object] =
        model.continuous(name("x", object), low.x().doubleValue(), high.x().doubleValue(), 0);
    y[object] =
        model.continuous(name("y", object), low.y().doubleValue(), high.y().doubleValue(), 0);
    if (pieces.count() == 1) {
      return;
    }
    firstChoice[object] = model.variables().size();
    LinearSum choices = new LinearSum();
    for (int piece = 0; piece < pieces.count(); piece++) {
      choices.plus(1, model.binary(name("h", object, piece), Kind.CHOICE, 0));
    }
    model.require(name("choose", object), choices, Relation.EQUAL, 1);
    keepTo("left", object, x[object], PlaneBox::left, Relation.AT_LEAST, low.x());
    keepTo("right", object, x[object], PlaneBox::right, Relation.AT_MOST, high.x());
    keepTo("bottom", object, y[object], PlaneBox::bottom, Relation.AT_LEAST, low.y());
    keepTo("top", object, y[object], PlaneBox::top, Relation.AT_MOST, high.y());
  }

  /** Sides are measured from the frame's, so that far coordinates make no large factors. */
  private void keepTo(
      String stem,
      int object,
      int coordinate,
      ToDoubleFunction<PlaneBox> side,
      Relation relation,
      BigDecimal frameSide) {
    LinearSum sum = LinearSum.of(1, coordinate);
    for (int piece = 0; piece < pieces.count(); piece++) {
      double inset = side.applyAsDouble(frame) - side.applyAsDouble(pieces.get(piece));
      sum.plus(length(inset), firstChoice[object] + piece);
    }
    model.require(name(stem, object), sum, relation, frameSide.doubleValue());
  }

  private void limitEachLink() {
    model.explain("worst: the largest weighted distance");
    double heaviest = 0;
    for (int object = 0; object < plane.objects; object++) {
      heaviest =
          Math.max(heaviest, Arrays.stream(plane.links.anchorWeight[object]).max().orElse(0));
      heaviest =
          Math.max(heaviest, Arrays.stream(plane.links.neighbourWeight[object]).max().orElse(0));
    }
    double fixed = plane.fixedCost().doubleValue();
    int worst = model.continuous("worst", 0, Math.max(fixed, weight(heaviest) * farthest), 1);
    model.require("fixed", LinearSum.of(1, worst), Relation.AT_LEAST, fixed);
    for (int object = 0; object < plane.objects; object++) {
      for (int side = 0; side < SIGNS.length; side++) {
        limitLinks(object, side, worst);
      }
      int own = object;
      requireAtLeast(worst, object, box -> weight(plane.leastToAnchors(own, box)) * length(1));
    }
  }

  private void limitLinks(int object, int side, int worst) {
    int alongX = SIGNS[side][0];
    int alongY = SIGNS[side][1];
    int[] anchors = plane.links.anchors[object];
    for (int link = 0; link < anchors.length; link++) {
      BigDecimal weight = plane.toWeight(plane.links.anchorWeight[object][link]);
      double factor = weight.doubleValue();
      Location anchor = anchor(anchors[link]);
      BigDecimal offset =
          anchor
              .x()
              .multiply(BigDecimal.valueOf(alongX))
              .add(anchor.y().multiply(BigDecimal.valueOf(alongY)));
      model.require(
          name("anchor", object, anchors[link], side),
          LinearSum.of(1, worst).plus(alongX * factor, x[object]).plus(alongY * factor, y[object]),
          Relation.AT_LEAST,
          weight.multiply(offset).doubleValue());
    }
    int[] others = plane.links.neighbours[object];
    for (int link = 0; link < others.length && others[link] < object; link++) {
      double factor = weight(plane.links.neighbourWeight[object][link]);
      LinearSum sum =
          LinearSum.of(1, worst).plus(alongX * factor, x[object]).plus(alongY * factor, y[object]);
      sum.plus(-alongX * factor, x[others[link]]).plus(-alongY * factor, y[others[link]]);
      model.require(name("pair", others[link], object, side), sum, Relation.AT_LEAST, 0);
    }
  }

  private void sumLinks() {
    model.explain("sx<i>_<j>, sy<i>_<j>: the distance from object i to anchor j");
    model.explain("tx<i>_<k>, ty<i>_<k>: the distance between objects i and k");
    model.constant(plane.fixedCost().doubleValue());
    for (int object = 0; object < plane.objects; object++) {
      int[] anchors = plane.links.anchors[object];
      for (int link = 0; link < anchors.length; link++) {
        double weight = weight(plane.links.anchorWeight[object][link]);
        Location anchor = anchor(anchors[link]);
        int alongX = distance("sx", object, anchors[link], weight);
        int alongY = distance("sy", object, anchors[link], weight);
        model.requireAboveDistance(alongX, x[object], anchor.x().doubleValue());
        model.requireAboveDistance(alongY, y[object], anchor.y().doubleValue());
        double atX = plane.anchorX[anchors[link]];
        double atY = plane.anchorY[anchors[link]];
        requireAtLeast(alongX, object, box -> length(Math.abs(box.clampX(atX) - atX)));
        requireAtLeast(alongY, object, box -> length(Math.abs(box.clampY(atY) - atY)));
      }
      int[] others = plane.links.neighbours[object];
      for (int link = 0; link < others.length && others[link] < object; link++) {
        double weight = weight(plane.links.neighbourWeight[object][link]);
        int other = others[link];
        model.requireAboveDifference(distance("tx", other, object, weight), x[other], x[object]);
        model.requireAboveDifference(distance("ty", other, object, weight), y[other], y[object]);
      }
    }
  }

  /** Keeps a variable above a number that depends on the object's rectangle. */
  private void requireAtLeast(int variable, int object, ToDoubleFunction<PlaneBox> least) {
    LinearSum sum = LinearSum.of(1, variable);
    for (int piece = 0; piece < pieces.count() && pieces.count() > 1; piece++) {
      sum.plus(-least.applyAsDouble(pieces.get(piece)), firstChoice[object] + piece);
    }
    if (sum.size() > 1) {
      String stem = model.variables().get(variable).name() + "_least";
      model.require(name(stem, object), sum, Relation.AT_LEAST, 0);
    }
  }

  private int distance(String stem, int from, int to, double weight) {
    return model.continuous(name(stem, from, to), 0, farthest, weight);
  }

  private void nameThings() {
    for (int object = 0; object < plane.objects; object++) {
      model.explain(name("object ", object) + ": " + Names.spell(plane.name(object)));
    }
    for (int anchor = 0; anchor < plane.anchorX.length; anchor++) {
      model.explain(name("anchor ", anchor) + ": at " + spell(anchor(anchor)));
    }
    List<PlaneBox> boxes = plane.objects == 0 ? List.of() : pieces.all();
    for (int piece = 0; piece < boxes.size(); piece++) {
      PlaneBox box = boxes.get(piece);
      model.explain(
          name("rectangle ", piece)
              + ": from "
              + spell(plane.grid.location(box.left(), box.bottom()))
              + " to "
              + spell(plane.grid.location(box.right(), box.top())));
    }
  }

  private static String spell(Location spot) {
    return "(" + Decimals.plain(spot.x()) + ", " + Decimals.plain(spot.y()) + ")";
  }

  private Location anchor(int anchor) {
    return plane.grid.location(plane.anchorX[anchor], plane.anchorY[anchor]);
  }

  private double length(double units) {
    return plane.grid.length(units).doubleValue();
  }

  private double weight(double scaled) {
    return plane.toWeight(scaled).doubleValue();
  }
}
