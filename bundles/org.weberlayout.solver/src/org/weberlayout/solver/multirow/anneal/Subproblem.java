package org.weberlayout.solver.multirow.anneal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weberlayout.solver.search.Indices;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.PaddedShop;

/** The part of a shop that a run works on: the objects that it moves, and where they may go. */
record Subproblem(int[] objects, long x, long y, long radius) {
  static Subproblem whole(PaddedShop padded) {
    return new Subproblem(IntStream.range(0, padded.objects).toArray(), 0, 0, Long.MAX_VALUE);
  }

  static Subproblem infeasible(ArrangementState state, QuadraticPenalties penalties) {
    int[] objects = new int[state.padded.objects];
    int count = 0;
    for (int block = 0; block < state.padded.blocks; block++) {
      for (int place = 0; place < state.count[block]; place++) {
        if (penalties.isInvolved(state.row[block][place])) {
          objects[count++] = state.row[block][place];
        }
      }
    }
    return new Subproblem(Arrays.copyOf(objects, count), 0, 0, Long.MAX_VALUE);
  }

  /** This many objects around a random one. */
  static Subproblem around(PaddedShop padded, Arrangement layout, int count, SplitMix random) {
    int middle = random.below(padded.objects);
    long x = layout.centre()[middle];
    long y = padded.blockY[layout.block()[middle]];
    double[] distance = new double[padded.objects];
    for (int object = 0; object < padded.objects; object++) {
      distance[object] =
          Math.abs(layout.centre()[object] - x)
              + Math.abs(padded.blockY[layout.block()[object]] - y);
    }
    int[] nearest = Arrays.copyOf(Indices.ascending(distance), count);
    return new Subproblem(nearest, x, y, (long) (distance[nearest[count - 1]] + padded.meanSize()));
  }

  boolean covers(long atX, long atY) {
    return Math.abs(atX - x) + Math.abs(atY - y) <= radius;
  }
}
