package org.weberlayout.solver.linerules.exact;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.weberlayout.solver.linerules.model.MinimaxScale;
import org.weberlayout.solver.linerules.model.ShopRules;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.CentreOptimiser;
import org.weberlayout.solver.shop.CostedArrangement;
import org.weberlayout.solver.shop.DifferenceConstraints;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * The least largest cost for given blocks and orders. At a given level each link limits the
 * distance of its ends, which is two more difference constraints. Where these conflict, the level
 * rises to the least at which that conflict ends: Newton's method for the greatest cycle ratio.
 * Links join only once they are broken.
 */
public final class MinimaxCentres implements CentreOptimiser {
  final RuleConstraints written;
  final BlockOrders rows;

  /** The solution, in fine units. */
  final long[] centre;

  private final MinimaxScale scale;
  private final DifferenceConstraints constraints;

  // By constraint, from the first of a link on: its length at level 0, and the link's weight.
  private long[] base = new long[0];
  private long[] weight = new long[0];

  private int firstLink;
  private double level;

  // Of the conflict at hand: its length at level 0 in the shop's units, and its fall with the
  // level.
  private double conflictLength;
  private double conflictRate;

  public MinimaxCentres(PaddedShop padded, ShopRules rules, MinimaxScale scale) {
    this.scale = scale;
    written = new RuleConstraints(rules, scale.fineness);
    constraints = written.constraints;
    rows = new BlockOrders(padded);
    centre = new long[padded.objects];
  }

  @Override
  public Optional<CostedArrangement> improve(Arrangement draft, BooleanSupplier stop) {
    written.load(draft, rows);
    if (!written.write(rows) || !satisfy()) {
      return Optional.empty();
    }
    CostedArrangement valid = scale.costed(toArrangement());
    boolean solved = solve(Double.POSITIVE_INFINITY, stop);
    return Optional.of(solved ? new CostedArrangement(toArrangement(), cost()) : valid);
  }

  /** False if it is stopped, or the placed objects cannot stay below the level. */
  boolean solve(double below, BooleanSupplier stop) {
    if (!written.write(rows)) {
      return false;
    }
    firstLink = constraints.count();
    level = 0;
    while (level < below && !stop.getAsBoolean()) {
      if (!satisfy()) {
        setLevel(levelThatEndsConflict());
      } else if (!addWorstLinks()) {
        return true;
      }
    }
    return false;
  }

  long cost() {
    return MinimaxScale.costOf(level);
  }

  Arrangement toArrangement() {
    return new Arrangement(Arrays.copyOf(rows.block, centre.length), centre.clone());
  }

  /** After {@link #solve}: holds all links among the placed objects to a level, and returns it. */
  double constrainAllLinks(double wanted) {
    setLevel(Math.max(level, wanted));
    for (int index = 0; index < rows.count(); index++) {
      int object = rows.placed[index];
      for (int link = 0; link < scale.links.partner[object].length; link++) {
        if (scale.links.partner[object][link] > object && isActive(object, link)) {
          addLink(object, link);
        }
      }
    }
    return level;
  }

  /** Whether the link has a weight, and its other end a place. */
  boolean isActive(int object, int link) {
    int end = scale.links.partner[object][link];
    return scale.links.weight[object][link] > 0
        && (end >= centre.length || rows.block[end] != BlockOrders.NOWHERE);
  }

  private boolean satisfy() {
    for (int index = 0; index < rows.count(); index++) {
      centre[rows.placed[index]] = rows.centre[rows.placed[index]] * scale.fineness;
    }
    return constraints.satisfy(centre);
  }

  private double levelThatEndsConflict() {
    conflictLength = 0;
    conflictRate = 0;
    constraints.forEachInConflict(this::addToConflict);
    return conflictRate == 0
        ? Double.POSITIVE_INFINITY
        : Math.max(Math.nextUp(level), conflictLength / conflictRate);
  }

  private void addToConflict(int constraint) {
    long length = constraints.length(constraint);
    if (constraint >= firstLink && base[constraint] - length < scale.farthest()) {
      length = base[constraint];
      conflictRate += 1.0 / weight[constraint];
    }
    long inShopUnits = length / scale.fineness;
    conflictLength += inShopUnits;
  }

  private void setLevel(double value) {
    level = value;
    for (int each = firstLink; each < constraints.count(); each++) {
      constraints.setLength(each, base[each] - scale.allowance(level, weight[each]));
    }
  }

  /** Adds each object's dearest link if it is above the level; false if none is. */
  private boolean addWorstLinks() {
    int before = constraints.count();
    for (int index = 0; index < rows.count(); index++) {
      int object = rows.placed[index];
      int[] partners = scale.links.partner[object];
      long[] weights = scale.links.weight[object];
      int worst = -1;
      double dearest = level * scale.fineness;
      for (int link = partners.length - 1; link >= 0 && partners[link] > object; link--) {
        if (isActive(object, link)) {
          long distance = scale.distance(object, partners[link], rows.block, centre);
          double cost = (double) weights[link] * distance;
          if (cost > dearest && distance > scale.allowance(level, weights[link])) {
            dearest = cost;
            worst = link;
          }
        }
      }
      if (worst >= 0) {
        addLink(object, worst);
      }
    }
    return constraints.count() > before;
  }

  private void addLink(int object, int link) {
    int end = scale.links.partner[object][link];
    int node = Math.min(end, constraints.root);
    long rise = scale.rise(rows.block[object], end, rows.block);
    addLinkSide(object, node, rise - scale.fixedX(end), scale.links.weight[object][link]);
    addLinkSide(node, object, rise + scale.fixedX(end), scale.links.weight[object][link]);
  }

  private void addLinkSide(int left, int right, long atLevelZero, long linkWeight) {
    int constraint = constraints.add(left, right, atLevelZero - scale.allowance(level, linkWeight));
    if (constraint >= base.length) {
      base = Arrays.copyOf(base, 2 * constraint + 2);
      weight = Arrays.copyOf(weight, base.length);
    }
    base[constraint] = atLevelZero;
    weight[constraint] = linkWeight;
  }
}
