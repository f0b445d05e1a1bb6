package org.weberlayout.solver.lines.anneal;

import java.util.Optional;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.shop.Arrangement;

/**
 * Fills the shop from its middle, with the objects that have the most weight for their length
 * first. Where nearly all pairs are linked, that comes within a few percent of the best.
 */
final class CentreOut {
  private final Floor floor;
  private final long middleX;
  private final long middleY;

  /** By block, the ends of its run of objects. */
  private final long[] left;

  private final long[] right;

  private CentreOut(Floor floor) {
    this.floor = floor;
    double room = 0;
    double sumX = 0;
    double sumY = 0;
    for (int block = 0; block < floor.blocks; block++) {
      double capacity = floor.capacity(block);
      room += capacity;
      sumX += capacity * (floor.from[block] + capacity / 2);
      sumY += capacity * floor.blockY[block];
    }
    middleX = (long) (sumX / room);
    middleY = (long) (sumY / room);
    left = new long[floor.blocks];
    for (int block = 0; block < floor.blocks; block++) {
      left[block] = Math.max(floor.from[block], Math.min(middleX, floor.to[block]));
    }
    right = left.clone();
  }

  /** Empty if some object finds no room. */
  static Optional<Arrangement> arrange(Floor floor) {
    return new CentreOut(floor).fill();
  }

  private Optional<Arrangement> fill() {
    int[] blocks = new int[floor.objects];
    long[] centres = new long[floor.objects];
    for (int object : Floor.ascending(lightness())) {
      int block = nearestBlock(object);
      if (block < 0) {
        return Optional.empty();
      }
      blocks[object] = block;
      if (growsRight(block)) {
        centres[object] = right[block] + floor.half[object];
        right[block] += floor.size[object];
      } else {
        centres[object] = left[block] - floor.half[object];
        left[block] -= floor.size[object];
      }
    }
    for (int object = 0; object < floor.objects; object++) {
      int block = blocks[object];
      centres[object] += Math.max(0, floor.from[block] - left[block]);
      centres[object] -= Math.max(0, right[block] - floor.to[block]);
    }
    return Optional.of(new Arrangement(blocks, centres));
  }

  private double[] lightness() {
    double[] lightness = new double[floor.objects];
    for (int object = 0; object < floor.objects; object++) {
      lightness[object] = floor.size[object] / (floor.totalWeight(object) + 1.0);
    }
    return lightness;
  }

  private int nearestBlock(int object) {
    int nearest = -1;
    long least = Long.MAX_VALUE;
    for (int block = 0; block < floor.blocks; block++) {
      long edge = growsRight(block) ? right[block] : left[block];
      long distance = Math.abs(edge - middleX) + Math.abs(floor.blockY[block] - middleY);
      if (distance < least
          && floor.shop.fits[object][block]
          && right[block] - left[block] + floor.size[object] <= floor.capacity(block)) {
        least = distance;
        nearest = block;
      }
    }
    return nearest;
  }

  private boolean growsRight(int block) {
    return left[block] <= floor.from[block]
        || right[block] < floor.to[block] && right[block] - middleX < middleX - left[block];
  }
}
