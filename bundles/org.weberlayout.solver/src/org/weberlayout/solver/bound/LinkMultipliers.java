package org.weberlayout.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.weberlayout.solver.bound.CapacityMultipliers.Candidate;
import org.weberlayout.solver.shop.Shop;

/**
 * Lagrange multipliers that make the links between objects linear in their ends' positions. For any
 * f and g from −1 to 1, a distance is at least f·dx + g·dy + (1 − max(|f|, |g|)) × contact.
 */
final class LinkMultipliers {
  private static final class DualisedLink {
    private int one;
    private int other;
    private double weight;
    private double contact;
    private double alongX;
    private double alongY;

    /** The weight that the multipliers leave unused. */
    private double slack() {
      return weight * (1 - Math.max(Math.abs(alongX), Math.abs(alongY)));
    }
  }

  // By object.
  final double[] slopeX;
  final double[] slopeY;

  private final Shop shop;
  private final MinimumSpan room;
  private final List<DualisedLink> links = new ArrayList<>();

  /** With no links, until {@link #dualiseAll}. */
  LinkMultipliers(Shop shop, MinimumSpan room) {
    this.shop = shop;
    this.room = room;
    slopeX = new double[shop.objects];
    slopeY = new double[shop.objects];
  }

  void dualiseAll() {
    for (int one = 0; one < shop.objects; one++) {
      for (int other = 0; other < one; other++) {
        if (shop.weight[one][other] > 0) {
          DualisedLink link = new DualisedLink();
          link.one = one;
          link.other = other;
          link.weight = shop.weight[one][other];
          link.contact = room.contact(one, other);
          links.add(link);
        }
      }
    }
  }

  int count() {
    return links.size();
  }

  /** Sets the slopes, and returns the part of the bound that no position changes. */
  double apply() {
    Arrays.fill(slopeX, 0);
    Arrays.fill(slopeY, 0);
    double fixed = 0;
    for (DualisedLink link : links) {
      slopeX[link.one] += link.weight * link.alongX;
      slopeX[link.other] -= link.weight * link.alongX;
      slopeY[link.one] += link.weight * link.alongY;
      slopeY[link.other] -= link.weight * link.alongY;
      fixed += link.slack() * link.contact;
    }
    return fixed;
  }

  /**
   * As the part that {@link #apply} returns, but by {@link StarBound}, which is slower and higher.
   */
  double slackByStars() {
    return links.isEmpty() ? 0 : StarBound.bound(shop, room, this::writeSlack);
  }

  private void writeSlack(int hub, double[] weights) {
    Arrays.fill(weights, 0);
    for (DualisedLink link : links) {
      if (link.one == hub || link.other == hub) {
        weights[link.one + link.other - hub] = link.slack();
      }
    }
  }

  /** A projected subgradient step of {@code rate} for each unit of length between a link's ends. */
  void takeStep(Candidate[] chosen, double rate) {
    for (DualisedLink link : links) {
      double alongX = link.alongX + rate * (chosen[link.one].x() - chosen[link.other].x());
      double alongY = link.alongY + rate * (chosen[link.one].y() - chosen[link.other].y());
      double sizeX = Math.abs(alongX);
      double sizeY = Math.abs(alongY);
      double loss = rate * link.contact;
      double limit = Math.max(Math.max(sizeX, sizeY) - loss, (sizeX + sizeY - loss) / 2);
      limit = Math.max(0, Math.min(1, limit));
      link.alongX = Math.copySign(Math.min(sizeX, limit), alongX);
      link.alongY = Math.copySign(Math.min(sizeY, limit), alongY);
    }
  }
}
