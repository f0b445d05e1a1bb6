package org.weberlayout.solver.bound.position;

import java.util.Arrays;
import org.weberlayout.solver.shop.Shop;

/** The links between objects. Link k has the ends 2k and 2k + 1. */
final class LinkGraph {
  final int objects;
  final int links;

  /** By end. */
  final int[] object;

  /** By object. */
  final int[][] ends;

  /** By link. */
  final double[] weight;

  /** Of all links to anchors together. */
  final double anchorWeight;

  /** The number is that of all links between objects, or 0 to leave them out. */
  LinkGraph(Shop shop, int links) {
    this.links = links;
    objects = shop.objects;
    anchorWeight =
        Arrays.stream(shop.anchorWeight).flatMapToLong(Arrays::stream).asDoubleStream().sum();
    object = new int[2 * links];
    int[] degree = new int[objects];
    int next = 0;
    for (int one = 0; one < objects && links > 0; one++) {
      for (int other = 0; other < one; other++) {
        if (shop.weight[one][other] > 0) {
          object[next++] = one;
          object[next++] = other;
          degree[one]++;
          degree[other]++;
        }
      }
    }
    weight = new double[links];
    Arrays.setAll(weight, link -> shop.weight[object[2 * link]][object[2 * link + 1]]);
    ends = new int[objects][];
    Arrays.setAll(ends, each -> new int[degree[each]]);
    for (int end = 0; end < object.length; end++) {
      ends[object[end]][--degree[object[end]]] = end;
    }
  }

  double weightAt(int owner) {
    return Arrays.stream(ends[owner]).mapToDouble(end -> weight[end / 2]).sum();
  }
}
