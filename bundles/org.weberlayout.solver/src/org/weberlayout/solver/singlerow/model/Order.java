package org.weberlayout.solver.singlerow.model;

import java.util.Arrays;

/** The object and the block at each place of a {@link SingleRow}, from left to right. */
public record Order(int[] object, int[] block) {
  /** Sorts by block, then by key. Both arrays are by object. */
  public static Order sorted(int[] blockOf, long[] key) {
    Integer[] sorted = new Integer[key.length];
    for (int each = 0; each < key.length; each++) {
      sorted[each] = each;
    }
    Arrays.sort(
        sorted,
        (one, other) ->
            blockOf[one] != blockOf[other]
                ? blockOf[one] - blockOf[other]
                : Long.compare(key[one], key[other]));
    Order order = new Order(new int[key.length], new int[key.length]);
    for (int place = 0; place < key.length; place++) {
      order.object[place] = sorted[place];
      order.block[place] = blockOf[sorted[place]];
    }
    return order;
  }
}
