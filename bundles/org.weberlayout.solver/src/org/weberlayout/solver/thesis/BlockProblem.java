package org.weberlayout.solver.thesis;

import java.util.ArrayList;
import java.util.List;
import org.weberlayout.solver.shop.AnchorLinks;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.Shop;

/**
 * Problem (3.6)–(3.8): the objects of one block, between a left and a right side that pull on them.
 *
 * <p>Its items are the block's objects and then the gap, which is one more object with no links
 * (Statement 3.1). A solution is an order of the items. Sizes include the clearance.
 */
final class BlockProblem {
  /** The gap's item, and the number of objects. */
  final int gap;

  final long[] size;

  /** Lw and Rw of the thesis. */
  final long[] leftWeight;

  final long[] rightWeight;
  final long length;

  private final PaddedShop padded;
  private final int block;
  private final int[] members;
  private boolean independent = true;
  private boolean linkedWithin;

  private BlockProblem(PaddedShop padded, int block, int[] members, int[] blockOf) {
    this.padded = padded;
    this.block = block;
    this.members = members;
    gap = members.length;
    length = padded.capacity(block);
    size = new long[gap + 1];
    leftWeight = new long[gap + 1];
    rightWeight = new long[gap + 1];
    size[gap] = length;
    for (int item = 0; item < gap; item++) {
      size[item] = padded.size[members[item]];
      size[gap] -= size[item];
      weighAnchors(item);
      weighObjects(item, blockOf);
    }
  }

  /** One for each block that holds an object. */
  static List<BlockProblem> of(PaddedShop padded, int[] blockOf) {
    int[] count = new int[padded.blocks];
    for (int block : blockOf) {
      count[block]++;
    }
    List<BlockProblem> problems = new ArrayList<>();
    for (int block = 0; block < padded.blocks; block++) {
      if (count[block] > 0) {
        int[] members = new int[count[block]];
        for (int object = 0, found = 0; found < members.length; object++) {
          if (blockOf[object] == block) {
            members[found++] = object;
          }
        }
        problems.add(new BlockProblem(padded, block, members, blockOf));
      }
    }
    return problems;
  }

  /**
   * Whether every link that leaves the block leaves by one of its sides, as Statement 3.1 and
   * Theorem 3.1 assume. If not, this problem only approximates the block's part of the cost.
   */
  boolean isIndependent() {
    return independent;
  }

  /** Whether two of its objects are linked, which Statement 3.2 rules out. */
  boolean isLinkedWithin() {
    return linkedWithin;
  }

  long weight(int item, int other) {
    return item == gap || other == gap ? 0 : padded.shop.weight[members[item]][members[other]];
  }

  /** The function (3.6). */
  long cost(int[] order) {
    long[] offset = offsets(order);
    long cost = 0;
    for (int item = 0; item < gap; item++) {
      cost += leftWeight[item] * offset[item] + rightWeight[item] * (length - offset[item]);
      for (int other = 0; other < item; other++) {
        cost += weight(item, other) * Math.abs(offset[item] - offset[other]);
      }
    }
    return cost;
  }

  /** Writes the centres of its objects into those of the whole shop. */
  void place(int[] order, long[] centre) {
    long[] offset = offsets(order);
    for (int item = 0; item < gap; item++) {
      centre[members[item]] = padded.from[block] + offset[item];
    }
  }

  private long[] offsets(int[] order) {
    long[] offset = new long[gap + 1];
    long edge = 0;
    for (int item : order) {
      offset[item] = edge + size[item] / 2;
      edge += size[item];
    }
    return offset;
  }

  /** An anchor over the block counts for the nearer side. */
  private void weighAnchors(int item) {
    AnchorLinks anchors = padded.anchors[members[item]];
    long leftmost = padded.from[block] + size[item] / 2;
    long rightmost = padded.to[block] - size[item] / 2;
    int onTheLeft = 0;
    for (long x : anchors.x) {
      independent &= x <= leftmost || x >= rightmost;
      onTheLeft += x - leftmost <= rightmost - x ? 1 : 0;
    }
    leftWeight[item] = anchors.weightBefore[onTheLeft];
    rightWeight[item] = anchors.weight() - leftWeight[item];
  }

  /** As in §3.4, a block whose projection overlaps this one's counts for neither side. */
  private void weighObjects(int item, int[] blockOf) {
    Shop shop = padded.shop;
    int[] partners = padded.partner[members[item]];
    long[] weights = padded.partnerWeight[members[item]];
    for (int link = 0; link < partners.length; link++) {
      int other = blockOf[partners[link]];
      if (other == block) {
        linkedWithin |= weights[link] > 0;
      } else if (shop.blockTo[other] <= shop.blockFrom[block]) {
        leftWeight[item] += weights[link];
      } else if (shop.blockFrom[other] >= shop.blockTo[block]) {
        rightWeight[item] += weights[link];
      } else {
        independent &= weights[link] == 0;
      }
    }
  }
}
