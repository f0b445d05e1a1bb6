package org.weberlayout.solver.multirow.anneal;

import java.util.Arrays;
import java.util.Optional;
import org.weberlayout.solver.search.Indices;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.PaddedShop;

/** Takes the objects from left to right, each into the block with room that suits it best. */
final class Legalisation {
  /** What missing its wanted centre costs an object, as a part of the weight of its links. */
  private static final double DISPLACEMENT = 0.5;

  private final PaddedShop padded;
  private final int[] blocks;
  private final long[] centres;

  /** By block: the length that its objects take, and the right edge of the last. */
  private final long[] load;

  private final long[] edge;

  private Legalisation(PaddedShop padded) {
    this.padded = padded;
    blocks = new int[padded.objects];
    Arrays.fill(blocks, -1);
    centres = new long[padded.objects];
    load = new long[padded.blocks];
    edge = padded.from.clone();
  }

  /** Empty if some object finds no room. */
  static Optional<Arrangement> near(PaddedShop padded, double[] wanted) {
    return new Legalisation(padded).fill(wanted);
  }

  private Optional<Arrangement> fill(double[] wanted) {
    int[] order = Indices.ascending(wanted);
    for (int object : order) {
      int block = cheapestBlock(object, (long) wanted[object]);
      if (block < 0) {
        return Optional.empty();
      }
      blocks[object] = block;
      centres[object] = centreIn(block, object, (long) wanted[object]);
      edge[block] = centres[object] + padded.half[object];
      load[block] += padded.size[object];
    }
    // An object at the end of its block pushes the earlier ones back.
    long[] limit = padded.to.clone();
    for (int place = order.length - 1; place >= 0; place--) {
      int object = order[place];
      centres[object] = Math.min(centres[object], limit[blocks[object]] - padded.half[object]);
      limit[blocks[object]] = centres[object] - padded.half[object];
    }
    return Optional.of(new Arrangement(blocks, centres));
  }

  private int cheapestBlock(int object, long wanted) {
    int cheapest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int block = 0; block < padded.blocks; block++) {
      if (padded.shop.fits[object][block]
          && load[block] + padded.size[object] <= padded.capacity(block)) {
        double cost =
            DISPLACEMENT
                * (padded.totalWeight(object) + 1)
                * Math.abs(centreIn(block, object, wanted) - wanted);
        cost += cost < least ? costAcross(object, block) : 0;
        if (cost < least) {
          least = cost;
          cheapest = block;
        }
      }
    }
    return cheapest;
  }

  private long centreIn(int block, int object, long wanted) {
    long half = padded.half[object];
    return Math.min(padded.to[block] - half, Math.max(edge[block] + half, wanted));
  }

  /** In y, of the links to anchors and to the objects placed so far. */
  private long costAcross(int object, int block) {
    long cost = padded.anchors[object].across(padded.shop.blockLine[block]);
    int[] partners = padded.partner[object];
    for (int link = 0; link < partners.length; link++) {
      int other = blocks[partners[link]];
      if (other >= 0) {
        cost +=
            padded.partnerWeight[object][link]
                * Math.abs(padded.blockY[block] - padded.blockY[other]);
      }
    }
    return cost;
  }
}
