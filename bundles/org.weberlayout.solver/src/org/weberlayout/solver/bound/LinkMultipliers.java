package org.weberlayout.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.weberlayout.solver.bound.CapacityMultipliers.Site;
import org.weberlayout.solver.shop.Shop;

/**
 * Links between objects as forces on their ends, so that anchors pull through chains of links. For
 * any f and g from −1 to 1, a distance is at least f·dx + g·dy + (1 − max(|f|, |g|)) × contact.
 */
final class LinkMultipliers {
  private static final class Tie {
    private int one;
    private int other;
    private double weight;
    private double contact;
    private double alongX;
    private double alongY;

    /** The weight that exerts no force. */
    private double slack() {
      return weight * (1 - Math.max(Math.abs(alongX), Math.abs(alongY)));
    }
  }

  // By object.
  final double[] forceX;
  final double[] forceY;

  private final Shop shop;
  private final MinimumSpan room;
  private final List<Tie> ties = new ArrayList<>();

  /** With no ties, until {@link #tieAll}. */
  LinkMultipliers(Shop shop, MinimumSpan room) {
    this.shop = shop;
    this.room = room;
    forceX = new double[shop.objects];
    forceY = new double[shop.objects];
  }

  void tieAll() {
    for (int one = 0; one < shop.objects; one++) {
      for (int other = 0; other < one; other++) {
        if (shop.weight[one][other] > 0) {
          Tie tie = new Tie();
          tie.one = one;
          tie.other = other;
          tie.weight = shop.weight[one][other];
          tie.contact = room.contact(one, other);
          ties.add(tie);
        }
      }
    }
  }

  int count() {
    return ties.size();
  }

  /** Sets the forces, and returns the part of the bound that no position changes. */
  double apply() {
    Arrays.fill(forceX, 0);
    Arrays.fill(forceY, 0);
    double fixed = 0;
    for (Tie tie : ties) {
      forceX[tie.one] += tie.weight * tie.alongX;
      forceX[tie.other] -= tie.weight * tie.alongX;
      forceY[tie.one] += tie.weight * tie.alongY;
      forceY[tie.other] -= tie.weight * tie.alongY;
      fixed += tie.slack() * tie.contact;
    }
    return fixed;
  }

  /**
   * As the part that {@link #apply} returns, but by {@link StarBound}, which is slower and higher.
   */
  double slackByStars() {
    return ties.isEmpty() ? 0 : StarBound.bound(shop, room, this::writeSlack);
  }

  private void writeSlack(int hub, double[] weights) {
    Arrays.fill(weights, 0);
    for (Tie tie : ties) {
      if (tie.one == hub || tie.other == hub) {
        weights[tie.one + tie.other - hub] = tie.slack();
      }
    }
  }

  /** Tightens each tie whose ends chose to stand apart, by {@code rate} for each unit of length. */
  void tighten(Site[] chosen, double rate) {
    for (Tie tie : ties) {
      double alongX = tie.alongX + rate * (chosen[tie.one].x() - chosen[tie.other].x());
      double alongY = tie.alongY + rate * (chosen[tie.one].y() - chosen[tie.other].y());
      double sizeX = Math.abs(alongX);
      double sizeY = Math.abs(alongY);
      double loss = rate * tie.contact;
      double limit = Math.max(Math.max(sizeX, sizeY) - loss, (sizeX + sizeY - loss) / 2);
      limit = Math.max(0, Math.min(1, limit));
      tie.alongX = Math.copySign(Math.min(sizeX, limit), alongX);
      tie.alongY = Math.copySign(Math.min(sizeY, limit), alongY);
    }
  }
}
