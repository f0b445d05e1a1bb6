package org.weberlayout.solver.multirow.anneal;

import java.util.Optional;
import org.weberlayout.solver.search.Indices;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * Fills the shop from its middle, with the objects that have the most weight for their length
 * first. Where nearly all pairs are linked, that comes within a few percent of the best.
 */
final class CentreOutConstruction {
  private final PaddedShop padded;
  private final long middleX;
  private final long middleY;

  /** By block, the ends of its run of objects. */
  private final long[] left;

  private final long[] right;

  private CentreOutConstruction(PaddedShop padded) {
    this.padded = padded;
    double room = 0;
    double sumX = 0;
    double sumY = 0;
    for (int block = 0; block < padded.blocks; block++) {
      double capacity = padded.capacity(block);
      room += capacity;
      sumX += capacity * (padded.from[block] + capacity / 2);
      sumY += capacity * padded.blockY[block];
    }
    middleX = (long) (sumX / room);
    middleY = (long) (sumY / room);
    left = new long[padded.blocks];
    for (int block = 0; block < padded.blocks; block++) {
      left[block] = Math.max(padded.from[block], Math.min(middleX, padded.to[block]));
    }
    right = left.clone();
  }

  /** Empty if some object finds no room. */
  static Optional<Arrangement> arrange(PaddedShop padded) {
    return new CentreOutConstruction(padded).fill();
  }

  private Optional<Arrangement> fill() {
    int[] blocks = new int[padded.objects];
    long[] centres = new long[padded.objects];
    for (int object : Indices.ascending(lightness())) {
      int block = nearestBlock(object);
      if (block < 0) {
        return Optional.empty();
      }
      blocks[object] = block;
      if (growsRight(block)) {
        centres[object] = right[block] + padded.half[object];
        right[block] += padded.size[object];
      } else {
        centres[object] = left[block] - padded.half[object];
        left[block] -= padded.size[object];
      }
    }
    for (int object = 0; object < padded.objects; object++) {
      int block = blocks[object];
      centres[object] += Math.max(0, padded.from[block] - left[block]);
      centres[object] -= Math.max(0, right[block] - padded.to[block]);
    }
    return Optional.of(new Arrangement(blocks, centres));
  }

  private double[] lightness() {
    double[] lightness = new double[padded.objects];
    for (int object = 0; object < padded.objects; object++) {
      lightness[object] = padded.size[object] / (padded.totalWeight(object) + 1.0);
    }
    return lightness;
  }

  private int nearestBlock(int object) {
    int nearest = -1;
    long least = Long.MAX_VALUE;
    for (int block = 0; block < padded.blocks; block++) {
      long edge = growsRight(block) ? right[block] : left[block];
      long distance = Math.abs(edge - middleX) + Math.abs(padded.blockY[block] - middleY);
      if (distance < least
          && padded.shop.fits[object][block]
          && right[block] - left[block] + padded.size[object] <= padded.capacity(block)) {
        least = distance;
        nearest = block;
      }
    }
    return nearest;
  }

  private boolean growsRight(int block) {
    return left[block] <= padded.from[block]
        || right[block] < padded.to[block] && right[block] - middleX < middleX - left[block];
  }
}
