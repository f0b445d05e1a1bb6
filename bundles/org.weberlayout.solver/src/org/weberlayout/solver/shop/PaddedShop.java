package org.weberlayout.solver.shop;

import java.util.Arrays;
import org.weberlayout.solver.search.Indices;

/**
 * A shop arranged for the inner loops. The arrays are shared and never written.
 *
 * <p>Half the clearance is added to both sides of each object and to both ends of each block, so
 * that neighbours may touch and no search needs to know of the clearance.
 */
public final class PaddedShop {
  private static final double MOST_LISTED = 0.75;

  public final Shop shop;
  public final int objects;
  public final int blocks;
  public final long[] size;
  public final long[] half;
  public final long[] from;
  public final long[] to;
  public final long[] blockY;

  /** The objects that each is linked to. An object with many links lists all, itself included. */
  public final int[][] partner;

  public final long[][] partnerWeight;
  public final AnchorLinks[] anchors;

  private final long[] totalWeight;

  public PaddedShop(Shop shop) {
    this.shop = shop;
    objects = shop.objects;
    blocks = shop.blocks;
    size = new long[objects];
    half = new long[objects];
    partner = new int[objects][];
    partnerWeight = new long[objects][];
    anchors = new AnchorLinks[objects];
    totalWeight = new long[objects];
    int[] everyObject = new int[objects];
    for (int object = 0; object < objects; object++) {
      everyObject[object] = object;
      size[object] = shop.length[object] + shop.clearance;
      half[object] = size[object] / 2;
      anchors[object] = new AnchorLinks(shop, object);
      listPartners(object, everyObject);
    }
    from = new long[blocks];
    to = new long[blocks];
    blockY = new long[blocks];
    for (int block = 0; block < blocks; block++) {
      from[block] = shop.blockFrom[block] - shop.clearance / 2;
      to[block] = shop.blockTo[block] + shop.clearance / 2;
      blockY[block] = shop.lineY[shop.blockLine[block]];
    }
  }

  public long capacity(int block) {
    return to[block] - from[block];
  }

  /** The cost of the links to anchors, for the object's centre at x in the block. */
  public long anchorCost(int object, int block, long x) {
    return anchors[object].along(x) + anchors[object].across(shop.blockLine[block]);
  }

  /** The weight of all the object's links. */
  public long totalWeight(int object) {
    return totalWeight[object];
  }

  public double meanSize() {
    double sum = 0;
    for (long each : size) {
      sum += each;
    }
    return sum / objects;
  }

  /** The part of the blocks' length that the objects take. */
  public double fill() {
    double room = 0;
    for (int block = 0; block < blocks; block++) {
      room += capacity(block);
    }
    return meanSize() * objects / room;
  }

  public int[] longestFirst() {
    return Indices.descending(size);
  }

  private void listPartners(int object, int[] everyObject) {
    Partners partners = Partners.of(shop.weight[object], everyObject, MOST_LISTED);
    partner[object] = partners.end();
    partnerWeight[object] = partners.weight();
    totalWeight[object] = anchors[object].weight();
    for (long weight : partners.weight()) {
      totalWeight[object] += weight;
    }
  }

  /** Of the links between objects: two for each. */
  public long linkEnds() {
    return Arrays.stream(partner).mapToLong(partners -> partners.length).sum();
  }
}
