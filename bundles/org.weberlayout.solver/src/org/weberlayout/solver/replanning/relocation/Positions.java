package org.weberlayout.solver.replanning.relocation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;

/** An immutable placement in a model's units. It may leave objects out. */
public final class Positions {
  static final int UNPLACED = -1;

  private final RelocationModel model;
  private final long[] x;
  private final long[] y;
  private final int[] pose;

  /** What was given exactly, and may have been rounded here; null where this model placed it. */
  private final Location[] given;

  private double total;

  public Positions(RelocationModel model, Placement placement) {
    this.model = model;
    int ends = model.objects + model.problem.anchors().size();
    x = new long[ends];
    y = new long[ends];
    pose = new int[ends];
    given = new Location[ends];
    Arrays.fill(pose, 0, model.objects, UNPLACED);
    LengthScale scale = model.site.scale;
    for (int end = ends - 1; end >= 0; end--) {
      Location at = Evaluator.locate(model.problem, placement, end).orElse(null);
      if (end >= model.objects) {
        x[end] = scale.units(at.x());
        y[end] = scale.units(at.y());
      } else if (at != null) {
        put(end, model.site.pose(at), scale.units(at.x()), scale.units(at.y()));
        given[end] = at;
      }
    }
  }

  private Positions(Positions from) {
    model = from.model;
    x = from.x.clone();
    y = from.y.clone();
    pose = from.pose.clone();
    given = from.given.clone();
    total = from.total;
  }

  public long x(int end) {
    return x[end];
  }

  public long y(int end) {
    return y[end];
  }

  public boolean isPlaced(int end) {
    return pose[end] != UNPLACED;
  }

  public long distance(int one, int other) {
    return Math.abs(x[one] - x[other]) + Math.abs(y[one] - y[other]);
  }

  /** Weight × distance, summed over the links whose ends are placed. */
  public double total() {
    return total;
  }

  /** Whether the object is just where the other positions have it. */
  public boolean agrees(Positions other, int object) {
    if (x[object] != other.x[object]
        || y[object] != other.y[object]
        || pose[object] != other.pose[object]) {
      return false;
    }
    return given[object] == other.given[object] || location(object).equals(other.location(object));
  }

  /** With the object where the other positions have it. */
  public Positions taking(Positions other, int object) {
    Positions copy = new Positions(this);
    copy.put(object, other.pose[object], other.x[object], other.y[object]);
    copy.given[object] = other.given[object];
    return copy;
  }

  public Positions without(int object) {
    Positions copy = new Positions(this);
    copy.put(object, UNPLACED, 0, 0);
    return copy;
  }

  public Placement toPlacement() {
    Map<String, Location> locations = new LinkedHashMap<>();
    for (int object = 0; object < model.objects; object++) {
      if (isPlaced(object)) {
        locations.put(model.problem.endName(object), location(object));
      }
    }
    return new Placement(locations);
  }

  int pose(int end) {
    return pose[end];
  }

  Positions with(int[] members, int[] poses, long[] xs, long[] ys) {
    Positions copy = new Positions(this);
    for (int member = 0; member < members.length; member++) {
      copy.put(members[member], poses[member], xs[member], ys[member]);
    }
    return copy;
  }

  private Location location(int object) {
    return given[object] != null
        ? given[object]
        : model.site.location(pose[object], x[object], y[object]);
  }

  private void put(int object, int newPose, long newX, long newY) {
    total -= costOf(object);
    pose[object] = newPose;
    x[object] = newX;
    y[object] = newY;
    given[object] = null;
    total += costOf(object);
  }

  private double costOf(int object) {
    double cost = 0;
    int[] partners = model.partners[object];
    for (int link = 0; link < partners.length && isPlaced(object); link++) {
      if (isPlaced(partners[link])) {
        cost += model.weights[object][link] * distance(object, partners[link]);
      }
    }
    return cost;
  }
}
