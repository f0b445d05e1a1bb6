package org.weberlayout.exchange.generate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Limits;
import org.weberlayout.core.text.Words;

/**
 * What to generate. Each setter changes this recipe and returns it, or throws {@link
 * IllegalArgumentException} with a message for the user.
 */
public final class Recipe {
  public static final Range USUAL_LENGTHS = Range.of(1, 20);
  public static final Range USUAL_WEIGHTS = Range.of(1, 100);
  private static final int MOST_SPARE = 100;

  final Family kind;
  final int objects;
  int lines;
  int zones;
  int points;
  Range lengths = USUAL_LENGTHS;
  Range weights = USUAL_WEIGHTS;
  BigDecimal density = BigDecimal.ONE;
  boolean sparse;
  BigDecimal spare;
  boolean crowded;
  Objective objective;
  long seed;

  private Recipe(Family kind, int objects) {
    this.kind = kind;
    this.objects = within(objects, 1, Limits.OBJECTS, "objects");
    lines = kind == Family.ONE_LINE ? 1 : 2;
    zones = kind == Family.DOUBLE_ROW ? 0 : 2 + objects / 10;
    points = kind == Family.PLANE ? Math.min(1 + objects, Limits.ZONES_AND_POINTS / 2) : 0;
    spare =
        switch (kind) {
          case ONE_LINE, SEVERAL_LINES -> new BigDecimal("0.2");
          case DOUBLE_ROW, PLANE -> BigDecimal.ZERO;
          case FLOOR -> new BigDecimal("0.6");
        };
    objective = kind == Family.PLANE ? Objective.MAX : Objective.TOTAL;
  }

  public static Recipe of(Family kind, int objects) {
    return new Recipe(kind, objects);
  }

  public Recipe lines(int count) {
    require(
        kind == Family.SEVERAL_LINES || kind.format.hasLines() && count == lines,
        "only the kind several-lines takes a number of lines");
    lines = within(count, 1, Limits.LINES, "lines");
    return this;
  }

  public Recipe zones(int count) {
    zones = within(count, 0, Limits.ZONES_AND_POINTS, "zones");
    return this;
  }

  public Recipe points(int count) {
    points = within(count, 0, Limits.ZONES_AND_POINTS, "points");
    return this;
  }

  /** The lengths of objects and zones, and on a floor their widths too. */
  public Recipe lengths(Range range) {
    require(kind.format.hasSizes(), "objects on the plane have no length");
    require(range.least().signum() > 0, "lengths must be greater than 0");
    lengths = range;
    return this;
  }

  public Recipe weights(Range range) {
    require(range.most().signum() > 0, "some weights must be greater than 0");
    weights = range;
    return this;
  }

  /** Links this share of all pairs. */
  public Recipe density(double share) {
    require(share > 0 && share <= 1, "the density must be above 0 and at most 1");
    density = BigDecimal.valueOf(share);
    sparse = false;
    return this;
  }

  /** Links objects along a few product routes, as in a real shop: about two links an object. */
  public Recipe sparse() {
    sparse = true;
    return this;
  }

  /** Free length or area beyond that of the objects, as a share of it. */
  public Recipe spare(double share) {
    require(kind.format.hasSizes(), "the plane has no spare length");
    require(share >= 0 && share <= MOST_SPARE, "the spare share must be from 0 to " + MOST_SPARE);
    spare = BigDecimal.valueOf(share);
    return this;
  }

  /** Zones so large that they cover most of where the points are. */
  public Recipe crowded() {
    require(kind == Family.PLANE, "only the plane can be crowded");
    crowded = true;
    return this;
  }

  public Recipe objective(Objective goal) {

    objective = goal;
    return this;
  }

  public Recipe seed(long value) {
    seed = value;
    return this;
  }

  /** Sentences for the top of the file, with all that is needed to make it again. */
  public List<String> description() {
    List<String> things = new ArrayList<>(List.of(Words.count(objects, "object")));
    if (kind.format.hasLines()) {
      things.add(Words.count(lines, "line"));
    }
    things.add(Words.count(zones, crowded ? "large zone" : "zone"));
    things.add(Words.count(points, "point"));
    String links = sparse ? "along routes" : "on " + Decimals.percent(density) + " of the pairs";
    String sizes = "; lengths " + lengths + ", with " + Decimals.percent(spare) + " to spare";
    String goal = kind != Family.PLANE && objective == Objective.MAX ? ", to minimize max" : "";
    return List.of(
        "A random "
            + kind.label()
            + " problem, seed "
            + seed
            + ": "
            + Words.list(things)
            + goal
            + ".",
        "Weights " + weights + " " + links + (kind == Family.PLANE ? "" : sizes) + ".");
  }

  private static int within(int count, int least, int most, String what) {
    require(
        count >= least && count <= most,
        "the number of " + what + " must be from " + least + " to " + most + ", not " + count);
    return count;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
