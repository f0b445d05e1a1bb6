package org.weberlayout.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.weberlayout.solver.bound.Sites.Site;
import org.weberlayout.solver.shop.Shop;

/**
 * Links between objects as forces on their ends, so that anchors pull through chains of links. For
 * any f and g from −1 to 1, a distance is at least f·dx + g·dy + (1 − max(|f|, |g|)) × contact.
 */
final class Ties {
  private static final class Tie {
    private int one;
    private int other;
    private double weight;
    private double contact;
    private double alongX;
    private double alongY;
  }

  // By object.
  final double[] forceX;
  final double[] forceY;

  private final List<Tie> ties = new ArrayList<>();

  /** With no ties, until {@link #tieAll}. */
  Ties(int objects) {
    forceX = new double[objects];
    forceY = new double[objects];
  }

  void tieAll(Shop shop, Room room) {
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
      double used = Math.max(Math.abs(tie.alongX), Math.abs(tie.alongY));
      fixed += tie.weight * tie.contact * (1 - used);
    }
    return fixed;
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
